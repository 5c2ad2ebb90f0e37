/** Turns the lines of a card's side into the Markdown that the views read, which has neither HTML nor tables. */
import { convert } from "../html/convert.js";
import type { ImportOptions } from "../model.js";
import { cellMarkdown } from "../text/cells.js";
import { indentOf, outsideCode, withoutBlankEnds, type Line } from "./lines.js";

const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', nbsp: " ", "#39": "'", "#124": "|" };
/** `<a>`, `<b>` and `<p>` may be a template's arguments, so each needs its end tag, an attribute or a space before it. */
const LAYOUT_TAG =
  /<\/?(?:details|summary|div|span|center|sub|kbd|font|ul|ol)\b[^<>]{0,200}>|<\/(?:p|a|li)>|(?<!\w)<p>|<[pa] [^<>=]{1,20}=[^<>]{0,300}>/g;
const BLOCK_START = /^\s*(?:[-*+] |\d+[.)] |#{1,6} |>|```|~~~|[-=*_]{3,}$)/;
const WRAPPED_AT = 60;

export function withoutHtml(text: string): string {
  const spans = outsideCode(text, (prose) =>
    prose.replace(/<code>[^<]{1,500}<\/code>/g, (html) => convert(html).markdown),
  );
  return outsideCode(spans, (prose) =>
    prose
      .replace(/!\[[^[\]]{0,200}\]\([^()]{0,2000}\)|!\[\[[^[\]]{1,200}\]\]|<img\s[^<>]{0,2000}>/g, "[image]")
      .replace(/<(b|strong|i|em)>([^<]{1,500})<\/\1>/g, (_, tag: string, inner: string) => {
        const marks = tag === "b" || tag === "strong" ? "**" : "*";
        return `${marks}${inner.trim()}${marks}${inner.endsWith(" ") ? " " : ""}`;
      })
      .replace(/<sup>([^<]{1,50})<\/sup>/g, "^$1")
      .replace(/<br ?\/?>$/, "")
      .replace(/<br ?\/?>/g, "\\\n")
      .replaceAll("<li>", "- ")
      .replace(LAYOUT_TAG, "")
      .replace(/&(#?\w{2,4});/g, (entity, name: string) => ENTITIES[name] ?? entity),
  );
}

/** Markdown joins lines, but in cards a line end is meant, unless it only wraps a sentence. */
function needsBreak(text: string, next: string): boolean {
  if (text.trim() === "" || next.trim() === "" || text.endsWith("\\")) return false;
  if (BLOCK_START.test(next) || /^\s*(?:#{1,6} |[-=*_]{3,}$)/.test(text)) return false;
  return text.length < WRAPPED_AT || /[;{}|]$/.test(text) || text.includes("//") || !/^\s*\p{Ll}/u.test(next);
}

function dedented(lines: readonly Line[]): Line[] {
  const least = (some: readonly Line[]): number =>
    some.reduce((indent, line) => (line.text.trim() === "" ? indent : Math.min(indent, indentOf(line))), Infinity);
  // The first line may have lost its label or its bullet, under which the others are indented.
  const skipsFirst = lines[0]?.kind !== "code" && !BLOCK_START.test(lines[0]?.text ?? "");
  const indent = least(skipsFirst ? lines.slice(1) : lines);
  return lines.map((line, at) => ({
    ...line,
    text: at === 0 && skipsFirst ? line.text.trim() : line.text.slice(indent),
  }));
}

/** `markup` is that of the file: a `.txt` may have `Q:` and `A:` and still be plain text. */
export function markdownOf(side: readonly Line[], markup: ImportOptions["markup"]): string {
  const lines = dedented(withoutBlankEnds(side));
  const written = lines.map(({ text }) => text).join("\n");
  if (markup !== "markdown" || (/^<(?:pre|table)\b/m.test(written) && !written.includes("```")))
    return cellMarkdown(written, markup === "markdown" ? "html" : markup);
  const texts = lines.map(({ kind, text }) => (kind === "code" ? text : withoutHtml(text).trimEnd()));
  const broken = texts.map((text, at) => {
    const isProse = lines[at]?.kind !== "code" && lines[at + 1]?.kind !== "code";
    return isProse && needsBreak(text, texts[at + 1] ?? "") ? `${text}\\` : text;
  });
  return broken.join("\n").trim();
}
