import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import Database from "better-sqlite3";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { backUp, restoreBackup } from "../../src/storage/backup/backup.js";
import { BackupWriter } from "../../src/storage/backup/writer.js";
import { allMigrations } from "../../src/storage/migrations.js";
import { openPostgres } from "../../src/storage/postgres/open.js";
import { migrateSqlite } from "../../src/storage/sqlite/migrate.js";
import {
  contents,
  emptyDatabase,
  filledDatabase,
  laterMigrations,
  learner,
  MODELS,
  newFile,
  PROVIDERS,
  SERVER,
  textOf,
} from "./backup-fixture.js";

async function backupOf(database, migrations?) {
  const file = newFile();
  await backUp(database, file, migrations);
  return file;
}

function spyOn(object, method) {
  const spy = vi.spyOn(object, method);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

it(`keeps every row of every model through ${PROVIDERS.join(", ")} and back`, async () => {
  let database = await filledDatabase("sqlite");
  // These rows fill more than one chunk, batch and fetch.
  await database.db.meta.createMany({
    data: Array.from({ length: 2100 }, (_, n) => ({ key: `${n}`, value: "é".repeat(600) })),
  });
  const original = await contents(database);
  expect(MODELS.filter((model) => original[model].length === 0)).toEqual([]);
  const rowsOf = (file) => textOf(file).split("\n").slice(1, -2).sort();
  const first = rowsOf(await backupOf(database));
  for (const provider of PROVIDERS.toReversed()) {
    const file = await backupOf(database);
    database = await emptyDatabase(provider);
    const { counts } = await restoreBackup(database, file);
    expect(Object.keys(counts).sort()).toEqual(MODELS.toSorted());
    await database.migrate();
    expect(await contents(database)).toEqual(original);
    expect(await database.sql(`SELECT id FROM "Learner" WHERE "notice" IS NULL AND "deckIds" IS NOT NULL`)).toEqual([
      { id: 1 },
    ]);
    expect(rowsOf(await backupOf(database))).toEqual(first);
  }
});

describe.each(PROVIDERS)("on %s", (provider) => {
  it("gives no id twice, not even an erased one, and keeps the foreign keys", async () => {
    for (const from of PROVIDERS) {
      const database = await emptyDatabase(provider);
      await restoreBackup(database, await backupOf(await filledDatabase(from)));
      expect((await database.db.learner.create({ data: learner("new") })).id).toBe(4);
      await database.db.learner.delete({ where: { id: 2 } });
      expect(await database.db.review.count()).toBe(0);
    }
  });

  it("restores a file that was unpacked, and saved again on Windows", async () => {
    const [from, to] = [await filledDatabase("sqlite"), await emptyDatabase(provider)];
    const file = await backupOf(from);
    writeFileSync(file, `\uFEFF${textOf(file).trimEnd().replaceAll("\n", "\r\n")}`);
    await restoreBackup(to, file);
    expect(await contents(to)).toEqual(await contents(from));
  });

  it("writes a file for its owner alone, and never over another", async () => {
    const database = await filledDatabase(provider);
    const file = await backupOf(database);
    const written = readFileSync(file);
    expect(statSync(file).mode & 0o777).toBe(0o600);
    await expect(backUp(database, file)).rejects.toThrow(/exists already/);
    await expect(backUp(database, join(file, "x"))).rejects.toThrow(/Cannot write the backup/);
    expect([readdirSync(dirname(file)), readFileSync(file)]).toEqual([["backup.gz"], written]);
  });

  it("takes one snapshot, while another connection writes", async () => {
    const database = await filledDatabase(provider);
    const { beginTable } = BackupWriter.prototype;
    let erasing;
    spyOn(BackupWriter.prototype, "beginTable").mockImplementation(function (table) {
      if (table === "Card") erasing = database.sql(`DELETE FROM "Learner"`);
      beginTable.call(this, table);
    });
    const counts = await backUp(database, newFile());
    await erasing;
    expect([counts.Learner, counts.Session, await database.db.session.count()]).toEqual([2, 1, 0]);
  });

  it("replaces decks without asking, and learners only by force", async () => {
    const database = await filledDatabase(provider);
    const [file, original] = [await backupOf(database), await contents(database)];
    await database.db.learner.create({ data: learner("new") });
    await expect(restoreBackup(database, file)).rejects.toThrow(/has 3 learners.*--force/);
    await restoreBackup(database, file, { force: true });
    expect(await contents(database)).toEqual(original);
    await database.db.learner.deleteMany();
    await restoreBackup(database, file);
    expect(await contents(database)).toEqual(original);
  });

  it("changes nothing for a file that is cut, altered, foreign or newer", async () => {
    const database = await filledDatabase(provider);
    const file = await backupOf(database);
    const [bytes, text] = [readFileSync(file), textOf(file)];
    await database.db.learner.create({ data: learner("new") });
    const before = await contents(database);
    for (const [faulty, cause] of [
      [bytes.subarray(0, 100), /cut short/],
      [bytes.subarray(0, -3), /cut short/],
      [gzipSync(text.replace(/[^\n]+\n$/, "")), /cut short/],
      [gzipSync(text.replace("blocked", "ignored")), /damaged/],
      [gzipSync(text.replace('"Learner":2', '"Learner":3')), /damaged/],
      [Buffer.concat([bytes, bytes]), /damaged/],
      [gzipSync(text.replace('"zoneSource"', '"other"')), /table "Learner"/],
      ["SQLite format 3", /not a cppdrill backup/],
      [gzipSync('{"a":1}\n'), /not a cppdrill backup/],
      [gzipSync(text.replace('"version":1', '"version":0')), /not a cppdrill backup/],
      [gzipSync(text.replace('"version":1', '"version":2')), /newer cppdrill \(format 2/],
      [gzipSync(text.replace('"migrations":[', '"migrations":["9999_later",')), /newer cppdrill.*9999_later/],
    ]) {
      writeFileSync(file, faulty);
      await expect(restoreBackup(database, file, { force: true })).rejects.toThrow(cause);
    }
    expect(await contents(database)).toEqual(before);
  });

  it("migrates an older backup forward, and then backs up the later model too", async () => {
    const database = await emptyDatabase(provider);
    await restoreBackup(database, await backupOf(await filledDatabase("sqlite")), { migrations: laterMigrations });
    await database.sql(`UPDATE "Learner" SET "dailyState" = 'weekly'`);
    const file = await backupOf(database, laterMigrations);
    await database.sql(`DELETE FROM "Badge"`);
    await restoreBackup(database, file, { migrations: laterMigrations, force: true });
    expect(await database.sql(`SELECT "name", "rank" FROM "Badge", "Card"`)).toEqual([{ name: "level 1", rank: 1 }]);
  });

  it("refuses a database that a newer version has used", async () => {
    const database = await filledDatabase(provider);
    const file = await backupOf(database);
    await restoreBackup(database, file, { migrations: laterMigrations, force: true });
    const newer = /newer cppdrill has used this database.*9000_badges/;
    await expect(provider === "sqlite" ? database.migrate() : openPostgres(database.databaseUrl)).rejects.toThrow(
      newer,
    );
    await expect(backUp(database, newFile())).rejects.toThrow(newer);
    await expect(restoreBackup(database, file, { force: true })).rejects.toThrow(newer);
  });
});

describe.runIf(SERVER)("PostgreSQL", () => {
  it("leaves other tables alone, and stops at a view that depends on ours", async () => {
    const database = await filledDatabase("postgresql");
    await database.sql(
      `CREATE SCHEMA bullmq; CREATE TABLE bullmq.job AS SELECT 1 AS n; CREATE TABLE mine AS SELECT 2 AS m`,
    );
    const file = await backupOf(database);
    const { counts } = await restoreBackup(database, file, { force: true });
    expect(Object.keys(counts).sort()).toEqual(MODELS.toSorted());
    await database.sql(`CREATE VIEW people AS SELECT id FROM "Learner"`);
    await expect(restoreBackup(database, file, { force: true })).rejects.toThrow(/Cannot restore.*depend/);
    expect(await database.sql("SELECT * FROM bullmq.job, mine, people WHERE id = 1")).toEqual([{ n: 1, m: 2, id: 1 }]);
    expect(await database.sql("SELECT 1 FROM pg_namespace WHERE nspname = 'cppdrill_restore'")).toEqual([]);
  });

  it("takes what only SQLite is sure to store, and counts the texts that it changed", async () => {
    const [from, to] = [await filledDatabase("sqlite"), await emptyDatabase("postgresql")];
    await from.sql(`UPDATE "Report" SET "note" = 'a' || char(0) || 'b'`);
    await from.sql(`UPDATE "Session" SET "plan" = '["\\ud83d"]'`);
    expect((await restoreBackup(to, await backupOf(from))).textsChanged).toBe(1);
    expect(await to.sql(`SELECT "note", "plan" FROM "Report", "Session"`)).toEqual([
      { note: "a\uFFFDb", plan: ["\ud83d"] },
    ]);
  });
});

describe("an upgrade of SQLite", () => {
  const backupsIn = (home) => readdirSync(home).filter((name) => !name.startsWith("cppdrill.db"));

  it("first writes a backup that the older version restores, and says where", async () => {
    const said = spyOn(process.stderr, "write").mockReturnValue(true);
    const database = await filledDatabase("sqlite");
    const original = await contents(database);
    expect(backupsIn(database.home)).toEqual([]);
    await migrateSqlite(database.file, laterMigrations("sqlite"));
    await migrateSqlite(database.file, laterMigrations("sqlite"));
    expect(backupsIn(database.home)).toEqual([expect.stringContaining("before-9000_badges")]);
    const backup = join(database.home, backupsIn(database.home)[0]);
    expect(said).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(backup));
    const older = await emptyDatabase("sqlite");
    await restoreBackup(older, backup);
    expect(await contents(older)).toEqual(original);
  });

  it("leaves nothing behind when a migration or the backup fails", async () => {
    const { file, home } = await filledDatabase("sqlite");
    const broken = [...laterMigrations("sqlite"), { name: "9001_broken", sql: "nonsense", checksum: "" }];
    await expect(migrateSqlite(file, broken)).rejects.toThrow(/syntax/);
    spyOn(BackupWriter.prototype, "finish").mockImplementation(() => {
      throw new Error("full");
    });
    await expect(migrateSqlite(file, laterMigrations("sqlite"))).rejects.toThrow("full");
    const db = new Database(file);
    onTestFinished(() => void db.close());
    expect(db.prepare("SELECT * FROM _prisma_migrations").all()).toHaveLength(allMigrations("sqlite").length);
    expect(backupsIn(home)).toEqual([]);
  });
});
