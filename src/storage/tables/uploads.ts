/** The steps with which an upload is staged and then made live. `../upload.ts` runs each in a transaction. */
import { UserError } from "../../common/errors.js";
import type { Topic } from "../../decks/model.js";
import { rewrittenRows, writeCards, type CardFields, type CardPlan } from "./card-rows.js";
import { idsOf, Queries } from "./db.js";
import { BLANK_TOPIC, planDecks, reserveTopics, writeTopics, type DeckContent, type DeckPlan } from "./deck-plan.js";
import { insert, type Fields } from "./raw.js";

/** An upload that has taken no step for this long counts as dead, and is undone. */
const SILENT_FOR_MS = 60_000;

/** One upload's hold on its deck. */
export interface Staging {
  deckId: number;
  token: string;
}

function deadline(now: Date): Date {
  return new Date(now.getTime() + SILENT_FOR_MS);
}

export class Uploads extends Queries {
  /** Gives the deck's row id. A new deck is retired until its upload is live. */
  async reserveDeck(owner: string, slug: string): Promise<number> {
    const create = { owner, slug, title: BLANK_TOPIC.title, position: 0, retired: true };
    return (await this.db.deck.upsert({ where: { owner_slug: { owner, slug } }, create, update: {} })).id;
  }

  /** Returns false while an earlier change of the deck has steps left. An earlier upload is abandoned. */
  async begin({ deckId, token }: Staging, now: Date): Promise<boolean> {
    await this.abandon({ deckId }, now);
    if ((await this.db.deckChange.count({ where: { deckId } })) > 0) return false;
    await this.db.deckChange.create({ data: { deckId, token, stage: "staging", dueAt: deadline(now) } });
    return true;
  }

  /** Without a token, this abandons whichever upload is staging. */
  async abandon(staging: { deckId: number; token?: string }, now: Date): Promise<void> {
    await this.lock("Deck", { id: staging.deckId });
    const data = { stage: "abandoned", dueAt: now };
    await this.db.deckChange.updateMany({ where: { ...staging, stage: "staging" }, data });
  }

  /** Must begin each further step. It throws if the upload has lost its hold. */
  async renew(staging: Staging, now: Date): Promise<void> {
    await this.lock("Deck", { id: staging.deckId });
    const where = { ...staging, stage: "staging" };
    if ((await this.db.deckChange.updateMany({ where, data: { dueAt: deadline(now) } })).count === 0)
      throw new UserError("The deck was uploaded again or removed while this file was being stored.");
  }

  reserveTopics(owner: string, deckId: number, topics: readonly Topic[]): Promise<void> {
    return reserveTopics(this.db, this.access, owner, deckId, idsOf(topics));
  }

  plan(deckId: number, topics: readonly Topic[]): Promise<DeckPlan> {
    return planDecks(this.db, { deckId }, new Map([[deckId, topics]]));
  }

  rewrittenRows(cards: CardPlan["edited"]): Promise<(CardFields & { id: number })[]> {
    return rewrittenRows(this.db, cards);
  }

  /** Writes cards that are new, or whose row is retired. Their `CardChange` rows hide them until the upload is live. */
  async stageAdded(deckId: number, rows: readonly (CardFields & { id?: number })[]): Promise<void> {
    const { text, values } = writeCards(rows);
    const written = (await this.access.run({ text: `${text} RETURNING id`, values })) as { id: number }[];
    await this.stage(written.map(({ id }) => ({ cardId: id, deckId, action: "add" })));
  }

  async stage(changes: readonly Fields<"CardChange">[]): Promise<void> {
    await this.access.run(insert("CardChange", changes));
  }

  /** From this transaction on, learners see the new version and nothing of the old. */
  async makeLive(deckId: number, { title, description }: DeckContent, plan: DeckPlan, now: Date): Promise<void> {
    const data = { title, description: description ?? null, retired: false };
    await this.db.deck.update({ where: { id: deckId }, data });
    await writeTopics(this.db, this.access, plan, BLANK_TOPIC);
    await this.db.deckChange.update({ where: { deckId }, data: { stage: "live", dueAt: now } });
  }
}
