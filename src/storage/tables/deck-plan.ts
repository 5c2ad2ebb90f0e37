/** Works out what a new version of some decks changes in the stored topics and cards. */
import { hasArticle, type Topic } from "../../decks/model.js";
import { interleave } from "../../scheduling/new-cards.js";
import type { Prisma } from "../generated/sqlite/client.js";
import type { Placed } from "./card-pairing.js";
import { hashOf, planCards, type CardPlan } from "./card-rows.js";
import { idsOf, inBatches, type Access, type Db } from "./db.js";
import { insert, upsert, type Fields } from "./raw.js";

const TOPICS_IN_A_BATCH = 10;

/** What is left of a topic that is erased, and all that a new one has until its deck is written. */
export const BLANK_TOPIC = { title: "Erased", content: {}, hash: "", retired: true };

export interface DeckContent {
  id: string;
  title: string;
  description?: string;
  topics: readonly Topic[];
}

export interface DeckPlan {
  decks: { id: number; cardCount: number; stamp: string }[];
  changedTopics: Required<Fields<"Topic">>[];
  goneTopics: number[];
  cards: CardPlan;
}

/** Gives the topics that have no row a blank one, so that their cards can refer to it. */
export async function reserveTopics(
  db: Db,
  { run }: Access,
  owner: string,
  deckId: number,
  slugs: readonly string[],
): Promise<void> {
  const blank = { owner, deckId, position: 0, imported: true, hasArticle: false, ...BLANK_TOPIC };
  for await (const some of inBatches(slugs)) {
    const stored = await db.topic.findMany({ where: { owner, slug: { in: some } }, select: { slug: true } });
    const known = new Set(stored.map(({ slug }) => slug));
    const rows = some.flatMap((slug) => (known.has(slug) ? [] : { slug, ...blank }));
    if (rows.length > 0) await run(insert("Topic", rows));
  }
}

/** Plans for the topics in `byDeck`, whose keys are deck ids, to replace those in `scope`. All must have a row. */
export async function planDecks(
  db: Db,
  scope: Prisma.TopicWhereInput,
  byDeck: ReadonlyMap<number, readonly Topic[]>,
): Promise<DeckPlan> {
  const select = { id: true, owner: true, slug: true, hash: true, retired: true };
  const stored = await db.topic.findMany({ where: scope, select });
  const left = new Map(stored.map((row) => [row.slug, row]));
  const plan: Pick<DeckPlan, "decks" | "changedTopics"> = { decks: [], changedTopics: [] };
  const placed: Placed[][] = [];
  for (const [deckId, topics] of byDeck) {
    const byTopic: Placed[][] = [];
    const hashes: string[] = [];
    for await (const some of inBatches([...topics.entries()], TOPICS_IN_A_BATCH)) {
      for (const [position, topic] of some) {
        const row = left.get(topic.id);
        if (row === undefined) throw new Error(`The topic ${topic.id} has no row.`);
        left.delete(topic.id);
        const imported = topic.imported ?? false;
        const content = { ...topic, cards: [] };
        const fields = { deckId, position, title: topic.title, content, imported, hasArticle: hasArticle(topic) };
        const hash = hashOf(fields);
        if (row.hash !== hash || row.retired) plan.changedTopics.push({ ...row, ...fields, hash, retired: false });
        hashes.push(hash);
        byTopic.push(topic.cards.map((card) => ({ deckId, topicId: row.id, position: 0, imported, card })));
      }
    }
    const cards = interleave(byTopic);
    for (const [position, card] of cards.entries()) card.position = position;
    plan.decks.push({ id: deckId, cardCount: cards.length, stamp: hashOf(hashes) });
    placed.push(cards);
  }
  const goneTopics = idsOf([...left.values()].filter((row) => !row.retired));
  return { ...plan, goneTopics, cards: await planCards(db, placed.flat(), idsOf(stored)) };
}

/** Writes all of a plan but its cards. `gone` is what becomes of the topics that are no longer there. */
export async function writeTopics(
  db: Db,
  { run }: Access,
  plan: DeckPlan,
  gone: Prisma.TopicUpdateManyMutationInput,
): Promise<void> {
  for (const { id, ...data } of plan.decks) await db.deck.update({ where: { id }, data });
  for await (const some of inBatches(plan.changedTopics)) await run(upsert("Topic", some, ["id"], ["owner", "slug"]));
  for await (const some of inBatches(plan.goneTopics))
    await db.topic.updateMany({ where: { id: { in: some } }, data: gone });
}
