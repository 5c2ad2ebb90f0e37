/** Turns a cell into HTML or Markdown, by the markup that it is written in. */
import { convert } from "../html/convert.js";
import { fieldAsHtml, looksLikeHtml, plainAsHtml } from "../html/source.js";
import type { ImportOptions } from "../model.js";
import { needText } from "../sides.js";

type Markup = ImportOptions["markup"];

/** Only marks that C++ does not have count: `char **argv` and `a*b*c` are text. */
const CODE_SPAN = /(?<![\w`])`([^`\n]{1,300})`(?!`)/g;
const BOLD = /(?<![^\s("'])\*\*(?=[\p{L}\d`])([^*\n;=]{1,200})(?<![\s,(]|\b(?:char|int|void|T))\*\*(?![\w*(])/gu;
const FENCED = /(^```[\w+#-]*$[^`]*^```$)/m;
/** A link, a heading or emphasis, which only `--markup markdown` shows. */
const OTHER_MARKDOWN = /\]\(https?:\/\/|^#{2,6} \w|(?<!\S)\*\p{L}[\p{L} ]{0,60}\p{L}\*(?![^\s.,])/mu;

export function hasMarks(text: string): boolean {
  return text.search(CODE_SPAN) >= 0 || text.search(BOLD) >= 0;
}

export function hasOtherMarkdown(text: string): boolean {
  return OTHER_MARKDOWN.test(text);
}

function withMarks(text: string): string {
  // Control characters stand for the tags while the text is escaped. `clean` has removed any that the file had.
  const marked = (prose: string): string =>
    prose
      .replace(CODE_SPAN, (_, code: string) => `\x01${code.replaceAll("*", "\x05")}\x02`)
      .replace(BOLD, "\x03$1\x04");
  const tags = { "\x01": "<code>", "\x02": "</code>", "\x03": "<b>", "\x04": "</b>", "\x05": "*" };
  const pieces = text.split(FENCED).map((piece, index) => (index % 2 === 0 ? marked(piece) : piece));
  return Object.entries(tags).reduce((html, [mark, tag]) => html.replaceAll(mark, tag), plainAsHtml(pieces.join("")));
}

export function cellHtml(text: string, markup: Markup): string {
  if (markup === "html" || (markup === undefined && looksLikeHtml(text))) return fieldAsHtml(text);
  return markup === undefined && hasMarks(text) ? withMarks(text) : plainAsHtml(text);
}

export function cellMarkdown(text: string, markup: Markup): string {
  return markup === "markdown" ? text.trim() : convert(cellHtml(text, markup)).markdown;
}

/** Throws `UnusableCard` if the side has no text. */
export function sideMarkdown(side: "front" | "back", text: string, markup: Markup): string {
  const markdown = cellMarkdown(text, markup);
  const words = markdown.replace(/\[(?:image|sound)\]/g, "").trim();
  needText(side, words, markdown !== words);
  return markdown;
}

/** The first line of code keeps its indentation. */
export function trimmed(cell = ""): string {
  const text = cell.trimEnd();
  if (!text.includes("\n")) return text.trim();
  const start = text.lastIndexOf("\n", text.search(/\S/));
  return start >= 0 ? text.slice(start + 1) : text.replace(/^ (?! )/, "");
}
