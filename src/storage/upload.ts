/**
 * Stores a community's deck in many short transactions, so that nobody's answer waits for it. Learners see the old
 * version until one of them makes the new version live: see `tables/deck-changes.ts`.
 */
import { randomUUID } from "node:crypto";
import type { Topic } from "../decks/model.js";
import type { Store, Tables } from "./store.js";
import { cardBatches, countChanges, fieldsOf, hashOf, type CardPlan, type Changes } from "./tables/card-rows.js";
import { idsOf, inBatches } from "./tables/db.js";
import type { DeckContent } from "./tables/deck-plan.js";

const MAX_TOPIC_ID = 60;

export interface UploadOptions {
  clock?: () => number;
  /** Runs before anything is written, and again as the deck goes live. It refuses the upload by throwing. */
  check?: (db: Tables) => Promise<void>;
}

type Step = (work: (db: Tables) => Promise<unknown>) => Promise<unknown>;

/** Buttons name a topic by its id alone, so an upload's ids get a prefix. No id in a deck file has an underscore. */
function withOwnIds(deckId: number, topics: readonly Topic[]): Topic[] {
  const ids = new Set(idsOf(topics));
  const own = (id: string): string => {
    if (!ids.has(id)) return id;
    return `${deckId}_${id}`.length <= MAX_TOPIC_ID ? `${deckId}_${id}` : `${deckId}_${hashOf(id)}`;
  };
  return topics.map((topic) => ({ ...topic, id: own(topic.id), related: topic.related.map(own), imported: true }));
}

/** Each batch's rows are made before its transaction begins. */
async function stageCards(read: Tables, step: Step, deckId: number, plan: CardPlan): Promise<void> {
  for await (const some of cardBatches(plan.fresh)) {
    const rows = some.map((placed) => fieldsOf(placed));
    await step((db) => db.uploads.stageAdded(deckId, rows));
  }
  for await (const some of cardBatches(plan.restored)) {
    const rows = some.map((placed) => ({ id: placed.id, ...fieldsOf(placed) }));
    await step((db) => db.uploads.stageAdded(deckId, rows));
  }
  for await (const some of cardBatches(plan.edited)) {
    const rows = await read.uploads.rewrittenRows(some);
    const changes = rows.map(({ id, ...fields }) => ({ cardId: id, action: "edit", ...fields }));
    await step((db) => db.uploads.stage(changes));
  }
  for await (const some of inBatches(plan.moved)) {
    const changes = some.map(({ id, topicId, position }) => ({
      cardId: id,
      deckId,
      action: "move",
      topicId,
      position,
    }));
    await step((db) => db.uploads.stage(changes));
  }
  for await (const some of inBatches(plan.gone))
    await step((db) => db.uploads.stage(some.map((cardId) => ({ cardId, deckId, action: "remove" }))));
}

/** Adds a community's deck, or replaces the one with this id. If this throws, learners still have the old version. */
export async function putUpload(
  store: Store,
  owner: string,
  deck: DeckContent,
  { clock = Date.now, check }: UploadOptions = {},
): Promise<Changes & { deckId: number }> {
  const now = (): Date => new Date(clock());
  const deckId = await store.write(async (db) => {
    await check?.(db);
    return db.uploads.reserveDeck(owner, deck.id);
  });
  const staging = { deckId, token: randomUUID() };
  const step: Step = (work) =>
    store.write(async (db) => {
      await db.uploads.renew(staging, now());
      return work(db);
    });
  const finishChange = async (): Promise<void> => {
    while (await store.write((db) => db.deckChanges.advance(deckId, now())));
  };
  try {
    while (!(await store.write((db) => db.uploads.begin(staging, now())))) await finishChange();
    const topics = withOwnIds(deckId, deck.topics);
    for await (const some of inBatches(topics)) await step((db) => db.uploads.reserveTopics(owner, deckId, some));
    const plan = await store.read.uploads.plan(deckId, topics);
    await stageCards(store.read, step, deckId, plan.cards);
    await step(async (db) => {
      await check?.(db);
      await db.uploads.makeLive(deckId, deck, plan, now());
    });
    return { ...countChanges(plan.cards), deckId };
  } finally {
    // A failure here changes nothing that learners see. The tick takes the remaining steps, and logs their errors.
    await store
      .write((db) => db.uploads.abandon(staging, now()))
      .then(finishChange)
      .catch(() => undefined);
  }
}
