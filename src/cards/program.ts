/** The marks in a card's code, and that code as it is shown, filled in and fixed. */
import type { Edit, Program } from "./schema.js";

export const BLANK = "____";
/** The comment that ends the line at fault. `// here` is shown to the learner, and `// @here` is not. */
export const FAULT_MARK = /\/\/ @?here\b.*$/m;
const HIDDEN_MARKS = /(?<![ \t])[ \t]*\/\/ @here\b.*$/gm;

export interface Listing {
  /** Only a program of several files names them. */
  file?: string;
  code: string;
}

/** The program without `before` and `after`, but with all of its marks. */
export function listings(program: Program): Listing[] {
  if (program.files !== undefined) return Object.entries(program.files).map(([file, code]) => ({ file, code }));
  return program.code === undefined ? [] : [{ code: program.code }];
}

export function shownListings(program: Program): Listing[] {
  return listings(program).map((listing) => ({ ...listing, code: listing.code.replace(HIDDEN_MARKS, "").trimEnd() }));
}

/** The code that a learner is given to repair. */
export function startingCode(program: Program): string {
  return shownListings(program)[0]?.code ?? "";
}

export function occurrences(program: Program, text: string): number {
  return listings(program).reduce((sum, { code }) => sum + code.split(text).length - 1, 0);
}

function mapCode(program: Program, change: (code: string) => string): Program {
  if (program.files === undefined)
    return program.code === undefined ? program : { ...program, code: change(program.code) };
  const files = Object.entries(program.files).map(([name, code]): [string, string] => [name, change(code)]);
  return { ...program, files: Object.fromEntries(files) };
}

/** Puts `answer` in the blank. Later lines of the answer take the indentation of the blank's line. */
export function filled(program: Program, answer: string): Program {
  return mapCode(program, (code) => {
    const indent = /^[ \t]*/.exec(code.split("\n").find((line) => line.includes(BLANK)) ?? "")?.[0] ?? "";
    return code.replace(BLANK, () => answer.trimEnd().replaceAll("\n", `\n${indent}`));
  });
}

export function withoutMarks(program: Program): Program {
  return mapCode(program, (code) => code.replace(/(?<![ \t])[ \t]*\/\/ @?here\b.*$/gm, ""));
}

export function withEdit(program: Program, edit: Edit): Program {
  return mapCode(program, (code) => code.replace(edit.replace, () => edit.with));
}

/** The program after its `fix`. Edits are matched against the code without its marks. */
export function fixed(program: Program, edits: readonly Edit[] = program.fix ?? []): Program {
  return edits.reduce(withEdit, withoutMarks(program));
}
