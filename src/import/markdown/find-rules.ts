/** Finds cards that nothing marks but rules such as `---`. */
import { share } from "../text/rows.js";
import { asks, dividedByLayout } from "./find-outline.js";
import { isDeckTag } from "./find-tagged.js";
import { isContent, nextIndex, withoutBlankEnds, type Line } from "./lines.js";
import type { Found } from "./sides.js";

interface Block {
  from: number;
  to: number;
  lines: Line[];
}

function blocksOf(lines: readonly Line[], parts: (line: Line, at: number) => boolean): Block[] {
  const blocks: Block[] = [];
  for (let from = 0, to: number; from < lines.length; from = to + 1) {
    to = nextIndex(lines, from, parts);
    const inner = withoutBlankEnds(lines.slice(from, to).filter((it) => it.kind !== "heading" && !isDeckTag(it)));
    if (inner.length > 0) blocks.push({ from, to, lines: inner });
  }
  return blocks;
}

function asking(blocks: readonly Block[]): number {
  return share(blocks, (block) => block.lines.slice(0, 1).some(asks));
}

/** What stands above the first rule is a title or an introduction, if it does not ask and the cards after it do. */
function withoutIntroduction(blocks: Block[]): Block[] {
  const [first, ...rest] = blocks;
  const questions = rest.filter((_, at) => at % 2 === 0);
  return first?.lines.some(asks) === false && asking(questions) >= 0.8 ? rest : blocks;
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
    const cards = blocksOf(lines, parts).filter((block, at) => at > 0 || rulesIn(block) > 0);
    if (cards.length < 2 || !cards.every((card) => rulesIn(card) === 1)) continue;
    return cards.map(({ from, to, lines: card }) => {
      const rule = card.findIndex(({ kind }) => kind === "rule");
      return { from, to, front: card.slice(0, rule), back: card.slice(rule + 1) };
    });
  }
  const beginsSection = ({ kind }: Line, at: number): boolean => {
    const next = kind === "heading" ? lines[nextIndex(lines, at + 1, (it) => it.kind !== "blank")] : undefined;
    return next !== undefined && isContent(next) && asks(next);
  };
  const blocks = withoutIntroduction(blocksOf(lines, (line, at) => line.kind === "rule" || beginsSection(line, at)));
  const [fronts = [], backs = []] = [0, 1].map((side) => blocks.filter((_, at) => at % 2 === side));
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
  const cards = blocks.map(({ from, to, lines: card }) => ({ from, to, ...dividedByLayout(card) }));
  const isHalf = ({ front, back }: Found): boolean =>
    back.length === 0 || (!front.some(asks) && back.at(-1)?.text.endsWith("?") === true);
  if (share(cards, isHalf) < 0.5) return cards;
  const fault = 'the rules may part its sides or the cards; begin each question with "Q:" and each answer with "A:"';
  return cards.map((card) => ({ ...card, fault }));
}
