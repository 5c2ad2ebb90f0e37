/** A typed answer against an output card or a fill card. */
import { mendPunctuation, unfence } from "../common/typing.js";
import { BLANK, listings } from "./program.js";
import type { Card } from "../decks/schema.js";
import { cppTokens } from "./tokens.js";

export type TypedCard = Card & { kind: "output" | "fill" };

export const MAX_ANSWER_LENGTH = 500;

/** What the person may have meant, the likeliest first: Slack escapes three characters, and a fence may be output. */
function readings(typed: string): string[] {
  const text = mendPunctuation(typed);
  const unescaped = text.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
  return [unfence(unescaped), unfence(text), unescaped, text];
}

/** Phones capitalise the first letter of a line, also behind an opening quote or bracket. */
function uncapitalised(text: string): string {
  return text.replace(/(?<=^[\s"'([]*)\p{Lu}/u, (first) => first.toLowerCase());
}

function words(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

function codeTokens(card: TypedCard): string[] {
  return listings(card).flatMap(({ code }) => cppTokens(code.replace(BLANK, " ")));
}

/** The typed output on one line, less each capital that a phone may have put at the start of a line. */
function asOutput(typed: string, expected: readonly string[], isMeant: (word: string) => boolean): string {
  const typedWords = typed.split("\n").flatMap((line) => words(line).map((word, column) => ({ word, column })));
  return typedWords
    .map(({ word, column }, index) => {
      const lower = uncapitalised(word);
      const upToLetter = lower.slice(0, lower.search(/\p{L}/u) + 1);
      return column === 0 && expected[index]?.startsWith(upToLetter) && !isMeant(word) ? lower : word;
    })
    .join(" ");
}

function isRightOutput(card: TypedCard, typed: string): boolean {
  const expected = words(mendPunctuation(card.output ?? ""));
  const literals = codeTokens(card).filter((token) => /^["']/.test(token));
  const printable = literals.flatMap((literal) => words(literal.slice(1, -1).replace(/\\./g, " ")));
  // Where the program can print both `B` and `b`, which of them it prints is the question.
  const twins = printable.filter((word) => uncapitalised(word) !== word && printable.includes(uncapitalised(word)));
  const isMeant = (word: string): boolean => twins.some((twin) => word.startsWith(twin));
  return readings(typed).some((text) => asOutput(text, expected, isMeant) === expected.join(" "));
}

function exactly(code: string): string {
  return cppTokens(code).join(" ") || code.trim();
}

/** A `;` at the end does not count, since people type one whether or not it already follows the blank. */
function loosely(code: string): string {
  return exactly(code).replace(/ ;$/, "");
}

function isRightFill(card: TypedCard & { kind: "fill" }, text: string): boolean {
  const isAmong = (list: readonly string[], code: string, form: (code: string) => string): boolean =>
    list.some((entry) => form(mendPunctuation(entry)) === form(code));
  // Lower-casing must not turn one of the card's own names into another: `Node` is no way of typing `node`.
  const isNameInCard = codeTokens(card).includes(cppTokens(text).find((token) => /^\p{L}/u.test(token)) ?? "");
  const isLiteral = /^\s*["']/.test(text);
  const meant = isNameInCard || isLiteral ? [text] : [text, uncapitalised(text)];
  for (const code of meant) {
    if (isAmong(card.answers, code, exactly)) return true;
    if (isAmong(card.rejects, code, exactly)) return false;
  }
  return meant.some((code) => isAmong(card.answers, code, loosely));
}

export function isRight(card: TypedCard, typed: string): boolean {
  return card.kind === "output" ? isRightOutput(card, typed) : readings(typed).some((text) => isRightFill(card, text));
}

export function modelAnswer(card: TypedCard): string {
  return (card.kind === "output" ? card.output : card.answers[0])?.trimEnd() ?? "";
}

export interface Difference {
  /** What was typed rightly before it. */
  after: string;
  /** Empty where the text has ended. */
  typed: string;
  expected: string;
}

function difference(expected: string, typed: string): Difference {
  const [want, got] = [Array.from(expected), Array.from(typed)];
  let same = 0;
  while (same < want.length && want[same] === got[same]) same++;
  return { after: want.slice(0, same).join(""), typed: got[same] ?? "", expected: want[same] ?? "" };
}

/** Where a wrong output first departs from the right one. A line's capital is blamed only when nothing else differs. */
export function firstDifference(expected: string, typed: string): Difference {
  const want = words(mendPunctuation(expected));
  const [text = ""] = readings(typed);
  const lenient = asOutput(text, want, () => false);
  return difference(want.join(" "), lenient === want.join(" ") ? words(text).join(" ") : lenient);
}
