/** The list of card kinds, and what other folders ask about a card of any kind. */
import { z } from "zod";
import type { BlankTask, CardKind, Grading, RepairTask } from "./kind.js";
import { choice } from "./kinds/choice.js";
import { fill } from "./kinds/fill.js";
import { fix } from "./kinds/fix.js";
import { output } from "./kinds/output.js";
import { recall } from "./kinds/recall.js";
import type { Option } from "./schema.js";

const LIST = { choice, output, fill, fix, recall };

type Schema = (typeof LIST)[keyof typeof LIST]["schema"];
const schemas = Object.values(LIST).map(({ schema }) => schema) as [Schema, ...Schema[]];

export const cardSchema = z.discriminatedUnion("kind", schemas);
export type Card = z.infer<typeof cardSchema>;

export type GradedBy<Kind extends Card["kind"]> = (typeof LIST)[Kind]["grading"]["by"];

/** A kind's functions must be given cards of that kind, as in `KINDS[card.kind].proof(card)`. */
export const KINDS: Record<Card["kind"], CardKind<Card>> = LIST;

export function gradedBy(card: Card): Grading<Card>["by"] {
  return KINDS[card.kind].grading.by;
}

/** Empty unless the card is answered by picking an option. */
export function optionsOf(card: Card): readonly Option[] {
  const { grading } = KINDS[card.kind];
  return grading.by === "pick" ? grading.options(card) : [];
}

export function shufflesOptions(card: Card): boolean {
  const { grading } = KINDS[card.kind];
  return grading.by === "pick" && grading.shuffles(card);
}

/** Whether the card accepts a typed answer without the help of the compiler. */
export function isRight(card: Card, typed: string): boolean {
  const { grading } = KINDS[card.kind];
  return grading.by === "text" && grading.isRight(card, typed);
}

export function judgedBlankOf(card: Card): BlankTask | undefined {
  const { grading } = KINDS[card.kind];
  return grading.by === "text" ? grading.judgedBlank?.(card) : undefined;
}

/** A card that has a repair task cannot be asked without the compiler. */
export function repairOf(card: Card): RepairTask | undefined {
  const { grading } = KINDS[card.kind];
  return grading.by === "repair" ? grading.task(card) : undefined;
}

/** The answer that learners compare with their own, on a card that they grade themselves. */
export function selfGradedAnswerOf(card: Card): string | undefined {
  const { grading } = KINDS[card.kind];
  return grading.by === "learner" ? grading.answer(card) : undefined;
}
