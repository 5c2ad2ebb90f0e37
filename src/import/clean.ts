import { truncate } from "../common/truncate.js";

/** PostgreSQL refuses NUL and lone surrogates, and a terminal obeys control characters. */
export const UNSTORABLE = /[^\P{Cc}\t\n]|[\p{Cs}\uFFFE\uFFFF]/u;
const ALL_UNSTORABLE = new RegExp(UNSTORABLE, "gu");
const COLOUR_CODES = /\p{Cc}(?<![\t\n])\[[\d;]*[mK]/gu;

export function clean(text: string): string {
  if (/^[ -~\t\n]*$/.test(text)) return text;
  return text
    .replace(/\r\n?|[\v\f\u0085\u2028\u2029]/g, "\n")
    .replace(COLOUR_CODES, "")
    .replace(ALL_UNSTORABLE, "")
    .replaceAll("\uFEFF", "")
    .normalize();
}

/** Puts the text on one line of at most `length` UTF-16 units. */
export function shortened(text: string, length: number): string {
  const line = clean(text).replace(/\s+/g, " ").trim();
  return line.length <= length ? line : truncate(line, length).replace(/ …$/, "…");
}
