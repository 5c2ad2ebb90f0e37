/** NUL and lone surrogates, which PostgreSQL refuses in text or in jsonb. Both databases must give the same results. */
import { expect, it } from "vitest";
import { eitherDatabase, SOURCES } from "./either-database.js";
import { enrol, person } from "./fixture.js";

const ODD = "a\0b\ud83dc 🙂 \\u0000";
const STORED = "a\uFFFDb\uFFFDc 🙂 \\u0000";

it("stores U+FFFD for them in a text column, keeps them in JSON, and finds a row by them", async () => {
  const { store } = await eitherDatabase();
  const card = { id: "c", kind: "recall", level: 1, prompt: ODD, answer: ODD, explanation: ODD };
  await SOURCES["a deck file"](store, [card], ODD);
  const at = new Date(0);
  await store.write(async (db) => {
    const { id: learnerId } = await enrol(db, ODD);
    await db.reports.file({ learnerId, cardId: 1 }, { at, note: ODD, answer: ODD });
    const message = { purpose: "word", platform: "slack", realm: "T", channelId: "D" } as const;
    await db.outbox.add({ ...message, notBefore: at, expiresAt: at }, "key");
    await db.outbox.setAside("key", ODD);
  });
  const { read } = store;
  expect((await read.accounts.find(person(ODD)))?.account.userId).toBe(STORED);
  expect(await read.reports.list()).toMatchObject([{ note: STORED, answer: STORED }]);
  expect(await read.outbox.listSetAside(1)).toMatchObject([{ lastError: STORED }]);
  expect(await read.cards.find(1)).toMatchObject({ card: { prompt: ODD } });
  // SQLite would end the pattern at the NUL, and so match every card.
  expect(await read.cards.search([1], [["\0"]], true)).toEqual([]);
});
