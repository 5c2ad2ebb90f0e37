/** Builds and reads the blocks that an adapter handles by itself. */
import type { Block, Button, Rich, Span } from "../../chat/view.js";

function spansOf(parts: readonly (string | Span)[]): Span[] {
  return parts.map((part) => (typeof part === "string" ? { kind: "text", text: part } : part));
}

export function paragraph(...parts: (string | Span)[]): Block {
  return { kind: "paragraph", spans: spansOf(parts) };
}

export function note(text: string): Block {
  return { kind: "note", spans: spansOf([text]) };
}

export function buttonsOf(blocks: readonly Block[]): Button[] {
  return blocks.flatMap((block) => (block.kind === "buttons" ? block.buttons : []));
}

/** The text of a block: a line for each item of a list, and otherwise one line at most. */
export function linesOf(block: Block): Rich[] {
  switch (block.kind) {
    case "paragraph":
    case "note":
      return [block.spans];
    case "list":
      return block.items;
    case "heading":
      return [spansOf([block.text])];
    case "code":
      return [spansOf([block.code])];
    case "chart":
      return [spansOf([block.alt])];
    case "file":
      return [spansOf([block.name])];
    case "divider":
    case "buttons":
      return [];
  }
}
