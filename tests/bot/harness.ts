/** What a test of the bot alone and a test of the whole server share: a database, decks, a clock and people. */
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished } from "vitest";
import type { Services } from "../../src/bot/core/context.js";
import { createLog } from "../../src/common/log.js";
import type { Sandbox } from "../../src/compiler/sandbox.js";
import { BUNDLED_DECKS, findDecks } from "../../src/decks/folders.js";
import type { TestDatabase } from "../contract/databases.js";
import { Person } from "../contract/person.js";
import { ARTICLE_DECKS, TRIAL_DECKS } from "../fixtures/deck-roots.js";
import type { FakePlatform } from "../support/fake-platform.js";
import { copyTemplate } from "./template.js";

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** It is 07:00 in Berlin. */
const MONDAY_MORNING = "2027-01-04T06:00Z";

/** A test packs weeks into a second, so the outbox must not keep to the platforms' pace. */
const UNPACED = { DISCORD_MESSAGES_PER_SECOND: "10000", SLACK_MESSAGES_PER_SECOND: "10000" };

export interface HarnessOptions {
  /** The time on the clock when the test begins, in ISO format. */
  start?: string;
  env?: Record<string, string>;
  sandbox?: Sandbox;
  /** Serves the bundled decks in place of the fixture articles. This is too slow for `npm test`. */
  bundledDecks?: boolean;
}

function seeded(seed: number) {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}

export abstract class Harness<P extends Pick<FakePlatform, "user" | "violations"> = FakePlatform> {
  database!: TestDatabase;
  /** The folder with this test's own copy of the fixture decks. */
  decks!: string;
  now = 0;
  /** What the bot logged as an error. A test ends with none, so it takes out those that it expects. */
  readonly errors: string[] = [];
  /** More environment variables for the next start. */
  env: Record<string, string> = {};
  /** The next start uses this in place of the real compiler. */
  sandbox?: Sandbox;
  private readonly random = seeded(20_270_104);

  constructor(readonly fake: P) {}

  abstract get services(): Services;
  abstract start(): Promise<void>;
  abstract stop(): Promise<void>;
  abstract tick(): Promise<void>;
  /** Resolves when every request so far has its reply. */
  abstract idle(): Promise<void>;

  /** Starts the bot, and stops and checks it when the test ends. */
  async open({ start = MONDAY_MORNING, env = {}, sandbox, bundledDecks }: HarnessOptions) {
    const folder = mkdtempSync(join(tmpdir(), "cppdrill-bot-"));
    this.database = await copyTemplate(join(folder, "home"));
    onTestFinished(async () => {
      await this.database.drop();
      rmSync(folder, { recursive: true, force: true });
    });
    Object.assign(this, { decks: join(folder, "decks"), now: Date.parse(start), env, sandbox });
    for (const root of [TRIAL_DECKS, bundledDecks ? BUNDLED_DECKS : ARTICLE_DECKS])
      cpSync(root, this.decks, { recursive: true });
    await this.start();
    onTestFinished(async () => {
      await this.stop();
      expect(this.fake.violations).toEqual([]);
      expect(this.errors).toEqual([]);
    });
    return this;
  }

  protected deckFolders() {
    return findDecks(this.decks);
  }

  protected get variables() {
    return { ...this.database.env, ...UNPACED, ...this.env };
  }

  protected get overrides() {
    const log = createLog("error", [], { write: (line) => void this.errors.push(line) });
    return { clock: () => this.now, random: this.random, log, ...(this.sandbox && { sandbox: this.sandbox }) };
  }

  get db() {
    return this.services.store.read;
  }

  /** Drops all that the bot holds in memory, and reads the decks again. */
  async restart() {
    await this.stop();
    await this.start();
  }

  /** Writes a file under `decks`, which the next start reads. */
  writeDeckFile(path: string, text: string) {
    mkdirSync(dirname(join(this.decks, path)), { recursive: true });
    writeFileSync(join(this.decks, path), text);
  }

  /** Adds a deck with this many topics, each with one recall card, and restarts. */
  addLargeDeck(topics: number) {
    this.writeDeckFile("large/deck.yaml", "title: Large");
    for (let n = 0; n < topics; n++) {
      const cards = [{ id: "only", kind: "recall", prompt: `What follows ${n}?`, answer: String(n + 1) }];
      this.writeDeckFile(
        `large/number-${n}.yaml`,
        JSON.stringify({ title: `Number ${n}`, article: "Count on.", cards }),
      );
    }
    return this.restart();
  }

  /** Sets the clock to an ISO time, or moves it by some milliseconds, and ticks. */
  async at(time: string | number) {
    this.now = typeof time === "string" ? Date.parse(time) : this.now + time;
    await this.tick();
  }

  /** Ticks at every `step` up to `time`. */
  async runUntil(time: string, step = HOUR) {
    while (this.now < Date.parse(time)) await this.at(Math.min(step, Date.parse(time) - this.now));
  }

  person(name: string, options?: Parameters<P["user"]>[1]) {
    return new Person(this, this.fake.user(name, options));
  }

  manager(name: string, options?: Parameters<P["user"]>[1]) {
    const person = this.person(name, options);
    person.user.manages = true;
    return person;
  }

  /** Gives someone who has chosen to learn only the four cards of the trial deck. */
  async learner(name: string, options?: Parameters<P["user"]>[1]) {
    const person = this.person(name, options);
    await person.command("/quiz decks");
    const form = await person.open("Choose decks");
    await person.submit({ decks: [form.fields[0].choices!.find((choice) => choice.label === "Trial")!.value] });
    return person;
  }

  reviews() {
    return this.db.progress.countReviews();
  }

  async rowCounts(...tables: string[]) {
    const connection = await this.database.connect();
    const counts = [];
    for (const table of tables) counts.push(Number(await connection.run(`SELECT count(*) FROM "${table}"`)));
    await connection.close();
    return counts;
  }
}
