/** What SM-2 and FSRS have in common. Which answers count, and the due date, are settled for both in `card-state.ts`. */
import { NEW_MEMORY, review, type Grade, type Memory } from "./sm2.js";

/** A scheduler sets `intervalDays` and its own fields, and leaves the other's as they are. */
export interface MemoryState extends Memory {
  /** In days; 0 before FSRS has seen the card. */
  stability: number;
  difficulty: number;
}

export const NEW_TRACE: MemoryState = { ...NEW_MEMORY, stability: 0, difficulty: 0 };

export interface Gap {
  /** Learner days since the card fell due. */
  lateDays: number;
  /** Study days since the last answer that counted. A pause does not stop forgetting, so it is included. */
  elapsedDays: number;
}

export type Scheduler = (trace: MemoryState, grade: Grade, gap: Gap) => MemoryState;

export const sm2: Scheduler = (trace, grade, { lateDays }) => ({ ...trace, ...review(trace, grade, lateDays) });
