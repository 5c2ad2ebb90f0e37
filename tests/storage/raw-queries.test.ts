/** Raw queries convert values by other code than Prisma's model API does, so each must agree with it. */
import { expect, it } from "vitest";
import type { Tables } from "../../src/storage/store.js";
import type { Db } from "../../src/storage/tables/db.js";
import { sm2 } from "../../src/scheduling/scheduler.js";
import { eitherDatabase, SOURCES } from "./either-database.js";
import { person } from "./fixture.js";

const modelsOf = (tables: Tables) => (tables.sync as unknown as { db: Db }).db;
const AT = new Date("2026-03-29T01:30:00.123Z");

it("stores and reads every type of column of an account and its learner", async () => {
  const { store } = await eitherDatabase();
  const who = person("2026-01-01T00:00:00Z 'quoted' ?");
  const before = await store.write((db) => db.accounts.create(who, AT));
  expect(await store.read.accounts.find(who)).toEqual(before);
  const account = { ...before.account, nextDailyAt: AT, dmChannelId: "0123" };
  const learner = {
    ...before.learner,
    welcomed: true,
    dailyState: "blocked" as const,
    deckIds: [1, 2],
    notice: [{ kind: "text" as const, text: 'Why "not"?' }],
    heldDays: -2,
    compileFreeAt: AT,
  };
  await store.write((db) =>
    Promise.all([db.accounts.save(before.account, account), db.learners.save(before.learner, learner)]),
  );
  expect(await store.write((db) => db.accounts.byId(account.id))).toEqual({ account, learner });
  expect(await modelsOf(store.read).account.findFirst({ include: { learner: true } })).toEqual({ ...account, learner });
  await store.write((db) => db.learners.save(learner, before.learner));
  expect((await store.read.accounts.find(who))?.learner).toEqual(before.learner);
});
it("stores a review, and progress with fractions", async () => {
  const { store } = await eitherDatabase();
  await SOURCES["a deck file"](store, [{ id: "card", kind: "recall", prompt: "What?" }]);
  const { learner } = await store.write((db) => db.accounts.create(person("a"), AT));
  const key = { learnerId: learner.id, cardId: 1 };
  const scheduler: typeof sm2 = (...args) => ({ ...sm2(...args), stability: 1 / 3, difficulty: 5 });
  for (const day of [1, 2]) {
    const entry = { grade: 1 as const, studyDay: day, learnerDay: day, roll: 0 };
    const after = await store.write((db) => db.progress.record(key, entry, { at: AT, scheduler, inChallenge: true }));
    expect(await store.read.progress.get(key)).toEqual(after);
    expect(await modelsOf(store.read).progress.findMany()).toEqual([{ ...key, ...after }]);
    expect(await modelsOf(store.read).review.findFirst({ where: { number: day } })).toEqual({
      ...key,
      ...entry,
      number: day,
      at: AT,
      inChallenge: true,
      rules: 2,
    });
  }
});
