import { expect, it } from "vitest";
import { DAY, openTestBot } from "../test-bot.js";

it("changes a recall card's grade, as often as need be, and takes back any other change of grade", async () => {
  const bot = await openTestBot();
  const ada = bot.person("ada");
  const revealed = { ...(await ada.press("Show answer", await ada.command("/quiz now trial-recall"))) };
  await ada.press("Easy");
  const grades = async (cardId: number) => (await bot.db.progress.log({ learnerId: 1, cardId })).map((it) => it.grade);
  expect((await ada.press("Change to Again")).text).toMatch(/Worth another look[^]*end of this session/);
  await ada.press("Good", revealed);
  expect(await grades(4)).toEqual([1]);
  await ada.type("hard");
  expect(await bot.db.progress.get({ learnerId: 1, cardId: 4 })).toMatchObject({ ease: 236, lapses: 0, reviews: 1 });

  await ada.answer("right", await ada.command("/quiz now trial-choice"));
  await ada.press("Too easy");
  await ada.press("Undo");
  expect(await grades(1)).toEqual([4]);
  await ada.press("I guessed");
  expect(await grades(1)).toEqual([2]);
});

it("gives 53 days for a 1-day card recalled 40 days late, and replays an older review under its own rules", async () => {
  const bot = await openTestBot();
  const ada = bot.person("ada");
  const review = async () => ada.answer("right", await ada.command("/quiz now trial-recall"));
  const interval = async () => (await bot.db.progress.get({ learnerId: 1, cardId: 4 }))?.intervalDays;
  await review();
  await bot.at(41 * DAY);
  await review();
  expect(await interval()).toBe(53);
  await ada.press("Change to Easy");
  expect(await interval()).toBe(55);
  const connection = await bot.database.connect();
  await connection.run('UPDATE "Review" SET rules = NULL');
  await connection.close();
  await ada.press("Change to Good");
  expect(await interval()).toBe(6);
});
