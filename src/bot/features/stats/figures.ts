/**
 * A learner's statistics, from their review log. They use the study days that were logged, so a later change of zone
 * moves nothing.
 */
import type { Chart } from "../../../chat/view.js";
import type { Today } from "../../../scheduling/calendar.js";
import { weekday } from "../../../scheduling/days.js";
import type { CardStanding, PastReview } from "../../../storage/tables/history.js";

export const RETENTION_DAYS = 30;
export const MASTERED_FROM_DAYS = 21;
const WEAKNESS_DAYS = 90;
const CALENDAR_WEEKS = 17;
const FORECAST_DAYS = 14;

export interface Ratio {
  right: number;
  total: number;
}

interface DayAnswer extends PastReview {
  seenBefore: boolean;
}

/** The answers that count: each card's first of the day. */
export function firstAnswers(log: readonly PastReview[]): DayAnswer[] {
  const lastDay = new Map<number, number>();
  return log.flatMap((review) => {
    const last = lastDay.get(review.cardId);
    lastDay.set(review.cardId, review.studyDay);
    return last === review.studyDay ? [] : { ...review, seenBefore: last !== undefined };
  });
}

function ratio(answers: readonly DayAnswer[]): Ratio {
  return { right: answers.filter((answer) => answer.grade >= 3).length, total: answers.length };
}

/** Challenges are left out, since only their misses are logged. */
export function retention(answers: readonly DayAnswer[], { studyDay }: Today): Ratio {
  return ratio(answers.filter((it) => it.seenBefore && !it.inChallenge && it.studyDay > studyDay - RETENTION_DAYS));
}

/**
 * The weakest topic comes first. Each starts with one right and one wrong answer assumed, so that a single miss does
 * not top the list.
 */
export function weakTopics(
  answers: readonly DayAnswer[],
  cards: readonly CardStanding[],
  { studyDay }: Today,
): (Ratio & { topicId: number })[] {
  const topicOf = new Map(cards.map((card) => [card.cardId, card.topicId]));
  const byTopic = new Map<number, DayAnswer[]>();
  for (const answer of answers) {
    const topicId = topicOf.get(answer.cardId);
    if (topicId === undefined || answer.studyDay <= studyDay - WEAKNESS_DAYS) continue;
    byTopic.set(topicId, [...(byTopic.get(topicId) ?? []), answer]);
  }
  const estimate = ({ right, total }: Ratio): number => (right + 1) / (total + 2);
  const topics = [...byTopic].map(([topicId, own]) => ({ topicId, ...ratio(own) }));
  return topics
    .filter(({ right, total }) => right < total)
    .sort((a, b) => estimate(a) - estimate(b) || b.total - a.total);
}

export function chartOf(
  log: readonly PastReview[],
  dueDays: readonly number[],
  { studyDay, learnerDay }: Today,
): Chart {
  const firstDay = studyDay - weekday(studyDay) - 7 * (CALENDAR_WEEKS - 1);
  const tally = (length: number, indexes: readonly number[]): number[] => {
    const counts = Array<number>(length).fill(0);
    for (const index of indexes) if (index >= 0 && index < length) counts[index] = (counts[index] ?? 0) + 1;
    return counts;
  };
  const answered = log.filter((it) => !it.inChallenge).map((it) => it.studyDay - firstDay);
  const due = dueDays.map((day) => Math.max(0, day - learnerDay));
  return { firstDay, activity: tally(studyDay - firstDay + 1, answered), forecast: tally(FORECAST_DAYS, due) };
}
