/** Something that happens at a local time, at most once per local date, such as the daily DM. */
import { localDate, epochMsOf, weekday } from "./days.js";

export interface Recurrence {
  zone: string;
  minuteOfDay: number;
  /** One bit for each day of the week, with Monday's the lowest. At least one is set. */
  weekdays: number;
  /** The local date of the last occurrence. */
  lastDate: number | null;
}

export const EVERY_DAY = 0b111_1111;
export const MONDAY_TO_FRIDAY = 0b001_1111;

export function includesDay(weekdays: number, day: number): boolean {
  return (weekdays & (1 << weekday(day))) !== 0;
}

function isOpen(recurrence: Recurrence, date: number): boolean {
  return date > (recurrence.lastDate ?? -Infinity) && includesDay(recurrence.weekdays, date);
}

export function nextOccurrence(recurrence: Recurrence, afterMs: number): number {
  for (let date = localDate(afterMs, recurrence.zone); ; date++) {
    if (!isOpen(recurrence, date)) continue;
    const epochMs = epochMsOf(date, recurrence.minuteOfDay, recurrence.zone);
    if (epochMs > afterMs) return epochMs;
  }
}

/** Today's local date, if today's occurrence is due and has not happened yet. Earlier dates are never made up for. */
export function dateOwed(recurrence: Recurrence, nowMs: number): number | undefined {
  const date = localDate(nowMs, recurrence.zone);
  const isDue = isOpen(recurrence, date) && epochMsOf(date, recurrence.minuteOfDay, recurrence.zone) <= nowMs;
  return isDue ? date : undefined;
}
