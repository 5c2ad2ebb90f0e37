import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { createLog } from "../../src/common/log.js";
import { sharedSandbox } from "../../src/delivery/shared-sandbox.js";
import type { Job, Sandbox } from "../../src/compiler/sandbox.js";
import { ON_POSTGRES } from "../contract/databases.js";
import { actionOf } from "../contract/person.js";
import { smallDisk, type Disk } from "./full-disk.js";
import { databaseProxy } from "./proxies.js";
import { MINUTE, DONT_KNOW, FaultHarness, showsResult } from "./fault-harness.js";

const OUTAGE_MS = 3000;
const harness = new FaultHarness();
let disk: Disk;
let proxy: Awaited<ReturnType<typeof databaseProxy>> | undefined;

beforeAll(async () => {
  disk = smallDisk(harness);
  await harness.open();
  proxy = ON_POSTGRES ? await databaseProxy(harness.env.DATABASE_URL) : undefined;
  await harness.start(proxy && { DATABASE_URL: `${proxy.url}?application_name=bot` });
  await harness.enrol(1);
});
afterAll(async () => {
  disk.close?.();
  await harness.close();
  proxy?.down();
});

async function morningQuestions() {
  await harness.morning();
  await harness.until("the DMs are sent", () => harness.drained());
  return harness.learners.map((person) => ({ person, question: harness.today(person)[0] }));
}

it("says that an answer was not saved on a full disk, logs why, and goes on once there is room", async () => {
  const asked = await morningQuestions();
  await disk.fill();
  for (const { person, question } of asked) {
    expect((await person.press(DONT_KNOW, question)).text).toContain("not saved");
    expect([await harness.reviewsOf(person), harness.today(person).some(showsResult)]).toEqual([0, false]);
  }
  expect(harness.log.find((line) => line.includes("A request failed"))).toMatch(disk.cause);
  await disk.free();
  for (const { person, question } of asked) {
    expect(showsResult(await person.press(DONT_KNOW, question))).toBe(true);
    expect(await harness.reviewsOf(person)).toBe(1);
  }
});

it("sends the DMs that fell due on a full disk once there is room", async () => {
  await disk.fill();
  harness.log.length = 0;
  await harness.morning();
  await harness.until("the log names the cause", () => harness.log.some((line) => disk.cause.test(line)));
  expect(harness.learners.flatMap((person) => harness.today(person))).toEqual([]);
  await disk.free();
  // A piece of work that failed just before there was room is put off for ten minutes.
  await harness.until("nothing is due", () => harness.drained());
  await harness.skip(11 * MINUTE);
  await harness.expectWholeDay();
});

/** As in a real restart, each connection is terminated, and new ones are refused for a while. */
async function restartDatabase(meanwhile: () => Promise<unknown>) {
  await harness.sql.run(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
    WHERE datname = current_database() AND application_name = 'bot'`);
  proxy!.down();
  await Promise.all([meanwhile(), sleep(OUTAGE_MS)]).finally(() => proxy!.up());
}

it.runIf(ON_POSTGRES)("stores a click that came while the database restarted", async () => {
  const asked = await morningQuestions();
  const before = await harness.count(`"Review"`);
  await restartDatabase(async () => {
    for (const { person, question } of asked) await person.user.press(question, actionOf(question, DONT_KNOW));
  });
  await harness.until("the results are shown", () =>
    asked.every(({ person }) => showsResult(harness.today(person)[0])),
  );
  expect(await harness.count(`"Review"`)).toBe(before + asked.length);
});

it.runIf(ON_POSTGRES)("sends one DM where the database restarts between a send and its record", async () => {
  let restarting: Promise<void> | undefined;
  for (const platform of harness.platforms) {
    platform.proxy.rule = ({ line }) => {
      if (platform.post.test(line) && restarting === undefined) {
        proxy!.down();
        restarting = restartDatabase(async () => undefined);
      }
      return undefined;
    };
  }
  await harness.morning();
  await harness.until("a send is under way", () => restarting !== undefined);
  await restarting;
  await harness.skip(2 * MINUTE);
  await harness.expectWholeDay();
  // No job times out on the next day, which shows that the queue's listeners have reconnected too.
  harness.log.length = 0;
  await harness.morning();
  await harness.expectWholeDay();
  expect(harness.log.filter((line) => line.includes("timed out"))).toEqual([]);
});

it.runIf(ON_POSTGRES)("brings back the verdicts of compile jobs during and after a database restart", async () => {
  const [url, log] = [`${proxy!.url}?application_name=bot`, createLog("silent", [])];
  let meanwhile = async () => {};
  const compiler: Sandbox = {
    run: ({ source }) => meanwhile().then(() => ({ outcome: "link-error", message: source })),
    expectedWaitMs: () => 0,
    close: async () => {},
  };
  const [worker, chat] = [await sharedSandbox(url, log, compiler), await sharedSandbox(url, log, undefined)];
  onTestFinished(async () => void (await Promise.all([worker.close(), chat.close()])));
  const expectVerdict = async (source: string) =>
    expect(await chat.run({ source, std: "c++20", mode: "run" } as Job)).toMatchObject({ message: source });
  await expectVerdict("before");
  meanwhile = () => {
    meanwhile = async () => {};
    return restartDatabase(async () => undefined);
  };
  await expectVerdict("during");
  await expectVerdict("after");
});
