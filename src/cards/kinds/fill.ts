/** The learner types the code that goes in a blank. */
import { z } from "zod";
import { normalizePunctuation } from "../../common/typing.js";
import { filling, type CardKind } from "../kind.js";
import { codeMarkdown } from "../markdown.js";
import { BLANK, listings, occurrences } from "../program.js";
import { judgedViolations, violation } from "../rules.js";
import { cardFields, checkSchema, text } from "../schema.js";
import { cppTokens } from "../tokens.js";
import { codeTokens, interpretations, uncapitalised } from "../typed-text.js";

const schema = z.strictObject({
  kind: z.literal("fill"),
  ...cardFields,
  answers: z.array(text).min(1).describe("All that is accepted for the blank `____`; the first is shown"),
  rejects: z.array(text).default([]).describe("Tempting wrong answers, proven not to work"),
  judged: z.boolean().optional().describe("Whatever meets `expect` and `checks` in the blank is right, listed or not"),
  checks: z.array(checkSchema).optional().describe("With `judged`: run in place of a `main`"),
});
export type FillCard = z.infer<typeof schema>;

export const fill = {
  schema,
  nonTextFields: ["judged"],
  grading: {
    by: "text",
    isRight: (card, typed) => interpretations(typed).some((code) => isListed(card, code)),
    judgedBlank: (card) => (card.judged ? card : undefined),
  },

  *violations(card) {
    const blanks = listings(card).length === 0 ? card.prompt.split(BLANK).length - 1 : occurrences(card, BLANK);
    if (blanks !== 1) yield violation(`a fill card needs one blank \`${BLANK}\``, "code");
    if (card.judged !== true) {
      if (card.checks !== undefined) yield violation("`checks` need `judged: true`", "checks");
      return;
    }
    yield* judgedViolations(card, "a `judged` card");
    if (card.checks?.length && card.expect !== "compiles") {
      yield violation("`checks` run in place of a `main`, so they go with `expect: compiles`", "checks");
    } else if (card.expect !== "compiles" && card.expect !== "prints") {
      yield violation("`judged` goes with `expect: compiles` or `expect: prints`", "judged");
    }
  },

  houseViolations: () => [],

  proof({ answers, rejects, judged, checks = [] }) {
    const fillings = [
      ...answers.map((answer, index) => filling("the answer", ["answers", index], answer, true)),
      ...rejects.map((answer, index) => filling("the rejected answer", ["rejects", index], answer, false)),
    ];
    // A rejected answer may compile and still fail the checks, which only the judge runs.
    return { fillings, judged: judged ? fillings : [], onlyJudged: checks.length > 0 };
  },

  exported(card) {
    const [first, ...others] = card.answers.map(codeMarkdown);
    const gap = others.some((other) => other.includes("\n")) ? "\n\n" : " ";
    return { answer: first, remarks: others.length === 0 ? "" : `Also right:${gap}${others.join(`${gap}or${gap}`)}` };
  },
} satisfies CardKind<FillCard>;

function exactly(code: string): string {
  return cppTokens(code).join(" ") || code.trim();
}

/** A `;` at the end does not count, since people type one whether or not it already follows the blank. */
function loosely(code: string): string {
  return exactly(code).replace(/ ;$/, "");
}

function isListed(card: FillCard, typed: string): boolean {
  const isAmong = (list: readonly string[], code: string, form: (code: string) => string): boolean =>
    list.some((entry) => form(normalizePunctuation(entry)) === form(code));
  // Lower-casing must not turn one of the card's own names into another: `Node` is no way of typing `node`.
  const isNameInCard = codeTokens(card).includes(cppTokens(typed).find((token) => /^\p{L}/u.test(token)) ?? "");
  const isLiteral = /^\s*["']/.test(typed);
  const spellings = isNameInCard || isLiteral ? [typed] : [typed, uncapitalised(typed)];
  for (const code of spellings) {
    if (isAmong(card.answers, code, exactly)) return true;
    if (isAmong(card.rejects, code, exactly)) return false;
  }
  return spellings.some((code) => isAmong(card.answers, code, loosely));
}
