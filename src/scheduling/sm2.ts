/** SM-2: how a grade changes a card's ease and interval. */

export type Grade = 0 | 1 | 2 | 3 | 4 | 5;

export interface Memory {
  /** Hundredths, so that rounding an interval up never trips on float error. */
  ease: number;
  intervalDays: number;
  /** Successes in a row. */
  repetitions: number;
}

export const NEW_MEMORY: Memory = { ease: 250, intervalDays: 0, repetitions: 0 };
const MIN_EASE = 130;
export const MAX_INTERVAL_DAYS = 36_500;
const EASE_STEP = { 3: -14, 4: 0, 5: 10 } as const;
const MIN_SECOND_INTERVAL_DAYS = 6;

export function isSuccess(grade: Grade): grade is 3 | 4 | 5 {
  return grade >= 3;
}

export function review(memory: Memory, grade: Grade, lateDays = 0): Memory {
  if (!isSuccess(grade)) return { ease: memory.ease, intervalDays: 1, repetitions: 0 };
  const ease = Math.max(MIN_EASE, memory.ease + EASE_STEP[grade]);
  // The sum is in half days, since half of the days late count.
  const grown = Math.ceil(((2 * memory.intervalDays + lateDays) * ease) / 200);
  const atLeast = memory.repetitions === 1 ? MIN_SECOND_INTERVAL_DAYS : 1;
  const intervalDays = memory.repetitions === 0 ? 1 : Math.min(MAX_INTERVAL_DAYS, Math.max(atLeast, grown));
  return { ease, intervalDays, repetitions: memory.repetitions + 1 };
}

/** The intervals of a new card that is always reviewed on time. */
export function intervalsFor(grades: readonly Grade[]): number[] {
  let memory = NEW_MEMORY;
  return grades.map((grade) => (memory = review(memory, grade)).intervalDays);
}
