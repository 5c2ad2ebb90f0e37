import { existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import Database from "better-sqlite3";
import { UserError } from "../../common/errors.js";
import { splitMigrations, type Migration } from "../migrations.js";
import { applyMigrations, openForMigration } from "../sqlite/migrate.js";
import { quoted, type Counts, type Table } from "./format.js";
import { damaged, type Backup } from "./reader.js";
import { LEARNERS, matchTables, refuseLearners, stagesOf, type Restored, type RestoreRules } from "./rules.js";
import { appliedMigrations, dumpSqlite, sqliteTables } from "./sqlite-dump.js";

export function backUpSqlite(database: string, file: string, known: readonly Migration[]): Counts {
  if (!existsSync(database))
    throw new UserError(`There is no database at ${database} to back up. Check CPPDRILL_HOME or DATABASE_URL.`);
  // Not read-only, since such a connection would leave the -wal and -shm files behind.
  const db = new Database(database, { fileMustExist: true });
  try {
    return db.transaction(() => dumpSqlite(db, file, known))();
  } finally {
    db.close();
  }
}

function empty(db: Database.Database, { force, known }: RestoreRules): void {
  splitMigrations(known, appliedMigrations(db));
  const names = sqliteTables(db).map(({ name }) => name);
  if (!force && names.includes(LEARNERS))
    refuseLearners(db.prepare<[], number>(`SELECT count(*) FROM "${LEARNERS}"`).pluck().get() ?? 0);
  for (const name of names) db.exec(`DROP TABLE ${quoted(name)}`);
  db.exec(`DELETE FROM "_prisma_migrations"`);
}

function insertInto({ name, columns }: Table): string {
  const names = columns.map((column) => quoted(column.name));
  return `INSERT INTO ${quoted(name)} (${names.join()}) VALUES (${names.map(() => "?").join()})`;
}

async function load(db: Database.Database, backup: Backup): Promise<void> {
  const tables = matchTables(backup, sqliteTables(db));
  const inserts = new Map(tables.map((table) => [table.name, db.prepare(insertInto(table))]));
  // An insert only ever raises these.
  for (const { name, lastId } of tables) {
    if (lastId !== null) db.prepare("INSERT INTO sqlite_sequence VALUES (?, ?)").run(name, BigInt(lastId));
  }
  for await (const { table, rows } of backup.batches) {
    const insert = inserts.get(table);
    if (insert === undefined) throw damaged(backup.file);
    for (const row of rows) insert.run(row.map((value) => (typeof value === "boolean" ? Number(value) : value)));
  }
  if (db.prepare("SELECT 1 FROM pragma_foreign_key_check").get() !== undefined) throw damaged(backup.file);
}

/** One transaction in the same file, so that no other connection is left with a deleted one. */
export async function restoreSqlite(database: string, backup: Backup, rules: RestoreRules): Promise<Restored> {
  const { done, pending } = stagesOf(backup, rules.known);
  mkdirSync(dirname(database), { recursive: true, mode: 0o700 });
  const db = openForMigration(database);
  try {
    db.exec("BEGIN IMMEDIATE");
    empty(db, rules);
    applyMigrations(db, done);
    await load(db, backup);
    applyMigrations(db, pending);
    db.exec("COMMIT");
    return { textsChanged: 0 };
  } finally {
    db.close();
  }
}
