/** Runs days on which the DMs, the answers to them and a round's reveal all fall at 09:00, with faults among them. */
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "vitest";
import { pick, reveals } from "../bot/challenge-steps.js";
import { actionOf, type Person } from "../contract/person.js";
import type { SeenMessage } from "../support/fake-platform.js";
import { DONT_KNOW, MINUTE, showsResult, type FaultHarness } from "./fault-harness.js";

/** Lookups do not count towards a fault, or a bot could die again and again before it has sent anything. */
const LOOKUP = /^GET |conversations\.history|users\.info/;
const WITHIN_MS = 40;
const PRESS_AGAIN_MS = 4000;

export const SEED = Number(process.env.FAULT_SEED ?? 20_270_104);

export interface Faults {
  count: number;
  seed: number;
  /** A fault comes at one of this many next requests, or a little after it, so it finds work under way on any machine. */
  withinRequests: number;
  /** People go on pressing until this resolves, and the database must then answer. */
  cause(): Promise<unknown>;
  recover(): Promise<unknown>;
}

export async function runBusyDays(harness: FaultHarness, faults: Faults) {
  const tally = { seed: faults.seed, days: 0, faults: 0, sendsInDoubt: 0, answersStoredButNotShown: 0 };
  const questions = new Map<Person, SeenMessage>();
  const pressedAt = new Map<Person, number>();
  let fault: Promise<unknown> | undefined;
  let { seed } = faults;
  const below = (limit: number) => (seed = (seed * 48_271) % 2_147_483_647) % limit;

  function scheduleFault() {
    let requests = below(faults.withinRequests);
    const delayMs = Math.max(0, below(WITHIN_MS + 20) - 20);
    for (const { proxy } of harness.platforms) {
      proxy.rule = ({ line }) => {
        if (tally.faults < faults.count && !LOOKUP.test(line) && requests-- === 0)
          fault = delayMs === 0 ? faults.cause() : sleep(delayMs).then(faults.cause);
        return undefined;
      };
    }
  }

  const answered = (person: Person) => harness.today(person).some(showsResult);

  function pressUnanswered() {
    for (const person of harness.learners) {
      if (performance.now() - (pressedAt.get(person) ?? -Infinity) < PRESS_AGAIN_MS || answered(person)) continue;
      const question = questions.get(person) ?? harness.today(person)[0];
      if (!question) continue;
      questions.set(person, question);
      pressedAt.set(person, performance.now());
      // A dead bot acknowledges nothing, and the person presses again.
      person.user.press(question, actionOf(question, DONT_KNOW)).catch(() => undefined);
    }
  }

  async function checkAndRecover() {
    const pressing = setInterval(pressUnanswered, 25);
    await fault!.finally(() => clearInterval(pressing));
    fault = undefined;
    for (const { proxy } of harness.platforms) proxy.reset();
    tally.faults++;
    tally.sendsInDoubt += await harness.count(`"Outbox" WHERE "inDoubt"`);
    for (const person of harness.learners) {
      const shown = answered(person);
      const stored = (await harness.reviewsOf(person)) - (tally.days - 1);
      expect(stored).toBeOneOf(shown ? [1] : [0, 1]);
      if (stored === 1 && !shown) tally.answersStoredButNotShown++;
    }
    await faults.recover();
    pressedAt.clear();
    scheduleFault();
  }

  async function isDayOver() {
    if (!harness.learners.every(answered)) return false;
    if (harness.platforms.some(({ learners }) => reveals(learners[0]).length < tally.days)) return false;
    // A fault that has just begun may have taken the database away.
    return harness.drained().catch((error) => (fault === undefined ? Promise.reject(error) : false));
  }

  while (tally.faults < faults.count) {
    tally.days++;
    questions.clear();
    pressedAt.clear();
    await harness.morning(10);
    for (const { learners } of harness.platforms) {
      await learners[0].command("/challenge start trial-choice", "general");
      for (const player of learners.slice(0, 2)) await pick(player, "Every one");
    }
    scheduleFault();
    await harness.skip(10 * MINUTE);
    for (;;) {
      await harness.until(`day ${tally.days} ends`, () => {
        pressUnanswered();
        return fault !== undefined || isDayOver();
      });
      if (fault === undefined) break;
      await checkAndRecover();
    }
    for (const { proxy } of harness.platforms) proxy.reset();
    await expectEachOnce(harness, tally.days);
    console.info(JSON.stringify(tally));
  }
}

async function expectEachOnce(harness: FaultHarness, days: number) {
  expect(harness.log.filter((line) => line.includes("A request failed"))).toEqual([]);
  for (const person of harness.learners) {
    const dms = harness.today(person).map(({ text }) => text);
    expect([dms.length, await harness.reviewsOf(person)], dms.join("\n")).toEqual([1, days]);
  }
  for (const { name, learners, fake } of harness.platforms) {
    const shown = reveals(learners[0]);
    expect(shown).toHaveLength(days);
    expect(shown.at(-1)!.text).toContain("2 of 2 right");
    const closingPosts = learners[0].posts.filter((post) => post.text.includes("The challenge is over")).length;
    expect(closingPosts, name).toBe(days);
    expect(fake.violations.filter((it) => !/not acknowledged within|Unknown interaction/.test(it))).toEqual([]);
  }
}
