/** The learner types what a program prints. */
import { z } from "zod";
import { fence } from "../../common/markdown.js";
import { normalizePunctuation } from "../../common/typing.js";
import type { CardKind } from "../kind.js";
import { listings } from "../program.js";
import { violation } from "../rules.js";
import { cardFields } from "../schema.js";
import { codeTokens, interpretations, uncapitalised } from "../typed-text.js";

const schema = z.strictObject({ kind: z.literal("output"), ...cardFields });
export type OutputCard = z.infer<typeof schema>;

export const output = {
  schema,
  nonTextFields: [],
  grading: { by: "text", isRight },
  *violations(card) {
    if (!card.output?.trim()) yield violation("an output card needs `output`, with something to type");
  },
  houseViolations: () => [],
  proof: () => ({ expect: "prints" }),
  exported: (card) => ({ answer: fence(card.output ?? "", "text") }),
} satisfies CardKind<OutputCard>;

/** A raw string literal, or an escaped backslash. */
const RAW_OR_BACKSLASH = /R"\w{0,16}\(|\\\\/;

function words(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

/** The typed output on one line, without the capitals that a phone may have put at the start of each line. */
function normalised(typed: string, expected: readonly string[], keepsCapital: (word: string) => boolean): string {
  const typedWords = typed.split("\n").flatMap((line) => words(line).map((word, column) => ({ word, column })));
  return typedWords
    .map(({ word, column }, index) => {
      const lower = uncapitalised(word);
      const upToLetter = lower.slice(0, lower.search(/\p{L}/u) + 1);
      return column === 0 && expected[index]?.startsWith(upToLetter) && !keepsCapital(word) ? lower : word;
    })
    .join(" ");
}

/**
 * `a\nb` may stand for two lines, as it does in a string literal. That reading is left out where the program could
 * print a backslash, since telling the two apart may be what the card asks.
 */
function readings(card: OutputCard, typed: string): string[] {
  const texts = interpretations(typed);
  const mayPrintBackslash =
    (card.output ?? "").includes("\\") || listings(card).some(({ code }) => RAW_OR_BACKSLASH.test(code));
  if (mayPrintBackslash || !/\\[nt]/.test(typed)) return texts;
  const spaced = texts.map((text) => text.replace(/\\[nrt]/g, " "));
  return [...spaced, ...spaced.map((text) => text.replace(/^"(.*)"$/s, "$1"))];
}

function isRight(card: OutputCard, typed: string): boolean {
  const expected = words(normalizePunctuation(card.output ?? ""));
  const literals = codeTokens(card).filter((token) => /^["']/.test(token));
  const printable = new Set(literals.flatMap((literal) => words(literal.slice(1, -1).replace(/\\./g, " "))));
  // Where the program can print both `B` and `b`, the capital is part of the answer.
  const inBothCases = [...printable].filter(
    (word) => uncapitalised(word) !== word && printable.has(uncapitalised(word)),
  );
  const keepsCapital = (word: string): boolean => inBothCases.some((start) => word.startsWith(start));
  return readings(card, typed).some((text) => normalised(text, expected, keepsCapital) === expected.join(" "));
}

/**
 * The characters at which a wrong output first differs from the right one, and the text that they come `after`. A
 * character is empty where its text has ended. A capital that starts a line counts only when nothing else differs.
 */
export function firstDifference(card: OutputCard, typed: string): { after: string; typed: string; expected: string } {
  const expectedWords = words(normalizePunctuation(card.output ?? ""));
  const [text = ""] = readings(card, typed);
  const lenient = normalised(text, expectedWords, () => false);
  const want = Array.from(expectedWords.join(" "));
  const got = Array.from(lenient === expectedWords.join(" ") ? words(text).join(" ") : lenient);
  let same = 0;
  while (same < want.length && want[same] === got[same]) same++;
  return { after: want.slice(0, same).join(""), typed: got[same] ?? "", expected: want[same] ?? "" };
}
