/** Finds a question's options: a task list, or lines lettered from A. */
import { isMarked, markOf, withoutMark } from "../quiz/marks.js";
import { nextIndex, type Line } from "./lines.js";

export interface OptionLines {
  lines: Line[];
  /** The option is ticked, or has some other mark. */
  marked: boolean;
}

export interface OptionList {
  from: number;
  to: number;
  options: OptionLines[];
}

const OPTION =
  /^\s{0,12}(?:(?:[-*+]|\d{1,2}[.)]) +(?:\[(?<box>[ x])\](?: +|$))?)?(?<lead>[✓✔✅]\uFE0F? ?|\*(?!\*))?(?:(?<open>\*\*)?\(?(?<letter>[a-j])[).:](?<close>\*\*)?(?: +|$))?/iu;

export function optionOf({ kind, text, folded }: Line): { box?: string; letter?: string; rest: string } | undefined {
  const match = kind === "text" && !folded ? OPTION.exec(text) : null;
  const { box, lead, open = "", letter, close } = match?.groups ?? {};
  if (match === null || (box ?? letter) === undefined) return undefined;
  const tick = lead === undefined ? "" : letter === undefined ? lead : "✓";
  return { box, letter: letter?.toLowerCase(), rest: tick + (close ? "" : open) + text.slice(match[0].length) };
}

export function optionListIn(lines: readonly Line[]): OptionList | undefined {
  const starts: number[] = [];
  let isTaskList = false;
  for (const [at, line] of lines.entries()) {
    const option = at === 0 ? undefined : optionOf(line);
    if (option === undefined) continue;
    if (starts.length === 0) isTaskList = option.box !== undefined;
    if (isTaskList ? option.box !== undefined : option.letter === "abcdefghij"[starts.length]) starts.push(at);
  }
  const [from = 0, last = 0] = [starts[0], starts.at(-1)];
  if (starts.length < 2) return undefined;
  // What follows the last option is an explanation, unless it is code and the other options have code too.
  const haveCode = lines.slice(from, last).some(({ kind }) => kind === "code");
  const next = nextIndex(lines, last + 1, ({ kind }) => kind !== "blank");
  const to =
    haveCode && lines[next]?.kind === "code"
      ? nextIndex(lines, next, ({ kind }) => kind !== "code")
      : nextIndex(lines, last + 1, ({ kind, text, label }) => kind !== "text" || !/^\s+[^\s>]/.test(text) || !!label);
  const found = starts.flatMap((start, index) => {
    const [first, ...more] = lines.slice(start, starts[index + 1] ?? to);
    return first === undefined ? [] : { first, more, ...optionOf(first) };
  });
  const mark = isTaskList ? undefined : markOf([found.map(({ rest = "" }) => rest)]);
  const sure = mark?.mayBeCode ? undefined : mark;
  const options = found.map(({ first, more, box = " ", rest = "" }) => ({
    lines: [{ ...first, text: sure ? withoutMark(rest, sure) : rest }, ...more],
    marked: sure ? isMarked(rest, sure) : box !== " ",
  }));
  return { from, to, options };
}
