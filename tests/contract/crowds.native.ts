/** Hundreds of people take part in these tests, which makes them too slow for `npm test`. */
import { describe, expect, it } from "vitest";
import { localTaskRunner } from "../../src/delivery/tasks.js";
import { Ticker } from "../../src/delivery/ticker.js";
import { DAY, DISCORD, LONE_WORKSPACE, MINUTE, openTestServer, SLACK } from "./test-server.js";
import { actionOf, letterOf, type Person } from "./person.js";
import { PROMISED_LIMITS } from "../support/slack/rate-limits.js";
import { openQuestion, reveals, wait } from "../bot/challenge-steps.js";

describe.each([DISCORD, SLACK])("a crowd on $name", (platform) => {
  it("acknowledges and counts 500 answers, with the updates merged", async () => {
    const server = await openTestServer(platform);
    const ada = server.person("ada");
    await ada.command("/challenge start trial-choice", "general");
    const question = openQuestion(ada);
    const action = actionOf(question, letterOf(question, "Every one"));
    for (let second = 0; second < 10; second++) {
      const wave = Array.from({ length: 50 }, (_, index) => server.fake.user(`user${50 * second + index}`));
      await Promise.all(wave.map((user) => user.press(question, action)));
      await server.at(1000);
    }
    await server.idle();
    await wait(server, 5000);
    expect(openQuestion(ada).text).toContain("500 answered");
    expect(server.fake.edits).toBeLessThanOrEqual(4);
    await wait(server, 5 * MINUTE);
    expect(reveals(ada)[0].text).toMatch(/500 of 500 right: .* and 480 more/);
  });

  it("reaches 99 of 100, opens no DM then, and tells the one with closed DMs why", async () => {
    const server = await openTestServer(platform);
    const people = Array.from({ length: 100 }, (_, index) => server.person(`user${index}`));
    await Promise.all(people.map((person) => person.command("/quiz daily 09:00 Europe/Berlin")));
    await server.restart();
    const [closed, ...others] = people;
    closed.user.dmsClosed = true;
    const opens = server.fake.dmOpens;
    await server.at("2027-01-04T07:59Z");
    // Sends are paced by the real clock.
    await expect
      .poll(async () => (await server.at(MINUTE), others.every((it) => it.dms.length === 2)), {
        timeout: 30_000,
        interval: 250,
      })
      .toBe(true);
    expect(server.fake.dmOpens).toBe(opens);
    expect(await server.db.outbox.count({ setAside: false })).toBe(0);
    expect(
      await server.db.accounts.dueForDaily(platform === SLACK ? "slack" : "discord", new Date(server.now + DAY), 200),
    ).toHaveLength(99);
    expect((await closed.command("/quiz help", "general")).text).toMatch(/could not DM you[^]*\/quiz resume/);
    expect((await closed.command("/quiz help", "general")).text).not.toContain("could not DM you");
    closed.user.dmsClosed = false;
    expect((await closed.command("/quiz resume")).text).toContain("Your daily quiz is on");
  });
});

it("hands several batches of daily quizzes to the task runner before the first is done", async () => {
  const server = await openTestServer(DISCORD);
  const people = Array.from({ length: 35 }, (_, index) => server.person(`user${index}`));
  await Promise.all(people.map((person) => person.command("/quiz daily 09:00 Europe/Berlin")));
  const local = localTaskRunner(server.services);
  const handed = [];
  let done = 0;
  async function run(task) {
    if (task.kind === "daily") handed.push({ size: task.ids.length, done });
    await local.run(task);
    if (task.kind === "daily") done++;
  }

  server.now = Date.parse("2027-01-04T08:00Z");
  await new Ticker(server.services, { ...local, batchesAtOnce: 3, run }).tick();
  expect(handed).toEqual([...Array(3).fill({ size: 10, done: 0 }), { size: 5, done: 3 }]);
  await expect
    .poll(async () => (await server.at(MINUTE), people.map((it) => it.dms.length)), { timeout: 30_000, interval: 250 })
    .toEqual(Array(35).fill(2));
});

describe("a crowd in one Slack workspace, under Slack's rate limits", () => {
  /** The limits' clock stands still, so a reply that waits for a limit to pass never comes. */
  async function openLimited(count: number, prepare: (person: Person) => Promise<unknown>) {
    const server = await openTestServer(LONE_WORKSPACE);
    const people = Array.from({ length: count }, (_, index) => server.person(`user${index}`));
    await Promise.all(people.map(prepare));
    await server.restart();
    const { limiter } = server.fake.state;
    limiter.limits = { perMinute: PROMISED_LIMITS.perMinute, clock: () => 0 };
    return { server, people, limiter };
  }

  it("shows 120 people their result in place", async () => {
    const { people, limiter } = await openLimited(120, (person) => person.command("/quiz now trial-choice"));
    const results = await Promise.all(people.map((person) => person.answer("right", person.last)));
    expect(results.filter(({ text, ephemeral }) => text.includes("✓ Right") && !ephemeral)).toHaveLength(120);
    expect([people.map(({ dms }) => dms.length), limiter.refused]).toEqual([Array(120).fill(1), []]);
  });

  it("starts a quiz and the daily DM for 60 people who ask in a channel", async () => {
    const { server, people } = await openLimited(60, () => Promise.resolve());
    await Promise.all(people.map((person) => person.command("/quiz now trial-choice", "general")));
    expect(people.filter(({ dms }) => dms[0]?.text.includes("Card 1 of"))).toHaveLength(60);
    await server.restart();
    await Promise.all(people.map((person) => person.command("/quiz daily 09:00 Europe/Berlin", "general")));
    expect(await server.db.accounts.dueForDaily("slack", new Date(server.now + DAY), 200)).toHaveLength(60);
  });
});
