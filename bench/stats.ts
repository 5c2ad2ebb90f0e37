/** How long another person's presses take while 200 people ask for their statistics, or one asks for something large. */
import { setTimeout as sleep } from "node:timers/promises";
import type { SeenMessage, User } from "../tests/support/fake-platform.js";
import { createDatabase, type Database } from "./support/database.js";
import { counted, ensure, median, report, scaled } from "./support/figures.js";
import { benchDiscord, startQuiz } from "./support/platforms.js";
import { serve, type Bench } from "./support/product.js";
import { assignUsers, numbers, seed } from "./support/seed.js";

const PEOPLE = 200;
const PRESSERS = 30;
const CARDS = 365;
/** With one card for each day of a year, this is a year of ten answers a day. */
const REVIEWS_OF_A_CARD = 10;
const MOST_REVIEWS_OF_A_CARD = 100;
const ROUNDS = 500;
const PATIENCE_MS = 120_000;
const BETWEEN_PRESSES_MS = 50;

async function until(holds: () => boolean, everyMs: number): Promise<void> {
  const deadline = performance.now() + PATIENCE_MS;
  while (!holds()) {
    ensure(performance.now() < deadline, "A reply never came.");
    await sleep(everyMs);
  }
}

/** Learner 1 has the longest history. All of the people have answered every round of one community's challenge. */
function seedHistories(database: Database, people: number, guildId: string): Promise<void> {
  const [today, now] = [Math.floor(Date.now() / 86_400_000), database.time(Date.now())];
  const day = `${today - 366} + (365 * (n - 1) + "cardId" % 365) / reviews`;
  return database.bulk([
    `INSERT INTO "Progress" ("learnerId", "cardId", ease, "intervalDays", repetitions, lapses, "dueDay", "lastStudyDay",
       "movedOnDay", reviews)
     SELECT l.id, c.id, 250, 30, 4, 0, ${today} + (c.id * l.id) % 31, ${today - 1}, ${today - 1},
       CASE WHEN l.id = 1 THEN ${MOST_REVIEWS_OF_A_CARD} ELSE ${REVIEWS_OF_A_CARD} END
     FROM "Learner" l CROSS JOIN (SELECT id FROM "Card" ORDER BY id LIMIT ${CARDS}) c WHERE l.id <= ${people}`,
    `WITH RECURSIVE ${numbers("series", MOST_REVIEWS_OF_A_CARD)}
     INSERT INTO "Review" (number, "learnerId", "cardId", at, "studyDay", "learnerDay", grade, roll)
     SELECT n, "learnerId", "cardId", ${database.time(`(${day}) * 86400000.0`)}, ${day}, ${day}, 1 + (n + "cardId") % 5, 0
     FROM "Progress" JOIN series ON n <= reviews AND "learnerId" <= ${people}`,
    `INSERT INTO "Community" (platform, "externalId") VALUES ('discord', '${guildId}')`,
    `INSERT INTO "Challenge" ("communityId", realm, "channelId", "startedAt", format, ranked)
     VALUES (1, '', '1', ${now}, '{}', true)`,
    `WITH RECURSIVE ${numbers("series", ROUNDS)}
     INSERT INTO "Round" (id, "challengeId", number, "cardId", question, "revealedAt")
     SELECT CAST(n AS TEXT), 1, n, 1 + n % ${CARDS}, '{}', ${now} FROM series`,
    `INSERT INTO "ChallengeAnswer" ("roundId", "learnerId", at, "right", points, reviewed)
     SELECT r.id, l.id, ${now}, (l.id + r.number) % 3 > 0, (l.id + r.number) % 3, true
     FROM "Round" r CROSS JOIN "Learner" l WHERE l.id <= ${people}`,
  ]);
}

function last(user: User): SeenMessage {
  return user.messages().at(-1)!;
}

/** Gives the time from a press until its message has changed. */
async function press(user: User): Promise<number> {
  const labels = ["A", "I don't know", "Again", "Next"];
  const find = (): string | undefined => last(user).buttons.find(({ label }) => labels.includes(label))?.action;
  ensure(find() !== undefined, `There is nothing to press in: ${last(user).text}`);
  const [message, start] = [last(user), performance.now()];
  await user.press(message, find()!);
  await until(() => last(user).revision > message.revision, 1);
  return performance.now() - start;
}

export async function benchStats(bench: Bench): Promise<void> {
  const count = scaled(PEOPLE, bench.size, 10);
  const chat = await benchDiscord(bench);
  const members = Array.from({ length: count + PRESSERS }, (_, index) => chat.member(index + 1));
  const [people, pressers] = [members.slice(0, count), members.slice(count)].map((some) => some.map((it) => it.user));
  const database = await createDatabase(bench);
  await seed(
    database,
    members.length,
    members.slice(count).map((it) => it.learnerId),
  );
  await seedHistories(database, count, chat.fake.state.server(""));
  await assignUsers(database, members);
  const child = await serve(bench, { ...chat.fake.env, ...database.env });
  for (const user of pressers) await startQuiz(user);

  let presses = 0;
  async function pressDuring(work: Promise<unknown>): Promise<{ seconds: number; samples: number[] }> {
    const [start, samples] = [performance.now(), [] as number[]];
    let end: number | undefined;
    const done = work.finally(() => (end = performance.now()));
    done.catch(() => undefined);
    do {
      samples.push(await press(pressers[presses++ % PRESSERS]));
      await sleep(BETWEEN_PRESSES_MS);
    } while (end === undefined);
    await done;
    return { seconds: (end - start) / 1000, samples };
  }
  const alone = median((await pressDuring(sleep(2000))).samples);
  report("a press, with nothing else to do", `median ${alone.toFixed(0)} ms`);

  async function measure(name: string, work: Promise<unknown>): Promise<void> {
    const { seconds, samples } = await pressDuring(work);
    const slowest = Math.max(...samples);
    const others = `presses: median ${(median(samples) / alone).toFixed(1)} x, slowest ${slowest.toFixed(0)} ms`;
    report(name, `${seconds.toFixed(2)} s; ${others}`, { wanted: "within 1 s", met: slowest < 1000 });
  }
  async function ask(
    user: User,
    line: string,
    isReply: (message: SeenMessage) => boolean,
    where?: string,
  ): Promise<void> {
    const before = user.messages().length;
    await user.command(line, where);
    await until(() => user.messages().length > before && isReply(last(user)), 20);
  }
  const hasFile = ({ files }: SeenMessage): boolean => files.length > 0;
  const saying = (words: string) => (message: SeenMessage) => message.text.includes(words);

  async function askTogether(): Promise<void> {
    await Promise.all(people.map((user) => user.command("/quiz stats")));
    for (const user of people) await until(() => hasFile(last(user)), 20);
  }
  await measure(`${count} statistics at once, with pictures`, askTogether());

  const [veteran] = people;
  const history = `${counted(CARDS * MOST_REVIEWS_OF_A_CARD)} reviews`;
  await measure(`statistics of ${history}`, ask(veteran, "/quiz stats", hasFile));
  await measure(`export of ${history}`, ask(veteran, "/quiz export", hasFile));
  await ask(veteran, "/quiz settings", saying("Scheduler"));
  await veteran.press(last(veteran), last(veteran).buttons.find(({ label }) => label === "Change scheduler")!.action);
  const replayed = (): Promise<void> => until(() => saying("replayed")(last(veteran)), 20);
  await measure(`change to FSRS with ${history}`, veteran.submit({ scheduler: ["fsrs"] }).then(replayed));

  const answers = `${counted(count * ROUNDS)} answers`;
  veteran.manages = true;
  await measure(`leaderboard of ${answers}`, ask(veteran, "/challenge leaderboard all", saying("#1"), "general"));
  await measure(`team's report of ${answers}`, ask(veteran, "/challenge report", saying("weakest"), "general"));
  await child.stop();
  ensure(chat.fake.violations.length === 0, chat.fake.violations.join("\n"));
}
