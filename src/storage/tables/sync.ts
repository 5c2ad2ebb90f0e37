/** Brings the decks in the database in line with the operator's files and the communities' uploads. */
import { hasArticle, type Topic } from "../../decks/model.js";
import { interleave } from "../../scheduling/new-cards.js";
import type { Prisma } from "../generated/sqlite/client.js";
import { hashOf, putCards, type Changes, type Placed } from "./card-rows.js";
import { REMOVED_CARD, REMOVED_QUESTION } from "./content.js";
import { idsOf, inBatches, OPERATOR, Queries, toJson } from "./db.js";

const FINGERPRINT_KEY = "decks";
const MAX_TOPIC_ID = 60;
const ERASED = "Erased";

export interface DeckContent {
  id: string;
  title: string;
  description?: string;
  topics: readonly Topic[];
}

/** Buttons name a topic by its id alone, so an upload's ids get a prefix. No id in a deck file has an underscore. */
function withOwnIds(deckId: number, topics: readonly Topic[]): Topic[] {
  const ids = new Set(idsOf(topics));
  const own = (id: string): string => {
    if (!ids.has(id)) return id;
    return `${deckId}_${id}`.length <= MAX_TOPIC_ID ? `${deckId}_${id}` : `${deckId}_${hashOf(id)}`;
  };
  return topics.map((topic) => ({ ...topic, id: own(topic.id), related: topic.related.map(own), imported: true }));
}

export class Sync extends Queries {
  /** The fingerprint that the deck files had at the last sync. */
  async fingerprint(): Promise<string | undefined> {
    return (await this.db.meta.findUnique({ where: { key: FINGERPRINT_KEY } }))?.value;
  }

  async replaceDecks(decks: readonly DeckContent[], fingerprint: string): Promise<void> {
    // This row is written first, so that a second process that is starting waits for its lock.
    const meta = { key: FINGERPRINT_KEY, value: fingerprint };
    await this.db.meta.upsert({ where: { key: meta.key }, create: meta, update: meta });
    const topics = new Map<number, readonly Topic[]>();
    for (const [index, deck] of decks.entries()) topics.set(await this.putDeck(OPERATOR, deck, index), deck.topics);
    await this.putTopics(OPERATOR, { owner: OPERATOR }, topics);
    const gone = { owner: OPERATOR, id: { notIn: [...topics.keys()] } };
    await this.db.deck.updateMany({ where: gone, data: { retired: true } });
  }

  /** Adds a community's deck, or replaces the one with this id. */
  async putUpload(owner: string, deck: DeckContent): Promise<Changes & { deckId: number }> {
    const deckId = await this.putDeck(owner, deck, 0);
    const changes = await this.putTopics(owner, { id: deckId }, new Map([[deckId, withOwnIds(deckId, deck.topics)]]));
    await this.eraseRetired(deckId);
    return { ...changes, deckId };
  }

  /** The ids and the learners' progress stay, so that uploading the same file again restores the deck. */
  async removeUpload(deckId: number): Promise<void> {
    const data = { retired: true, title: ERASED, description: null };
    const { owner } = await this.db.deck.update({ where: { id: deckId }, data });
    await this.putTopics(owner, { id: deckId }, new Map([[deckId, []]]));
    await this.eraseRetired(deckId);
  }

  /** Erases the ids as well as the text. The empty rows stay, since sessions and review logs refer to them. */
  async eraseUploads(owner: string): Promise<void> {
    for (const { id } of await this.db.deck.findMany({ where: { owner }, select: { id: true } })) {
      await this.removeUpload(id);
      await this.db.deck.update({ where: { id }, data: { slug: `_${id}` } });
      await this.db.$executeRaw`UPDATE "Topic" SET slug = '_' || id WHERE "deckId" = ${id}`;
      await this.db.$executeRaw`UPDATE "Card" SET slug = '_' || id WHERE "deckId" = ${id}`;
    }
  }

  /** A community may remove a card because it was confidential, so a retired card's text is erased. */
  private async eraseRetired(deckId: number): Promise<void> {
    const where = { deckId, retired: true, hash: { not: "" } };
    await this.db.round.updateMany({ where: { card: where }, data: { question: toJson(REMOVED_QUESTION) } });
    const data = { content: toJson(REMOVED_CARD), promptWords: "", answerWords: "", hash: "" };
    for await (const some of inBatches(await this.db.card.findMany({ where, select: { id: true } })))
      await this.db.card.updateMany({ where: { id: { in: idsOf(some) } }, data });
    await this.db.topic.updateMany({ where, data: { title: ERASED, content: {}, hash: "" } });
  }

  private async putDeck(owner: string, deck: DeckContent, position: number): Promise<number> {
    const key = { owner, slug: deck.id };
    const data = { title: deck.title, description: deck.description ?? null, position, retired: false };
    return (await this.db.deck.upsert({ where: { owner_slug: key }, create: { ...key, ...data }, update: data })).id;
  }

  /** Replaces the topics of the decks in `scope` with those in `byDeck`, whose keys are deck ids. */
  private async putTopics(
    owner: string,
    scope: Prisma.DeckWhereInput,
    byDeck: ReadonlyMap<number, readonly Topic[]>,
  ): Promise<Changes> {
    const select = { id: true, slug: true, hash: true, retired: true };
    const stored = await this.db.topic.findMany({ where: { deck: scope }, select });
    const known = new Map(stored.map((row) => [row.slug, row]));
    const placed: Placed[][] = [];
    for (const [deckId, topics] of byDeck) {
      const byTopic: Omit<Placed, "position">[][] = [];
      const hashes: string[] = [];
      for (const [position, topic] of topics.entries()) {
        const imported = topic.imported ?? false;
        const content = toJson({ ...topic, cards: [] });
        const fields = { deckId, position, title: topic.title, content, imported, hasArticle: hasArticle(topic) };
        const data = { ...fields, hash: hashOf(fields), retired: false };
        let row = known.get(topic.id);
        known.delete(topic.id);
        row ??= await this.db.topic.create({ data: { ...data, owner, slug: topic.id }, select });
        const topicId = row.id;
        if (row.hash !== data.hash || row.retired) await this.db.topic.updateMany({ where: { id: topicId }, data });
        hashes.push(data.hash);
        byTopic.push(topic.cards.map((card) => ({ deckId, topicId, imported, card })));
      }
      const cards = interleave(byTopic).map((card, position) => ({ ...card, position }));
      await this.db.deck.update({ where: { id: deckId }, data: { cardCount: cards.length, stamp: hashOf(hashes) } });
      placed.push(cards);
    }
    const changes = await putCards(this.db, this.access, scope, placed.flat());
    for await (const some of inBatches([...known.values()].filter((row) => !row.retired)))
      await this.db.topic.updateMany({ where: { id: { in: idsOf(some) } }, data: { retired: true } });
    return changes;
  }
}
