import {
  copyFileSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import Database from "better-sqlite3";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { backUp, restoreBackup, salvage } from "../../src/storage/backup/backup.js";
import { BackupWriter } from "../../src/storage/backup/writer.js";
import { findDamage } from "../../src/storage/sqlite/damage.js";
import { openForMigration } from "../../src/storage/sqlite/migrate.js";
import { openSqlite } from "../../src/storage/sqlite/open.js";
import { noteCreated } from "../../src/storage/sqlite/state-file.js";
import { fixture, unzipped } from "../upgrade/version-1.js";
import { newFile } from "./backup-fixture.js";
import { enrol, freshStore, scratch } from "./fixture.js";

const PAGE = 4096;
const BACKUP = fixture("sqlite", "backup.jsonl.gz");
let restored: Buffer | undefined;

/** A data folder with 16 learners and 50 reviews, which no process has open. */
async function usedFolder() {
  const place = scratch();
  if (restored === undefined) await restoreBackup(place, BACKUP);
  writeFileSync(place.file, (restored ??= readFileSync(place.file)));
  noteCreated(place.file);
  return place;
}

function query(file: string, sql: string) {
  const db = new Database(file);
  try {
    return sql.startsWith("SELECT") ? db.prepare(sql).raw().all() : void db.exec(sql);
  } finally {
    db.close();
  }
}

const cut = (bytes: number) => (file: string) => truncateSync(file, readFileSync(file).length - bytes);
const overwrite = (table: string) => (file: string) => {
  const [[page]] = query(file, `SELECT pageno FROM dbstat WHERE name = '${table}' AND pagetype = 'leaf'`);
  writeFileSync(file, readFileSync(file).fill("x", (page - 1) * PAGE, page * PAGE));
};

describe("a database that is", () => {
  it.each([
    ["cut by 2,000 bytes", cut(2000), /is damaged \(it is cut short\).*--salvage.*restore/],
    ["cut by a page", cut(PAGE), /is damaged/],
    ["overwritten in one page", overwrite("Review"), /is damaged/],
    ["no database", (file) => writeFileSync(file, "text ".repeat(999)), /is damaged \(file is not a database\)/],
    ["cut to 0 bytes", (file) => truncateSync(file), /is empty, though this folder had one.*restore/],
  ])("%s is neither opened nor backed up, and a restore keeps it", async (_, damage, cause) => {
    const place = await usedFolder();
    damage(place.file);
    const [bytes, file] = [readFileSync(place.file), newFile()];
    await expect(openSqlite(place.home)).rejects.toThrow(cause);
    await expect(backUp(place, file)).rejects.toThrow(cause);
    expect(readdirSync(dirname(file))).toEqual([]);
    const { damagedFiles } = await restoreBackup(place, BACKUP);
    expect(readFileSync(join(damagedFiles, "cppdrill.db")).equals(bytes)).toBe(true);
    expect(findDamage(place.file, "full")).toBeUndefined();
  });

  it("deleted is missed, unless all of its files were moved away", async () => {
    const { home, file, store } = await freshStore();
    await store.close();
    rmSync(file);
    await expect(openSqlite(home)).rejects.toThrow(/is missing, though this folder had one/);
    rmSync(`${file}-state`);
    expect(findDamage(file, "full")).toBeUndefined();
  });

  it("left by a killed first start is not damaged", async () => {
    const { file } = scratch();
    writeFileSync(file, "");
    expect(findDamage(file, "full")).toBeUndefined();
    (await openForMigration(file)).close();
    expect(findDamage(file, "full")).toBeUndefined();
  });

  it("without its -wal file, or with a stale one, is older than it was, and stays as it is", async () => {
    const { home, file, store } = await freshStore();
    await store.write((db) => enrol(db, "ada"));
    const killed = scratch();
    cpSync(home, killed.home, { recursive: true });
    expect(findDamage(killed.file, "full")).toBeUndefined();
    await store.close();
    const again = await openSqlite(home);
    await again.write((db) => enrol(db, "bob"));
    await again.close();
    copyFileSync(`${killed.file}-wal`, `${file}-wal`);
    rmSync(`${killed.file}-wal`);
    for (const it of [home, killed.home]) await expect(openSqlite(it)).rejects.toThrow(/older than it was.*-wal/);
    rmSync(`${file}-wal`);
    expect(query(file, `SELECT count(*) FROM "Learner"`)).toEqual([[2]]);
  });

  it("damaged stays in place when the backup is damaged too, and so does the operator's own folder", async () => {
    const place = await usedFolder();
    cut(2000)(place.file);
    mkdirSync(join(place.home, "restoring"));
    const file = join(place.home, "restoring", "backup.gz");
    writeFileSync(file, readFileSync(BACKUP).subarray(0, -3));
    await expect(restoreBackup(place, file)).rejects.toThrow(/cut short or damaged/);
    const ours = /^cppdrill\.db(?:-wal|-shm|-state)?$|^bot\.lock/;
    expect(readdirSync(place.home).filter((name) => !ours.test(name))).toEqual(["restoring"]);
    expect(findDamage(place.file, "quick")).toMatch(/cut short/);
  });
});

describe("a backup", () => {
  it.each([
    [`PRAGMA foreign_keys = OFF; DELETE FROM "Learner" WHERE id = 1`, /rows of Account without their Learner: 1/],
    [`UPDATE "Session" SET plan = '[{'`, /unreadable rows of Session/],
    [`UPDATE "Review" SET at = 'soon'`, /unreadable rows of Review: 50/],
    [`ALTER TABLE "Learner" ADD COLUMN mine TEXT`, /table "Learner" is not as cppdrill made it/],
  ])("is refused after %s", async (sql, cause) => {
    const place = await usedFolder();
    query(place.file, sql);
    await expect(backUp(place, newFile())).rejects.toThrow(cause);
  });

  it("gets no name unless it reads back", async () => {
    const [place, file] = [await usedFolder(), newFile()];
    const { addRow } = BackupWriter.prototype;
    const spy = vi.spyOn(BackupWriter.prototype, "addRow").mockImplementationOnce(function (row) {
      addRow.call(this, row.slice(1));
    });
    onTestFinished(() => spy.mockRestore());
    await expect(backUp(place, file)).rejects.toThrow(/could not be read back/);
    expect(readdirSync(dirname(file))).toEqual([]);
  });

  it("restores beside a table of the operator's own, whose orphans are no damage", async () => {
    const [place, file] = [await usedFolder(), newFile()];
    const create = `CREATE TABLE mine (n BLOB REFERENCES "Learner" (id))`;
    query(place.file, `PRAGMA foreign_keys = OFF; ${create}; INSERT INTO mine VALUES (777)`);
    await backUp(place, file);
    await restoreBackup(place, file, { force: true });
    expect(query(place.file, "SELECT n FROM mine")).toEqual([[777]]);
  });
});

describe("a salvage", () => {
  const PROGRESS = `SELECT a."userId", t.slug, c.slug, p.reviews FROM "Progress" p
    JOIN "Account" a USING ("learnerId") JOIN "Card" c ON c.id = p."cardId" JOIN "Topic" t ON t.id = c."topicId"
    ORDER BY 1, 2, 3, a.id`;

  it("keeps everyone's progress when a page of each table but the reviews is lost", async () => {
    const [place, file] = [await usedFolder(), newFile()];
    const before = query(place.file, PROGRESS);
    const tables = ["Account", "Card", "Deck", "Learner", "Progress", "Topic"];
    const leaves = `SELECT min(pageno) FROM dbstat WHERE name IN ('${tables.join("','")}') AND pagetype = 'leaf' GROUP BY name`;
    const bytes = readFileSync(place.file);
    for (const [page] of query(place.file, leaves)) bytes.fill(0, (page - 1) * PAGE, page * PAGE);
    writeFileSync(place.file, bytes);
    expect(await salvage(place, file)).toMatchObject({ incomplete: tables, counts: { Review: 50 } });
    await restoreBackup(place, file);
    expect(query(place.file, PROGRESS)).toEqual(before);
  });

  it("works out lost progress under the rules of its reviews", async () => {
    const [place, file] = [await usedFolder(), newFile()];
    const columns = `"learnerId", "cardId", number, grade, "studyDay", "learnerDay", roll, at, "inChallenge"`;
    const reviews = "(1, 1, 1, 4, 0, 0, 0, 0, 0), (1, 1, 2, 4, 41, 41, 0, 0, 0)";
    query(place.file, `DELETE FROM "Progress"; DELETE FROM "Review"; UPDATE "Learner" SET "fsrsRetention" = NULL`);
    query(place.file, `INSERT INTO "Review" (${columns}) VALUES ${reviews}`);
    await salvage(place, file);
    await restoreBackup(place, file, { force: true });
    expect(query(place.file, `SELECT "intervalDays" FROM "Progress"`)).toEqual([[6]]);
  });

  it("reads a database of version 1 that is cut short", async () => {
    const place = scratch();
    writeFileSync(place.file, unzipped("sqlite", "cppdrill.db.gz").subarray(0, -2000));
    expect((await salvage(place, newFile())).counts).toMatchObject({ Learner: 16, Account: 16, Review: 50 });
  });
});
