/** Picking cards with and without a team's deck of 50,000, and what searching that deck takes. */
import { readConfig } from "../src/server/config.js";
import { topicSchema } from "../src/decks/schema.js";
import { needleFor } from "../src/cards/words.js";
import type { Store } from "../src/storage/store.js";
import type { DeckContent } from "../src/storage/tables/deck-plan.js";
import { putUpload } from "../src/storage/upload.js";
import { openSyncedStore } from "../tests/support/synced-store.js";
import { createDatabase } from "./support/database.js";
import { counted, ensure, rotated, median, report, scaled } from "./support/figures.js";
import type { Bench } from "./support/product.js";
import { seed } from "./support/seed.js";

const CARDS = 50_000;
const FEW_CARDS = 500;
const CARDS_IN_TOPIC = 500;
const ROUNDS = 300;
const OWNER = "discord:1";

function deckOf(cards: number): DeckContent {
  const topics = Array.from({ length: Math.ceil(cards / CARDS_IN_TOPIC) }, (_, topic) => {
    const numbers = Array.from({ length: CARDS_IN_TOPIC }, (_, card) => topic * CARDS_IN_TOPIC + card);
    const made = numbers.map((n) => ({
      id: `c${n}`,
      kind: "recall",
      prompt: `What does step${n} do?`,
      answer: `It sets flag${n}.`,
    }));
    return { ...topicSchema.parse({ title: `Part ${topic}`, cards: made }), id: `part-${topic}` };
  });
  return { id: "large", title: "Large", topics };
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function storeWith(bench: Bench, cards: number): Promise<{ store: Store; deckId: number }> {
  const database = await createDatabase(bench);
  await seed(database, 100);
  const store = await openSyncedStore(readConfig(database.env));
  bench.defer(() => store.close());
  const { deckId } = await putUpload(store, OWNER, deckOf(cards));
  // A running PostgreSQL server updates its statistics by itself within a minute.
  if (bench.postgres) await database.run("ANALYZE");
  return { store, deckId };
}

export async function benchPicking(bench: Bench): Promise<void> {
  const many = scaled(CARDS, bench.size, FEW_CARDS);
  const sides = [await storeWith(bench, FEW_CARDS), await storeWith(bench, many)];
  const dueBy = Math.floor(Date.now() / 86_400_000);
  const picks: Record<string, (side: (typeof sides)[number]) => Promise<unknown[]>> = {
    "a session, the deck not chosen": async ({ store }) =>
      (await store.read.cards.candidates(1, { deckIds: null, withPinned: true }, { unseen: 5, dueBy })).unseen,
    "a session, the deck chosen": async ({ store, deckId }) =>
      (
        await store.read.cards.candidates(
          1,
          { deckIds: null, communityDeckIds: [deckId], withPinned: true },
          { unseen: 5, dueBy },
        )
      ).unseen,
    "a challenge's question": ({ store }) =>
      store.read.cards.gradable({ deckIds: null, owner: OWNER }, undefined, Math.random),
    "a search for /explain": ({ store, deckId }) => store.read.cards.search([deckId], [[needleFor("step77")]], false),
  };
  for (const [name, pick] of Object.entries(picks)) {
    const samples = new Map(sides.map((side) => [side, [] as number[]]));
    for (let round = 0; round < ROUNDS; round++) {
      for (const side of rotated(sides, round))
        samples.get(side)!.push(await timed(async () => ensure((await pick(side)).length > 0, `No card for ${name}.`)));
    }
    const [few, all] = [...samples.values()].map(median);
    report(
      name,
      `${few.toFixed(2)} ms with ${FEW_CARDS} cards, ${all.toFixed(2)} with ${counted(many)}: ${(all / few).toFixed(2)} x`,
    );
  }
}
