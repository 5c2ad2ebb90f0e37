/** The policy around a scheduler: which answers count, and on what day a card falls due. */
import type { Today } from "./calendar.js";
import { NEW_MEMORY_STATE, sm2, type Scheduler, type MemoryState } from "./scheduler.js";
import { isSuccess, MAX_INTERVAL_DAYS, type Grade } from "./sm2.js";

export interface CardState extends MemoryState {
  lapses: number;
  /** A learner day. */
  dueDay: number;
  lastStudyDay: number;
  /** The study day of the last answer that counted. */
  movedOnDay: number;
}

/** One row of the review log. It holds all that `applyReview` reads, so a replay gives the same state. */
export interface ReviewEntry extends Today {
  grade: Grade;
  /** A random number from 0 to below `ROLLS`, which places the due date within its spread. */
  roll: number;
  /** The version of the rules under which the review was made. Null is the first, and the default is the present one. */
  rules?: number | null;
}

/** A review is replayed under its own rules. Under newer ones, those that followed it on time would count as early. */
export const RULES = 2;
export const ROLLS = 10_000;
const SPREAD_FROM_DAYS = 7;
const SPREAD_PERCENT = 5;
const LAPSES_BEFORE_ARTICLE = 4;

/** Keeps cards that were learnt together from falling due together for ever. */
export function spread(intervalDays: number, roll: number): number {
  if (intervalDays < SPREAD_FROM_DAYS) return intervalDays;
  const reach = Math.max(1, Math.floor((intervalDays * SPREAD_PERCENT) / 100));
  return Math.min(MAX_INTERVAL_DAYS, intervalDays - reach + Math.floor((roll * (2 * reach + 1)) / ROLLS));
}

export function applyReview(state: CardState | undefined, entry: ReviewEntry, scheduler: Scheduler = sm2): CardState {
  if (state !== undefined && entry.studyDay <= state.lastStudyDay) return state;
  const lateDays = state === undefined ? 0 : entry.learnerDay - state.dueDay;
  if (state !== undefined && lateDays < 0 && isSuccess(entry.grade)) return { ...state, lastStudyDay: entry.studyDay };
  const elapsedDays = entry.studyDay - (state?.movedOnDay ?? entry.studyDay);
  // Under the first rules, the second interval was 6 days however late the answer came.
  const countsLateness = entry.rules !== null || state?.repetitions !== 1;
  const gap = { lateDays: countsLateness ? lateDays : 0, elapsedDays };
  const memory = scheduler(state ?? NEW_MEMORY_STATE, entry.grade, gap);
  return {
    ...memory,
    lapses: (state?.lapses ?? 0) + (isSuccess(entry.grade) ? 0 : 1),
    dueDay: entry.learnerDay + spread(memory.intervalDays, entry.roll),
    lastStudyDay: entry.studyDay,
    movedOnDay: entry.studyDay,
  };
}

export interface CardProgress extends CardState {
  reviews: number;
  suspended: boolean;
  /** The card was missed in a challenge, so it is reviewed whichever decks the learner has chosen. */
  pinned: boolean;
}

export function progressAfter(
  before: CardProgress | undefined,
  entry: ReviewEntry,
  { scheduler, inChallenge = false }: { scheduler: Scheduler; inChallenge?: boolean },
): CardProgress {
  const { reviews = 0, suspended = false, pinned = false } = before ?? {};
  return { ...applyReview(before, entry, scheduler), reviews: reviews + 1, suspended, pinned: pinned || inChallenge };
}

export function replay(log: readonly ReviewEntry[], scheduler: Scheduler = sm2): CardState | undefined {
  return log.reduce<CardState | undefined>((state, entry) => applyReview(state, entry, scheduler), undefined);
}

export function leadsWithArticle(state: CardState): boolean {
  return state.lapses >= LAPSES_BEFORE_ARTICLE;
}
