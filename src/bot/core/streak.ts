import { includesDay } from "../../scheduling/recurrence.js";
import { askableCards } from "./cards.js";
import type { LearnerContext } from "./context.js";

function daysOffJustPast({ learner, today }: LearnerContext): number {
  let days = 0;
  while (learner.dailyState === "on" && !includesDay(learner.dailyWeekdays, today.studyDay - 1 - days)) days++;
  return days;
}

/** Counts the days in a row with an answer. Neither a day with nothing to ask nor a weekend off breaks the streak. */
export async function currentStreak(context: LearnerContext): Promise<number> {
  const { streak, lastLearnerDay } = context.learner;
  const yesterday = context.today.learnerDay - 1 - daysOffJustPast(context);
  if (lastLearnerDay === null || lastLearnerDay >= yesterday) return streak;
  const { seen, unseen } = await askableCards(context, { unseen: 1, dueBy: yesterday });
  return seen.length + unseen.length === 0 ? streak : 0;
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
