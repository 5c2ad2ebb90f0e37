import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import type Database from "better-sqlite3";
import { HISTORY_TABLE } from "../migrations.js";
import { applyMigrations, countOrphans, openForMigration, raiseLastId } from "../sqlite/migrate.js";
import { quoted, type Table } from "./format.js";
import { damaged, type Backup } from "./reader.js";
import { LEARNERS, matchTables, refuseLearners, type RestorePlan } from "./restore-checks.js";
import { planSqlite, sqliteTables } from "./sqlite-dump.js";

function dropTables(db: Database.Database, { force, known }: RestorePlan): void {
  // This throws for a database that another version of the migrations has made.
  planSqlite(db, known);
  const names = sqliteTables(db).map(({ name }) => name);
  if (!force && names.includes(LEARNERS))
    refuseLearners(db.prepare<[], number>(`SELECT count(*) FROM "${LEARNERS}"`).pluck().get() ?? 0);
  for (const name of names) db.exec(`DROP TABLE ${quoted(name)}`);
  db.exec(`DELETE FROM ${HISTORY_TABLE}`);
}

function insertInto({ name, columns }: Table): string {
  const names = columns.map((column) => quoted(column.name));
  return `INSERT INTO ${quoted(name)} (${names.join()}) VALUES (${names.map(() => "?").join()})`;
}

async function load(db: Database.Database, backup: Backup): Promise<void> {
  const tables = matchTables(backup, sqliteTables(db));
  const inserts = new Map(tables.map((table) => [table.name, db.prepare(insertInto(table))]));
  for (const { name, lastId } of tables) if (lastId !== null) raiseLastId(db, name, lastId);
  for await (const { table, rows } of backup.batches) {
    const insert = inserts.get(table);
    if (insert === undefined) throw damaged(backup.file);
    for (const row of rows) insert.run(row.map((value) => (typeof value === "boolean" ? Number(value) : value)));
  }
  if (countOrphans(db).size > 0) throw damaged(backup.file);
}

/** Restores into the existing file, so that no other connection is left holding a deleted file. */
export async function restoreSqlite(database: string, backup: Backup, plan: RestorePlan): Promise<void> {
  mkdirSync(dirname(database), { recursive: true, mode: 0o700 });
  const db = await openForMigration(database);
  try {
    db.exec("BEGIN IMMEDIATE");
    dropTables(db, plan);
    applyMigrations(db, plan.done);
    await load(db, backup);
    applyMigrations(db, plan.pending);
    db.exec("COMMIT");
  } finally {
    db.close();
  }
}
