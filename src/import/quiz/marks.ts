/** Finds the right options where they carry a mark, such as a star or a tick. */
import { share } from "../text/rows.js";

export interface Mark {
  pattern: RegExp;
  name: string;
  /** C++ has this mark too, as in `*p` and `int*`. */
  mayBeCode?: boolean;
}

const TICK = "(?:[✓✔✅☑√]\uFE0F?|\\[[xX]\\]|[([](?:[cC]orrect|CORRECT|[rR]ight)(?: [aA]nswer)?[)\\]]|\\(\\*\\))";
const MARKS: Mark[] = [
  { pattern: new RegExp(`^${TICK}|${TICK}$`, "u"), name: "a tick" },
  { pattern: /^\*\*(?=.+\*\*$)|(?<=^\*\*.{1,500})\*\*$/gs, name: "bold" },
  { pattern: /^\*/, name: "a star", mayBeCode: true },
  { pattern: /\*$/, name: "a star", mayBeCode: true },
  { pattern: /^\+/, name: "a plus sign", mayBeCode: true },
  { pattern: /^=/, name: "an equals sign", mayBeCode: true },
];

export function isMarked(option: string, { pattern }: Mark): boolean {
  return option.length > 1 && option.search(pattern) >= 0;
}

export function withoutMark(option: string, mark: Mark): string {
  return isMarked(option, mark) ? option.replace(mark.pattern, "").trim() : option;
}

/** A mark counts if nearly every question has it on some of its options. */
export function markOf(questions: readonly (readonly string[])[]): Mark | undefined {
  const singlesOut = (options: readonly string[], mark: Mark): boolean =>
    options.some((it) => isMarked(it, mark)) && options.some((it) => it !== "" && !isMarked(it, mark));
  return MARKS.find((mark) => share(questions, (options) => singlesOut(options, mark)) >= (mark.mayBeCode ? 0.8 : 0.5));
}

/** Reads a cell of a true/false column. An empty one is false. */
export function verdictOf(cell: string): boolean | undefined {
  if (/^(?:true|t|yes|y|1|x|\*|correct|right|wahr|vrai|[✓✔✅]\uFE0F?)$/iu.test(cell)) return true;
  return /^(?:false|f|no|n|0|-|incorrect|wrong|falsch|faux|[✗❌])?$/iu.test(cell) ? false : undefined;
}
