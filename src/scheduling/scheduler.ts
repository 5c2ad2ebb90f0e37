/** What SM-2 and FSRS have in common. Which answers count, and the due date, are settled for both in `card-state.ts`. */
import { NEW_MEMORY, review, type Grade, type Memory } from "./sm2.js";

/** A scheduler sets `intervalDays` and its own fields, and leaves the other scheduler's fields as they are. */
export interface MemoryState extends Memory {
  /** FSRS's stability in days, which is 0 until FSRS has seen the card. */
  stability: number;
  difficulty: number;
}

export const NEW_MEMORY_STATE: MemoryState = { ...NEW_MEMORY, stability: 0, difficulty: 0 };

export interface Gap {
  /** Learner days since the card fell due. */
  lateDays: number;
  /** Study days since the last answer that counted. A pause does not stop forgetting, so its days are included. */
  elapsedDays: number;
}

export type Scheduler = (memory: MemoryState, grade: Grade, gap: Gap) => MemoryState;

export const sm2: Scheduler = (memory, grade, { lateDays }) => ({ ...memory, ...review(memory, grade, lateDays) });
