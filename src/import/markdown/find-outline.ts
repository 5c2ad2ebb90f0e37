/** Finds cards that nothing marks but the layout: headings, list items, or rules. */
import { commonest, share } from "../text/rows.js";
import { looksLikeQuestion } from "./find-labelled.js";
import { isDeckTag } from "./find-tagged.js";
import { indentOf, isContent, nextIndex, withoutBlankEnds, type Line } from "./lines.js";
import { dividedAfter, type Found } from "./sides.js";

const NO_CARD =
  /^[^\p{L}]*(?:(?:table of )?contents|toc|index|licen[cs]e|contributing|references|resources|how to use(?: this [a-z]+)?)[^\p{L}]*$/iu;
const MAX_LEVEL = 6;

function asks(line: Line): boolean {
  return (
    looksLikeQuestion(line) || /^[^\p{L}]*(?:explain|describe|define|compare|write|what|how|why)\b/iu.test(line.text)
  );
}

function hasInnerRule(body: readonly Line[]): boolean {
  return withoutBlankEnds(body).some(({ kind }) => kind === "rule");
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
    const isFree = body.some(isContent) && !body.some(({ kind }) => kind === "taken");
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
  // In some files the heading is a title, and a rule under it parts the question from the answer.
  const rulesPartSides = cards.every(({ body }) => hasInnerRule(body)) && cards.length > 1;
  return cards.map(({ from, to, line, body }) => {
    const card = [line, ...withoutBlankEnds(body)];
    const rule = card.findIndex(({ kind }) => kind === "rule");
    const parts =
      rulesPartSides || (rule > 0 && !asks(line) && card.slice(rule - 1, rule + 2).every((it) => it.kind !== "blank"));
    return {
      from,
      to,
      ...(parts ? { front: card.slice(0, rule), back: card.slice(rule + 1) } : dividedAfter(card, 1)),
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

interface Block {
  from: number;
  to: number;
  lines: Line[];
}

function blocksOf(lines: readonly Line[], parts: (line: Line) => boolean): Block[] {
  const blocks: Block[] = [];
  for (let from = 0, to: number; from < lines.length; from = to + 1) {
    to = nextIndex(lines, from, parts);
    const inner = withoutBlankEnds(lines.slice(from, to).filter((it) => it.kind !== "heading" && !isDeckTag(it)));
    if (inner.length > 0) blocks.push({ from, to, lines: inner });
  }
  return blocks;
}

/** A rule may part the two sides of a card, or one card from the next, or both. */
export function betweenRules(lines: readonly Line[]): Found[] {
  const rules = withoutBlankEnds(lines).filter(({ kind }) => kind === "rule");
  if (rules.length === 0) return [];
  const rulesIn = (block: Block): number => block.lines.filter(({ kind }) => kind === "rule").length;
  for (const parts of [
    (it: Line) => it.kind === "blank",
    (it: Line) => it.kind === "rule" && it.text !== rules[0]?.text,
  ]) {
    const cards = blocksOf(lines, parts);
    if (cards.length < 2 || !cards.every((card) => rulesIn(card) === 1)) continue;
    return cards.map(({ from, to, lines: card }) => {
      const rule = card.findIndex(({ kind }) => kind === "rule");
      return { from, to, front: card.slice(0, rule), back: card.slice(rule + 1) };
    });
  }
  const blocks = blocksOf(lines, ({ kind }) => kind === "rule");
  const [fronts = [], backs = []] = [0, 1].map((side) => blocks.filter((_, at) => at % 2 === side));
  const asking = (some: Block[]): number => share(some, (block) => block.lines.slice(0, 1).some(asks));
  const alternates = fronts.every((it) => it.lines.length === 1) || (asking(fronts) > 0.5 && asking(backs) < 0.2);
  if (alternates) {
    // One missing side would pair every later answer with the wrong question.
    const fault = fronts.length === backs.length ? undefined : "the file has an odd number of sides between its rules";
    return fronts.map(({ from, to, lines: front }, at) => ({
      from,
      to: backs[at]?.to ?? to,
      front,
      back: backs[at]?.lines ?? [],
      fault,
    }));
  }
  return blocks.map(({ from, to, lines: card }) => {
    const blank = card.findIndex(({ kind }) => kind === "blank");
    return {
      from,
      to,
      ...dividedAfter(card, blank < 0 || (card[0]?.text.endsWith("?") && card[1]?.kind === "text") ? 1 : blank),
    };
  });
}
