/** A backup is gzipped JSON lines: a header, then each table's name and rows, then an end mark. See docs/backup.md. */
import { UserError } from "../../common/errors.js";

export const FORMAT = "cppdrill-backup";
export const FORMAT_VERSION = 1;

/** Times are milliseconds since the epoch. JSON is kept as text, which preserves key order and tells `null` from NULL. */
export type Value = string | number | boolean | null;
export type Row = Value[];
export type ColumnKind = "text" | "number" | "boolean" | "time" | "json";
export type Counts = Record<string, number>;

export interface Column {
  name: string;
  kind: ColumnKind;
  /** The database's own name for the type. */
  type: string;
}

export interface Table {
  name: string;
  columns: Column[];
  /** The highest id ever given, which may be that of a deleted row. */
  lastId: number | null;
}

export function namesOf(tables: readonly Table[]): string[] {
  return tables.map(({ name }) => name);
}

/** An unknown column type stops the backup, which might otherwise alter its values. */
export function columnOf(kinds: Record<string, ColumnKind>, name: string, type: string, family = type): Column {
  const kind = kinds[family];
  if (kind === undefined) throw new UserError(`A backup cannot hold the column ${name}, of type ${type}.`);
  return { name, kind, type };
}

export function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
