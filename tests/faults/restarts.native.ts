/** Restarts a real PostgreSQL server under a chat process and two workers. FAULT_RESTARTS sets how often under load. */
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { createLog } from "../../src/common/log.js";
import type { Job, Sandbox } from "../../src/compiler/sandbox.js";
import { sharedSandbox } from "../../src/delivery/shared-sandbox.js";
import { ON_POSTGRES } from "../contract/databases.js";
import { actionOf } from "../contract/person.js";
import { startPostgres, type PostgresServer, type StopMode } from "../support/postgres-server.js";
import { runBusyDays, SEED } from "./busy-days.js";
import { DONT_KNOW, FaultHarness, MINUTE, showsResult } from "./fault-harness.js";

const RESTARTS = Number(process.env.FAULT_RESTARTS ?? 2);
const LEARNERS_EACH = Number(process.env.FAULT_LEARNERS ?? 10);
const OUTAGE_MS = 1000;
/** By then no send is under way any more, so moving the clock on ends only the claims that were given up. */
const SETTLED_MS = 12_000;

describe.runIf(ON_POSTGRES)("when PostgreSQL restarts", () => {
  const harness = new FaultHarness();
  let server: PostgresServer;

  beforeAll(async () => {
    server = await startPostgres();
    await harness.open({ postgresServer: server.url });
    await Promise.all(["chat", "worker", "worker"].map((role) => harness.start({ CPPDRILL_ROLE: role })));
    await harness.enrol(LEARNERS_EACH);
  });
  afterAll(() => harness.close().finally(() => server.close()));

  async function restart(mode: StopMode, meanwhile?: () => unknown) {
    await server.stop(mode);
    await Promise.all([meanwhile?.(), sleep(OUTAGE_MS)]).finally(server.start);
  }

  async function finishSends() {
    const deadline = performance.now() + SETTLED_MS;
    await harness.until("the sends are over", () => performance.now() > deadline || harness.drained());
    await harness.skip(2 * MINUTE);
  }

  it("under load, no answer is lost and no message doubled", { timeout: 112_000 + RESTARTS * 60_000 }, async () => {
    let restarts = 0;
    await runBusyDays(harness, {
      count: RESTARTS,
      seed: SEED,
      withinRequests: 2 * LEARNERS_EACH,
      cause: () => restart(restarts++ % 2 === 0 ? "immediate" : "fast"),
      recover: finishSends,
    });
  });

  it("a press that came meanwhile is stored without a second press", async () => {
    await harness.morning();
    await harness.until("the DMs are sent", () => harness.drained());
    const before = await harness.count(`"Review"`);
    await restart("immediate", async () => {
      for (const person of harness.learners) {
        const [question] = harness.today(person);
        person.user.press(question, actionOf(question, DONT_KNOW)).catch(() => undefined);
      }
    });
    await harness.until("the results are shown", () =>
      harness.learners.every((person) => showsResult(harness.today(person)[0])),
    );
    expect(await harness.count(`"Review"`)).toBe(before + harness.learners.length);
  });

  it("a command that came meanwhile is carried out", async () => {
    const [person] = harness.learners;
    await restart(
      "immediate",
      () => void person.user.command("/quiz daily 09:00 Atlantic/Reykjavik").catch(() => undefined),
    );
    await harness.until("it is answered", () => /Reykjavik|went wrong/.test(person.last.text));
    expect(await harness.count(`"Learner" WHERE zone = 'Atlantic/Reykjavik'`)).toBe(1);
  });

  it("between a send and its record, the DM comes once, and the queues work the next day", async () => {
    let stopping: Promise<unknown> | undefined;
    for (const { proxy, post } of harness.platforms)
      proxy.rule = async ({ line }) => void (post.test(line) && (await (stopping ??= server.stop("immediate"))));
    await harness.morning();
    await harness.until("a send is under way", () => stopping !== undefined);
    await stopping;
    await sleep(OUTAGE_MS).finally(server.start);
    await finishSends();
    await harness.expectWholeDay();
    // No job times out on the next day, which shows that the queue's listeners have reconnected too.
    harness.log.length = 0;
    await harness.morning();
    await harness.expectWholeDay();
    expect(harness.log.filter((line) => line.includes("timed out"))).toEqual([]);
  });

  it("the verdicts of compile jobs still come back", async () => {
    const [url, log] = [harness.env.DATABASE_URL, createLog("silent", [])];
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
      return restart("fast");
    };
    await expectVerdict("during");
    await expectVerdict("after");
  });
});
