import { expect, it } from "vitest";
import { topicSchema } from "../../src/decks/schema.js";
import type { Store, Tables } from "../../src/storage/store.js";
import { putUpload } from "../../src/storage/upload.js";
import { eitherDatabase } from "./either-database.js";

const OWNER = "discord:1";
const LATER = () => new Date(Date.now() + 61_000);

const card = (id: string, answer = `Answer ${id}`) => ({ id, kind: "recall", prompt: `What is ${id}?`, answer });
const deckOf = (topics: Record<string, object[]>) => ({
  id: "ours",
  title: "Ours",
  topics: Object.entries(topics).map(([id, cards]) => ({ ...topicSchema.parse({ title: id, cards }), id })),
});

const OLD = deckOf({ one: [card("kept"), card("edited"), card("moved")], gone: [card("secret")] });
const NEW = deckOf({ one: [card("added"), card("kept"), card("edited", "Mended")], two: [card("moved")] });
const SEEN_OLD = [
  "gone secret: Answer secret",
  "one edited: Answer edited",
  "one kept: Answer kept",
  "one moved: Answer moved",
];
const SEEN_NEW = ["one added: Answer added", "one edited: Mended", "one kept: Answer kept", "two moved: Answer moved"];

/** The deck's cards as an open question shows them. Every way of picking cards must agree with that. */
async function seenIn({ cards, catalog }: Tables) {
  const rows = [];
  for (let id = 1, row; (row = await cards.find(id)); id++) if (!row.retired) rows.push(row);
  const idsOf = (some) => some.map((it) => it.cardId ?? it.id ?? it).sort();
  const pool = { deckIds: [1] };
  expect(idsOf((await cards.candidates(0, pool, { unseen: 9 })).unseen)).toEqual(idsOf(rows));
  expect(idsOf(await cards.gradable(pool, undefined, () => 0))).toEqual(idsOf(rows));
  expect(idsOf(await cards.search([1], [["what"]], false))).toEqual(idsOf(rows));
  const byTopic = [];
  for (const { id: topicId } of await catalog.topics(1))
    for (const { cardId } of (await cards.candidates(0, { topicId }, { unseen: 9 })).unseen)
      byTopic.push([cardId, topicId]);
  expect(byTopic.sort()).toEqual(rows.map((row) => [row.id, row.topicId]));
  return rows.map((row) => `${row.topicTitle} ${row.card.id}: ${row.card.answer}`).sort();
}

/** Runs `after` at each commit. Once that has returned true, every write fails, as for a process that was killed. */
function watched(store: Store, after: () => Promise<unknown>): Store {
  let isDead = false;
  const write = async (work) => {
    if (isDead) throw new Error("killed");
    const result = await store.write(work);
    isDead = (await after()) === true;
    return result;
  };
  return { ...store, write };
}

async function tick(store: Store, now: Date) {
  let steps = 0;
  for (; (await store.read.deckChanges.due("discord", now, 1)).length > 0; steps++)
    await store.write((db) => db.deckChanges.advance(1, now));
  return steps;
}

it("shows no deck, then the old one whole, then the new one whole, after each of its transactions", async () => {
  const { store } = await eitherDatabase();
  const seen: string[] = [];
  const observed = watched(store, async () => seen.push(JSON.stringify(await seenIn(store.read))));
  await putUpload(observed, OWNER, OLD);
  expect(await putUpload(observed, OWNER, NEW)).toMatchObject({ added: 1, changed: 1, removed: 1 });
  expect(seen.filter((it, at) => it !== seen[at - 1]).map((it) => JSON.parse(it))).toEqual([[], SEEN_OLD, SEEN_NEW]);
});

it.each([
  ["before", "staging", SEEN_OLD, "added"],
  ["after", "live", SEEN_NEW, "secret"],
])("is whole after a kill %s it goes live, and the tick erases the other version", async (_, stage, seen, erased) => {
  const { store, sql } = await eitherDatabase();
  await putUpload(store, OWNER, OLD);
  const isStaged = `SELECT 1 FROM "DeckChange", "CardChange" WHERE stage = '${stage}' AND action = 'remove'`;
  await putUpload(
    watched(store, async () => (await sql.run(isStaged)) === 1),
    OWNER,
    NEW,
  ).catch(() => undefined);
  expect(await seenIn(store.read)).toEqual(seen);
  expect(await tick(store, LATER())).toBe(1);
  expect(await seenIn(store.read)).toEqual(seen);
  expect(await sql.run(`SELECT 1 FROM "Card" WHERE CAST(content AS TEXT) LIKE '%${erased}%'`)).toBeUndefined();
});

it("lets the tick leave a running upload alone, and a later upload take its place", async () => {
  const { store, sql } = await eitherDatabase();
  let second;
  const overtaken = watched(store, async () => {
    if (second !== undefined || (await sql.run(`SELECT 1 FROM "CardChange"`)) !== 1) return;
    expect(await tick(store, new Date())).toBe(0);
    second = await putUpload(store, OWNER, NEW);
  });
  await expect(putUpload(overtaken, OWNER, OLD)).rejects.toThrow(/uploaded again or removed/);
  expect(await seenIn(store.read)).toEqual(SEEN_NEW);
});

it("hides a large deck at once when it is erased, and erases its text and ids in steps", async () => {
  const { store, sql } = await eitherDatabase();
  await putUpload(store, OWNER, deckOf({ one: Array.from({ length: 410 }, (_, n) => card(`secret${n}`)) }));
  await store.write((db) => db.deckChanges.eraseAll(OWNER, new Date()));
  expect(await seenIn(store.read)).toEqual([]);
  expect(await tick(store, new Date())).toBeGreaterThan(1);
  const left = `SELECT id FROM "Card" WHERE slug || "promptWords" || CAST(content AS TEXT) LIKE '%secret%'`;
  expect(await sql.run(left)).toBeUndefined();
});
