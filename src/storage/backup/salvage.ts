/** Backs up what can still be read of a damaged SQLite database, by copying that into a temporary one. */
import { statSync } from "node:fs";
import type Database from "better-sqlite3";
import { UserError } from "../../common/errors.js";
import { createHistory, type Migration, type MigrationPlan } from "../migrations.js";
import { lastIds, planSqlite, sqliteTables } from "../sqlite/catalog.js";
import { connect } from "../sqlite/connect.js";
import { unlessDamaged } from "../sqlite/damage.js";
import { applyMigrations, raiseLastId } from "../sqlite/migrate.js";
import { deleteOrphans, unreadableRows } from "../sqlite/row-checks.js";
import { quoted, type Counts, type Table } from "./format.js";
import { addLostLearners, addLostRows, mendReferences } from "./salvage-repairs.js";
import { dumpSqlite } from "./sqlite-dump.js";
import { insertInto } from "./sqlite-restore.js";
import type { Verify } from "./writer.js";

/** A higher row id can only come from garbled bytes. */
const MAX_ROW_ID = 2 ** 40;
/** Within an unreadable stretch, each try skips this share of the stretch so far. */
const SKIPPED_SHARE = 0.01;

export interface Salvaged {
  counts: Counts;
  /** The tables of which rows were unreadable, or had to be left out. */
  incomplete: string[];
}

/** SQLite stops at an unreadable page, so the reading starts again at ever higher row ids. Says if all was read. */
function copyRows(source: Database.Database, copy: Database.Database, table: Table): boolean {
  const columns = table.columns.map(({ name }) => quoted(name)).join();
  const sql = `SELECT rowid, ${columns} FROM ${quoted(table.name)} NOT INDEXED WHERE rowid >= ? ORDER BY rowid`;
  const select = unlessDamaged(() => source.prepare<[number], [number, ...unknown[]]>(sql).raw());
  if (select === undefined) return false;
  const insert = copy.prepare(insertInto(table, "INSERT OR IGNORE"));
  let [isWhole, next] = [true, 0];
  for (let from = 0; from < MAX_ROW_ID; from = Math.max(next, from + 1 + Math.floor((from - next) * SKIPPED_SHARE))) {
    const hasEnded = unlessDamaged(() => {
      for (const [rowId, ...row] of select.iterate(from)) {
        if (rowId >= next && rowId < MAX_ROW_ID && insert.run(row).changes === 1) next = rowId + 1;
        else isWhole = false;
      }
      return true;
    });
    if (hasEnded) return isWhole;
    isWhole = false;
  }
  return false;
}

function countRows(db: Database.Database, { name }: Table): number | undefined {
  return db
    .prepare<[], number>(`SELECT count(*) FROM ${quoted(name)}`)
    .pluck()
    .get();
}

/** Returns the tables that are incomplete. */
function copyDatabase(source: Database.Database, copy: Database.Database, { done, pending }: MigrationPlan): string[] {
  applyMigrations(copy, done);
  const tables = sqliteTables(copy, done);
  const incomplete = new Set<string>();
  for (const table of tables) {
    const isWhole = copyRows(source, copy, table);
    const dropUnreadable = copy.prepare(`DELETE FROM ${unreadableRows(table)}`);
    if (dropUnreadable.run().changes > 0 || !isWhole) incomplete.add(table.name);
    if (addLostRows(source, copy, table.name)) incomplete.add(table.name);
    dropUnreadable.run();
  }
  for (const [table, lastId] of unlessDamaged(() => lastIds(source)) ?? [])
    if (Number.isSafeInteger(lastId) && lastId < 2 ** 31) raiseLastId(copy, table, lastId);
  if (tables.some(({ name }) => name === "Account")) addLostLearners(copy);
  const before = tables.map((table) => countRows(copy, table));
  deleteOrphans(copy, tables);
  for (const [index, table] of tables.entries())
    if (countRows(copy, table) !== before[index]) incomplete.add(table.name);
  applyMigrations(copy, pending);
  mendReferences(copy);
  return [...incomplete].sort();
}

/** The damaged files are only read. */
export async function salvageSqlite(
  database: string,
  file: string,
  known: readonly Migration[],
  verify: Verify,
): Promise<Salvaged> {
  if (!statSync(database, { throwIfNoEntry: false })?.size)
    throw new UserError(`${database} is missing or empty, so there is nothing to salvage. Restore an earlier backup.`);
  const source = connect(database, { readonly: true });
  // SQLite deletes a database with no name when it is closed.
  const copy = connect("", {});
  try {
    // With this setting SQLite also reads a file that is shorter than its header says, or has lost part of its schema.
    const hasSchema = unlessDamaged(() => {
      source.unsafeMode().exec("PRAGMA writable_schema = ON; PRAGMA cell_size_check = ON; BEGIN");
      return source.prepare(`SELECT 1 FROM "Review"`).reader;
    });
    if (hasSchema !== true) {
      throw new UserError(
        `The list of tables in ${database} cannot be read, so nothing was salvaged. Restore an earlier backup, or try \`.recover\` in the sqlite3 program.`,
      );
    }
    const history = unlessDamaged(() => planSqlite(source, known));
    copy.exec(`PRAGMA foreign_keys = OFF; ${createHistory("DATETIME")}; BEGIN`);
    const incomplete = copyDatabase(source, copy, history?.done.length ? history : { done: [...known], pending: [] });
    return { counts: await dumpSqlite(copy, file, known, verify), incomplete };
  } finally {
    source.close();
    copy.close();
  }
}
