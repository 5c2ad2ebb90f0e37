/**
 * A learner's own count of days. Due dates and the streak are kept in learner days, which stand still during a pause
 * and across a move to another zone. Neither therefore rewrites a due date, and the review log alone rebuilds every card.
 */
import { studyDay } from "./days.js";

export interface Calendar {
  zone: string;
  /** The study days that did not count, apart from those of the present pause. */
  heldDays: number;
  /** The study day never falls below this, even when a move to the west sets the clock back. */
  floorDay: number;
  /** The first study day of a pause. */
  pauseFrom: number | null;
  /** The first study day after the pause, or null while the pause has no end. */
  pauseUntil: number | null;
}

export interface Today {
  /** The local date, which here changes at 04:00. */
  studyDay: number;
  learnerDay: number;
}

function heldByPause(calendar: Calendar, day: number): number {
  return calendar.pauseFrom === null ? 0 : Math.max(0, Math.min(day, calendar.pauseUntil ?? day) - calendar.pauseFrom);
}

export function today(calendar: Calendar, nowMs: number): Today {
  const day = Math.max(studyDay(nowMs, calendar.zone), calendar.floorDay);
  return { studyDay: day, learnerDay: day - calendar.heldDays - heldByPause(calendar, day) };
}

export function isPaused(calendar: Calendar, nowMs: number): boolean {
  return calendar.pauseFrom !== null && today(calendar, nowMs).studyDay < (calendar.pauseUntil ?? Infinity);
}

export function resume(calendar: Calendar, nowMs: number): Calendar {
  const heldDays = calendar.heldDays + heldByPause(calendar, today(calendar, nowMs).studyDay);
  return { ...calendar, heldDays, pauseFrom: null, pauseUntil: null };
}

export interface Pause {
  /** Absent for a pause with no end. */
  days?: number;
  /** The first study day after the pause, in place of `days`. */
  until?: number;
  /** If true, today counts as done and the learner comes back to the next day. Otherwise they come back to this one. */
  studiedToday: boolean;
  /** If true, today is the first of `days`. Otherwise those begin tomorrow. */
  quizStillToCome: boolean;
}

export function pause(
  calendar: Calendar,
  nowMs: number,
  { days, until, studiedToday, quizStillToCome }: Pause,
): Calendar {
  const day = today(calendar, nowMs).studyDay;
  const firstWholeDay = quizStillToCome && !studiedToday ? day : day + 1;
  return {
    ...resume(calendar, nowMs),
    pauseFrom: studiedToday ? day + 1 : day,
    pauseUntil: until ?? (days === undefined ? null : firstWholeDay + days),
  };
}

export function moveTo(calendar: Calendar, zone: string, nowMs: number): Calendar {
  const before = today(calendar, nowMs);
  const moved = { ...calendar, zone, floorDay: before.studyDay };
  return { ...moved, heldDays: moved.heldDays + today(moved, nowMs).learnerDay - before.learnerDay };
}
