/** Describes the connection's current schema. BullMQ's tables are in a schema of their own. */
import type pg from "pg";
import { columnOf, quoted, type ColumnKind, type Table } from "./format.js";

const KINDS: Record<string, ColumnKind> = {
  text: "text",
  enum: "text",
  int4: "number",
  float8: "number",
  bool: "boolean",
  timestamp: "time",
  json: "json",
};
const CURRENT_SCHEMA = "(SELECT oid FROM pg_namespace WHERE nspname = current_schema())";
const COLUMNS = `SELECT attname AS name, format_type(atttypid, atttypmod) AS type,
    CASE typtype WHEN 'e' THEN 'enum' ELSE typname::text END AS family,
    pg_sequence_last_value(pg_get_serial_sequence($1::text, attname)::regclass)::float8 AS "lastId"
  FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid
  WHERE attrelid = $1::text::regclass AND attnum > 0 AND NOT attisdropped ORDER BY attnum`;

export async function firstColumn<T>(client: pg.Client, text: string): Promise<T[]> {
  return (await client.query<[T]>({ text, rowMode: "array" })).rows.map(([value]) => value);
}

export function tableNames(client: pg.Client): Promise<string[]> {
  return firstColumn(
    client,
    `SELECT relname FROM pg_class WHERE relkind = 'r' AND relnamespace = ${CURRENT_SCHEMA} ORDER BY 1`,
  );
}

export function enumNames(client: pg.Client): Promise<string[]> {
  return firstColumn(client, `SELECT typname FROM pg_type WHERE typtype = 'e' AND typnamespace = ${CURRENT_SCHEMA}`);
}

export async function foreignKeys(client: pg.Client): Promise<{ drop: string; add: string }[]> {
  const sql = `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
      format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
    FROM pg_constraint WHERE contype = 'f' AND connamespace = ${CURRENT_SCHEMA}`;
  return (await client.query<{ drop: string; add: string }>(sql)).rows;
}

export async function describeTables(client: pg.Client, names: readonly string[]): Promise<Table[]> {
  const tables: Table[] = [];
  for (const name of names) {
    const { rows } = await client.query<{ name: string; type: string; family: string; lastId: number | null }>(
      COLUMNS,
      [quoted(name)],
    );
    tables.push({
      name,
      columns: rows.map((row) => columnOf(KINDS, row.name, row.type, row.family)),
      lastId: rows.find((row) => row.lastId !== null)?.lastId ?? null,
    });
  }
  return tables;
}
