/** A learner's statistics. They use the study days that were logged, so a later change of zone moves nothing. */
import type { Chart } from "../../../chat/view.js";
import type { Today } from "../../../scheduling/calendar.js";
import { weekday } from "../../../scheduling/days.js";
import type { DayCount, TopicAnswers } from "../../../storage/tables/statistics.js";

export const RETENTION_DAYS = 30;
export const MASTERED_FROM_DAYS = 21;
export const WEAKNESS_DAYS = 90;
export const FORECAST_DAYS = 14;
const CALENDAR_WEEKS = 17;

export interface Ratio {
  right: number;
  total: number;
}

export function retention(topics: readonly TopicAnswers[]): Ratio {
  const sum = (key: keyof TopicAnswers): number => topics.reduce((total, topic) => total + topic[key], 0);
  return { right: sum("rightReviews"), total: sum("reviews") };
}

/**
 * The weakest topic comes first. Each starts with one right and one wrong answer assumed, so that a single miss does
 * not top the list.
 */
export function weakTopics<T extends Ratio>(topics: readonly T[]): T[] {
  const estimate = ({ right, total }: Ratio): number => (right + 1) / (total + 2);
  return topics
    .filter(({ right, total }) => right < total)
    .sort((a, b) => estimate(a) - estimate(b) || b.total - a.total);
}

/** The Monday on which the calendar begins. */
export function firstDayShown({ studyDay }: Today): number {
  return studyDay - weekday(studyDay) - 7 * (CALENDAR_WEEKS - 1);
}

/** What lies before `firstDay`, such as overdue cards, counts on that day. */
function tally(days: readonly DayCount[], firstDay: number, length: number): number[] {
  const counts = Array<number>(length).fill(0);
  for (const { day, count } of days) {
    const index = Math.max(0, day - firstDay);
    if (index < length) counts[index] = (counts[index] ?? 0) + count;
  }
  return counts;
}

/** `answered` is by study day from `firstDayShown`, and `due` by learner day. */
export function chartOf(answered: readonly DayCount[], due: readonly DayCount[], today: Today): Chart {
  const firstDay = firstDayShown(today);
  const activity = tally(answered, firstDay, today.studyDay - firstDay + 1);
  return { firstDay, activity, forecast: tally(due, today.learnerDay, FORECAST_DAYS) };
}
