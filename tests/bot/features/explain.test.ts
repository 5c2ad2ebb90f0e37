import { expect, it } from "vitest";
import { kindOf, labels } from "../../contract/person.js";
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

it.each(["discord", "slack"] as const)("pages a long shared article for each reader on %s", async (platform) => {
  const bot = await openTestBot({ platform });
  const lines = Array.from({ length: 60 }, (_, n) => `Step ${n}: ${"word ".repeat(50)}end.`);
  const cards = [{ id: "only", kind: "recall", prompt: "Why?", answer: "So." }];
  bot.writeDeckFile("long/deck.yaml", "title: Long");
  bot.writeDeckFile("long/saga.yaml", JSON.stringify({ title: "Saga", article: lines.join("\n\n"), cards }));
  await bot.restart();
  const [ada, bob] = [bot.person("ada"), bot.person("bob")];
  await ada.command("/explain saga", "general");
  await ada.press("Share to channel");
  const [shared] = bob.posts;
  const pages = [shared];
  while (labels(pages.at(-1)!).includes("Next page")) pages.push({ ...(await bob.press("Next page", pages.at(-1))) });
  expect(pages.flatMap((page) => page.text.match(/Step \d+: [a-z ]+end\./g))).toEqual(lines);
  expect(pages.slice(1).map((page) => page.ephemeral)).not.toContain(false);
  expect(bob.posts.map((post) => post.text)).toEqual([expect.stringMatching(/Page 1 of \d[^]*Shared by/)]);
});
