/** Builds and reads the blocks that an adapter handles by itself. */
import type { Block, Button, Span } from "../../chat/view.js";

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
