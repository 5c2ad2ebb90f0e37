/** What the picture and the terminal's chart have in common. */
import type { Chart } from "../../chat/view.js";

const DAY_MS = 86_400_000;
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
/** A month's name is wider than a week's column. */
const WEEKS_PER_LABEL = 2;

export const WEEKS = 17;
export const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

/** The thresholds are fixed, so that a day keeps its shade whatever later days bring. A day without answers is shade 0. */
const SHADE_FLOORS = [1, 5, 10, 20];
export const SHADE_LABELS = SHADE_FLOORS.map((floor, index) => {
  const next = SHADE_FLOORS[index + 1];
  return next === undefined ? `${floor}+` : `${floor}–${next - 1}`;
});

export interface Week {
  month?: string;
  /** One shade for each day from Monday. The last week ends with today. */
  shades: number[];
}

export interface ComingDay {
  weekday: string;
  date: number;
  due: number;
}

function todayOf(chart: Chart): number {
  return chart.firstDay + Math.max(0, chart.activity.length - 1);
}

function dateOf(day: number): Date {
  return new Date(day * DAY_MS);
}

function weekdayOf(day: number): number {
  return (dateOf(day).getUTCDay() + 6) % 7;
}

/** The last `count` weeks, however short the history. A month is named over the week that holds its first day. */
export function calendar(chart: Chart, count: number): Week[] {
  const today = todayOf(chart);
  const monday = (week: number): number => today - weekdayOf(today) - 7 * (count - 1 - week);
  const month = (week: number): number => dateOf(Math.min(today, monday(week) + 6)).getUTCMonth();
  return Array.from({ length: count }, (_, week) => {
    const isNamed = week === 0 ? month(0) === month(WEEKS_PER_LABEL) : month(week) !== month(week - 1);
    const shades = Array.from({ length: Math.min(7, today - monday(week) + 1) }, (_, row) => {
      const answers = chart.activity[monday(week) + row - chart.firstDay] ?? 0;
      return SHADE_FLOORS.filter((floor) => answers >= floor).length;
    });
    return { month: isNamed ? MONTHS[month(week)] : undefined, shades };
  });
}

export function comingDays(chart: Chart): ComingDay[] {
  return chart.forecast.map((due, ahead) => {
    const day = todayOf(chart) + ahead;
    return { weekday: WEEKDAYS[weekdayOf(day)] ?? "", date: dateOf(day).getUTCDate(), due };
  });
}

export function total(counts: readonly number[]): number {
  return counts.reduce((sum, count) => sum + count, 0);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

export function activityCaption({ activity }: Chart): string {
  const days = activity.filter((answers) => answers > 0).length;
  return days === 0 ? "No answers in these weeks" : `${counted(total(activity), "answer")} on ${counted(days, "day")}`;
}
