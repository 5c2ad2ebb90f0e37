/** Which grade each thing that a learner can do is worth. */
import type { Card } from "../decks/schema.js";
import type { Grade } from "../scheduling/sm2.js";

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

/** A fix card is one answer, however many tries it took. */
export function gradeRepair({ tries, hinted }: { tries: number; hinted: boolean }): Grade {
  if (tries > 3) return 2;
  return tries === 1 && !hinted ? 4 : 3;
}

/** The second thoughts that are open to a learner whose answer was given `grade`. */
export function regradesFor(kind: Card["kind"], grade: Grade): Regrade[] {
  if (kind === "recall" || grade === DONT_KNOW) return [];
  if (kind === "fix") return grade === 4 ? ["easy"] : [];
  if (grade === WRONG) return kind === "choice" ? [] : ["right"];
  return grade === 4 ? ["guessed", "easy"] : ["guessed"];
}
