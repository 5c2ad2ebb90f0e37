import type { Block, Rich, Span } from "../../chat/view.js";
import { truncate } from "../../common/truncate.js";
import { isText } from "./markdown.js";

/** Shorter than this a block says nothing, so whole blocks go from the end instead. */
const MIN_BLOCK_CHARS = 300;
const MENTION_CHARS = 24;

export const CUT_NOTE: Block = {
  kind: "note",
  spans: [{ kind: "text", text: "Cut short to fit Discord's limits." }],
};

function spanChars(span: Span): number {
  return "text" in span ? span.text.length : MENTION_CHARS;
}

function clipLines(lines: readonly Rich[], max: number): Rich[] {
  const kept: Rich[] = [];
  let room = max;
  for (const line of lines) {
    const spans: Rich = [];
    kept.push(spans);
    for (const span of line) {
      if (spanChars(span) > room) {
        spans.push("text" in span ? { ...span, text: truncate(span.text, room) } : { kind: "text", text: "…" });
        return kept;
      }
      spans.push(span);
      room -= spanChars(span);
    }
  }
  return kept;
}

function clipBlock(block: Block, max: number): Block {
  switch (block.kind) {
    case "heading":
      return { ...block, text: truncate(block.text, max) };
    case "paragraph":
    case "note":
      return { ...block, spans: clipLines([block.spans], max).flat() };
    case "list":
      return { ...block, items: clipLines(block.items, max) };
    case "code":
      return { ...block, code: truncate(block.code, max) };
    case "divider":
    case "buttons":
    case "chart":
    case "file":
      return block;
  }
}

/** The largest number from `low` to `high` that passes, or `low` if none does. */
function largest(low: number, high: number, passes: (candidate: number) => boolean): number {
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (passes(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * Cuts text until `measure` gives at most `limit`, and says so. The longest blocks are cut first, so that the options
 * under a long listing stay. Cutting blocks, and not their Markdown, leaves no fence open.
 */
export function shorten(blocks: Block[], limit: number, measure: (blocks: Block[]) => number): Block[] {
  const fits = (candidate: Block[]): boolean => measure(candidate) <= limit;
  if (fits(blocks)) return blocks;
  const cut = (chars: number, count: number): Block[] => {
    const kept = blocks.filter((block, index) => index < count || !isText(block));
    return kept.map((block) => clipBlock(block, chars)).toSpliced(kept.findLastIndex(isText) + 1, 0, CUT_NOTE);
  };
  const chars = largest(MIN_BLOCK_CHARS, limit, (candidate) => fits(cut(candidate, blocks.length)));
  const count = largest(0, blocks.length, (candidate) => fits(cut(chars, candidate)));
  return cut(chars, count);
}
