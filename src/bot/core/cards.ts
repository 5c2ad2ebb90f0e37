/** Finding the cards to ask, shuffling their options, and logging the answers. */
import { optionsOf, shufflesOptions, type Card } from "../../cards/card.js";
import { ROLLS } from "../../scheduling/card-state.js";
import { schedulerOf } from "../../scheduling/fsrs.js";
import type { Candidates } from "../../scheduling/session-plan.js";
import type { Grade } from "../../scheduling/sm2.js";
import { ownPool, type Pool } from "../../storage/tables/cards.js";
import type { CardProgress } from "../../storage/tables/progress.js";
import type { DayCount } from "../../storage/tables/statistics.js";
import type { LearnerContext } from "./context.js";

/** The cards that can be asked, by default from the learner's own decks. With the compiler off, no fix card can. */
export function askableCards(
  { db, learner, services }: LearnerContext,
  limits: { unseen: number; dueBy?: number },
  pool: Pool = ownPool(learner),
): Promise<Candidates> {
  return db.cards.candidates(learner.id, pool, { ...limits, withoutFix: services.sandbox === undefined });
}

/** How many of the learner's askable cards fall due on each learner day up to `dueBy`. */
export function dueCounts({ db, learner, services }: LearnerContext, dueBy: number): Promise<DayCount[]> {
  return db.cards.dueCounts(learner.id, ownPool(learner), { dueBy, withoutFix: services.sandbox === undefined });
}

/** The indexes of a card's options, in a random order unless the card keeps its own. */
export function optionOrder(card: Card, random: () => number): number[] {
  const keyed = optionsOf(card).map((_, index) => ({ index, key: shufflesOptions(card) ? random() : index }));
  return keyed.sort((a, b) => a.key - b.key).map(({ index }) => index);
}

/** Logs an answer, and moves the card by the learner's scheduler. */
export function logReview(
  context: LearnerContext,
  cardId: number,
  grade: Grade,
  { inChallenge = false } = {},
): Promise<CardProgress> {
  const { db, learner, services, now } = context;
  const entry = { ...context.today, grade, roll: Math.floor(services.random() * ROLLS) };
  const reviewContext = { at: new Date(now), scheduler: schedulerOf(learner), inChallenge };
  return db.progress.record({ learnerId: learner.id, cardId }, entry, reviewContext);
}
