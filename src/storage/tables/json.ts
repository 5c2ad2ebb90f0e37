/** JSON columns are parsed as they are read, since a database outlives the program that wrote it. */
import type { z } from "zod";
import type { Prisma } from "../generated/sqlite/client.js";

export class DamagedRowError extends Error {
  constructor(table: Prisma.ModelName, key: string | number, detail: string) {
    super(`Row ${key} of the table ${table} is damaged (${detail}). Mend the row, or restore a backup.`);
  }
}

/** Text that is not JSON is given as it is, so that it reaches `parseRow`, which names the damaged row. */
export function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Gives `row` with the columns that `columns` names parsed, or throws a `DamagedRowError`. */
export function parseRow<Row extends object, Columns extends object>(
  table: Prisma.ModelName,
  key: string | number,
  row: Row,
  columns: z.ZodType<Columns>,
): Omit<Row, keyof Columns> & Columns {
  const { data, error } = columns.safeParse(row);
  if (error === undefined) return { ...row, ...data };
  const issues = error.issues.slice(0, 3).map(({ path, message }) => `${path.join(".")}: ${message}`);
  throw new DamagedRowError(table, key, issues.join("; "));
}

/** Reports a damaged row as a process warning and gives nothing for it, so that the other rows can still be used. */
export function tryParseRow<Row extends object, Columns extends object>(
  ...args: Parameters<typeof parseRow<Row, Columns>>
): (Omit<Row, keyof Columns> & Columns) | undefined {
  try {
    return parseRow(...args);
  } catch (error) {
    if (!(error instanceof DamagedRowError)) throw error;
    process.emitWarning(error.message);
    return undefined;
  }
}
