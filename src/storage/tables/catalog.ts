import type { Topic } from "../../decks/model.js";
import { fromJson, OPERATOR, Table } from "./db.js";

export interface DeckRow {
  id: number;
  owner: string;
  slug: string;
  title: string;
  description: string | null;
  cardCount: number;
  stamp: string;
}

export interface TopicRow {
  id: number;
  deckId: number;
  topic: Topic;
}

/** Whose decks are in sight besides the operator's: the community's where one is, and those that one has chosen. */
export interface DeckScope {
  owner?: string;
  chosen?: readonly number[];
}

export function isOperators(deck: Pick<DeckRow, "owner">): boolean {
  return deck.owner === OPERATOR;
}

export class Catalog extends Table {
  /** The communities' decks come first. */
  decks({ owner = OPERATOR, chosen = [] }: DeckScope = {}): Promise<DeckRow[]> {
    return this.db.deck.findMany({
      where: { retired: false, OR: [{ owner: { in: [OPERATOR, owner] } }, { id: { in: [...chosen] } }] },
      orderBy: [{ owner: "desc" }, { position: "asc" }, { id: "asc" }],
      omit: { position: true, retired: true },
    });
  }

  /** The operator's or one deck's, in teaching order. Imported topics come without their cards, which may be very many. */
  async topics(deckId?: number): Promise<TopicRow[]> {
    const where = { retired: false, ...(deckId === undefined ? { owner: OPERATOR } : { deckId }) };
    const rows = await this.db.topic.findMany({
      where,
      orderBy: [{ deck: { position: "asc" } }, { position: "asc" }],
      select: { id: true, deckId: true, content: true, imported: true },
    });
    const cards = await this.db.card.findMany({
      where: { retired: false, topicId: { in: rows.flatMap((row) => (row.imported ? [] : row.id)) } },
      select: { topicId: true, position: true, content: true },
    });
    const byTopic = new Map<number, unknown[]>(rows.map((row) => [row.id, []]));
    for (const card of cards.sort((a, b) => a.position - b.position)) byTopic.get(card.topicId)?.push(card.content);
    return rows.map(({ id, deckId, content }) => ({
      id,
      deckId,
      topic: { ...fromJson<Topic>(content), cards: fromJson(byTopic.get(id)) },
    }));
  }
}
