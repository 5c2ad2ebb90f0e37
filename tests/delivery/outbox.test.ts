import { expect, it, vi } from "vitest";
import { DAY, HOUR, MINUTE } from "../bot/harness.js";
import { openTestBot } from "../bot/test-bot.js";

it("sets a DM aside when its day ends unsent, and deletes it two weeks later", async () => {
  const bot = await openTestBot();
  const ada = await bot.learner("ada");
  await ada.command("/quiz daily 09:00 Europe/Berlin");
  bot.fake.failPosts("error", 1);
  await bot.at(2 * HOUR);
  expect(await bot.db.outbox.latestFailure()).toBeDefined();
  await bot.at(16 * HOUR);
  await ada.command("/quiz stop");
  await bot.at(13 * DAY);
  expect(await bot.db.outbox.count({ setAside: true })).toBe(1);
  await bot.at(DAY);
  expect(await bot.db.outbox.count({ setAside: true })).toBe(0);
});

it("does not resend a DM that may have arrived when it is answered during the search for it", async () => {
  const bot = await openTestBot();
  const ada = await bot.learner("ada");
  await ada.command("/quiz daily 09:00 Europe/Berlin");
  const { api } = bot.fake;
  bot.fake.failPosts("error-after-delivery", 1);
  await bot.at(2 * HOUR);
  const [findPosted, post] = [api.findPosted, vi.spyOn(api, "post")];
  api.findPosted = (...args) => ada.answer("right").then(() => findPosted(...args));
  await bot.at(10 * MINUTE);
  expect([await bot.reviews(), post.mock.calls.length]).toEqual([1, 0]);
});

it("retires a question's second copy at once when the first is answered while the second is on its way", async () => {
  const bot = await openTestBot();
  const ada = bot.person("ada");
  const { api } = bot.fake;
  bot.fake.failPosts("error-after-delivery", 1);
  await ada.command("/challenge start trial-choice", "general");
  const { post } = api;
  api.findPosted = async () => undefined;
  api.post = (...args) => ada.answer("right", ada.posts[0]).then(() => post(...args));
  await bot.at(MINUTE);
  expect(ada.posts.map(({ text }) => text)).toEqual([
    expect.stringContaining("1 answered"),
    expect.stringContaining("posted this question twice"),
  ]);
});
