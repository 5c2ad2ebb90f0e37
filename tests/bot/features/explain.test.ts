import { expect, it } from "vitest";
import { kindOf } from "../../contract/person.js";
import { openTestBot } from "../test-bot.js";

it("shows an article in the middle of a session, which then goes on", async () => {
  const ada = await (await openTestBot()).learner("ada");
  const result = await ada.answer("right", await ada.command("/quiz now"));
  const article = await ada.press("Explain more");
  expect(article.id).not.toBe(result.id);
  expect(article.text).toContain("It names @everyone, <!channel> and <https://example.com|y> as text.");
  expect(article.pings).toEqual([]);
  expect(kindOf(await ada.press("Next", result))).toBe("output");
  await ada.command("/explain typename");
  expect(kindOf(await ada.press("Back to the quiz"))).toBe("output");
});
