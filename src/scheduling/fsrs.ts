/** FSRS with its published default weights. */
import { FSRSAlgorithm, Rating, type Grade as FsrsGrade } from "ts-fsrs";
import { sm2, type Scheduler } from "./scheduler.js";
import { MAX_INTERVAL_DAYS, type Grade } from "./sm2.js";

/** The target retention, in percent. Below this range most reviews fail, and near its top the number of reviews soars. */
export const RETENTION = { min: 70, usual: 90, max: 99 } as const;

const RATINGS: Record<Grade, FsrsGrade> = {
  0: Rating.Again,
  1: Rating.Again,
  2: Rating.Again,
  3: Rating.Hard,
  4: Rating.Good,
  5: Rating.Easy,
};

export function fsrs(retentionPercent: number): Scheduler {
  // Short-term steps and fuzz are off, since only a day's first answer counts and card-state.ts spreads the due dates.
  const algorithm = new FSRSAlgorithm({
    request_retention: retentionPercent / 100,
    maximum_interval: MAX_INTERVAL_DAYS,
    enable_short_term: false,
    enable_fuzz: false,
  });
  return (memory, grade, { elapsedDays }) => {
    const before = memory.stability === 0 ? null : memory;
    const { stability, difficulty } = algorithm.next_state(before, elapsedDays, RATINGS[grade]);
    return { ...memory, stability, difficulty, intervalDays: algorithm.next_interval(stability, elapsedDays) };
  };
}

export function schedulerOf({ fsrsRetention }: { fsrsRetention: number | null }): Scheduler {
  return fsrsRetention === null ? sm2 : fsrs(fsrsRetention);
}
