/** Brings the operator's decks in the database in line with their files. */
import type { Topic } from "../../decks/model.js";
import { cardBatches, fieldsOf, rewrittenRows, writeCards, type CardPlan } from "./card-rows.js";
import { idsOf, inBatches, OPERATOR, Queries } from "./db.js";
import { planDecks, reserveTopics, writeTopics, type DeckContent } from "./deck-plan.js";

export const FINGERPRINT_KEY = "decks";

export class Sync extends Queries {
  /** The fingerprint that the deck files had at the last sync. */
  async fingerprint(): Promise<string | undefined> {
    return (await this.db.meta.findUnique({ where: { key: FINGERPRINT_KEY } }))?.value;
  }

  /** What is no longer in the files is retired, so that its history stays. */
  async replaceDecks(decks: readonly DeckContent[], fingerprint: string): Promise<void> {
    // This row is written first, so that a second process that is starting waits for its lock.
    const meta = { key: FINGERPRINT_KEY, value: fingerprint };
    await this.db.meta.upsert({ where: { key: meta.key }, create: meta, update: meta });
    const topics = new Map<number, readonly Topic[]>();
    for (const [position, deck] of decks.entries()) topics.set(await this.putDeck(deck, position), deck.topics);
    const plan = await planDecks(this.db, { owner: OPERATOR }, topics);
    await writeTopics(this.db, this.access, plan, { retired: true });
    await this.putCards(plan.cards);
    const gone = { owner: OPERATOR, id: { notIn: [...topics.keys()] } };
    await this.db.deck.updateMany({ where: gone, data: { retired: true } });
  }

  private async putDeck(deck: DeckContent, position: number): Promise<number> {
    const key = { owner: OPERATOR, slug: deck.id };
    const data = { title: deck.title, description: deck.description ?? null, position, retired: false };
    const { id } = await this.db.deck.upsert({ where: { owner_slug: key }, create: { ...key, ...data }, update: data });
    await reserveTopics(this.db, this.access, OPERATOR, id, idsOf(deck.topics));
    return id;
  }

  private async putCards({ fresh, restored, edited, moved, gone }: CardPlan): Promise<void> {
    const { db, access } = this;
    // One new card moves all that follow it, so moves are written in bulk. The values are integers from our own code.
    for await (const some of inBatches(moved)) {
      const rows = some.map(({ id, deckId, topicId, position }) => `(${id}, ${deckId}, ${topicId}, ${position})`);
      await db.$executeRawUnsafe(`WITH moved(card, deck, topic, place) AS (VALUES ${rows.join()})
        UPDATE "Card" SET "deckId" = deck, "topicId" = topic, position = place FROM moved WHERE id = card`);
    }
    for await (const some of cardBatches([...restored, ...edited]))
      await access.run(writeCards(await rewrittenRows(db, some)));
    for await (const some of cardBatches(fresh)) await access.run(writeCards(some.map((placed) => fieldsOf(placed))));
    for await (const some of inBatches(gone))
      await db.card.updateMany({ where: { id: { in: some } }, data: { retired: true } });
  }
}
