/** Rules of the deck format that several kinds of card share. */
import { fixed, occurrences, withEdit } from "./program.js";
import { STANDARDS, type Edit, type Program } from "./schema.js";

/** The keys and indexes that lead to a value in a file or in a card: `["cards", 2, "options"]`. */
export type Path = readonly (string | number)[];

export interface RuleViolation {
  path: Path;
  message: string;
}

const OLDEST_JUDGED = "c++17";

/** Without a path, the message is about the checked value as a whole. */
export function violation(message: string, ...path: Path): RuleViolation {
  return { path, message };
}

/** Turns paths within a value into paths within the value's parent. */
export function* under(at: Path, violations: Iterable<RuleViolation>): Generator<RuleViolation> {
  for (const { path, message } of violations) yield { path: [...at, ...path], message };
}

export function* editViolations(program: Program, edits: readonly Edit[]): Generator<RuleViolation> {
  let edited = fixed(program, []);
  for (const [index, edit] of edits.entries()) {
    const count = occurrences(edited, edit.replace);
    edited = withEdit(edited, edit);
    if (count !== 1) yield violation(`\`replace\` must match the code once, and matches ${count} times`, index);
  }
}

/** Checks a card whose answers the compiler grades. The messages call the card `noun`. */
export function* judgedViolations(card: Program, noun: string): Generator<RuleViolation> {
  if (card.files !== undefined) yield violation(`${noun} has \`code\`, not \`files\``, "files");
  else if (card.code === undefined) yield violation(`${noun} needs \`code\``);
  if (STANDARDS.indexOf(card.std) < STANDARDS.indexOf(OLDEST_JUDGED)) {
    yield violation(`${noun} needs ${OLDEST_JUDGED} or later`, "std");
  }
}
