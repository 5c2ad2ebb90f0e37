import { includesDay } from "../../scheduling/recurrence.js";
import type { Candidates } from "../../scheduling/session-plan.js";
import { askableCards } from "./cards.js";
import type { LearnerContext } from "./context.js";

function daysOffJustPast({ learner, today }: LearnerContext): number {
  let days = 0;
  while (learner.dailyState === "on" && !includesDay(learner.dailyWeekdays, today.studyDay - 1 - days)) days++;
  return days;
}

/**
 * Counts the days in a row with an answer. Neither a day with nothing to ask nor a weekend off breaks the streak. New
 * cards that came after the learner had run out of them count only once they have been offered.
 */
export async function currentStreak(context: LearnerContext): Promise<number> {
  const { streak, lastLearnerDay, outOfNewCards } = context.learner;
  const yesterday = context.today.learnerDay - 1 - daysOffJustPast(context);
  if (lastLearnerDay === null || lastLearnerDay >= yesterday) return streak;
  const { seen, unseen } = await askableCards(context, { unseen: outOfNewCards ? 0 : 1, dueBy: yesterday });
  return seen.length + unseen.length === 0 ? streak : 0;
}

/**
 * Counts the days up to yesterday for good. Past days are judged by the cards that can be asked now, so this must run
 * before anything changes those: a choice of decks, a restored card, another scheduler or other days off.
 */
export async function settleStreak(context: LearnerContext): Promise<void> {
  const { learner } = context;
  const yesterday = context.today.learnerDay - 1;
  if (learner.lastLearnerDay === null || learner.lastLearnerDay >= yesterday) return;
  learner.streak = await currentStreak(context);
  learner.lastLearnerDay = yesterday;
}

/** `candidates` are the learner's own, and they are about to be told whether any is new. */
export async function noteNewCards(context: LearnerContext, { unseen }: Candidates): Promise<void> {
  const outOfNewCards = unseen.length === 0;
  if (outOfNewCards === (context.learner.outOfNewCards ?? false)) return;
  await settleStreak(context);
  context.learner.outOfNewCards = outOfNewCards;
}

export function studiedToday(context: LearnerContext): boolean {
  return (context.learner.lastLearnerDay ?? -Infinity) >= context.today.learnerDay;
}

/** This must run before the answer is recorded, since that reschedules a card whose being overdue breaks the streak. */
export async function countStudyDay(context: LearnerContext): Promise<void> {
  if (studiedToday(context)) return;
  context.learner.streak = (await currentStreak(context)) + 1;
  context.learner.lastLearnerDay = context.today.learnerDay;
}
