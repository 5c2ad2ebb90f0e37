/** Rows that SQLite can read but that cppdrill cannot have written. No restore would take them. */
import type Database from "better-sqlite3";
import { quoted, type Column, type Table } from "../backup/format.js";

const COUNT_ORPHANS = `SELECT "table" || ' without their ' || parent, count(*) FROM pragma_foreign_key_check(?) GROUP BY 1`;
const FOREIGN_KEYS = `SELECT "table" AS parent, "from", "to", on_delete AS "onDelete" FROM pragma_foreign_key_list(?)`;

function fits({ name, kind, type }: Column): string {
  const column = quoted(name);
  if (kind === "text") return `typeof(${column}) = 'text'`;
  if (kind === "json") return `typeof(${column}) <> 'blob' AND json_valid(${column})`;
  if (kind === "time") return `typeof(${column}) = 'integer' OR unixepoch(${column}) IS NOT NULL`;
  return type === "REAL" ? `${column} BETWEEN -1e308 AND 1e308` : `typeof(${column}) = 'integer'`;
}

/** Gives SQL for the table's rows in which a value is not of its column's type. */
export function unreadableRows({ name, columns }: Table): string {
  const conditions = columns.map((column) => `(${quoted(column.name)} IS NULL OR ${fits(column)})`);
  return `${quoted(name)} WHERE NOT (${conditions.join(" AND ")})`;
}

/** Counts the rows of these tables that violate a foreign key, for each pair of a table and its parent. */
export function countOrphans(db: Database.Database, tables: readonly string[]): Map<string, number> {
  const count = db.prepare<[string], [string, number]>(COUNT_ORPHANS).raw();
  return new Map(tables.flatMap((name) => count.all(name)));
}

/** Does what deleting the missing rows would have done with foreign keys on. */
export function deleteOrphans(db: Database.Database, tables: readonly Table[]): void {
  const keysOf = db.prepare<[string], { parent: string; from: string; to: string; onDelete: string }>(FOREIGN_KEYS);
  const statements = tables.flatMap(({ name }) =>
    keysOf.all(name).map(({ parent, from, to, onDelete }) => {
      const change =
        onDelete === "SET NULL" ? `UPDATE ${quoted(name)} SET ${quoted(from)} = NULL` : `DELETE FROM ${quoted(name)}`;
      const isOrphan = `${quoted(from)} IS NOT NULL AND ${quoted(from)} NOT IN (SELECT ${quoted(to)} FROM ${quoted(parent)})`;
      return db.prepare(`${change} WHERE ${isOrphan}`);
    }),
  );
  while (statements.filter((statement) => statement.run().changes > 0).length > 0);
}
