/** Learners with a history of reviews. They are numbered from 1, and `assignUsers` gives them to a stand-in's users. */
import type { Database } from "./database.js";

const DAY_MS = 86_400_000;
const CARDS_EACH = 25;
const REVIEWS_OF_A_CARD = 4;
export const REVIEWS_EACH = CARDS_EACH * REVIEWS_OF_A_CARD;

export interface UserAssignment {
  learnerId: number;
  platform: string;
  realm: string;
  userId: string;
  dmChannelId: string;
}

/** `count` ids, evenly from all of the table, so that they share few of its pages. `offset` gives another such set. */
export function spread(count: number, learners: number, offset = 0): number[] {
  return Array.from({ length: count }, (_, index) => 1 + offset + index * Math.floor(learners / count));
}

export function numbers(name: string, last: number): string {
  return `${name}(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM ${name} WHERE n < ${last})`;
}

/** Everyone has a daily quiz, next due in over a day. Those in `withHistory`, or else all, have reviews, and cards that are due. */
export function seed(database: Database, learners: number, withHistory?: readonly number[]): Promise<void> {
  const now = Date.now();
  const today = Math.floor(now / DAY_MS);
  const chosen = withHistory === undefined ? "" : `WHERE l.id IN (${withHistory.join()})`;
  const cards = `SELECT id FROM "Card" WHERE kind = 'choice' ORDER BY "deckId", position LIMIT ${CARDS_EACH}`;
  return database.bulk([
    `WITH RECURSIVE ${numbers("series", learners)}
     INSERT INTO "Learner" ("createdAt", welcomed, enrolled, "sessionSize", zone, "zoneSource", "dailyState",
       "dailyMinute", "dailyWeekdays", streak, "lastLearnerDay")
     SELECT ${database.time(now - 60 * DAY_MS)}, true, true, 10, 'Europe/Berlin', 'chosen', 'on', 0, 127, 3, ${today - 1}
     FROM series`,
    `INSERT INTO "Account" ("learnerId", platform, realm, "userId", "dmChannelId", "nextDailyAt")
     SELECT id, 'discord', '', CAST(100000000000000000 + id AS TEXT), CAST(200000000000000000 + id AS TEXT),
       ${database.time(`${now + DAY_MS} + id % 1440 * 60000`)} FROM "Learner" ORDER BY id`,
    `INSERT INTO "Progress" ("learnerId", "cardId", ease, "intervalDays", repetitions, lapses, "dueDay", "lastStudyDay",
       "movedOnDay", reviews)
     SELECT l.id, c.id, 250, 10, ${REVIEWS_OF_A_CARD}, 0, ${today - 2}, ${today - 12}, ${today - 12}, ${REVIEWS_OF_A_CARD}
     FROM "Learner" l CROSS JOIN (${cards}) c ${chosen}`,
    `WITH RECURSIVE ${numbers("series", REVIEWS_OF_A_CARD)}
     INSERT INTO "Review" (number, "learnerId", "cardId", at, "studyDay", "learnerDay", grade, roll)
     SELECT n, "learnerId", "cardId", ${database.time(now - 12 * DAY_MS)}, ${today - 52} + 10 * n, ${today - 52} + 10 * n, 4, 0
     FROM "Progress" CROSS JOIN series`,
  ]);
}

export function assignUsers(database: Database, assignments: readonly UserAssignment[]): Promise<void> {
  const rows = assignments.map(
    (it) => `(${it.learnerId}, '${it.platform}', '${it.realm}', '${it.userId}', '${it.dmChannelId}')`,
  );
  return database.run(
    `WITH given(learner, p, r, u, d) AS (VALUES ${rows.join()})
     UPDATE "Account" SET platform = p, realm = r, "userId" = u, "dmChannelId" = d FROM given WHERE id = learner`,
  );
}

export function makeDue(database: Database, ids: readonly number[], epochMs: number): Promise<void> {
  return database.run(`UPDATE "Account" SET "nextDailyAt" = ${database.time(epochMs)} WHERE id IN (${ids.join()})`);
}
