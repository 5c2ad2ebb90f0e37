import { expect, it } from "vitest";
import { pick, reveals } from "../bot/challenge-steps.js";
import { OUTSIDE_MARKETPLACE } from "../support/slack/rate-limits.js";
import { DISCORD, MINUTE, openTestServer, SLACK } from "./test-server.js";

it("sends another server's daily DM on time while a Discord channel's edits wait for 1,336 s", async () => {
  const server = await openTestServer(DISCORD, { start: "2027-01-04T08:59Z" });
  const [ada, zed] = [server.person("ada"), server.person("zed", { community: "other" })];
  await zed.command("/quiz daily 09:00 UTC");
  await ada.command("/challenge start trial-choice", "general");
  await pick(ada, "Every one");
  server.fake.fail({ route: /^PATCH \/channels/, count: 1, status: 429, scope: "shared", retryAfterSeconds: 1336.57 });
  await server.at(5000);
  await server.restart();
  expect(await zed.dmsDuring(() => server.at("2027-01-04T09:00Z"))).toHaveLength(1);
  await server.runUntil("2027-01-04T09:21:20Z", 5 * MINUTE);
  expect(server.fake.edits).toBe(0);
  await server.at(5000);
  expect(reveals(ada)).toHaveLength(1);
});

it("sends nothing to Discord during Cloudflare's ban, also after a restart", async () => {
  const server = await openTestServer(DISCORD, { start: "2027-01-04T08:59Z" });
  const ada = server.person("ada");
  await ada.command("/quiz daily 09:00 UTC");
  server.fake.fail({ route: /^POST \/channels/, count: 1, status: 429, scope: "ban", retryAfterSeconds: 600 });
  await ada.command("/challenge start trial-choice", "general");
  await server.restart();
  expect([await ada.dmsDuring(() => server.at(9 * MINUTE)), ada.posts]).toEqual([[], []]);
  expect([await ada.dmsDuring(() => server.at(2 * MINUTE)), ada.posts].map((it) => it.length)).toEqual([1, 1]);
});

it("reveals and sends on time in Slack while ten DMs in doubt get one search a minute, and doubles none", async () => {
  const server = await openTestServer(SLACK, { start: "2027-01-04T08:59:30Z" });
  const { fake } = server;
  const crowd = Array.from({ length: 10 }, (_, n) => server.person(`learner${n}`));
  const ada = server.person("ada");
  for (const person of crowd) await person.command("/quiz daily 09:00 UTC");
  await ada.command("/quiz daily 09:01 UTC");
  await ada.command("/challenge start trial-choice 1m", "general");
  const dailies = () => fake.state.messages.filter(({ text }) => text.startsWith("Your daily C++ quiz"));
  fake.state.limiter.limits = { ...OUTSIDE_MARKETPLACE, clock: () => server.now };
  fake.state.postFailures.push(...crowd.map((_, n) => (n % 2 === 0 ? "error" : "error-after-delivery")));
  await server.at("2027-01-04T09:00Z");
  await server.at(5000);
  expect(fake.state.limiter.refused).toContain("conversations.history");

  await server.at("2027-01-04T09:00:30Z");
  await server.tick();
  expect(reveals(ada)).toHaveLength(1);
  expect(await ada.dmsDuring(() => server.at("2027-01-04T09:01Z"))).toHaveLength(1);

  await server.at(5000);
  await server.restart();
  await server.runUntil("2027-01-04T09:09:05Z", MINUTE);
  expect([dailies().length, new Set(dailies().map(({ channel }) => channel)).size]).toEqual([11, 11]);
  expect(await server.db.outbox.count({ setAside: false })).toBe(0);
});
