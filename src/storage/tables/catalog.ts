import type { Topic } from "../../decks/model.js";
import type { Planned } from "../../scheduling/session-plan.js";
import { cardIn, topicColumns } from "./content.js";
import { OPERATOR, Queries } from "./db.js";
import { tryParseRow } from "./json.js";
import type { Row } from "./raw.js";

export type DeckRow = Omit<Row<"Deck">, "position" | "retired">;

export interface TopicRow {
  id: number;
  deckId: number;
  topic: Topic;
}

/** The decks that can be seen besides the operator's: all of one community's, and those that a learner has chosen. */
export interface DeckScope {
  owner?: string;
  chosen?: readonly number[];
}

export function isOperators(deck: Pick<DeckRow, "owner">): boolean {
  return deck.owner === OPERATOR;
}

export class Catalog extends Queries {
  /** The communities' decks come first. */
  decks({ owner = OPERATOR, chosen = [] }: DeckScope = {}): Promise<DeckRow[]> {
    return this.db.deck.findMany({
      where: { retired: false, OR: [{ owner: { in: [OPERATOR, owner] } }, { id: { in: [...chosen] } }] },
      orderBy: [{ owner: "desc" }, { position: "asc" }, { id: "asc" }],
      omit: { position: true, retired: true },
    });
  }

  /** The operator's cards, by their lasting ids. */
  async cardsByName(): Promise<Map<string, Planned>> {
    const select = { id: true, topicId: true, slug: true };
    const topics = await this.db.topic.findMany({ where: { owner: OPERATOR }, select: { id: true, slug: true } });
    const slugs = new Map(topics.map(({ id, slug }) => [id, slug]));
    const rows = await this.db.card.findMany({ where: { retired: false, deck: { owner: OPERATOR } }, select });
    return new Map(
      rows.map(({ id, topicId, slug }) => [`${slugs.get(topicId) ?? ""}/${slug}`, { cardId: id, topicId }]),
    );
  }

  /** One deck's topics, or else the operator's, in teaching order. An imported topic comes without its many cards. */
  async topics(deckId?: number): Promise<TopicRow[]> {
    const where = { retired: false, ...(deckId === undefined ? { owner: OPERATOR } : { deckId }) };
    const rows = await this.db.topic.findMany({
      where,
      orderBy: [{ deck: { position: "asc" } }, { position: "asc" }],
      select: { id: true, deckId: true, content: true, imported: true },
    });
    const cards = await this.db.card.findMany({
      where: { retired: false, topicId: { in: rows.flatMap((row) => (row.imported ? [] : row.id)) } },
      select: { id: true, topicId: true, position: true, content: true },
    });
    const topics = new Map<number, TopicRow>();
    for (const row of rows) {
      const topic = tryParseRow("Topic", row.id, row, topicColumns)?.content;
      if (topic !== undefined) topics.set(row.id, { id: row.id, deckId: row.deckId, topic: { ...topic, cards: [] } });
    }
    for (const row of cards.sort((a, b) => a.position - b.position)) {
      const card = cardIn(row);
      if (card !== undefined) topics.get(row.topicId)?.topic.cards.push(card);
    }
    return [...topics.values()];
  }
}
