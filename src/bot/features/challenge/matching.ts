/** A challenge must be graded, so an imported recall card is asked as a choice among the answers of its neighbours. */
import { gradedBy, selfGradedAnswerOf, type Card } from "../../../cards/card.js";
import { cardFields, type Option } from "../../../cards/schema.js";
import type { CardRow } from "../../../storage/tables/cards.js";
import type { TransactionContext } from "../../core/context.js";
import { markdown, oneLine } from "../../views/markdown.js";
import { shorten } from "../../views/text.js";

const WRONG_OPTIONS = 3;
/** The wrong options are drawn from so many that are nearest in length, since length would give the answer away. */
const DRAWN_FROM = 8;
const MAX_OPTION = 240;
const MAX_TYPED = 60;
const MAX_QUOTED_QUESTION = 120;

interface Pair {
  card: Card;
  /** As one line in lower case. */
  question: string;
  answer: string;
}

function pairOf(card: Card): Pair {
  const folded = (text = ""): string => shorten(oneLine(text), MAX_OPTION).toLowerCase();
  return { card, question: folded(card.prompt), answer: folded(selfGradedAnswerOf(card)) };
}

function asText(line: string): string {
  return line.replace(/[!-/:-@[-`{-~]/g, "\\$&");
}

/** Gives nothing where the answer is too long or has too many parts to be an option as it stands. */
function wholeOption(answer: string): Pick<Option, "text" | "code"> | undefined {
  const [block, ...more] = answer.length > MAX_OPTION ? [] : markdown(answer);
  if (block?.kind === "code" && more.length === 0) return { code: block.code };
  return block?.kind === "paragraph" && more.length === 0 ? { text: answer } : undefined;
}

function optionOf(card: Card): Pick<Option, "text" | "code"> {
  const answer = selfGradedAnswerOf(card) ?? "";
  return wholeOption(answer) ?? { text: asText(shorten(oneLine(answer), MAX_OPTION)) };
}

/** The other's answer may be right here too, or be this card's own question, as on a reversed card. */
function isTooClose(own: Pair, other: Pair): boolean {
  const words = ({ answer }: Pair): string => ` ${answer.replace(/(?<![.,;!?])[.,;!?]+( |$)/g, "$1")} `;
  return (
    other.question === own.question ||
    other.answer === own.question ||
    words(other).includes(words(own)) ||
    words(own).includes(words(other))
  );
}

function wrongCards(own: Pair, neighbours: readonly Card[], random: () => number): Card[] {
  const pairs = neighbours.map(pairOf);
  const alike = new Set(pairs.filter((it) => it.question === own.question).map((it) => it.answer));
  const usable = pairs.filter((it) => !isTooClose(own, it) && !alike.has(it.answer));
  const distance = (pair: Pair): number => Math.abs(pair.answer.length - own.answer.length);
  return [...new Map(usable.map((it) => [it.answer, it])).values()]
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, DRAWN_FROM)
    .map(({ card }) => ({ card, key: random() }))
    .sort((a, b) => a.key - b.key)
    .slice(0, WRONG_OPTIONS)
    .map(({ card }) => card);
}

/** A card with no neighbour to mistake it for is typed. Gives nothing where its answer is too long for that. */
export async function gradableForm({ db, services }: TransactionContext, row: CardRow): Promise<Card | undefined> {
  const { card } = row;
  if (gradedBy(card) !== "learner") return card;
  const answer = selfGradedAnswerOf(card) ?? "";
  const common = Object.fromEntries(Object.entries(card).filter(([name]) => name in cardFields)) as Omit<Card, "kind">;
  const wrong = wrongCards(pairOf(card), await db.cards.neighbours(row, DRAWN_FROM), services.random);
  if (wrong.length === 0)
    return answer.length > MAX_TYPED ? undefined : { ...common, kind: "fill", answers: [oneLine(answer)], rejects: [] };
  const options: Option[] = [
    { ...optionOf(card), correct: true },
    ...wrong.map((other) => ({
      ...optionOf(other),
      correct: false,
      why: `That answers another card: ${asText(shorten(oneLine(other.prompt), MAX_QUOTED_QUESTION))}`,
    })),
  ];
  const explanation = [wholeOption(answer) ? "" : answer, card.explanation ?? ""].join("\n\n");
  return { ...common, kind: "choice", options, explanation };
}
