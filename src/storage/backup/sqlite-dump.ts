import { existsSync } from "node:fs";
import type Database from "better-sqlite3";
import { UserError } from "../../common/errors.js";
import type { Migration } from "../migrations.js";
import { planSqlite, sqliteTables } from "../sqlite/catalog.js";
import { connect } from "../sqlite/connect.js";
import { refuseDamage } from "../sqlite/damage.js";
import { quoted, type Counts, type ColumnKind, type Value } from "./format.js";
import { BackupWriter, type Verify } from "./writer.js";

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
export async function dumpSqlite(
  db: Database.Database,
  file: string,
  known: readonly Migration[],
  verify: Verify,
): Promise<Counts> {
  const { done } = planSqlite(db, known);
  if (done.length === 0) throw new UserError(`${db.name} holds nothing to back up. Check CPPDRILL_HOME.`);
  const tables = sqliteTables(db, done);
  const writer = new BackupWriter(file, "sqlite", done, tables);
  try {
    for (const { name, columns } of tables) {
      writer.beginTable(name);
      const sql = `SELECT ${columns.map((column) => quoted(column.name)).join()} FROM ${quoted(name)}`;
      for (const row of db.prepare<[], (string | number | null)[]>(sql).raw().iterate())
        writer.addRow(columns.map(({ kind }, index) => valueOf(row[index] ?? null, kind)));
    }
    return await writer.finish(verify);
  } finally {
    writer.close();
  }
}

export async function backUpSqlite(
  database: string,
  file: string,
  known: readonly Migration[],
  verify: Verify,
): Promise<Counts> {
  refuseDamage(database, "full");
  if (!existsSync(database))
    throw new UserError(`There is no database at ${database} to back up. Check CPPDRILL_HOME or DATABASE_URL.`);
  // A read-only connection would leave the -wal and -shm files behind.
  const db = connect(database, { fileMustExist: true });
  try {
    return await dumpSqlite(db.exec("BEGIN"), file, known, verify);
  } finally {
    db.close();
  }
}
