import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { syncDecks } from "../support/synced-store.js";
import { findDecks } from "../../src/decks/folders.js";
import { topicSchema } from "../../src/decks/schema.js";
import { replay } from "../../src/scheduling/card-state.js";
import { sm2 } from "../../src/scheduling/scheduler.js";
import type { Grade } from "../../src/scheduling/sm2.js";
import { putUpload } from "../../src/storage/upload.js";
import { enrol, freshStore } from "./fixture.js";

const card = (id: string, prompt = `What is ${id}?`) => ({ id, kind: "recall", prompt, answer: "This." });
const [a, b, c] = [card("a"), card("b"), card("c")];
const FIRST = { one: { alpha: [a, b], beta: [c] } };
const REVIEW_CONTEXT = { at: new Date(0), scheduler: sm2 };

/** A learner who has answered card `alpha/a`. */
async function studied() {
  const { store, home } = await freshStore();
  const root = join(home, "decks");
  const sync = async (decks: Record<string, Record<string, object[]>>) => {
    rmSync(root, { recursive: true, force: true });
    for (const [deck, topics] of Object.entries(decks)) {
      mkdirSync(join(root, deck), { recursive: true });
      writeFileSync(join(root, deck, "deck.yaml"), `title: ${deck}`);
      for (const [title, cards] of Object.entries(topics))
        writeFileSync(join(root, deck, `${title}.yaml`), JSON.stringify({ title, cards }));
    }
    await syncDecks(store, findDecks(root));
  };
  await sync(FIRST);
  const { id: learnerId } = await store.write((db) => enrol(db, "a"));
  const seenIn = async (deckIds: number[] | null = null) =>
    (await store.read.cards.candidates(learnerId, { deckIds }, { unseen: 9 })).seen;
  const { unseen } = await store.read.cards.candidates(learnerId, { deckIds: null }, { unseen: 1 });
  const key = { learnerId, cardId: unseen[0]?.cardId ?? NaN };
  await store.write((db) => db.progress.record(key, { grade: 4, studyDay: 0, learnerDay: 0, roll: 0 }, REVIEW_CONTEXT));
  const seen = await seenIn();
  expect(seen).toMatchObject([{ cardId: key.cardId, dueDay: 1 }]);
  return { store, sync, key, seen, seenIn };
}

it("keeps progress when a card is reworded and reordered", async () => {
  const { store, sync, key, seen, seenIn } = await studied();
  await sync({ one: { alpha: [b, card("a", "Reworded?")], beta: [c] } });
  expect((await store.read.cards.get(key.cardId)).card.prompt).toBe("Reworded?");
  expect(await seenIn()).toEqual(seen);
});
it("keeps progress when a topic moves to another deck", async () => {
  const { store, sync, seen, seenIn } = await studied();
  await sync({ one: { beta: [c] }, two: { alpha: [a, b] } });
  const decks = await store.read.catalog.decks();
  expect(await Promise.all(decks.map((deck) => seenIn([deck.id])))).toEqual([[], seen]);
});
it.each([
  ["card", { one: { alpha: [b], beta: [c] } }],
  ["topic", { one: { beta: [c] } }],
  ["deck", { two: { gamma: [c] } }],
])("keeps the history of a removed %s, and carries on when it is restored", async (_, without) => {
  const { store, sync, key, seen, seenIn } = await studied();
  const catalog = async () => [await store.read.catalog.decks(), await store.read.catalog.topics()];
  const before = await catalog();
  await sync(without);
  expect(await seenIn()).toEqual([]);
  expect(await store.read.progress.log(key)).toHaveLength(1);
  await sync(FIRST);
  expect(await seenIn()).toEqual(seen);
  expect(await catalog()).toEqual(before);
});
it("writes nothing when the files are unchanged or faulty", async () => {
  const { store, sync } = await studied();
  const write = vi.spyOn(store, "write");
  await sync(FIRST);
  await expect(sync({ one: { alpha: [{ id: "a" }] } })).rejects.toThrow(/alpha\.yaml/);
  expect(write).not.toHaveBeenCalled();
});
it("stores what a replay of the log gives, regrades included", async () => {
  const { store, key } = await studied();
  const grade = fc.constantFrom<Grade>(0, 1, 2, 3, 4, 5);
  let day = 0;
  for (const [gap, first, second, roll] of fc.sample(
    fc.tuple(fc.nat(9), grade, fc.option(grade, { freq: 2 }), fc.nat(9999)),
    { seed: 1, numRuns: 25 },
  )) {
    day += gap;
    await store.write(async (db) => {
      const { reviews: id } = await db.progress.record(
        key,
        { grade: first, studyDay: day, learnerDay: day, roll },
        REVIEW_CONTEXT,
      );
      if (second !== null) await db.progress.regrade(key, id, second, sm2);
    });
    expect(await store.read.progress.get(key)).toEqual({
      ...replay(await store.read.progress.log(key)),
      suspended: false,
      pinned: false,
      reviews: (await store.read.progress.log(key)).length,
    });
  }
});

describe("an upload", () => {
  const pairs = (...rows: [id: string, answer: string][]) => rows.map(([id, answer]) => ({ ...card(id), answer }));

  async function team() {
    const { store, key } = await studied();
    const put = (topics: Record<string, object[]>, id = "ours") => {
      const parsed = Object.entries(topics).map(([title, cards]) => ({
        ...topicSchema.parse({ title, cards }),
        id: title,
      }));
      return putUpload(store, "discord:1", { id, title: id, topics: parsed });
    };
    return { store, put, learnerId: key.learnerId };
  }

  it("knows a card in another topic by its id, and a reworded one by a distinctive answer", async () => {
    const { put } = await team();
    await put({
      alpha: pairs(["moved", "Over there"], ["old", "The arena"], ["p", "Yes"], ["q", "Twin"], ["r", "Twin"]),
    });
    const changes = await put({
      alpha: pairs(["new", "The arena"], ["s", "Yes"], ["t", "Twin"]),
      beta: pairs(["moved", "Over there"]),
    });
    expect(changes).toMatchObject({ added: 2, changed: 1, removed: 3 });
  });

  it("outlasts a sync of the operator's files, and alternates with their new cards", async () => {
    const { store, put, learnerId } = await team();
    const { deckId } = await put({ alpha: pairs(["x", "X"], ["y", "Y"], ["z", "Z"]) });
    await store.write((db) =>
      db.sync.replaceDecks(
        [{ id: "one", title: "One", topics: [{ ...topicSchema.parse({ title: "t", cards: [b, c] }), id: "alpha" }] }],
        "new",
      ),
    );
    const { unseen } = await store.read.cards.candidates(
      learnerId,
      { deckIds: null, communityDeckIds: [deckId] },
      { unseen: 9 },
    );
    const cards = await Promise.all(unseen.map(({ cardId }) => store.read.cards.get(cardId)));
    expect(cards.map((row) => row.card.id).join("")).toBe("xbycz");
  });

  it("gives a challenge a run of a large deck, which wraps round its end", async () => {
    const { store, put } = await team();
    const { deckId } = await put({ alpha: Array.from({ length: 400 }, (_, index) => card(`c${index}`)) });
    const runs = await Promise.all(
      [0, 0.99].map((roll) => store.read.cards.gradable({ deckIds: [deckId] }, undefined, () => roll)),
    );
    expect(runs.map((ids) => new Set(ids).size)).toEqual([300, 300]);
    expect(new Set(runs.flat()).size).toBe(304);
  });
});
