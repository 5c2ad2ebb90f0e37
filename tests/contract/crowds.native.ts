/** Hundreds of people take part in these tests, which makes them too slow for `npm test`. */
import { describe, expect, it } from "vitest";
import { localTaskRunner } from "../../src/delivery/tasks.js";
import { Ticker } from "../../src/delivery/ticker.js";
import { DAY, DISCORD, MINUTE, openTestServer, SLACK } from "./test-server.js";
import { actionOf, letterOf } from "./person.js";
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
