/** Real server processes on both platforms at once, with learners who get a quiz at 09:00 UTC. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "vitest";
import { readConfig } from "../../src/server/config.js";
import { openStore } from "../../src/server/database.js";
import type { Store } from "../../src/storage/store.js";
import { emptyDatabase, type SqlConnection, type TestDatabase } from "../contract/databases.js";
import { actionOf, labels, Person } from "../contract/person.js";
import type { SeenMessage } from "../support/fake-platform.js";
import { BotProcess } from "./bot-process.js";
import { proxiedDiscord, proxiedSlack, type ProxiedPlatform } from "./proxied-platforms.js";

export const MINUTE = 60_000;
export const DONT_KNOW = "I don't know";
const DAY = 24 * 60 * MINUTE;
const FIRST_MORNING = Date.parse("2027-01-04T09:00Z");
const TIMEOUT_MS = 90_000;

export const showsResult = (message: SeenMessage) => labels(message).includes("Next");

export class FaultHarness {
  readonly folder = mkdtempSync(join(tmpdir(), "cppdrill-faults-"));
  readonly log: string[] = [];
  readonly bots = new Set<BotProcess>();
  discord!: Awaited<ReturnType<typeof proxiedDiscord>>;
  slack!: Awaited<ReturnType<typeof proxiedSlack>>;
  database!: TestDatabase;
  sql!: SqlConnection;
  store!: Store;
  env!: Record<string, string>;
  private day = -1;
  private aheadMs = FIRST_MORNING - 60 * MINUTE - Date.now();
  private readonly dmsBeforeMorning = new Map<Person, number>();
  private spare?: BotProcess;

  async open({ postgresServer, ackMs }: { postgresServer?: string; ackMs?: number } = {}) {
    this.spare = new BotProcess(this.log);
    [this.discord, this.slack] = [await proxiedDiscord(ackMs), await proxiedSlack()];
    this.database = await emptyDatabase(this.folder, postgresServer);
    const settings = { CPPDRILL_COMPILER: "off", LOG_LEVEL: "warn" };
    this.env = { ...this.discord.env, ...this.slack.env, ...this.database.env, ...settings };
    this.store = await openStore(readConfig(this.env));
    this.sql = await this.database.connect();
    for (const { fake } of this.platforms) fake.setChannel("general", "open");
  }

  get platforms(): ProxiedPlatform[] {
    return [this.discord, this.slack];
  }

  get learners() {
    return this.platforms.flatMap((platform) => platform.learners);
  }

  get now() {
    return Date.now() + this.aheadMs;
  }

  /** With `preloadNext`, a spare process loads its modules while this one runs. */
  async start(env: Record<string, string> = {}, { preloadNext = false } = {}) {
    const bot = this.spare ?? new BotProcess(this.log);
    this.spare = preloadNext ? new BotProcess(this.log) : undefined;
    this.bots.add(bot);
    await bot.instruct({ aheadMs: this.aheadMs, start: { ...this.env, ...env } });
    return bot;
  }

  kill(bot: BotProcess) {
    this.bots.delete(bot);
    return bot.kill();
  }

  async idle() {
    await Promise.all([...this.bots].map((bot) => bot.instruct({ aheadMs: this.aheadMs, idle: true })));
  }

  async enrol(each: number) {
    for (const platform of this.platforms) {
      for (let i = 0; i < each; i++) {
        const person = new Person(this, platform.fake.user(`learner${i}`));
        await person.command("/quiz decks");
        const { choices } = (await person.open("Choose decks")).fields[0];
        await person.submit({ decks: [choices!.find((choice) => choice.label === "Trial")!.value] });
        await person.command("/quiz daily 09:00 UTC");
        platform.learners.push(person);
      }
    }
  }

  /** Moves the clock on, and has Discord forget its nonces as it does within minutes. */
  async skip(ms: number) {
    this.aheadMs += ms;
    this.discord.fake.state.nonces.clear();
    await Promise.all([...this.bots].map((bot) => bot.instruct({ aheadMs: this.aheadMs })));
  }

  /** Goes to 09:00 on the next day, or some minutes before. */
  async morning(minutesEarly = 0) {
    // A card that keeps being missed would come with its article first.
    await this.sql.run(`UPDATE "Progress" SET lapses = 0 WHERE lapses > 1`);
    for (const person of this.learners) this.dmsBeforeMorning.set(person, person.dms.length);
    return this.skip(FIRST_MORNING + ++this.day * DAY - minutesEarly * MINUTE - this.now);
  }

  /** The DMs since the last call of `morning`. */
  today(person: Person) {
    return person.dms.slice(this.dmsBeforeMorning.get(person)).filter((message) => !message.ephemeral);
  }

  async until(what: string, done: () => unknown) {
    const deadline = performance.now() + TIMEOUT_MS;
    while (!(await done())) {
      if (performance.now() > deadline)
        throw new Error(`Timed out waiting until ${what}\n${this.log.slice(-20).join("\n")}`);
      await sleep(25);
    }
  }

  async count(from: string) {
    return Number(await this.sql.run(`SELECT count(*) FROM ${from}`));
  }

  reviewsOf({ user }: Person) {
    return this.count(`"Review" JOIN "Account" USING ("learnerId") WHERE "userId" = '${user.id}'`);
  }

  /** Whether nobody is due and nothing waits to be sent. */
  async drained() {
    const { accounts, outbox } = this.store.read;
    for (const { name } of this.platforms)
      if ((await accounts.dueForDaily(name, new Date(this.now), 1)).length > 0) return false;
    return (await outbox.count({ setAside: false })) === 0;
  }

  /** Expects that everybody gets one DM and that their answer is stored once. A missed card is due again the next day. */
  async expectWholeDay() {
    await this.until("the day's DMs are sent", () => this.drained());
    for (const person of this.learners) {
      expect(this.today(person)).toHaveLength(1);
      const before = await this.reviewsOf(person);
      const [question] = this.today(person);
      await person.user.press(question, actionOf(question, DONT_KNOW));
      await this.until("the result is shown", () => showsResult(this.today(person)[0]));
      expect(await this.reviewsOf(person)).toBe(before + 1);
    }
  }

  async close() {
    await Promise.all([...this.bots, this.spare].map((bot) => bot?.kill()));
    for (const { proxy, fake } of this.platforms) {
      proxy.close();
      await fake.close();
    }
    await this.sql.close();
    await this.store.close();
    await this.database.drop();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
