/** An answer, from the platform's event to the updated message, against a bare bot and with ten times the history. */
import { closeSync, fsyncSync, openSync, writeSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createDatabase, type Database } from "./support/database.js";
import { counted, ensure, rotated, median, report, reportRatio, scaled, timings } from "./support/figures.js";
import { Child, childScript, serve, type Bench } from "./support/product.js";
import { assignUsers, REVIEWS_EACH, seed, spread } from "./support/seed.js";
import { answer, click, PLATFORMS, startQuiz, type Member, type BenchPlatform } from "./support/platforms.js";

const LEARNERS = 10_000;
const PLAYERS = 100;
const CARDS_EACH = 6;
/** The first cards of every player warm the process up, and are not counted. */
const WARM_UP_CARDS = 2;
/** Lets a bot finish with one press before the next bot's is timed. */
const REST_MS = 2;

interface Side {
  name: string;
  chat: BenchPlatform;
  members: Member[];
  samples: number[];
}

/** What the disk alone takes of every answer. */
function syncTimes(bench: Bench): number[] {
  const file = openSync(join(bench.scratch, "synced"), "w");
  const samples = Array.from({ length: 100 }, () => {
    const start = performance.now();
    writeSync(file, Buffer.alloc(4096, 1), 0, 4096, 0);
    fsyncSync(file);
    return performance.now() - start;
  });
  closeSync(file);
  return samples;
}

async function play(sides: readonly Side[], players: number): Promise<void> {
  for (const { members } of sides) for (const { user } of members) await startQuiz(user);
  for (let round = 0; round < CARDS_EACH * players; round++) {
    for (const { chat, members, samples } of rotated(sides, round)) {
      const { user } = members[round % players]!;
      const { updatedMs } = await answer(chat, user);
      if (round >= WARM_UP_CARDS * players) samples.push(updatedMs);
      await click(chat, user, "Next");
      await sleep(REST_MS);
    }
  }
}

export async function benchClick(bench: Bench): Promise<void> {
  const players = scaled(PLAYERS, bench.size, 10);
  const fewer = scaled(LEARNERS, bench.size, 100);
  const histories: { learners: number; database: Database }[] = [];
  for (const learners of [fewer, 10 * fewer]) {
    const database = await createDatabase(bench);
    await seed(database, learners);
    histories.push({ learners, database });
  }
  for (const [offset, platform] of PLATFORMS.entries()) {
    const side = async (name: string, learners: number): Promise<Side> => {
      const chat = await platform.open(bench);
      return { name, chat, members: spread(players, learners, offset).map(chat.member), samples: [] };
    };
    const sides = [await side("bare bot", fewer)];
    const children = [await new Child(bench, [childScript(platform.bare)], sides[0]!.chat.fake.env).ready()];
    for (const { learners, database } of histories) {
      const ours = await side(`${counted(learners)} learners`, learners);
      await assignUsers(database, ours.members);
      children.push(await serve(bench, { ...ours.chat.fake.env, ...database.env }));
      sides.push(ours);
    }
    await play(sides, players);
    await Promise.all(children.map((child) => child.stop()));
    for (const { name, chat, samples } of sides) {
      ensure(chat.fake.violations.length === 0, chat.fake.violations.join("\n"));
      report(`${platform.name}, ${name}`, timings(samples));
    }
    const [bare = NaN, small = NaN, large = NaN] = sides.map(({ samples }) => median(samples));
    reportRatio(`${platform.name}, against the bare bot`, small / bare, 3);
    reportRatio(`${platform.name}, with ten times the history`, large / small, 1.2);
  }
  for (const { learners, database } of histories) {
    const stored = (await database.count(`"Review"`)) - learners * REVIEWS_EACH;
    ensure(stored === PLATFORMS.length * players * CARDS_EACH, `${stored} answers were stored, which is not all.`);
    ensure((await database.count(`"Learner"`)) === learners, "A player was not one of the learners with a history.");
  }
  report("one fsync on this disk", timings(syncTimes(bench)));
}
