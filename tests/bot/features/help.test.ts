import { expect, it } from "vitest";
import { labels } from "../../contract/person.js";
import { openTestBot } from "../test-bot.js";

it("welcomes a newcomer once, offers the daily quiz, and asks a question", async () => {
  const ada = (await openTestBot()).person("ada");
  const first = await ada.command("/quiz now");
  expect(first.text).toContain("Welcome to cppdrill");
  expect(labels(first)).toEqual(["Get a daily quiz", "A", "B", "C", "D", "Hint", "I don't know", "Finish"]);
  await ada.open("Get a daily quiz");
  expect((await ada.submit({ time: "9am", zone: "Berlin" })).text).toContain("every day at 09:00, Europe/Berlin");
  expect((await ada.command("/quiz help")).text).not.toContain("Welcome");
});
