/** Short ways to build the text of a view. A plain string is literal text, never markup. */
import type { Rich, Span } from "../../chat/view.js";
import { truncate } from "../../common/truncate.js";

export type Part = string | Span | Rich;

export function rich(...parts: Part[]): Rich {
  return parts
    .flat()
    .flatMap((part): Rich => (part === "" ? [] : [typeof part === "string" ? { kind: "text", text: part } : part]));
}

/**
 * A template tag for a sentence with spans in it. As in Markdown, a line break and the indentation after it stand for
 * one space.
 */
export function prose(literals: TemplateStringsArray, ...values: (Part | number)[]): Rich {
  const spans: Rich = [];
  let text = "";
  for (const [index, literal] of literals.entries()) {
    const value = values[index] ?? "";
    text += literal.replace(/\n +/g, " ");
    if (typeof value === "object") spans.push(...rich(text, value));
    text = typeof value === "object" ? "" : `${text}${value}`;
  }
  return rich(spans, text);
}

export function bold(text: string): Span {
  return { kind: "text", text, bold: true };
}

export function code(text: string): Span {
  return { kind: "code", text };
}

/** `typed` is what follows the slash, such as `quiz daily 09:00`. */
export function command(typed: string): Span {
  const [name = "", ...words] = typed.split(" ");
  return { kind: "command", name, words: words.join(" ") };
}

export function person(userId: string): Span {
  return { kind: "person", userId };
}

export function timeSpan(at: Date): Span {
  return { kind: "time", epochMs: at.getTime() };
}

export function plain(spans: Rich): string {
  return spans
    .map((span) => ("text" in span ? span.text : span.kind === "command" ? `/${span.name} ${span.words}`.trim() : ""))
    .join("");
}

/** Puts the text on one line of at most `max` characters. */
export function shorten(text: string, max: number): string {
  const start = text.trim();
  const line = start.slice(0, 4 * max).replace(/\s+/g, " ");
  return truncate(start.length > 4 * max ? `${line.replace(/[\ud800-\udbff]$/, "")}…` : line, max);
}

/** Quotes what a person typed as code, so that none of it is read as markup. */
export function quoted(text: string): Span {
  return code(shorten(text, 60) || " ");
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export function percent(part: number, whole: number): string {
  return `${Math.round((100 * part) / Math.max(1, whole))}%`;
}
