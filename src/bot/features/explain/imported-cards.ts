/** Searches the imported cards, most of which have no article. There may be very many, so the database is searched. */
import { optionsOf } from "../../../cards/card.js";
import { needleFor, stemsOf, wordsIn } from "../../../cards/words.js";
import type { Reply } from "../../../chat/request.js";
import type { Block, View } from "../../../chat/view.js";
import { STOP_WORDS } from "../../../search/vocabulary.js";
import type { CardRow } from "../../../storage/tables/cards.js";
import type { ActionOf } from "../../actions.js";
import { fitsFor, type LearnerContext } from "../../core/context.js";
import type { TopicIndex } from "../../core/topics.js";
import { MAX_LABEL } from "../../views/article.js";
import { explanationBlocks, NOT_PROVEN, promptSummary } from "../../views/card.js";
import { VIEWS } from "../../views/kinds/index.js";
import { oneLine, withoutMarkdown } from "../../views/markdown.js";
import { paged } from "../../views/pages.js";
import { button, inPlace, labelledRow, note, privately, privateMessage, row } from "../../views/parts.js";
import { shorten } from "../../views/text.js";

/** A query with more words is a pasted message or a story, and no one card would have all of its words. */
const MAX_WORDS = 12;
const MAX_SHOWN = 3;

interface CardMatches {
  /** The best match comes first. */
  rows: CardRow[];
  /** How much of the best card's question the query covers, ignoring stop words: exactly all, half or more, or less. */
  fit: "exact" | "close" | "loose";
}

function significantStems(words: readonly string[]): string[] {
  return stemsOf(words.filter((word) => !STOP_WORDS.has(word) && word !== "std"));
}

export async function findCards({ db }: LearnerContext, topicIndex: TopicIndex, query: string): Promise<CardMatches> {
  const deckIds = [...new Set(topicIndex.rows.flatMap(({ deckId, topic }) => (topic.imported ? deckId : [])))];
  const stems = deckIds.length === 0 ? [] : significantStems(wordsIn(query));
  if (stems.length === 0 || stems.length > MAX_WORDS) return { rows: [], fit: "loose" };
  const needles = stems.map(needleFor);
  let found = await db.cards.search(deckIds, [needles], false);
  if (found.length === 0) found = await db.cards.search(deckIds, [needles], true);
  if (found.length === 0 && needles.length > 2) {
    const allButOne = needles.map((_, index) => needles.toSpliced(index, 1));
    found = await db.cards.search(deckIds, allButOne, false);
  }
  const inQuestion = (words: string): number => needles.filter((needle) => words.includes(needle)).length;
  found.sort(
    (a, b) => inQuestion(b.promptWords) - inQuestion(a.promptWords) || a.promptWords.length - b.promptWords.length,
  );
  const rows: CardRow[] = [];
  for (const { id } of found.slice(0, MAX_SHOWN)) rows.push(await db.cards.get(id));
  const asked = significantStems(wordsIn(rows[0]?.card.prompt ?? ""));
  const shared = asked.filter((stem) => stems.includes(stem)).length;
  if (shared > 2 && shared === asked.length && shared === stems.length) return { rows, fit: "exact" };
  return { rows, fit: shared > 0 && 2 * shared >= asked.length ? "close" : "loose" };
}

/** Page 0 opens the card in a message of its own. */
export function cardButtons(label: string, rows: readonly CardRow[]): Block[] {
  const buttons = rows.map(({ id, card }) =>
    button(shorten(oneLine(card.prompt), MAX_LABEL), { verb: "card", card: id, page: 0 }),
  );
  return labelledRow(label, buttons);
}

export function cardView(context: LearnerContext, found: CardRow, page: number, closing: readonly Block[] = []): View {
  const { id, card, topicSlug, topicTitle, hasArticle } = found;
  const order = [...optionsOf(card).keys()];
  const blocks = [
    note(withoutMarkdown(topicTitle), NOT_PROVEN),
    ...VIEWS[card.kind].question(card, { order }),
    ...VIEWS[card.kind].answer(card, order),
    ...explanationBlocks(card),
    ...row(
      button("Quiz me on this", { verb: "drill", topic: topicSlug }, { key: "q" }),
      hasArticle && button("Explain more", { verb: "article", topic: topicSlug }, { key: "e" }),
    ),
  ];
  const [summary, fits] = [promptSummary(card), fitsFor(context)];
  const whole = { summary, blocks: [...blocks, ...closing] };
  // `closing` is left out of a paged card, because later pages are built without it and must break at the same places.
  if (fits(whole)) return whole;
  return paged({ summary, blocks }, { fits, page, actionFor: (to) => ({ verb: "card", card: id, page: to }) });
}

export async function openCard(context: LearnerContext, { card, page }: ActionOf<"card">): Promise<Reply> {
  const found = await context.db.cards.find(card);
  const inScope = found?.imported && !found.retired && (await context.topicIndex()).row(found.topicSlug) !== undefined;
  if (!inScope) return privateMessage("That card is no longer in the decks.");
  const view = cardView(context, found, page);
  return page === 0 ? privately(view) : inPlace(view);
}
