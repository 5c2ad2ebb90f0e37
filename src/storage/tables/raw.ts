/**
 * Prisma's model API takes several times as long as the statement that it runs, so answers and bulk writes use these
 * raw queries, which suit both databases. Table and column names come from our code, never from input.
 */
import { Prisma } from "../generated/sqlite/client.js";

type Model = Prisma.ModelName;
export type Row<M extends Model> = Prisma.TypeMap["model"][M]["payload"]["scalars"];
export type Fields<M extends Model> = {
  [C in keyof Row<M>]?: Prisma.JsonValue extends Row<M>[C] ? object | null : Row<M>[C];
};
type Column<M extends Model> = keyof Row<M> & string;

export interface Statement {
  /** SQL with a `?` for each value. */
  text: string;
  values: unknown[];
}

/** An object is stored as JSON. */
function sql(text: string, fields: readonly object[]): Statement {
  const values = fields.flatMap((some): unknown[] => Object.values(some));
  const isJson = (value: unknown): boolean => typeof value === "object" && value !== null && !(value instanceof Date);
  return { text, values: values.map((value) => (isJson(value) ? JSON.stringify(value) : value)) };
}

function conditions(table: Model, where: object): string {
  return Object.keys(where)
    .map((column) => `"${table}"."${column}" = ?`)
    .join(" AND ");
}

/** The columns are listed, since a prepared `SELECT *` would change its meaning with a migration. */
export function columnsOf(table: Model): string {
  return Object.keys(Prisma[`${table}ScalarFieldEnum`])
    .map((column) => `"${table}"."${column}"`)
    .join();
}

/** `source` is what stands between SELECT and WHERE. With `locks`, the rows are held until the transaction ends. */
export function select<M extends Model>(table: M, where: Fields<M>, source: string, { locks = false } = {}): Statement {
  return sql(`SELECT ${source} WHERE ${conditions(table, where)}${locks ? " FOR NO KEY UPDATE" : ""}`, [where]);
}

export function update<M extends Model>(table: M, where: Fields<M>, data: Fields<M>): Statement {
  const assignments = Object.keys(data).map((column) => `"${column}" = ?`);
  return sql(`UPDATE "${table}" SET ${assignments.join()} WHERE ${conditions(table, where)}`, [data, where]);
}

/** All the rows have the same fields in the same order. */
export function insert<M extends Model>(table: M, rows: readonly Fields<M>[], suffix = ""): Statement {
  const columns = Object.keys(rows[0] ?? {});
  const tuples = rows.map(() => `(${columns.map(() => "?").join()})`);
  return sql(`INSERT INTO "${table}" ("${columns.join('","')}") VALUES ${tuples.join()} ${suffix}`, rows);
}

/** Inserts the rows. Where one with the same `key` exists, its other columns are overwritten, except those in `fixed`. */
export function upsert<M extends Model>(
  table: M,
  rows: readonly Fields<M>[],
  key: Column<M>[],
  fixed: Column<M>[] = [],
): Statement {
  const kept: string[] = [...key, ...fixed];
  const columns = Object.keys(rows[0] ?? {}).filter((column) => !kept.includes(column));
  const assignments = columns.map((column) => `"${column}" = excluded."${column}"`);
  return insert(table, rows, `ON CONFLICT ("${key.join('","')}") DO UPDATE SET ${assignments.join()}`);
}
