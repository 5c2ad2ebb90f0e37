/** Parts the lines of one card into its front and its back. */
import { masked, nextIndex, withoutBlankEnds, type Line } from "./lines.js";
import { optionListIn, optionOf } from "./options.js";

export interface CardLines {
  front: Line[];
  back: Line[];
  /** The back is asked too. */
  reversed?: boolean;
  /** The card is skipped, and this is the reason. */
  fault?: string;
}

/** A card stands on the lines from the index `from` up to, and without, `to`. */
export interface Found extends CardLines {
  from: number;
  to: number;
}

const SUMMARY = /<summary[^<>]{0,100}>(.{0,2000}?)<\/summary>/s;
const SHOWS_ANSWER =
  /^\W*(?:(?:show|view|see|reveal|click|tap|expand)\b[^?]*|(?:\w+ )?(?:answers?|solution|explanation|spoiler|antwort|r[eé]ponse|res\w+ta)\W*|答案|ответ|)$/i;

export function withText(line: Line, text: string): Line {
  return { number: line.number, text, kind: "text" };
}

/** Takes the marks of a heading or a list item, a number, and bold around the whole, off the first line of a question. */
export function bareQuestion(line: Line): Line {
  if (line.kind === "code") return line;
  const unbold = (text: string): string => text.replace(/^\*\*((?:[^*]|\*(?!\*))+)\*\*$/, "$1");
  const text = line.label?.part === "question" ? line.label.rest : line.text.replace(/^\s*(?:#{1,6}|[-*+]) +/, "");
  return withText(line, unbold(unbold(text.trim().replace(/(?<=[.?])::$/, "")).replace(/^\d{1,4}\\?[.)] +/, "")));
}

export function opensDetails({ kind, text, folded }: Line): boolean {
  return kind === "text" && !folded && masked(text).includes("<details");
}

/** Returns the summary of the `<details>` that opens at `at`, and the lines that it hides. */
export function detailsAt(lines: readonly Line[], at: number): { summary: string; hidden: Line[]; to: number } {
  const to = nextIndex(lines, at + 1, ({ folded }) => !folded);
  const all = lines.slice(at, to);
  const end = all.slice(0, 8).findIndex(({ text }) => text.includes("</summary>"));
  const head = all.slice(0, Math.max(0, end) + 1);
  const written = head.map(({ text }) => text.trim()).join(" ");
  const summary =
    SUMMARY.exec(written)?.[1]
      ?.replace(/<\/?(?:b|strong|i|em|h\d)>/g, "")
      .trim() ?? "";
  const after = head.slice(-1).map((line) =>
    withText(
      line,
      written
        .replace(SUMMARY, "")
        .replace(/<\/?details[^<>]{0,100}>/g, "")
        .trim(),
    ),
  );
  const rest = all.slice(head.length).map((line) => (line.text.trim() === "</details>" ? withText(line, "") : line));
  return { summary, hidden: [...after, ...rest], to };
}

export function showsAnswer(summary: string): boolean {
  return summary.length < 100 && SHOWS_ANSWER.test(summary);
}

/** "A:" is an option where "B:" follows it. */
export function isAnswerLabel(lines: readonly Line[], at: number): boolean {
  const line = lines[at];
  if (line?.label?.part !== "answer" || line.folded) return false;
  const next = lines.slice(at + 1, at + 3).find(({ kind }) => kind !== "blank");
  return optionOf(line) === undefined || next === undefined || optionOf(next)?.letter !== "b";
}

export function hasMarkedOptions(lines: readonly Line[]): boolean {
  return optionListIn(lines)?.options.some(({ marked }) => marked) ?? false;
}

/** Divides a card where it says that its answer begins. */
export function divided(lines: readonly Line[]): CardLines | undefined {
  const isDetails = (line: Line, at: number): boolean =>
    opensDetails(line) && showsAnswer(detailsAt(lines, at).summary);
  const label = nextIndex(lines, 1, (line, at) => isAnswerLabel(lines, at) || isDetails(line, at));
  const hasLabel = lines[0]?.label?.part === "question";
  const at = label === lines.length && hasLabel ? nextIndex(lines, 1, (it) => it.label?.part === "definition") : label;
  const line = lines[at];
  if (line === undefined) {
    const list = optionListIn(lines);
    return list && hasMarkedOptions(lines) ? { front: lines.slice(0, list.to), back: lines.slice(list.to) } : undefined;
  }
  const back = opensDetails(line) ? detailsAt(lines, at).hidden : lines.slice(at);
  return { front: lines.slice(0, at), back };
}

/** The first `length` lines ask. Code right after a question about "this code" belongs to the question. */
export function dividedAfter(lines: readonly Line[], length: number): CardLines {
  const [front, back] = [lines.slice(0, length), withoutBlankEnds(lines.slice(length))];
  const pointsAtCode = front.some(({ text }) => /\b(?:this|following|below|here|output|print)/i.test(masked(text)));
  const end = nextIndex(back, 0, ({ kind }) => kind !== "code");
  return pointsAtCode && end > 0 && end < back.length
    ? { front: [...front, ...back.slice(0, end)], back: back.slice(end) }
    : { front, back };
}
