/** Describes what a database holds. */
import type Database from "better-sqlite3";
import { columnOf, type ColumnKind, type Table } from "../backup/format.js";
import {
  HISTORY_TABLE,
  madeBy,
  planMigrations,
  SELECT_APPLIED,
  type AppliedMigration,
  type Migration,
  type MigrationPlan,
} from "../migrations.js";

const KINDS: Record<string, ColumnKind> = {
  TEXT: "text",
  INTEGER: "number",
  REAL: "number",
  BOOLEAN: "boolean",
  DATETIME: "time",
  JSONB: "json",
};

export function allTableNames(db: Database.Database): string[] {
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

/** Gives only the tables that these migrations make, and so none of SQLite's, Litestream's or the operator's own. */
export function sqliteTables(db: Database.Database, migrations: readonly Migration[]): Table[] {
  const columns = db.prepare<[string], { name: string; type: string }>("SELECT name, type FROM pragma_table_info(?)");
  const last = lastIds(db);
  return madeBy(migrations, allTableNames(db)).map((name) => ({
    name,
    columns: columns.all(name).map((column) => columnOf(KINDS, column.name, column.type)),
    lastId: last.get(name) ?? null,
  }));
}
