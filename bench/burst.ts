/** Every learner is due at the same time, on a Discord that enforces its rate, while others click. */
import { setTimeout as sleep } from "node:timers/promises";
import { createDatabase } from "./support/database.js";
import { counted, ensure, median, quantile, report, scaled } from "./support/figures.js";
import { serve, type Bench, type Child } from "./support/product.js";
import { assignUsers, makeDue, seed } from "./support/seed.js";
import {
  answer,
  click,
  benchDiscord,
  startQuiz,
  type Click,
  type Member,
  type BenchPlatform,
} from "./support/platforms.js";

const LEARNERS = 10_000;
const ALLOWED_PER_SECOND = 50;
const ACKNOWLEDGE_WITHIN_MS = 3000;
const PLAYERS = 200;
const CARDS_EACH = 6;
const PRESS_EVERY_MS = 250;
const SAMPLE_EVERY_MS = 2000;
/** The run may take this much more than twice the least time, since a dead worker's sends wait a minute for their lease. */
const GRACE_MS = 90_000;
const MAX_MEMORY_GROWTH = 1.1;
const FIFTHS = 5;

async function keepClicking(
  platform: BenchPlatform,
  players: readonly Member[],
  done: () => boolean,
): Promise<Click[]> {
  const clicks: Click[] = [];
  for (const { user } of players) {
    await startQuiz(user);
    for (let card = 0; card < CARDS_EACH; card++) {
      if (done()) return clicks;
      clicks.push(await answer(platform, user));
      await sleep(PRESS_EVERY_MS);
      clicks.push(await click(platform, user, "Next"));
      await sleep(PRESS_EVERY_MS);
    }
  }
  return clicks;
}

function percent(share: number): string {
  return `${(100 * share).toFixed(2)}%`;
}

function reportMemory(name: string, samples: readonly number[]): void {
  const fifths = Array.from({ length: FIFTHS }, (_, part) =>
    median(
      samples.slice(Math.floor((part * samples.length) / FIFTHS), Math.ceil(((part + 1) * samples.length) / FIFTHS)),
    ),
  );
  const figure = `${fifths.map((mb) => mb.toFixed(0)).join(", ")} MB; peak ${Math.max(...samples).toFixed(0)}`;
  const met = Math.max(...fifths) <= MAX_MEMORY_GROWTH * fifths[0]!;
  report(`memory by fifths, ${name}`, figure, { wanted: `none above ${MAX_MEMORY_GROWTH} x the first`, met });
}

function reportClicks(clicks: readonly Click[]): void {
  const times = clicks.map(({ acknowledgedMs }) => acknowledgedMs);
  const [middle, high, slowest] = [0.5, 0.99, 1].map((share) => quantile(times, share).toFixed(0));
  report(`${times.length} presses acknowledged`, `median ${middle} ms, 99th percentile ${high}, slowest ${slowest}`, {
    wanted: "within 3 s",
    met: Math.max(...times) <= ACKNOWLEDGE_WITHIN_MS,
  });
}

/** With `workers`, one more process holds the connection, and the first worker is killed a fifth of the way through. */
export async function benchBurst(bench: Bench, workers = 0): Promise<void> {
  const learners = scaled(LEARNERS, bench.size, 100);
  // A late press is to be measured, so the stand-in must not end the run for it.
  const platform = await benchDiscord(bench, {
    requestsPerSecond: ALLOWED_PER_SECOND,
    ackMs: 10 * ACKNOWLEDGE_WITHIN_MS,
  });
  const { fake } = platform;
  const members = Array.from({ length: learners + PLAYERS }, (_, index) => platform.member(index + 1));
  const due = members.slice(0, learners);
  const database = await createDatabase(bench);
  await seed(database, members.length);
  await assignUsers(database, members);

  const env = { ...fake.env, ...database.env };
  const processes = new Map<string, Child>();
  if (workers === 0) processes.set("the bot", await serve(bench, env));
  else processes.set("chat", await serve(bench, { ...env, CPPDRILL_ROLE: "chat" }));
  for (let number = 1; number <= workers; number++)
    processes.set(`worker ${number}`, await serve(bench, { ...env, CPPDRILL_ROLE: "worker" }));
  const everyProcess = [...processes.values()];

  const reached = new Set<string>();
  const sends = { count: 0, lastMs: 0 };
  const { onCreate } = fake.state;
  fake.state.onCreate = (message) => {
    onCreate(message);
    if (message.answers !== undefined) return;
    sends.count++;
    if (!reached.has(message.channel.id)) sends.lastMs = Date.now();
    reached.add(message.channel.id);
  };
  // A real daily time is a whole minute and so falls on a tick. This one does too.
  const dueMs = Math.ceil((Date.now() + 1000) / 2000) * 2000;
  await makeDue(
    database,
    due.map(({ learnerId }) => learnerId),
    dueMs,
  );
  await sleep(dueMs - Date.now());
  const requestsBefore = fake.requests.length;
  const deadline = dueMs + (2000 * learners) / ALLOWED_PER_SECOND + GRACE_MS;
  const done = (): boolean => reached.size === learners || Date.now() > deadline;

  const memory = new Map([...processes.keys()].map((name) => [name, [] as number[]]));
  async function watch(): Promise<void> {
    while (!done()) {
      const victim = reached.size >= learners / FIFTHS ? processes.get("worker 1") : undefined;
      if (victim !== undefined) {
        processes.delete("worker 1");
        await victim.stop("SIGKILL");
      }
      for (const [name, child] of processes) memory.get(name)?.push(child.residentMb());
      await sleep(SAMPLE_EVERY_MS);
    }
  }
  const [clicks] = await Promise.all([keepClicking(platform, members.slice(learners), done), watch()]);
  const cpu = [...processes].map(([name, child]) => `${name} ${child.cpuSeconds()} s`);
  await Promise.all(everyProcess.map((child) => child.stop()));

  const seconds = (sends.lastMs - dueMs) / 1000;
  const share = reached.size / seconds / ALLOWED_PER_SECOND;
  const limited = fake.requests.slice(requestsBefore).filter(({ path }) => !/^\/(interactions|webhooks)\//.test(path));
  const refused = fake.violations.filter((it) => it.includes("rate limited"));
  const twice = sends.count - reached.size;
  report(
    `DMs to ${counted(learners)} learners`,
    `${counted(reached.size)} in ${seconds.toFixed(1)} s, ${twice} twice`,
    {
      wanted: "one each",
      met: reached.size === learners && twice === 0,
    },
  );
  report("share of the allowed rate", percent(share), { wanted: "90% or more", met: share >= 0.9 });
  report("requests refused", `${refused.length} of ${counted(limited.length)}`, {
    wanted: "under 1%",
    met: refused.length < 0.01 * limited.length,
  });
  for (const name of processes.keys()) reportMemory(name, memory.get(name) ?? []);
  report("processor time since its start", cpu.join(", "));
  reportClicks(clicks);
  const problems = everyProcess.flatMap((child) => child.problems);
  report("warnings and errors logged", [problems.length, ...problems.slice(0, 1)].join("; the first: "));
  ensure(refused.length === fake.violations.length, fake.violations.join("\n"));
}
