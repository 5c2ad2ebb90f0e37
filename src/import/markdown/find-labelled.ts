/** Finds the cards that say where their question or their answer begins. */
import { labelOf } from "./labels.js";
import { indentOf, isContent, masked, nextIndex, type Line } from "./lines.js";
import { optionOf } from "./options.js";
import {
  detailsAt,
  divided,
  dividedAfter,
  isAnswerLabel,
  opensDetails,
  showsAnswer,
  withText,
  type CardLines,
  type Found,
} from "./sides.js";

function isBoundary({ kind }: Line): boolean {
  return kind === "heading" || kind === "rule" || kind === "taken";
}

function onOneLine(line: Line, rest: readonly Line[]): CardLines | undefined {
  const text = line.label?.rest ?? "";
  const at = masked(text).search(/ (?:\*\*)?(?:A|Answer):/);
  if (at < 0) return undefined;
  return {
    front: [withText(line, text.slice(0, at))],
    back: [withText(line, labelOf(text.slice(at))?.rest ?? ""), ...rest],
  };
}

export function afterQuestionLabels(lines: readonly Line[]): Found[] {
  const skipsFolded = !lines.find(({ label }) => label?.part === "question")?.folded;
  const asks = ({ label, folded }: Line): boolean => label?.part === "question" && !(folded && skipsFolded);
  return lines.flatMap((first, from): Found[] => {
    if (!asks(first)) return [];
    const ends = (line: Line, at: number): boolean => {
      if (line.kind === "heading") return (line.level ?? 0) <= (first.level ?? 6);
      if (line.kind === "rule") return !isAnswerLabel(lines, at + 1) && !isAnswerLabel(lines, at + 2);
      return asks(line);
    };
    const to = nextIndex(lines, from + 1, ends);
    const card = lines.slice(from, to);
    const sides = divided(card);
    // The labels of "Q: Why? :: Because" and of a question above a "?" are read with those cards.
    const hasColons = sides === undefined && /[?\s]::.|:: /.test(masked(first.text));
    if (hasColons || card.some(({ kind, text }) => kind === "text" && /^\?\??$/.test(text))) return [];
    const start = first.label?.rest === "" ? nextIndex(card, 1, isContent) : 0;
    if (start === card.length) return [];
    const paragraph = nextIndex(card, start + 1, ({ kind }) => kind === "blank");
    const length = card.slice(paragraph).some(isContent) && first.level === undefined ? paragraph : start + 1;
    return [{ from, to, ...(sides ?? onOneLine(first, card.slice(1)) ?? dividedAfter(card, length)) }];
  });
}

export function looksLikeQuestion({ kind, text }: Line): boolean {
  return kind !== "code" && /[?？]|___/.test(masked(text));
}

/** Returns where each answer of a section begins: at its label, its `<details>`, or else its ticked options. */
function anchorsIn(section: readonly Line[]): number[] {
  const where = (holds: (line: Line, at: number) => boolean): number[] =>
    section.flatMap((line, at) => (at > 0 && holds(line, at) ? at : []));
  const answers = where(
    (line, at) => isAnswerLabel(section, at) || (opensDetails(line) && showsAnswer(detailsAt(section, at).summary)),
  );
  if (answers.length > 0 || !section.some((line) => looksLikeQuestion(line) || /^#* ?\d+\.|:$/.test(line.text)))
    return answers;
  let inList = false;
  return where((line) => {
    const option = optionOf(line);
    const begins = option !== undefined && (!inList || (option.box === undefined && option.letter === "a"));
    if (line.kind === "text" && (option !== undefined || indentOf(line) === 0)) inList = option !== undefined;
    return begins;
  });
}

/** A question begins at the last paragraph or list item before its answer that looks like one. */
function startBetween(section: readonly Line[], from: number, anchor: number): number {
  let [asking, last] = [-1, -1];
  for (const [offset, line] of section.slice(from, anchor).entries()) {
    if (line.kind !== "text" || line.folded || line.label || optionOf(line)) continue;
    const above = section[from + offset - 1];
    const follows = above?.kind === "text" && offset > 0 && !above.label && !optionOf(above) && !above.folded;
    if (indentOf(line) < 2 && (!follows || /^(?:[-*+]|\d+[.)]) .*[?:]/.test(line.text))) last = from + offset;
    if (looksLikeQuestion(line) || (last === from + offset && line.text.endsWith(":") && /^[-*+\d]/.test(line.text)))
      asking = last;
  }
  return asking >= 0 ? asking : last;
}

export function beforeAnswers(lines: readonly Line[]): Found[] {
  const found: Found[] = [];
  for (let from = 0, to: number; from < lines.length; from = to) {
    to = nextIndex(lines, from + 1, isBoundary);
    const section = lines.slice(from, to);
    const anchors = anchorsIn(section);
    const starts =
      anchors.length === 1 && section[0]?.kind === "heading"
        ? [0]
        : anchors
            .map((anchor, at) => startBetween(section, (anchors[at - 1] ?? -1) + 1, anchor))
            .filter((it) => it >= 0);
    for (const [at, start] of starts.entries()) {
      const card = section.slice(start, starts[at + 1]);
      // A list may go on with questions that have no answer.
      const bullet = /^[-*+] /.exec(card[0]?.text ?? "")?.[0];
      const isNext = (it: Line): boolean =>
        bullet !== undefined && it.text.startsWith(bullet) && looksLikeQuestion(it) && !optionOf(it);
      const end = start + nextIndex(card, 1, isNext);
      const sides = divided(section.slice(start, end));
      if (sides !== undefined) found.push({ from: from + start, to: from + end, ...sides });
    }
  }
  return found;
}

/** Finds `<details>` whose summary is the question, and Obsidian's callouts of the kind `question`. */
export function folded(lines: readonly Line[]): Found[] {
  return lines.flatMap((line, from): Found[] => {
    const title = /^> ?\[!(?:question|faq|flashcard|card)\][+-]? (.+)/i.exec(
      line.kind === "text" ? line.text : "",
    )?.[1];
    if (title !== undefined) {
      const to = nextIndex(lines, from + 1, ({ text }) => !/^>(?! ?\[!)/.test(text));
      const back = lines.slice(from + 1, to).map((it) => ({ ...it, text: it.text.replace(/^> ?/, "") }));
      return [{ from, to, front: [withText(line, title)], back }];
    }
    if (!opensDetails(line)) return [];
    const { summary, hidden, to } = detailsAt(lines, from);
    return showsAnswer(summary)
      ? []
      : [{ from, to, front: [withText(line, labelOf(summary)?.rest ?? summary)], back: hidden }];
  });
}
