/** The value of a stored card's `kind` column, by which queries select the cards for a purpose. */
import { judgedBlankOf, KINDS, optionsOf, repairOf, selfGradedAnswerOf, type Card } from "./card.js";
import { shownListings } from "./program.js";

/** A challenge's question must fit one message, since it has no pages. */
const MAX_CHALLENGE_QUESTION = 2000;

/** An imported, self-graded card, which a challenge asks as a choice among its neighbours' answers. */
export const MATCHING = "matching";

function kindsGradedBy(...ways: string[]): string[] {
  return Object.entries(KINDS).flatMap(([name, { grading }]) => (ways.includes(grading.by) ? name : []));
}

/** A challenge grades every answer at once, with no compiler. */
export const CHALLENGE_KINDS = [...kindsGradedBy("pick", "text"), MATCHING];
/** The imported cards that can be siblings: see siblings.ts. */
export const SIBLING_KINDS = [MATCHING, "long"];
export const COMPILER_KINDS = kindsGradedBy("repair");

export function storedKind(card: Card, imported: boolean): string {
  if (judgedBlankOf(card) !== undefined) return `judged-${card.kind}`;
  if (!imported || repairOf(card) !== undefined) return card.kind;
  const options = optionsOf(card).map((option) => option.text ?? option.code);
  const question = [card.prompt, ...shownListings(card).map(({ code }) => code), ...options, card.output].join("");
  if (question.length > MAX_CHALLENGE_QUESTION) return "long";
  return selfGradedAnswerOf(card) === undefined ? card.kind : MATCHING;
}
