/** FAULT_KILLS sets how many kills, and FAULT_SEED when they come. */
import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, onTestFinished } from "vitest";
import { ON_POSTGRES } from "../contract/databases.js";
import { actionOf, type Person } from "../contract/person.js";
import { pick, reveals } from "../bot/challenge-steps.js";
import type { SeenMessage } from "../support/fake-platform.js";
import type { BotProcess } from "./bot-process.js";
import { MINUTE, DONT_KNOW, FaultHarness, showsResult } from "./fault-harness.js";

const KILLS = Number(process.env.FAULT_KILLS ?? 3);
const LEARNERS_EACH = 4;
/** A kill comes at one of the bot's next requests, or a little after it, so it finds work under way on any machine. */
const WITHIN_REQUESTS = 10;
/** Lookups do not count towards a kill, or a bot could die again and again before it has sent anything. */
const LOOKUP = /^GET |conversations\.history|users\.info/;
const WITHIN_MS = 40;
const PRESS_AGAIN_MS = 4000;

let seed = Number(process.env.FAULT_SEED ?? 20_270_104);
const below = (limit: number) => (seed = (seed * 48_271) % 2_147_483_647) % limit;

async function openFaultHarness() {
  const harness = new FaultHarness();
  await harness.open();
  onTestFinished(() => harness.close());
  return harness;
}

/** Runs days on which the DMs, the answers to them and a round's reveal all fall at 09:00, until all kills are done. */
async function runDays(harness: FaultHarness, target: BotProcess, kills: number, restart: () => Promise<BotProcess>) {
  const tally = { days: 0, kills: 0, sendsInDoubt: 0, answersStoredButNotShown: 0 };
  const questions = new Map<Person, SeenMessage>();
  const pressedAt = new Map<Person, number>();
  let killing: Promise<void> | undefined;

  function scheduleKill() {
    let requests = below(WITHIN_REQUESTS);
    const delayMs = Math.max(0, below(WITHIN_MS + 20) - 20);
    for (const { proxy } of harness.platforms) {
      proxy.rule = ({ line }) => {
        if (tally.kills < kills && !LOOKUP.test(line) && requests-- === 0)
          killing = delayMs === 0 ? harness.kill(target) : sleep(delayMs).then(() => harness.kill(target));
        return undefined;
      };
    }
  }

  const answered = (person: Person) => harness.today(person).some(showsResult);

  function press(person: Person) {
    const question = questions.get(person) ?? harness.today(person)[0];
    if (!question || performance.now() - (pressedAt.get(person) ?? -Infinity) < PRESS_AGAIN_MS) return;
    questions.set(person, question);
    pressedAt.set(person, performance.now());
    // A dead bot acknowledges nothing, and the person presses again.
    person.user.press(question, actionOf(question, DONT_KNOW)).catch(() => undefined);
  }

  async function checkAndRestart() {
    await killing;
    killing = undefined;
    for (const { proxy } of harness.platforms) proxy.reset();
    tally.kills++;
    tally.sendsInDoubt += await harness.count(`"Outbox" WHERE "inDoubt"`);
    for (const person of harness.learners) {
      const shown = answered(person);
      const stored = (await harness.reviewsOf(person)) - (tally.days - 1);
      expect(stored).toBeOneOf(shown ? [1] : [0, 1]);
      if (stored === 1 && !shown) tally.answersStoredButNotShown++;
    }
    await harness.skip(2 * MINUTE);
    target = await restart();
    pressedAt.clear();
    scheduleKill();
  }

  while (tally.kills < kills) {
    tally.days++;
    questions.clear();
    pressedAt.clear();
    await harness.morning(10);
    for (const { learners } of harness.platforms) {
      await learners[0].command("/challenge start trial-choice", "general");
      for (const player of learners.slice(0, 2)) await pick(player, "Every one");
    }
    scheduleKill();
    await harness.skip(10 * MINUTE);
    const done = async () =>
      harness.learners.every(answered) &&
      harness.platforms.every(({ learners }) => reveals(learners[0]).length >= tally.days) &&
      (await harness.drained());
    for (let over = false; !over;) {
      await harness.until(`day ${tally.days} ends`, async () => {
        for (const person of harness.learners) if (!answered(person)) press(person);
        return killing !== undefined || (await done());
      });
      if (killing) await checkAndRestart();
      else over = true;
    }
    for (const { proxy } of harness.platforms) proxy.reset();
    await expectEachOnce(harness, tally.days);
    console.info(JSON.stringify(tally));
  }
}

async function expectEachOnce(harness: FaultHarness, days: number) {
  for (const person of harness.learners)
    expect([harness.today(person).length, await harness.reviewsOf(person)]).toEqual([1, days]);
  for (const { name, learners, fake } of harness.platforms) {
    const shown = reveals(learners[0]);
    expect(shown).toHaveLength(days);
    expect(shown.at(-1)!.text).toContain("2 of 2 right");
    const closingPosts = learners[0].posts.filter((post) => post.text.includes("The challenge is over")).length;
    // Slack does not let the bot read a channel, so a post in doubt there is sent again.
    if (name === "slack") expect(closingPosts).toBeGreaterThanOrEqual(days);
    else expect(closingPosts).toBe(days);
    expect(fake.violations.filter((it) => !/not acknowledged within|Unknown interaction/.test(it))).toEqual([]);
  }
}

it("loses no answer and doubles no DM or reveal when it is killed", { timeout: 120_000 + KILLS * 30_000 }, async () => {
  const harness = await openFaultHarness();
  const start = () => harness.start({}, { preloadNext: true });
  const bot = await start();
  await harness.enrol(LEARNERS_EACH);
  await runDays(harness, bot, KILLS, start);
});

it.runIf(ON_POSTGRES)("has one worker finish what a killed one began", async () => {
  const harness = await openFaultHarness();
  const [, , target] = await Promise.all(
    ["chat", "worker", "worker"].map((role) => harness.start({ CPPDRILL_ROLE: role })),
  );
  await harness.enrol(LEARNERS_EACH);
  await runDays(harness, target, 1, async () => target);
});
