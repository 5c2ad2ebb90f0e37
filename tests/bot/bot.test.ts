import { expect, it, vi } from "vitest";
import { SQL } from "../contract/databases.js";
import { actionOf } from "../contract/person.js";
import { openTestBot } from "./test-bot.js";

it("changes nothing for someone else's button or a forged one", async () => {
  const bot = await openTestBot();
  const [ada, bob, eve] = [await bot.learner("ada"), await bot.learner("bob"), bot.person("eve")];
  const question = await ada.command("/quiz now");
  const real = actionOf(question, "A");
  const own = await bob.command("/quiz help");
  expect((await bob.act(() => bob.user.press(own, real))).text).toContain("not part of a quiz of yours");
  await bob.command("/explain this->template", "general");
  const shared = await bob.press("Share to channel");
  expect((await eve.act(() => eve.user.press(shared, real))).ephemeral).toBe(true);
  const ref = real.split("|").slice(1, 3).join("|");
  for (const forged of [
    `pick|${ref}|9`,
    `rate|${ref}|easy`,
    `regrade|${ref}|easy`,
    `${real}|1`,
    "pick|x|0|0",
    "constructor",
  ]) {
    await ada.act(() => ada.user.press(question, forged));
  }
  expect([await bot.reviews(), await bot.db.learners.count()]).toEqual([0, 2]);
  expect((await ada.answer("right", question)).text).toContain("✓ Right");
});

it("refuses one person's flood of messages without the database, and says so once", async () => {
  const bot = await openTestBot();
  const ada = await bot.learner("ada");
  const before = ada.dms.length;
  const other = await bot.database.connect();
  await other.run(SQL.lock);
  for (let i = 0; i < 25; i++) await ada.user.type("hello");
  await vi.waitUntil(() => ada.last.text.includes("more at once than I can take"), { timeout: 10_000 });
  await other.close();
  await bot.idle();
  expect(ada.dms).toHaveLength(before + 11);
});

it("says that an answer was not saved when the database fails, and gives it back", async () => {
  const bot = await openTestBot();
  const ada = await bot.learner("ada");
  const question = await ada.command("/quiz now trial-fill");
  const other = await bot.database.connect();
  await other.run(SQL.breakProgress);
  expect((await ada.answer("right", question)).text).toMatch(/not saved[^]*vector<int>/);
  expect([await bot.reviews(), bot.errors.splice(0).length]).toEqual([0, 1]);
  await other.run(SQL.repairProgress);
  await other.close();
  expect((await ada.answer("right", question)).text).toContain("✓ Right");
});
