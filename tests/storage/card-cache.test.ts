import { describe, expect, it } from "vitest";
import type { Tables } from "../../src/storage/store.js";
import { deckOf, eitherDatabase, SOURCES } from "./either-database.js";

const cards = (answer: string) => [{ id: "card", kind: "recall", prompt: "What?", answer }];
const read = (db: Tables) => db.cards.get(1);

describe.each(Object.entries(SOURCES))("a card from %s", (_, put) => {
  it("is parsed once while it is unchanged", async () => {
    const { store } = await eitherDatabase();
    await put(store, cards("Old."));
    expect((await store.write(read)).card).toBe((await read(store.read)).card);
  });
  it("is read afresh when another process changes its text or its topic, or removes it", async () => {
    const { store, open } = await eitherDatabase();
    const other = await open();
    await put(other, cards("Old."));
    expect(await store.write(read)).toMatchObject({ card: { answer: "Old." }, topicTitle: "Topic", retired: false });
    await put(other, cards("New."));
    expect(await store.write(read)).toMatchObject({ card: { answer: "New." } });
    await put(other, cards("New."), "Renamed");
    expect(await store.write(read)).toMatchObject({ topicTitle: "Renamed" });
    await put(other, []);
    expect(await store.write(read)).toMatchObject({ retired: true });
  });
});

it("never gives a card as a transaction saw it that was rolled back", async () => {
  const { store } = await eitherDatabase();
  await SOURCES["a deck file"](store, cards("Old."));
  const undone = store.write(async (db) => {
    await db.sync.replaceDecks([deckOf(cards("Undone."))], "undone");
    throw new Error(JSON.stringify((await read(db)).card));
  });
  await expect(undone).rejects.toThrow("Undone.");
  expect(await store.write(read)).toMatchObject({ card: { answer: "Old." } });
});
it("gives none of a removed upload's text", async () => {
  const { store } = await eitherDatabase();
  await SOURCES["an upload"](store, cards("Secret."));
  const { deckId } = await read(store.read);
  await store.write((db) => db.deckChanges.remove(deckId, new Date()));
  expect(JSON.stringify(await read(store.read))).not.toContain("Secret.");
});
