import { expect, it } from "vitest";
import { openTestBot } from "../bot/test-bot.js";

it("clears the reports that were listed, and keeps one that was filed again since", async () => {
  const bot = await openTestBot();
  await bot.learner("ada");
  const { store } = bot.services;
  const file = (cardId: number, at: number, note: string) =>
    store.write((db) => db.reports.file({ learnerId: 1, cardId }, { at: new Date(at), note, answer: null }));
  await file(1, 1000, "first");
  await file(2, 1000, "other");
  const listed = await store.read.reports.list();
  await file(1, 2000, "second");
  await store.write((db) => db.reports.clear(listed));
  expect(await store.read.reports.list()).toMatchObject([{ note: "second" }]);
});
