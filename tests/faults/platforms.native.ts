import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { actionOf } from "../contract/person.js";
import type { Fault } from "./proxies.js";
import { MINUTE, DONT_KNOW, FaultHarness, showsResult } from "./fault-harness.js";
import type { ProxiedPlatform } from "./proxied-platforms.js";

const SERVER_ERROR = { status: 500, body: {} };
const harness = new FaultHarness();

beforeAll(async () => {
  await harness.open();
  await harness.start();
  await harness.enrol(1);
});
afterEach(reset);
afterAll(() => harness.close());

function reset() {
  for (const { proxy } of harness.platforms) proxy.reset();
}

const logged = (text: string) => harness.log.some((line) => line.includes(text));
const dmCounts = () => harness.learners.map((person) => harness.today(person).length);

/** Goes to a morning on which the DM fails on each platform. */
async function failMorning(fault: (platform: ProxiedPlatform) => Fault) {
  for (const platform of harness.platforms)
    platform.proxy.rule = ({ line }) => (platform.post.test(line) ? fault(platform) : undefined);
  const failed = () => harness.count(`"Outbox" WHERE "lastError" IS NOT NULL`);
  const before = await failed();
  await harness.morning();
  await harness.until("both sends have failed", async () => (await failed()) === before + 2);
  reset();
}

it.each<[string, (platform: ProxiedPlatform) => Fault]>([
  ["a 500", () => ({ answer: SERVER_ERROR })],
  ["a 500 after delivery", () => ({ answer: SERVER_ERROR, delivered: true })],
  ["a time-out after delivery", () => ({ delivered: true })],
])("sends one DM through %s, with the nonce expired", async (_, fault) => {
  await failMorning(fault);
  await harness.skip(5 * MINUTE);
  await harness.expectWholeDay();
});

it("grades a DM that did come twice once, and shows the result on both", async () => {
  await failMorning(() => ({ answer: SERVER_ERROR, delivered: true }));
  for (const platform of harness.platforms)
    platform.proxy.rule = ({ line }) =>
      platform.history.test(line) ? { answer: platform.answers.noHistory } : undefined;
  await harness.skip(5 * MINUTE);
  await harness.until("the DMs are sent again", () => harness.drained());
  expect(dmCounts()).toEqual([2, 2]);
  for (const person of harness.learners) {
    const before = await harness.reviewsOf(person);
    await Promise.all(harness.today(person).map((copy) => person.user.press(copy, actionOf(copy, DONT_KNOW))));
    await harness.until("both show the result", () => harness.today(person).every(showsResult));
    expect(await harness.reviewsOf(person)).toBe(before + 1);
  }
});

it("names a revoked token, and sends the DM once it is good again", async () => {
  await failMorning((platform) => ({ answer: platform.answers.revoked }));
  await harness.until("the log names both", () => logged("refused DISCORD_TOKEN") && logged("replace SLACK_BOT_TOKEN"));
  await harness.skip(11 * MINUTE);
  await harness.expectWholeDay();
});

it("waits out a 429 for as long as it was asked to", async () => {
  // Two minutes, and the margin that discord.js adds.
  const askedMs = 2 * MINUTE + 1000;
  await failMorning((platform) => ({ answer: platform.answers.limited }));
  for (const { name, fake } of harness.platforms) {
    const bucket = { platform: name, realm: "workspace" in fake ? fake.workspace.enterpriseId! : "" };
    const heldAfter = (ms: number) => harness.store.read.rateLimits.pauses(bucket, new Date(harness.now + ms));
    expect([(await heldAfter(MINUTE)).length, (await heldAfter(askedMs)).length]).toEqual([1, 0]);
  }
  await harness.skip(askedMs);
  await harness.expectWholeDay();
});

it("connects again after a dropped gateway or socket, also when the first tries fail", async () => {
  const { discord, slack } = harness;
  let tries = 0;
  slack.proxy.rule = ({ line }) =>
    line.endsWith("apps.connections.open") && tries++ === 0 ? { answer: SERVER_ERROR } : undefined;
  discord.fake.socket.blocked = true;
  slack.fake.delivery.drop("cut");
  await discord.fake.socket.drop();
  await harness.morning();
  await harness.until("the DMs are sent meanwhile", () => harness.drained());
  await harness.until("Slack has been tried", () => tries > 0);
  discord.fake.socket.blocked = false;
  await harness.until("Slack is back", () => slack.fake.delivery.connections() > 0);
  await harness.until("Discord is back", () =>
    discord.fake.socket.delivered(1000).then(
      () => true,
      () => false,
    ),
  );
  await harness.expectWholeDay();
});

it("sets aside a send that can never succeed, where `status` shows it", async () => {
  await failMorning((platform) => ({ answer: platform.answers.refused }));
  const { stdout } = await promisify(execFile)(process.execPath, ["--import", "tsx", "src/cli/main.ts", "status"], {
    env: { PATH: process.env.PATH, ...harness.database.env },
  });
  expect(stdout).toMatch(/discord daily: .*50035/);
  expect(stdout).toMatch(/slack daily: .*invalid_blocks/);
  await harness.morning();
  await harness.expectWholeDay();
});

it("sets aside a DM whose day ended before it could be sent", async () => {
  const setAside = () => harness.store.read.outbox.count({ setAside: true });
  const before = await setAside();
  await failMorning((platform) => ({ answer: platform.answers.revoked }));
  for (const { proxy, answers } of harness.platforms) proxy.rule = () => ({ answer: answers.revoked });
  await harness.skip((15 * 60 - 5) * MINUTE);
  await harness.until("Discord's next try would be too late", async () => (await setAside()) > before);
  await harness.skip(10 * MINUTE);
  await harness.until("both are given up", () => harness.drained());
  expect([dmCounts(), await setAside()]).toEqual([[0, 0], before + 2]);
  const reasons = (await harness.store.read.outbox.listSetAside(2))
    .map((it) => `${it.platform}: ${it.lastError}`)
    .sort();
  expect(reasons.join("\n")).toMatch(/^discord: .*ran out.*refused DISCORD_TOKEN.*\nslack: .*ran out/);
});

it("says so when Discord ends the gateway for a revoked token", async () => {
  harness.discord.fake.socket.requireBot().close(4004, "Authentication failed");
  await harness.until("the log says it", () => logged("4004"));
  expect(harness.log.find((line) => line.includes('"code":4004'))).toContain("cppdrill doctor");
});
