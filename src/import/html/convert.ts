/** Converts HTML to the Markdown that the views read, which has neither HTML nor tables. */
import { fence } from "../../common/markdown.js";
import { checkCardLength, checkHtmlLength } from "../limits.js";
import { UnusableCard } from "../model.js";
import { withCodeBlocks } from "./code-lines.js";
import { inlineMarkdown, withPlainStart } from "./inline.js";
import { isBlank, linesOf, textOfLine, type Line, type Run } from "./lines.js";

export interface Converted {
  markdown: string;
  /** The visible text has no placeholders for media. */
  text: string;
  hasMedia: boolean;
}

/** A line end alone is a space in Markdown, and an editor would strip two spaces before it. */
const HARD_BREAK = "\\\n";
const MAX_LIST_DEPTH = 6;

function indentOf(line: Line): number {
  return textOfLine(line).replaceAll("\t", "    ").search(/\S/);
}

function proseLines(lines: readonly Line[]): string[] {
  const asterisksIn = ({ text, bold, italic }: Run): number => text.split("*").length - 1 + (bold || italic ? 2 : 0);
  const asterisks = lines.flatMap((line) => line.runs).reduce((sum, run) => sum + asterisksIn(run), 0);
  const written = lines.map((line) => withPlainStart(inlineMarkdown(line.runs, asterisks <= 1)));
  // What looks like a tag ends the paragraph above it, even where HTML is off.
  return written.map((text, index) => (index === 0 ? text : text.replace(/^<[a-z/!?]/i, "\\$&")));
}

function paragraph(lines: readonly Line[]): string {
  const indents = lines.map(indentOf).map((indent) => (indent > 1 ? indent : 0));
  // Markdown drops ordinary spaces at the start of a line, but keeps no-break spaces.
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
    const texts = lines.map((line) => textOfLine(line).trimEnd());
    const code = texts.join("\n").replace(/^\n+/, "").trimEnd();
    return code === "" ? "" : fence(code, first.language);
  }
  if (first?.marker === "-" || first?.marker === "1.") return list(lines);
  // Our views number every list from 1, so one that goes on after a block of code keeps its numbers as text.
  const withMarkerAsText = (line: Line): Line =>
    line.marker === undefined ? line : { ...line, runs: [{ text: `${line.marker} ` }, ...line.runs] };
  return paragraph(lines.map(withMarkerAsText));
}

function groups(lines: readonly Line[]): Line[][] {
  const found: Line[][] = [];
  let open: Line[] | undefined;
  for (const line of lines) {
    if (line.language === undefined && isBlank(line)) {
      if (line.depth === 0) open = undefined;
      continue;
    }
    const last = open?.at(-1);
    const crossesListEdge = line.language === undefined && (last?.depth === 0) !== (line.depth === 0);
    if (open && last?.language === line.language && !crossesListEdge) open.push(line);
    else found.push((open = [line]));
  }
  return found;
}

function visibleText(lines: readonly Line[]): string {
  const texts = lines.map(({ runs }) => textOfLine({ runs: runs.filter(({ media }) => !media) }));
  return texts.join("\n").trim();
}

export function convert(html: string): Converted {
  if (html.trim() === "") return { markdown: "", text: "", hasMedia: false };
  checkHtmlLength(html);
  const lines = linesOf(html);
  const text = visibleText(lines);
  checkCardLength(text.length);
  const blocks = groups(withCodeBlocks(lines)).flatMap((group) => block(group) || []);
  const hasMedia = lines.some(({ runs }) => runs.some(({ media }) => media));
  return { markdown: blocks.join("\n\n").trim(), text, hasMedia };
}

/** The text is for names and messages, so HTML that is over a limit returns "" instead of throwing. */
export function textOf(html: string): string {
  try {
    return visibleText(linesOf(html));
  } catch (error) {
    if (error instanceof UnusableCard) return "";
    throw error;
  }
}
