import { WRONG } from "../../../cards/grades.js";
import type { LearnerContext } from "../../core/context.js";
import { logReview } from "../../core/reviews.js";

/**
 * Logs the learner's misses as reviews, and returns their cards. Right answers are not logged, so a challenge never
 * lengthens an interval.
 */
export async function reviewMisses(context: LearnerContext): Promise<number[]> {
  const cardIds = await context.db.challenges.takeMisses(context.learner.id);
  for (const cardId of cardIds) await logReview(context, cardId, WRONG, { inChallenge: true });
  return cardIds;
}
