import { expect, it, vi } from "vitest";
import { SendError } from "../../src/chat/platform-api.js";
import { DAY, MINUTE, openTestBot, type TestBot } from "../bot/test-bot.js";

const BUCKET = { platform: "discord", realm: "" } as const;
const VIEW = { summary: "Hello", blocks: [{ kind: "paragraph", spans: [{ kind: "text", text: "Hello" }] }] } as const;

function queue(bot: TestBot, messages: Record<string, object>) {
  return bot.services.store.write(async ({ outbox }) => {
    const times = { notBefore: new Date(bot.now), expiresAt: new Date(bot.now + DAY) };
    for (const [key, fields] of Object.entries(messages))
      await outbox.add({ ...BUCKET, purpose: "word", channelId: key, view: VIEW, ...times, ...fields }, key);
  });
}

it("passes over just the messages that a pause covers, never shortens one, and deletes it at its end", async () => {
  const bot = await openTestBot();
  await queue(bot, {
    postA: { channelId: "A" },
    postB: { channelId: "B" },
    editA: { channelId: "A", purpose: "refresh", view: null, inDoubt: true },
    doubtB: { channelId: "B", inDoubt: true },
    unopened: { channelId: null },
  });
  const all = ["doubtB", "editA", "postA", "postB", "unopened"];
  const pause = (scope: object, ms: number, bucket = BUCKET) =>
    bot.services.store.write((db) => db.rateLimits.pause(bucket, { ...scope, until: new Date(bot.now + ms) }));
  for (const [scope, held] of [
    [{}, all],
    [{ call: "post" }, ["doubtB", "postA", "postB", "unopened"]],
    [{ call: "post", channelId: "A" }, ["postA"]],
    [{ call: "edit" }, ["editA"]],
    [{ call: "edit", channelId: "B" }, []],
    [{ call: "findPosted" }, ["doubtB"]],
    [{ call: "openDm" }, ["unopened"]],
  ]) {
    await pause(scope, MINUTE);
    await pause(scope, 1);
    await pause({}, MINUTE, { ...BUCKET, realm: "other" });
    const now = new Date(bot.now + MINUTE - 1);
    const ready = await bot.db.outbox.ready(BUCKET, now, 9, [], await bot.db.rateLimits.pauses(BUCKET, now));
    expect(all.filter((key) => !ready.includes(key))).toEqual(held);
    bot.now += MINUTE;
  }
  await bot.tick();
  expect(await bot.rowCounts("Lane")).toEqual([2]);
});

it("sends to other channels while more than a batch waits for a paused one, also after a restart", async () => {
  const bot = await openTestBot({ env: { DISCORD_MESSAGES_PER_SECOND: "4" } });
  const scope = { call: "post", channelId: "team/general" } as const;
  const post = vi.spyOn(bot.fake.api, "post").mockRejectedValueOnce(new SendError("later", "Wait.", DAY, scope));
  const ada = bot.person("ada");
  await ada.command("/challenge start", "general");
  await ada.command("/challenge stop", "general");
  await bot.restart();
  expect((await ada.command("/challenge start", "general")).text).toContain("held up");
  await queue(bot, Object.fromEntries([1, 2, 3, 4].map((n) => [`waits${n}`, { channelId: scope.channelId }])));
  await queue(bot, { other: { purpose: "daily" } });
  await bot.at(MINUTE);
  expect(post.mock.calls.map(([{ channelId }]) => channelId)).toEqual([scope.channelId, "other"]);
});

it("sends DMs in doubt as the searches allow, and one without a search before its time runs out", async () => {
  const bot = await openTestBot();
  let nextSearchAt = 0;
  const search = vi.spyOn(bot.fake.api, "findPosted").mockImplementation(async () => {
    if (bot.now < nextSearchAt) throw new SendError("later", "Wait.", nextSearchAt - bot.now, { call: "findPosted" });
    nextSearchAt = bot.now + 60 * MINUTE;
    return undefined;
  });
  const sent = () => bot.fake.sent.map(({ channelId }) => channelId);
  await queue(bot, { first: { inDoubt: true } });
  // The search has shown that the first try did not arrive, so the try after this 429 needs no other.
  bot.fake.failPosts("rate-limit", 1);
  await bot.tick();
  await queue(bot, { patient: { inDoubt: true }, late: { inDoubt: true, expiresAt: new Date(bot.now + 15 * MINUTE) } });
  await bot.at(MINUTE);
  await queue(bot, { sure: {} });
  search.mockClear();
  await bot.at(MINUTE);
  expect(sent()).toEqual(["first", "sure"]);
  await bot.at(3 * MINUTE);
  expect([sent().slice(2), search.mock.calls]).toEqual([["late"], []]);
  await bot.at(55 * MINUTE);
  expect(sent().slice(3)).toEqual(["patient"]);
});
