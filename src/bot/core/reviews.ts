import { ROLLS } from "../../scheduling/card-state.js";
import { schedulerOf } from "../../scheduling/fsrs.js";
import type { Grade } from "../../scheduling/sm2.js";
import type { CardProgress } from "../../storage/tables/progress.js";
import type { LearnerContext } from "./context.js";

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
