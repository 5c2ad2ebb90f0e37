/** Finds cards that nothing marks but the layout: headings, list items, or paragraphs. */
import { commonest, share } from "../text/rows.js";
import { looksLikeQuestion } from "./find-labelled.js";
import { indentOf, isContent, nextIndex, withoutBlankEnds, type Line } from "./lines.js";
import { dividedAfter, type CardLines, type Found } from "./sides.js";

const NO_CARD =
  /^[^\p{L}]*(?:(?:table of )?contents|toc|index|licen[cs]e|contributing|references|resources|how to use(?: this [a-z]+)?)[^\p{L}]*$/iu;
const ONLY_NUMBERS = /^#+ +(?:flash ?)?card #?\d+[.:]?$/i;
const MAX_LEVEL = 6;

export function asks(line: Line): boolean {
  return (
    looksLikeQuestion(line) || /^[^\p{L}]*(?:explain|describe|define|compare|write|what|how|why)\b/iu.test(line.text)
  );
}

function hasInnerRule(body: readonly Line[]): boolean {
  return withoutBlankEnds(body).some(({ kind }) => kind === "rule");
}

function endsInQuestionMark(line: Line | undefined): boolean {
  return line?.kind === "text" && !line.folded && /^[\p{L}`*](?! ).*[?？]\**$/u.test(line.text);
}

/** Returns where each paragraph begins whose first line is a question. */
function questionsIn(lines: readonly Line[]): number[] {
  return lines.flatMap((line, at) => (endsInQuestionMark(line) && lines[at - 1]?.kind !== "text" ? at : []));
}

/** A heading over several cards is a title. One that asks may have questions in its answer, but no rules between them. */
function isTitle(heading: Line, body: readonly Line[]): boolean {
  const rules = withoutBlankEnds(body).filter(({ kind }) => kind === "rule").length;
  const questions = questionsIn(body);
  const beginsWithQuestion = questions[0] === body.findIndex(isContent);
  return (questions.length > 1 && beginsWithQuestion && (rules > 0 || !asks(heading))) || (rules > 1 && !asks(heading));
}

/** Divides a card at its first empty line, or after a first line that is a whole question. */
export function dividedByLayout(card: readonly Line[]): CardLines {
  const blank = card.findIndex(({ kind }) => kind === "blank");
  return dividedAfter(card, blank < 0 || (card[0]?.text.endsWith("?") && card[1]?.kind === "text") ? 1 : blank);
}

/** The cards are the headings of one level, with all that stands under them, and higher headings with no subheading. */
export function underHeadings(lines: readonly Line[], onlyQuestions: boolean): Found[] {
  const headings = lines.flatMap((line, from) => {
    if (line.kind !== "heading" || NO_CARD.test(line.text.slice(0, 200))) return [];
    const level = line.level ?? MAX_LEVEL;
    const to = nextIndex(lines, from + 1, (it) => it.kind === "heading" && (it.level ?? 0) <= level);
    const body = lines.slice(from + 1, to);
    const own = body.slice(
      0,
      nextIndex(body, 0, ({ kind }) => kind === "heading"),
    );
    const isFree = body.some(isContent) && !body.some(({ kind }) => kind === "taken") && !isTitle(line, own);
    return isFree
      ? { line, level, from, to, body, isLeaf: own.length === body.length, hasText: own.some(isContent) }
      : [];
  });
  const counted = headings.filter(({ line, hasText }) => (onlyQuestions ? asks(line) : hasText));
  const level = commonest(counted.map((it) => it.level));
  // One heading with text under it is a title, unless the file has other cards.
  const isAlone = counted.length < 2 && !lines.some(({ kind }) => kind === "taken");
  const peers = headings.filter((it) => it.level === level);
  if (level === undefined || (onlyQuestions ? share(peers, ({ line }) => asks(line)) < 0.4 : isAlone)) return [];
  const isCard = (it: (typeof headings)[number]): boolean =>
    it.level === level || (it.level < level && it.isLeaf && (!onlyQuestions || asks(it.line)));
  const cards = headings.filter(isCard);
  const [first, ...others] = cards;
  // A file's title may be of the same level as its questions.
  if (first?.level === 1 && !asks(first.line) && others.length > 1 && others.every(({ line }) => asks(line)))
    cards.shift();
  // In some files the heading is a title, and a rule under it parts the question from the answer.
  const rulesPartSides = cards.every(({ body }) => hasInnerRule(body)) && cards.length > 1;
  return cards.map(({ from, to, line, body }) => {
    const isNumber = ONLY_NUMBERS.test(line.text);
    const card = [...(isNumber ? [] : [line]), ...withoutBlankEnds(body)];
    const rule = card.findIndex(({ kind }) => kind === "rule");
    const parts =
      rulesPartSides || (rule > 0 && !asks(line) && card.slice(rule - 1, rule + 2).every((it) => it.kind !== "blank"));
    return {
      from,
      to,
      ...(parts
        ? { front: card.slice(0, rule), back: card.slice(rule + 1) }
        : isNumber
          ? dividedByLayout(card)
          : dividedAfter(card, 1)),
    };
  });
}

/** Finds list items and bold lines that ask, each with its answer below it. */
export function underItems(lines: readonly Line[]): Found[] {
  const isStart = (line: Line): boolean =>
    line.kind === "text" &&
    !line.folded &&
    (/^(?:\d+\. )?\*\*(?=[^*]).*\*\*$/.test(line.text)
      ? /^\d|^\*\*\d/.test(line.text) || asks(line)
      : /^(?:[-*+]|\d+[.)]) .*[?？]\**$/.test(line.text));
  const found = lines.flatMap((line, from) => {
    if (!isStart(line)) return [];
    const isBullet = /^[-*+] /.test(line.text);
    const isSibling = (it: Line): boolean =>
      isBullet && it.kind === "text" && indentOf(it) === 0 && /^[-*+] /.test(it.text);
    const to = nextIndex(
      lines,
      from + 1,
      (it) => isStart(it) || isSibling(it) || (it.kind !== "blank" && !isContent(it)),
    );
    return { from, to, ...dividedAfter(lines.slice(from, to), 1) };
  });
  return share(found, ({ back }) => back.length > 0) >= 0.5 ? found : [];
}

/** Finds paragraphs that begin with a question, each with its answer below it. */
export function afterQuestions(lines: readonly Line[]): Found[] {
  const starts = questionsIn(lines);
  const found = starts.map((from, index) => {
    const to = nextIndex(
      lines,
      from + 1,
      (it, at) => at === starts[index + 1] || (it.kind !== "blank" && !isContent(it)),
    );
    return { from, to, ...dividedAfter(lines.slice(from, to), 1) };
  });
  return found.length > 1 ? found : [];
}
