import { expect, it } from "vitest";
import { DAY, DISCORD, openTestServer, SLACK } from "./test-server.js";

it.each([DISCORD, SLACK])("switches to FSRS and back on $name, and loses nothing", async (platform) => {
  const world = await openTestServer(platform);
  const ada = await world.learner("ada");
  const states = async () => (await world.db.history.everything(1)).progress as Record<string, number>[];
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
  await choose("sm2", "whatever");
  expect(await states()).toEqual(underSm2);

  await choose("fsrs", "90 %");
  await world.at(2 * DAY);
  const result = await ada.answer("right", await ada.command("/quiz now trial-choice"));
  expect(result.text).toMatch(/Back in 1[012] days/);
  expect((await ada.press("Too easy")).text).toMatch(/Back in (1[89]|20) days/);
  expect(await choose("sm2", "")).toContain("replayed 6 answers to 4 cards; due now: 3");
  expect((await states()).map((it) => it.intervalDays).sort()).toEqual([1, 1, 1, 6]);
});
