import { expect, it, vi } from "vitest";
import { SendError } from "../../src/chat/platform-api.js";
import { dueBatches, runDueJob } from "../../src/delivery/due-jobs.js";
import { pick, reveals } from "../bot/challenge-steps.js";
import { DAY, HOUR, MINUTE, openTestBot, type TestBot } from "../bot/test-bot.js";

/** Runs what is due of one job. The batch fails, its item fails alone, and `meanwhile` happens before it is postponed. */
async function failJob(bot: TestBot, name: string, meanwhile: () => Promise<unknown> = async () => {}) {
  const { store } = bot.services;
  const [ids] = await dueBatches(bot.services, bot.fake.name, name);
  expect(ids).toHaveLength(1);
  const write = vi
    .fn(store.write)
    .mockRejectedValueOnce(new Error("The batch failed."))
    .mockImplementationOnce(() => meanwhile().then(() => Promise.reject(new Error("The item failed."))));
  await runDueJob({ ...bot.services, store: { ...store, write } }, bot.fake.name, name, ids);
  expect(bot.errors.splice(0)).toEqual([expect.stringContaining("trying again in ten minutes")]);
}

async function removedWorkspace() {
  const bot = await openTestBot({ platform: "slack" });
  await bot.learner("ada");
  await bot.fake.setInstalled(false);
  bot.now += 30 * DAY;
  return bot;
}

it("tries a failed erasure again after ten minutes", async () => {
  const bot = await removedWorkspace();
  await failJob(bot, "erasure");
  await bot.at(9 * MINUTE);
  expect(await bot.rowCounts("Learner", "Account")).toEqual([1, 1]);
  await bot.at(MINUTE);
  expect(await bot.rowCounts("Learner", "Account")).toEqual([0, 0]);
});

it("does not erase a workspace that was reinstalled while its erasure failed", async () => {
  const bot = await removedWorkspace();
  await failJob(bot, "erasure", () => bot.fake.setInstalled(true));
  await bot.at(HOUR);
  expect(await bot.rowCounts("Learner", "Community")).toEqual([1, 1]);
});

it("asks no more of a challenge that was stopped while its reveal failed", async () => {
  const bot = await openTestBot();
  const ada = bot.person("ada");
  await ada.command("/challenge start trial 3 questions", "general");
  bot.now += MINUTE;
  await failJob(bot, "reveal", () => ada.command("/challenge stop", "general"));
  await bot.runUntil("2027-01-04T07:00Z", 5 * MINUTE);
  expect([reveals(ada).length, ...(await bot.rowCounts("Round"))]).toEqual([1, 1]);
  expect(ada.posts.filter(({ text }) => text.includes("The challenge is over"))).toHaveLength(1);
});

it("posts no scheduled challenge to a community that removed the bot while the start failed", async () => {
  const bot = await openTestBot();
  await bot.manager("ada").command("/challenge schedule daily 08:00 UTC", "general");
  bot.now += 2 * HOUR;
  await failJob(bot, "schedule", () => bot.fake.setInstalled(false));
  await bot.at(HOUR);
  expect(bot.fake.sent).toEqual([]);
});

it("sends no daily DM to a workspace that removed the bot while the DM failed", async () => {
  const bot = await openTestBot({ platform: "slack" });
  await (await bot.learner("ada")).command("/quiz daily 08:00 UTC");
  bot.now += 2 * HOUR;
  await failJob(bot, "daily", () => bot.fake.setInstalled(false));
  await bot.at(HOUR);
  expect(bot.fake.sent).toEqual([]);
});

it("does not sweep away a round's edit that an answer has brought back", async () => {
  const bot = await openTestBot();
  const ada = bot.person("ada");
  await ada.command("/challenge start trial-choice", "general");
  await pick(ada, "Not one");
  const [key] = await bot.db.outbox.ready({ platform: "discord", realm: "" }, new Date(bot.now + HOUR), 1, []);
  await bot.services.store.write((db) => db.outbox.setAside(key, "refused"));
  await pick(ada, "Every one");
  await runDueJob(bot.services, "discord", "sweep", [key]);
  await bot.at(MINUTE);
  expect(ada.posts[0].text).toContain("1 answered");
});

it("does not stop the DMs over a failed send that the learner had withdrawn meanwhile", async () => {
  const bot = await openTestBot();
  const ada = await bot.learner("ada");
  await ada.command("/quiz daily 08:00 UTC");
  vi.spyOn(bot.fake.api, "post").mockImplementationOnce(async () => {
    await ada.command("/quiz stop");
    await ada.command("/quiz daily 08:00 UTC");
    throw new SendError("unreachable", "Your DMs are closed.");
  });
  await bot.at(2 * HOUR);
  await bot.at(DAY);
  expect(bot.fake.sent).toHaveLength(1);
});

it("sets a damaged message aside, and sends the ones behind it", async () => {
  const bot = await openTestBot();
  for (const name of ["ada", "bob"]) await (await bot.learner(name)).command("/quiz daily 08:00 UTC");
  bot.now += 2 * HOUR;
  await runDueJob(bot.services, "discord", "daily", [1, 2]);
  const other = await bot.database.connect();
  await other.run(`UPDATE "Outbox" SET "view" = '{"blocks":7}' WHERE "learnerId" = 1`);
  await other.close();
  await bot.tick();
  expect(bot.errors.splice(0)).toEqual([expect.stringContaining("of the table Outbox is damaged")]);
  expect([bot.fake.sent.length, await bot.db.outbox.count({ setAside: true })]).toEqual([1, 1]);
});
