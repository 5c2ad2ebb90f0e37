/** Parts of a card as Markdown, for an export. */
import { codeSpan, fence } from "../common/markdown.js";
import { shownListings } from "./program.js";
import type { Program } from "./schema.js";

export function paragraphs(...blocks: (string | undefined)[]): string {
  return blocks.filter((block) => block !== undefined && block !== "").join("\n\n");
}

export function programMarkdown(program: Program): string {
  const blocks = shownListings(program).flatMap(({ file, code }) => [file && codeSpan(file), fence(code, "cpp")]);
  return paragraphs(...blocks);
}

export function codeMarkdown(code: string): string {
  return code.trim().includes("\n") ? fence(code, "cpp") : codeSpan(code.trim());
}
