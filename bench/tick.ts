/** A tick, until the last DM is sent, with the same number due among a hundred times the learners. */
import { createDatabase } from "./support/database.js";
import { counted, ensure, rotated, median, report, reportRatio, scaled, timings } from "./support/figures.js";
import { Child, childScript, type Bench } from "./support/product.js";
import { assignUsers, makeDue, seed, spread } from "./support/seed.js";
import { benchDiscord } from "./support/platforms.js";

const LEARNERS = 10_000;
/** Under the 50 requests a second past which discord.js pauses by itself, which would hide the cost. */
const DUE = 40;
const ROUNDS = 15;
const WARM_UP_ROUNDS = 3;
const IDLE_TICKS = 10;
const LEAST_ROUND_MS = 1100;
const MINUTE_MS = 60_000;

interface Side {
  learners: number;
  tickAt(epochMs: number): Promise<number>;
  sent(): number;
  busy: number[];
  idle: number[];
}

async function openSide(bench: Bench, learners: number, dueTimes: readonly number[]): Promise<Side> {
  const platform = await benchDiscord(bench);
  const database = await createDatabase(bench);
  const groups = dueTimes.map((_, round) =>
    spread(DUE, learners, round * Math.floor(learners / DUE / dueTimes.length)),
  );
  await seed(database, learners, groups.flat());
  await assignUsers(database, groups.flat().map(platform.member));
  for (const [round, dueMs] of dueTimes.entries()) await makeDue(database, groups[round]!, dueMs);
  const env = { ...platform.fake.env, ...database.env, DISCORD_MESSAGES_PER_SECOND: "10000" };
  const child = await new Child(bench, [childScript("ticking"), bench.product], env).ready();
  return {
    learners,
    async tickAt(epochMs) {
      child.tell(String(epochMs));
      return Number((await child.line(/^tick /)).slice("tick ".length));
    },
    sent: () => platform.fake.state.messages.size,
    busy: [],
    idle: [],
  };
}

export async function benchTick(bench: Bench): Promise<void> {
  const rounds = WARM_UP_ROUNDS + scaled(ROUNDS, bench.size, 3);
  const dueTimes = Array.from({ length: rounds }, (_, round) => Date.now() + (60 + round) * MINUTE_MS);
  const fewer = scaled(LEARNERS, bench.size, DUE * rounds);
  const sides = [await openSide(bench, fewer, dueTimes), await openSide(bench, 100 * fewer, dueTimes)];
  for (const [round, dueMs] of dueTimes.entries()) {
    for (const side of rotated(sides, round)) {
      const busy = await side.tickAt(dueMs);
      ensure(side.sent() === DUE * (round + 1), `A tick left ${DUE * (round + 1) - side.sent()} DMs unsent.`);
      if (round < WARM_UP_ROUNDS) continue;
      side.busy.push(busy);
      for (let count = 0; count < IDLE_TICKS; count++) side.idle.push(await side.tickAt(dueMs));
    }
    await new Promise((resolve) => setTimeout(resolve, LEAST_ROUND_MS));
  }
  for (const [what, name] of [
    ["busy", `${DUE} due`],
    ["idle", "none due"],
  ] as const) {
    for (const side of sides) report(`${name} of ${counted(side.learners)}`, timings(side[what]));
    const [small = NaN, large = NaN] = sides.map((side) => median(side[what]));
    reportRatio(`${name}, a hundred times the learners`, large / small, 1.5);
  }
}
