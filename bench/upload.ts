/** How long a press waits while a manager uploads, replaces and removes a deck of 50,000 cards, through the server. */
import { setTimeout as sleep } from "node:timers/promises";
import type { PickedFile, SeenForm, SeenMessage, User } from "../tests/support/fake-platform.js";
import { createDatabase, type Database } from "./support/database.js";
import { counted, ensure, median, report, scaled } from "./support/figures.js";
import { benchDiscord, click, startQuiz, type BenchPlatform, type Member } from "./support/platforms.js";
import { serve, type Bench } from "./support/product.js";
import { assignUsers, REVIEWS_EACH, seed, spread } from "./support/seed.js";

const CARDS = 50_000;
const PLAYERS = 60;
const MAX_WAIT_MS = 250;
const IDLE_MS = 2000;
const REST_MS = 5;
const POLL_MS = 100;
const GIVE_UP_MS = 120_000;

/** `skip` leaves out the first cards, which moves all the others. */
function fileOf(cards: number, question: string, reply: string, skip = 0): PickedFile {
  const lines = Array.from(
    { length: cards },
    (_, n) => `${question} step${n} of the render loop do with its frame?\tIt ${reply} flag${n}, and wakes the writer.`,
  );
  return { name: "large.txt", bytes: Buffer.from(lines.slice(skip).join("\n")) };
}

/** Learners who answer in turn, with one press always under way, so that no stall can fall between two. */
class Players {
  answers = 0;
  private turn = 0;

  constructor(
    private readonly chat: BenchPlatform,
    private readonly members: readonly Member[],
  ) {}

  /** Gives the time that each press took until its result was shown. */
  async during(work: () => Promise<unknown>): Promise<number[]> {
    const waits: number[] = [];
    let isOver = false;
    const working = work().finally(() => (isOver = true));
    while (!isOver) {
      const { user } = this.members[this.turn++ % this.members.length]!;
      // A missed card comes back, so these sessions never end.
      for (const label of ["I don't know", "Next"]) waits.push((await click(this.chat, user, label)).updatedMs);
      this.answers++;
      await sleep(REST_MS);
    }
    await working;
    return waits;
  }
}

async function until<T>(find: () => T | undefined | Promise<T | undefined>): Promise<T> {
  for (const deadline = performance.now() + GIVE_UP_MS; performance.now() < deadline; await sleep(POLL_MS)) {
    const found = await find();
    if (found) return found;
  }
  throw new Error("The manager got no reply.");
}

/** Returns a function that gives the latest message shown to the user from now on. */
function watch(user: User): () => SeenMessage | undefined {
  const before = Math.max(0, ...user.messages().map(({ revision }) => revision));
  return () => user.messages().findLast(({ revision }) => revision > before);
}

async function openForm(boss: User, label: string): Promise<SeenForm> {
  const [latest, earlier] = [watch(boss), boss.form()?.raw];
  await boss.command("/quiz decks", "general");
  const button = await until(() => latest()?.buttons.find((it) => it.label === label));
  await boss.press(latest()!, button.action);
  return until(() => (boss.form()?.raw === earlier ? undefined : boss.form()));
}

/** Submits the open form, and gives the reply once the last of its work is stored. */
async function submit(database: Database, boss: User, ...input: Parameters<User["submit"]>): Promise<string> {
  const latest = watch(boss);
  await boss.submit(...input);
  const reply = await until(() => /(?:Added|Replaced|Removed|could not).*/s.exec(latest()?.text ?? "")?.[0]);
  await until(async () => (await database.count(`"DeckChange"`)) === 0);
  return reply;
}

export async function benchUpload(bench: Bench): Promise<void> {
  const cards = scaled(CARDS, bench.size, 1000);
  const database = await createDatabase(bench);
  await seed(database, PLAYERS);
  const chat = await benchDiscord(bench);
  const members = spread(PLAYERS, PLAYERS).map(chat.member);
  await assignUsers(database, members);
  const server = await serve(bench, { ...chat.fake.env, ...database.env });
  const boss = Object.assign(chat.fake.user("boss"), { manages: true });
  for (const { user } of members) await startQuiz(user);
  const players = new Players(chat, members);
  const usualMs = median(await players.during(() => sleep(IDLE_MS)));

  async function measure(name: string, button: string, file: PickedFile | undefined, reply: RegExp): Promise<void> {
    const form = await openForm(boss, button);
    const field = form.fields.find(({ choices }) => choices !== undefined);
    const values = field ? { [field.id]: [field.choices!.at(-1)!.value] } : {};
    const start = performance.now();
    const waits = await players.during(async () => {
      const text = await submit(database, boss, values, file);
      ensure(reply.test(text), `The reply was: ${text}`);
    });
    const [seconds, longest] = [(performance.now() - start) / 1000, Math.max(...waits)];
    const figure = `${seconds.toFixed(1)} s; the slowest of ${waits.length} presses took ${longest.toFixed(0)} ms`;
    const target = { wanted: `at most ${MAX_WAIT_MS} ms`, met: longest <= MAX_WAIT_MS };
    report(name, `${figure}, ${(longest / usualMs).toFixed(0)} x the usual`, target);
  }

  report("the usual press", `${usualMs.toFixed(1)} ms`);
  const upload = (name: string, file: PickedFile, reply: RegExp): Promise<void> =>
    measure(name, "Upload a deck", file, reply);
  await upload(`adding ${counted(cards)} cards`, fileOf(cards, "What does", "sets"), /Added/);
  await upload("replacing: every card moves", fileOf(cards, "What does", "sets", 1), /0 new, 0 changed, 1 removed/);
  await upload(
    "replacing: every card is reworded",
    fileOf(cards, "What must", "sets", 1),
    /\(0 new, [1-9].* 0 removed/,
  );
  await upload("replacing: every card is new", fileOf(cards, "What may", "clears"), /\([1-9].* new, 0 changed/);
  await measure("removing", "Remove a deck", undefined, /Removed/);

  await server.stop();
  const stored = (await database.count(`"Review"`)) - PLAYERS * REVIEWS_EACH;
  ensure(stored === players.answers, `${stored} of ${players.answers} answers were stored.`);
  ensure((await database.count(`"Card" WHERE "promptWords" <> ''`)) === 0, "Some of the deck's text is left.");
  ensure(server.problems.length === 0, server.problems.join("\n"));
}
