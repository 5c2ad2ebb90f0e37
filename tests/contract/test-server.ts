/** The whole server, with its real SDK, against a stand-in, on a clock that the test moves. */
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { startServer, type Server } from "../../src/server/server.js";
import { createLog } from "../../src/common/log.js";
import type { Sandbox } from "../../src/compiler/sandbox.js";
import { startFakeDiscord } from "../support/discord/fake-discord.js";
import { startFakeSlack } from "../support/slack/fake-slack.js";
import type { FakePlatform } from "../support/fake-platform.js";
import { copyDatabase, type TestDatabase } from "./databases.js";
import { Person } from "./person.js";
import { FIXTURE_DECKS } from "./template.js";

export const DISCORD = { name: "Discord", start: () => startFakeDiscord() };
export const SLACK = { name: "Slack in Socket Mode", start: () => startFakeSlack("socket") };
export const LONE_WORKSPACE = { start: () => startFakeSlack("socket", { grid: false }) };
export const platforms = [DISCORD, SLACK, { name: "Slack over HTTP", start: () => startFakeSlack("http") }];

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** A test packs weeks into a second, so the outbox must not keep to the platforms' pace. */
const UNPACED = { DISCORD_MESSAGES_PER_SECOND: "10000", SLACK_MESSAGES_PER_SECOND: "10000" };

function seeded(seed: number) {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}

export class TestServer<S extends FakePlatform = FakePlatform> {
  server!: Server;
  /** What the bot logged as an error. A test ends with none. */
  readonly errors: string[] = [];
  /** More variables, for the next start. */
  env: Record<string, string> = {};
  /** In place of the one that the server would open, for the next start. */
  sandbox?: Sandbox;
  private readonly random = seeded(20_270_104);

  constructor(
    readonly fake: S,
    readonly database: TestDatabase,
    readonly decks: string,
    public now: number,
  ) {}

  get db() {
    return this.server.services.store.read;
  }

  async start() {
    const env = { ...this.fake.env, ...this.database.env, ...UNPACED, CPPDRILL_DECKS: this.decks, ...this.env };
    const log = createLog("error", [], { write: (line) => void this.errors.push(line) });
    this.server = await startServer(env, {
      clock: () => this.now,
      random: this.random,
      log,
      ...(this.sandbox && { sandbox: this.sandbox }),
    });
  }

  async restart() {
    await this.server.stop();
    await this.start();
  }

  async idle() {
    await new Promise((resolve) => setImmediate(resolve));
    for (const platform of this.server.platforms.values()) await platform.idle();
  }

  /** Sets the clock, to an ISO time or by some milliseconds, and ticks. */
  async at(time: string | number) {
    this.now = typeof time === "string" ? Date.parse(time) : this.now + time;
    await this.server.ticker!.tick();
  }

  /** Ticks at every `step` up to `time`. */
  async runUntil(time: string, step = HOUR) {
    while (this.now < Date.parse(time)) await this.at(Math.min(step, Date.parse(time) - this.now));
  }

  person(name: string, options?: Parameters<S["user"]>[1]) {
    return new Person(this, this.fake.user(name, options));
  }

  /** Someone who learns the four cards of the trial deck alone. */
  async learner(name: string, options?: Parameters<S["user"]>[1]) {
    const person = this.person(name, options);
    await person.command("/quiz decks");
    const form = await person.open("Choose decks");
    await person.submit({ decks: [form.fields[0].choices!.find((choice) => choice.label === "Trial")!.value] });
    return person;
  }

  reviews() {
    return this.db.progress.countReviews();
  }
}

/** Monday, 07:00 in Berlin. */
export async function openTestServer<S extends FakePlatform>(
  platform: { start: () => Promise<S> },
  start = "2027-01-04T06:00Z",
  extra: Partial<Pick<TestServer, "sandbox" | "env">> = {},
) {
  const folder = mkdtempSync(join(tmpdir(), "cppdrill-contract-"));
  const database = await copyDatabase(JSON.parse(process.env.CONTRACT_TEMPLATE!), join(folder, "home"));
  cpSync(FIXTURE_DECKS, join(folder, "decks"), { recursive: true });
  const world = new TestServer(await platform.start(), database, join(folder, "decks"), Date.parse(start));
  world.fake.setChannel("general", "open");
  await Object.assign(world, extra).start();
  onTestFinished(async () => {
    await world.server.stop();
    await world.fake.close();
    await database.drop();
    rmSync(folder, { recursive: true, force: true });
    expect(world.fake.violations).toEqual([]);
    expect(world.errors).toEqual([]);
  });
  return world;
}
