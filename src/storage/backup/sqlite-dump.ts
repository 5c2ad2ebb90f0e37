import { existsSync } from "node:fs";
import type Database from "better-sqlite3";
import { UserError } from "../../common/errors.js";
import {
  HISTORY_TABLE,
  planMigrations,
  SELECT_APPLIED,
  type AppliedMigration,
  type Migration,
  type MigrationPlan,
} from "../migrations.js";
import { connect } from "../sqlite/connect.js";
import { columnOf, quoted, type Counts, type ColumnKind, type Table, type Value } from "./format.js";
import { BackupWriter } from "./writer.js";

const KINDS: Record<string, ColumnKind> = {
  TEXT: "text",
  INTEGER: "number",
  REAL: "number",
  BOOLEAN: "boolean",
  DATETIME: "time",
  JSONB: "json",
};

function allTableNames(db: Database.Database): string[] {
  return db.prepare<[], string>("SELECT name FROM sqlite_master WHERE type = 'table' ORDER BY name").pluck().all();
}

export function planSqlite(db: Database.Database, known: readonly Migration[]): MigrationPlan {
  const hasHistory = allTableNames(db).includes(HISTORY_TABLE);
  return planMigrations(known, hasHistory ? db.prepare<[], AppliedMigration>(SELECT_APPLIED).all() : []);
}

export function lastIds(db: Database.Database): Map<string, number> {
  if (!allTableNames(db).includes("sqlite_sequence")) return new Map();
  return new Map(db.prepare<[], [string, number]>("SELECT name, seq FROM sqlite_sequence").raw().all());
}

/** Leaves out the tables of SQLite, of Prisma, and of Litestream, which an operator may use to replicate the file. */
export function sqliteTables(db: Database.Database): Table[] {
  const columns = db.prepare<[string], { name: string; type: string }>("SELECT name, type FROM pragma_table_info(?)");
  return allTableNames(db)
    .filter((name) => !/^(?:sqlite_|_prisma_|_litestream_)/.test(name))
    .map((name) => ({
      name,
      columns: columns.all(name).map((column) => columnOf(KINDS, column.name, column.type)),
      lastId: lastIds(db).get(name) ?? null,
    }));
}

function valueOf(stored: string | number | null, kind: ColumnKind): Value {
  if (stored === null) return null;
  if (kind === "boolean") return stored !== 0;
  // The column's affinity turns a JSON number into a number.
  if (kind === "json") return String(stored);
  // A default of CURRENT_TIMESTAMP is text, in UTC.
  if (kind === "time" && typeof stored === "string")
    return Date.parse(stored.includes("T") ? stored : `${stored.replace(" ", "T")}Z`);
  return stored;
}

/** Must run in a transaction, so that the backup is one snapshot. */
export function dumpSqlite(db: Database.Database, file: string, known: readonly Migration[]): Counts {
  const { done } = planSqlite(db, known);
  if (done.length === 0) throw new UserError(`${db.name} holds nothing to back up. Check CPPDRILL_HOME.`);
  const tables = sqliteTables(db);
  const writer = new BackupWriter(file, "sqlite", done, tables);
  try {
    for (const { name, columns } of tables) {
      writer.beginTable(name);
      const sql = `SELECT ${columns.map((column) => quoted(column.name)).join()} FROM ${quoted(name)}`;
      for (const row of db.prepare<[], (string | number | null)[]>(sql).raw().iterate())
        writer.addRow(columns.map(({ kind }, index) => valueOf(row[index] ?? null, kind)));
    }
    return writer.finish();
  } finally {
    writer.close();
  }
}

export function backUpSqlite(database: string, file: string, known: readonly Migration[]): Counts {
  if (!existsSync(database))
    throw new UserError(`There is no database at ${database} to back up. Check CPPDRILL_HOME or DATABASE_URL.`);
  // A read-only connection would leave the -wal and -shm files behind.
  const db = connect(database, { fileMustExist: true });
  try {
    return db.transaction(() => dumpSqlite(db, file, known))();
  } finally {
    db.close();
  }
}
