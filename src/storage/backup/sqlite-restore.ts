import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type Database from "better-sqlite3";
import { BotLock } from "../bot-lock.js";
import { botIsRunning } from "../location.js";
import { HISTORY_TABLE } from "../migrations.js";
import { planSqlite, sqliteTables } from "../sqlite/catalog.js";
import { findDamage } from "../sqlite/damage.js";
import { applyMigrations, openForMigration, raiseLastId } from "../sqlite/migrate.js";
import { countOrphans } from "../sqlite/row-checks.js";
import { noteCreated, stateFileOf } from "../sqlite/state-file.js";
import { namesOf, quoted, type Table } from "./format.js";
import { damaged, type Backup } from "./reader.js";
import { LEARNERS, matchTables, refuseLearners, type RestorePlan } from "./restore-checks.js";
import { syncFolder, timeInName } from "./writer.js";

function dropTables(db: Database.Database, { force, known }: RestorePlan): void {
  // This throws for a database that another version of the migrations has made.
  planSqlite(db, known);
  const names = namesOf(sqliteTables(db, known));
  if (!force && names.includes(LEARNERS))
    refuseLearners(db.prepare<[], number>(`SELECT count(*) FROM "${LEARNERS}"`).pluck().get() ?? 0);
  for (const name of names) db.exec(`DROP TABLE ${quoted(name)}`);
  db.exec(`DELETE FROM ${HISTORY_TABLE}`);
}

export function insertInto({ name, columns }: Table, verb = "INSERT"): string {
  const names = columns.map((column) => quoted(column.name));
  return `${verb} INTO ${quoted(name)} (${names.join()}) VALUES (${names.map(() => "?").join()})`;
}

async function load(db: Database.Database, backup: Backup, { done }: RestorePlan): Promise<void> {
  const tables = matchTables(backup, sqliteTables(db, done));
  const inserts = new Map(tables.map((table) => [table.name, db.prepare(insertInto(table))]));
  for (const { name, lastId } of tables) if (lastId !== null) raiseLastId(db, name, lastId);
  for await (const { table, rows } of backup.batches) {
    const insert = inserts.get(table);
    if (insert === undefined) throw damaged(backup.file);
    for (const row of rows) insert.run(row.map((value) => (typeof value === "boolean" ? Number(value) : value)));
  }
  if (countOrphans(db, namesOf(tables)).size > 0) throw damaged(backup.file);
}

/** Restores into the existing file, so that no other connection is left holding a deleted file. */
async function restoreInto(database: string, backup: Backup, plan: RestorePlan): Promise<void> {
  const db = await openForMigration(database);
  try {
    db.exec("BEGIN IMMEDIATE");
    dropTables(db, plan);
    applyMigrations(db, plan.done);
    await load(db, backup, plan);
    applyMigrations(db, plan.pending);
    db.exec("COMMIT");
  } finally {
    db.close();
  }
}

/** Returns the folder that has the damaged files, if there were any. They move only once the new database is whole. */
async function replaceDamaged(database: string, backup: Backup, plan: RestorePlan): Promise<string | undefined> {
  const [home, name] = [dirname(database), basename(database)];
  const draft = `${database}-restoring`;
  // A restore that was killed may have left this folder.
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft);
  try {
    await restoreInto(join(draft, name), backup, plan);
    const files = ["", "-wal", "-shm", "-journal"].map((end) => name + end).filter((it) => existsSync(join(home, it)));
    const aside = files.length > 0 ? mkdtempSync(join(home, `damaged-${timeInName()}-`)) : undefined;
    for (const file of files) renameSync(join(home, file), join(aside ?? home, file));
    renameSync(join(draft, name), database);
    rmSync(stateFileOf(database), { force: true });
    syncFolder(home);
    return aside;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/** Returns the folder to which a damaged database was moved. */
export async function restoreSqlite(database: string, backup: Backup, plan: RestorePlan): Promise<string | undefined> {
  const home = dirname(database);
  mkdirSync(home, { recursive: true, mode: 0o700 });
  let aside: string | undefined;
  const restore = async (): Promise<void> => {
    if (findDamage(database, "full") === undefined) await restoreInto(database, backup, plan);
    else aside = await replaceDamaged(database, backup, plan);
    noteCreated(database);
  };
  if (!(await (await BotLock.of({ home })).unlessRunning(restore))) throw botIsRunning("restored");
  return aside;
}
