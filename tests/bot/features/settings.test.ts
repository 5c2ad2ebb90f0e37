import { expect, it } from "vitest";
import { DAY } from "../harness.js";
import { openTestBot } from "../test-bot.js";

it("saves the settings that it can read, and names those that it cannot", async () => {
  const ada = await (await openTestBot()).learner("ada");
  await ada.command("/quiz settings");
  await ada.open("Change settings");
  const saved = await ada.submit({ size: "2", time: "25:00", zone: "tokyo", days: ["weekdays"] });
  for (const part of ["could not read the time 25:00", "Asia/Tokyo", "up to 2 cards", "Decks: Trial"]) {
    expect(saved.text).toContain(part);
  }
  await ada.open("Change settings");
  expect((await ada.submit({ time: "7.30" })).text).toContain("on weekdays at 07:30, Asia/Tokyo");
  expect(await ada.finishSession([], await ada.command("/quiz now"))).toHaveLength(2);
});

it("switches to FSRS and back, and loses nothing", async () => {
  const bot = await openTestBot();
  const ada = await bot.learner("ada");
  const states = async () =>
    (await bot.db.history.everything((await bot.db.accounts.byId(1))!.account)).progress as Record<string, number>[];
  const choose = async (scheduler: string, retention: string) => {
    await ada.open("Change scheduler", await ada.command("/quiz settings"));
    return (await ada.submit({ scheduler: [scheduler], retention })).text;
  };
  await ada.finishSession(["fill"], await ada.command("/quiz now"));
  const underSm2 = await states();
  expect((await ada.command("/quiz settings")).text).toContain("Scheduler: SM-2");

  expect(await choose("fsrs", "100")).toMatch(/from 70 to 99%, not 100[^]*Scheduler: SM-2/);
  expect(await choose("fsrs", "0,90")).toMatch(/replayed 5 answers to 4 cards[^]*FSRS, aiming at 90%/);
  expect((await states()).map((it) => it.intervalDays).sort()).toEqual([1, 2, 2, 2]);
  expect(await choose("sm2", "whatever")).toContain("not whatever. Nothing has changed.");
  await choose("sm2", "90");
  expect(await states()).toEqual(underSm2);

  await choose("fsrs", "90 %");
  await bot.at(2 * DAY);
  const result = await ada.answer("right", await ada.command("/quiz now trial-choice"));
  expect(result.text).toMatch(/Back in 1[012] days/);
  expect((await ada.press("Too easy")).text).toMatch(/Back in (1[89]|20) days/);
  expect(await choose("sm2", "")).toContain("replayed 6 answers to 4 cards; due now: 3");
  expect((await states()).map((it) => it.intervalDays).sort()).toEqual([1, 1, 1, 6]);
});
