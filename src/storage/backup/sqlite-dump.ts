import type Database from "better-sqlite3";
import { UserError } from "../../common/errors.js";
import { splitMigrations, type Migration } from "../migrations.js";
import { columnOf, headerOf, quoted, type Counts, type Kind, type Table, type Value } from "./format.js";
import { BackupWriter } from "./writer.js";

const KINDS: Record<string, Kind> = {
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

export function appliedMigrations(db: Database.Database): string[] {
  if (!allTableNames(db).includes("_prisma_migrations")) return [];
  const sql = `SELECT migration_name FROM "_prisma_migrations" WHERE rolled_back_at IS NULL`;
  return db.prepare<[], string>(sql).pluck().all();
}

/** All but those of SQLite itself, of Prisma, and of Litestream, which an operator may use to replicate the file. */
export function sqliteTables(db: Database.Database): Table[] {
  const names = allTableNames(db);
  const columns = db.prepare<[string], { name: string; type: string }>("SELECT name, type FROM pragma_table_info(?)");
  const sequences = names.includes("sqlite_sequence")
    ? db.prepare<[], [string, number]>("SELECT name, seq FROM sqlite_sequence").raw().all()
    : [];
  return names
    .filter((name) => !/^(?:sqlite_|_prisma_|_litestream_)/.test(name))
    .map((name) => ({
      name,
      columns: columns.all(name).map((column) => columnOf(KINDS, column.name, column.type)),
      lastId: new Map(sequences).get(name) ?? null,
    }));
}

function valueOf(stored: string | number | null, kind: Kind): Value {
  if (stored === null) return null;
  if (kind === "boolean") return stored !== 0;
  // The column's affinity turns a JSON number into a number.
  if (kind === "json") return String(stored);
  // A default of CURRENT_TIMESTAMP is text, in UTC.
  if (kind === "time" && typeof stored === "string")
    return Date.parse(stored.includes("T") ? stored : `${stored.replace(" ", "T")}Z`);
  return stored;
}

/** The caller's transaction makes it one snapshot. */
export function dumpSqlite(db: Database.Database, file: string, known: readonly Migration[]): Counts {
  const migrations = splitMigrations(known, appliedMigrations(db)).done.map(({ name }) => name);
  if (migrations.length === 0) throw new UserError(`${db.name} holds nothing to back up. Check CPPDRILL_HOME.`);
  const tables = sqliteTables(db);
  const writer = new BackupWriter(file, { migrations, tables: tables.map(headerOf) });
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
