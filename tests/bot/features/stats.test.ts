import { expect, it } from "vitest";
import { kindOf } from "../../contract/person.js";
import { DAY } from "../harness.js";
import { openTestBot } from "../test-bot.js";

it("shows the streak, retention, mastery, a chart, and the weakest topic to drill", async () => {
  const bot = await openTestBot();
  const ada = await bot.learner("ada");
  expect((await ada.command("/quiz stats")).text).toContain("Nothing to show yet");
  await ada.finishSession([], await ada.command("/quiz now"));
  await bot.at(DAY);
  await ada.finishSession(["fill"], await ada.command("/quiz now"));
  const stats = await ada.command("/quiz stats");
  for (const part of [
    "Streak: 2 days",
    "75% of 4 reviews",
    "Trial: 0% mastered, 4 of 4 seen",
    "Trial of a blank: 1 of 2 right",
  ]) {
    expect(stats.text).toContain(part);
  }
  expect(stats.files[0].alt).toMatch(/9 answers on 2 days.*0 today, 1 tomorrow, 4 in all/);
  expect(kindOf(await ada.press("Drill 1"))).toBe("fill");
});
