/** The grade for each thing that a learner can do. */
import type { Grade } from "../scheduling/sm2.js";
import { KINDS, type Card } from "./card.js";

export const DONT_KNOW: Grade = 0;
export const WRONG: Grade = 1;

export const SELF_GRADES = { again: 1, hard: 3, good: 4, easy: 5 } as const satisfies Record<string, Grade>;
export const REGRADES = { guessed: 2, easy: 5, right: 4 } as const satisfies Record<string, Grade>;

export type SelfGrade = keyof typeof SELF_GRADES;
export type Regrade = keyof typeof REGRADES;

export function gradeAnswer({ right, hinted }: { right: boolean; hinted: boolean }): Grade {
  if (!right) return WRONG;
  return hinted ? 3 : 4;
}

/** A repair counts as one review, however many tries it took. */
export function gradeRepair({ tries, hinted }: { tries: number; hinted: boolean }): Grade {
  if (tries > 3) return 2;
  return tries === 1 && !hinted ? 4 : 3;
}

/** The regrades that a learner may choose after an answer was given `grade`. */
export function regradesFor(kind: Card["kind"], grade: Grade): Regrade[] {
  const { by } = KINDS[kind].grading;
  if (by === "learner" || grade === DONT_KNOW) return [];
  if (by === "repair") return grade === 4 ? ["easy"] : [];
  if (grade === WRONG) return by === "text" ? ["right"] : [];
  return grade === 4 ? ["guessed", "easy"] : ["guessed"];
}

/** The other grades that a learner may give themselves in place of `grade`. */
export function otherSelfGrades(kind: Card["kind"], grade: Grade): SelfGrade[] {
  if (KINDS[kind].grading.by !== "learner") return [];
  return (Object.keys(SELF_GRADES) as SelfGrade[]).filter((rating) => SELF_GRADES[rating] !== grade);
}
