/** Measures a view against a platform's limits, and cuts what passes them. */
import type { Block, Button, Rich, Span } from "../../chat/view.js";
import { truncate } from "../../common/truncate.js";

export interface Measure {
  size: number;
  limit: number;
  /** States the size in words, such as "41 components". */
  text: string;
}

/** Says which limit is passed first, and by how much. */
export function firstExcess(platform: string, measures: readonly Measure[]): string | undefined {
  const excess = measures.find(({ size, limit }) => size > limit);
  return excess && `${excess.text}, ${excess.size - excess.limit} over ${platform}'s limit of ${excess.limit}`;
}

export function buttonRows(buttons: readonly Button[], width: number): Extract<Block, { kind: "buttons" }>[] {
  return Array.from({ length: Math.ceil(buttons.length / width) }, (_, row) => ({
    kind: "buttons",
    buttons: buttons.slice(row * width, (row + 1) * width),
  }));
}

function truncateLines(lines: readonly Rich[], max: number, lengthOf: (span: Span) => number): Rich[] {
  const kept: Rich[] = [];
  let room = max;
  for (const line of lines) {
    // An empty line is shown as one character.
    if (line.length === 0 && room-- <= 0) break;
    const spans: Rich = [];
    kept.push(spans);
    for (const span of line) {
      if (lengthOf(span) > room) {
        spans.push("text" in span ? { ...span, text: truncate(span.text, room) } : { kind: "text", text: "…" });
        return kept;
      }
      spans.push(span);
      room -= lengthOf(span);
    }
  }
  return kept;
}

/** Cuts a block's text to `max` characters. The ellipsis is one more where the cut falls between two spans. */
export function truncateBlock(block: Block, max: number, lengthOf: (span: Span) => number): Block {
  switch (block.kind) {
    case "heading":
      return { ...block, text: truncate(block.text, max) };
    case "paragraph":
    case "note":
      return { ...block, spans: truncateLines([block.spans], max, lengthOf).flat() };
    case "list":
      return { ...block, items: truncateLines(block.items, max, lengthOf) };
    case "code":
      return { ...block, code: truncate(block.code, max) };
    case "chart":
      return { ...block, alt: truncate(block.alt, max) };
    case "file":
      return { ...block, name: truncate(block.name, max) };
    case "divider":
    case "buttons":
      return block;
  }
}
