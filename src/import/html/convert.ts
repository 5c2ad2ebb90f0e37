/** HTML as the Markdown that our views read: no HTML in it, and no tables. */
import { fence } from "../../common/markdown.js";
import { figure, MAX_CARD_LENGTH, MAX_HTML_LENGTH } from "../limits.js";
import { Unusable } from "../model.js";
import { withCodeBlocks } from "./code-lines.js";
import { inlineMarkdown, withPlainStart } from "./inline.js";
import { linesOf, textOfLine, type Line } from "./lines.js";
import { withSounds } from "./source.js";

export interface Converted {
  markdown: string;
  /** What a reader sees, without the marks for media. */
  text: string;
  hasMedia: boolean;
}

/** A line end alone is a space in Markdown, and an editor would strip two spaces before it. */
const HARD_BREAK = "\\\n";
const MAX_LIST_DEPTH = 6;

function isEmpty(line: Line): boolean {
  return line.runs.every(({ text }) => text.trim() === "");
}

function indentOf(line: Line): number {
  return textOfLine(line).replaceAll("\t", "    ").search(/\S/);
}

function proseLines(lines: readonly Line[]): string[] {
  const runs = lines.flatMap((line) => line.runs);
  const asterisks = runs.reduce(
    (sum, run) => sum + run.text.split("*").length - 1 + (run.bold || run.italic ? 2 : 0),
    0,
  );
  const written = lines.map((line) => withPlainStart(inlineMarkdown(line.runs, asterisks <= 1)));
  // What looks like a tag ends the paragraph above it, even where HTML is off.
  return written.map((text, index) => (index === 0 ? text : text.replace(/^<[a-z/!?]/i, "\\$&")));
}

function paragraph(lines: readonly Line[]): string {
  const indents = lines.map(indentOf).map((indent) => (indent > 1 ? indent : 0));
  // Markdown drops spaces at the start of a line, but not these.
  return proseLines(lines)
    .map((text, index) => "\u00A0".repeat(indents[index] ?? 0) + text)
    .join(HARD_BREAK);
}

function list(lines: readonly Line[]): string {
  const texts = proseLines(lines);
  const base = lines[0]?.depth ?? 1;
  let [level, inside] = [-1, ""];
  const written = lines.map(({ marker, depth }, index) => {
    const text = texts[index] ?? "";
    if (marker === undefined) return HARD_BREAK + inside + text;
    level = Math.max(0, Math.min(level + 1, depth - base, MAX_LIST_DEPTH));
    const lead = `${"    ".repeat(level)}${marker} `;
    inside = " ".repeat(lead.length);
    return `\n${lead}${text}`;
  });
  return written.join("").trimStart();
}

function block(lines: readonly Line[]): string {
  const [first] = lines;
  if (first?.language !== undefined) {
    const code = lines
      .map((line) => textOfLine(line).trimEnd())
      .join("\n")
      .replace(/^\n+/, "")
      .trimEnd();
    return code === "" ? "" : fence(code, first.language);
  }
  if (first?.marker === "-" || first?.marker === "1.") return list(lines);
  // Our views number every list from 1, so one that goes on after a block of code keeps its numbers as text.
  return paragraph(
    lines.map((line) =>
      line.marker === undefined ? line : { ...line, runs: [{ text: `${line.marker} ` }, ...line.runs] },
    ),
  );
}

function groups(lines: readonly Line[]): Line[][] {
  const found: Line[][] = [];
  let open: Line[] | undefined;
  for (const line of lines) {
    if (line.language === undefined && isEmpty(line)) {
      if (line.depth === 0) open = undefined;
      continue;
    }
    const last = open?.at(-1);
    if (
      open &&
      last?.language === line.language &&
      (line.language !== undefined || (last?.depth === 0) === (line.depth === 0))
    )
      open.push(line);
    else found.push((open = [line]));
  }
  return found;
}

function visibleText(lines: readonly Line[]): string {
  return lines
    .map(({ runs }) => runs.map(({ text, media }) => (media ? "" : text)).join(""))
    .join("\n")
    .trim();
}

export function convert(html: string): Converted {
  if (html.trim() === "") return { markdown: "", text: "", hasMedia: false };
  if (html.length > MAX_HTML_LENGTH) throw new Unusable(`its HTML is over ${figure(MAX_HTML_LENGTH)} characters long`);
  const lines = linesOf(withSounds(html));
  const text = visibleText(lines);
  if (text.length > MAX_CARD_LENGTH) throw new Unusable(`it is over ${figure(MAX_CARD_LENGTH)} characters long`);
  const blocks = groups(withCodeBlocks(lines)).map(block);
  return {
    markdown: blocks
      .filter((it) => it !== "")
      .join("\n\n")
      .trim(),
    text,
    hasMedia: lines.some(({ runs }) => runs.some(({ media }) => media)),
  };
}

/** For a name or a message, so HTML that is past a limit has no text. */
export function textOf(html: string): string {
  try {
    return visibleText(linesOf(withSounds(html)));
  } catch (error) {
    if (error instanceof Unusable) return "";
    throw error;
  }
}
