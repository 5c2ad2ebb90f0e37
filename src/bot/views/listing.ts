/** Code as blocks of a view: a program, its fix, and a compiler's error in it. */
import { structuredPatch, type StructuredPatchHunk } from "diff";
import { fixed, shownListings, withoutMarks, type Listing } from "../../cards/program.js";
import type { Program } from "../../cards/schema.js";
import type { Block } from "../../chat/view.js";
import { note, paragraph } from "./parts.js";
import { bold, code, rich, shorten } from "./text.js";

export const MAX_ERROR_LENGTH = 400;
/** A diff takes quadratic time in the lines that differ, so after a larger fix the whole code is shown. */
const MAX_CHANGED_LINES = 200;

export function cpp(source: string): Block {
  return { kind: "code", code: source.trimEnd(), language: "cpp" };
}

function blocksOf(listings: readonly Listing[]): Block[] {
  return listings.flatMap((listing) => [
    ...(listing.file === undefined ? [] : [note(code(listing.file))]),
    cpp(listing.code),
  ]);
}

export function programBlocks(program: Program): Block[] {
  return blocksOf(shownListings(program));
}

export function standardName(program: Program): string {
  return shownListings(program).length === 0 ? "" : program.std.toUpperCase();
}

/** Gives the lines after the change. Their neighbours are included only where a line was added or removed. */
function changedLines(before: string, after: string): string {
  const hunksWith = (context: number): StructuredPatchHunk[] | undefined =>
    structuredPatch("", "", `${before}\n`, `${after}\n`, "", "", { context, maxEditLength: MAX_CHANGED_LINES })?.hunks;
  const bare = hunksWith(0);
  const hunks = bare?.some((hunk) => hunk.oldLines === 0 || hunk.newLines === 0) ? hunksWith(1) : bare;
  if (hunks === undefined) return after;
  const parts = hunks.map((hunk) => hunk.lines.filter((line) => !line.startsWith("-")).map((line) => line.slice(1)));
  const indent = Math.min(...parts.flat().map((line) => (line.trim() === "" ? Infinity : line.search(/\S/))));
  const unindented = parts.map((lines) => lines.map((line) => line.slice(indent)).join("\n"));
  return unindented.map((part) => part.replace(/^\n+|(?<!\n)\n+$/g, "")).join("\n// ...\n");
}

/** Shows the same edit that `deck prove` compiles, so the two cannot disagree. */
export function fixBlocks(program: Program, label: string): Block[] {
  const before = shownListings(withoutMarks(program));
  const changes = shownListings(fixed(program))
    .map((listing, index) => ({ ...listing, code: changedLines(before[index]?.code ?? "", listing.code) }))
    .filter((listing) => listing.code !== "");
  return changes.length === 0 ? [] : [paragraph(bold(label)), ...blocksOf(changes)];
}

/** Chat shows no line numbers, so the line itself is quoted. */
export function errorBlocks(
  source: string,
  message: string,
  line: number | undefined,
  maxLength = MAX_ERROR_LENGTH,
): Block[] {
  const quote = line === undefined ? "" : shorten(source.split("\n")[line - 1] ?? "", 80);
  const label = bold(line === undefined ? "✗ It does not compile:" : `✗ Line ${line}`);
  const where = quote === "" ? label : rich(label, ": ", code(quote));
  return [paragraph(where), { kind: "code", code: shorten(message, maxLength), language: "text" }];
}
