import type { Grade } from "../../../scheduling/sm2.js";
import { logReview } from "../../core/cards.js";
import type { CurrentQuestion } from "../../core/session/show.js";
import { countStudyDay } from "../../core/streak.js";

export async function recordAnswer(current: CurrentQuestion, grade: Grade, pick?: number): Promise<void> {
  const { context, question } = current;
  await countStudyDay(context);
  current.progress = await logReview(context, question.cardId, grade);
  question.stage = "answered";
  question.answer = { reviewNumber: current.progress.reviews, grade, pick };
}

/** Stores the session as the one that the learner is in. */
export async function saveSession({ context, session }: CurrentQuestion): Promise<void> {
  if (!session.ended) context.learner.sessionId = session.id;
  // A daily DM that may have been sent is removed from the outbox. Once it is answered and edited, the search of the
  // channel would miss it and send it again.
  if (context.learner.ignoredDailies > 0) await context.db.outbox.removeDailies(context.learner.id);
  context.learner.ignoredDailies = 0;
  await context.db.sessions.save(session);
}
