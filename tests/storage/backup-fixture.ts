import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { PrismaBetterSqlite3 } from "@prisma/adapter-better-sqlite3";
import Database from "better-sqlite3";
import pg from "pg";
import { onTestFinished } from "vitest";
import { createScratchDatabase } from "../../scripts/scratch-database.js";
import { Prisma, PrismaClient } from "../../src/storage/generated/sqlite/client.js";
import { allMigrations } from "../../src/storage/migrations.js";
import { withClient } from "../../src/storage/postgres/database.js";
import { migratePostgres } from "../../src/storage/postgres/migrate.js";
import { connectPostgres } from "../../src/storage/postgres/open.js";
import { migrateSqlite } from "../../src/storage/sqlite/migrate.js";
import { scratch } from "./fixture.js";

export const SERVER = process.env.TEST_DATABASE_URL;
export const PROVIDERS = SERVER === undefined ? ["sqlite"] : ["sqlite", "postgresql"];
export const MODELS = Object.keys(Prisma.ModelName);

export const newFile = () => join(scratch().home, "backup.gz");
export const textOf = (file) => gunzipSync(readFileSync(file)).toString();

/** The database is not migrated. `db` is Prisma's client, which shares no code with a backup. */
export async function emptyDatabase(provider) {
  const { home, file } = scratch();
  if (provider === "sqlite") {
    const db = new PrismaClient({
      adapter: new PrismaBetterSqlite3({ url: file }, { timestampFormat: "unixepoch-ms" }),
    });
    onTestFinished(() => db.$disconnect());
    const sql = async (text) => {
      const bare = new Database(file);
      try {
        const statement = bare.prepare(text);
        return statement.reader ? statement.all() : void statement.run();
      } finally {
        bare.close();
      }
    };
    return { home, file, db, sql, migrate: () => migrateSqlite(file) };
  }
  const { url, drop } = await createScratchDatabase(SERVER);
  const db = connectPostgres(await withClient(url, async (_, database) => database), 1);
  const bare = new pg.Client(url);
  await bare.connect();
  onTestFinished(() => Promise.all([db.$disconnect(), bare.end()]).then(drop));
  const sql = async (text) => (await bare.query(text)).rows;
  return { home, databaseUrl: url, db, sql, migrate: () => migratePostgres(url) };
}

const TEXT = `'); DROP TABLE "Card";-- {a,"b"} \\N \\ \t\r\n\u2028 é 日本 🙂 `;
const JSON_VALUE = { z: [1.5, null, TEXT], a: { nul: "\0" }, "": 1e21 };
const AT = new Date("2031-03-30T01:30:00.007Z");

export const learner = (userId) => ({
  ...{ createdAt: AT, accounts: { create: { platform: "slack", realm: "", userId } } },
  ...{ sessionSize: 5, zone: "UTC", zoneSource: "default", dailyWeekdays: 127 },
});

/** Puts a row in every table. The ids have gaps, and learner 3 has been erased. */
export async function filledDatabase(provider) {
  const database = await emptyDatabase(provider);
  await database.migrate();
  const add = (model, data) => database.db[model].create({ data });
  const named = { owner: "", slug: "007", title: TEXT, position: -1 };
  const ids = { learnerId: 2, cardId: 30 };
  const channel = { communityId: 1, realm: "T1", channelId: "1234567890123456789", format: JSON_VALUE };
  await add("meta", { key: "NULL", value: "" });
  await add("deck", named);
  await add("topic", { ...named, deckId: 1, content: JSON_VALUE, hash: "1e3", imported: true, hasArticle: false });
  const card = { topicId: 1, deckId: 1, slug: "c", kind: "choice", level: 1, position: 0, revision: "r", hash: "h" };
  await add("card", { ...card, id: 30, content: [] });
  await add("deckChange", { deckId: 1, stage: "live", token: TEXT, dueAt: AT });
  await add("cardChange", { cardId: 30, deckId: 1, action: "edit", content: JSON_VALUE });
  await add("learner", { ...learner("one"), deckIds: Prisma.JsonNull });
  await add("learner", { ...learner(TEXT), enrolled: true, dailyState: "blocked", deckIds: [1], notice: JSON_VALUE });
  await add("learner", learner("erased"));
  await database.db.learner.delete({ where: { id: 3 } });
  await add("progress", {
    ...ids,
    ease: 250,
    intervalDays: 6,
    repetitions: 2,
    lapses: 0,
    stability: 2.3065,
    movedOnDay: 0,
    dueDay: 9,
    lastStudyDay: 3,
    reviews: 1,
  });
  await add("review", { ...ids, number: 1, at: new Date(0), studyDay: 3, learnerDay: 3, grade: 4, roll: 2 ** 31 - 1 });
  await add("session", { id: "s", learnerId: 2, studyDay: 3, drill: false, ended: true, plan: {}, asks: [JSON_VALUE] });
  await add("report", { ...ids, at: AT, note: TEXT });
  await add("community", { platform: "slack", externalId: "T1", eraseAt: new Date("9999-12-31T23:59:59.999Z") });
  await add("schedule", { ...channel, creatorId: 2, zone: "UTC", minuteOfDay: 0, weekdays: 1 });
  await add("challenge", { ...channel, startedAt: AT, ranked: true });
  await add("round", { id: "r", challengeId: 1, number: 1, cardId: 30, question: JSON_VALUE });
  await add("challengeAnswer", { roundId: "r", learnerId: 2, at: AT, typed: TEXT, right: false });
  await add("outbox", {
    key: "k",
    bulk: true,
    platform: "slack",
    realm: "T1",
    purpose: "daily",
    roundId: "r",
    notBefore: AT,
    expiresAt: AT,
  });
  await add("lane", { platform: "slack", realm: "T1", nextSlotMs: 1932600600007.125 });
  await add("installation", { key: "T1", sealed: TEXT });
  return database;
}

/** Rows are compared as text, so that the order of a JSON value's keys counts. */
export async function contents({ db }) {
  const found = {};
  for (const model of MODELS) {
    const rows = await db[model[0].toLowerCase() + model.slice(1)].findMany();
    found[model] = rows.map((row) => JSON.stringify(row)).sort();
  }
  return found;
}

/** Stands for a later version, which has a new model and rewrites old rows. */
export function laterMigrations(provider) {
  const sql = `CREATE TABLE "Badge" ("name" TEXT NOT NULL PRIMARY KEY);
    INSERT INTO "Badge" SELECT 'level ' || "level" FROM "Card";
    ALTER TABLE "Card" RENAME COLUMN "level" TO "rank";
    ${provider === "postgresql" ? `ALTER TYPE "DailyState" ADD VALUE 'weekly';` : ""}`;
  return [...allMigrations(provider), { name: "9000_badges", sql, checksum: "" }];
}
