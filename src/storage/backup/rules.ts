/** What a restore checks on either database. */
import { isDeepStrictEqual } from "node:util";
import { UserError } from "../../common/errors.js";
import { splitMigrations, type Migration } from "../migrations.js";
import type { Table } from "./format.js";
import { tooNew, type Backup } from "./reader.js";

export const LEARNERS = "Learner";

export interface RestoreRules {
  force: boolean;
  known: readonly Migration[];
}

export interface Restored {
  /** Texts in which a NUL became U+FFFD, since PostgreSQL cannot store it. */
  textsChanged: number;
}

/** The migrations to apply before the rows are loaded, and after. */
export function stagesOf(backup: Backup, known: readonly Migration[]): ReturnType<typeof splitMigrations> {
  const unknown = backup.migrations.find((name) => !known.some((migration) => migration.name === name));
  if (unknown !== undefined) throw tooNew(backup.file, `migration ${unknown}`);
  return splitMigrations(known, backup.migrations);
}

export function refuseLearners(count: number): void {
  if (count === 0) return;
  const learners = count === 1 ? "1 learner" : `${count} learners`;
  throw new UserError(`This database has ${learners}, whom a restore would erase. Back it up, then add --force.`);
}

/** The database's tables, each with the backup's order of columns and last id. So no name in a file reaches SQL. */
export function matchTables(backup: Backup, tables: readonly Table[]): Table[] {
  const mismatch = (name: string): UserError =>
    new UserError(
      `The table ${name} in ${backup.file} is not as its migrations define it, so nothing was restored. Use the cppdrill that wrote it.`,
    );
  const extra = backup.tables.find(({ name }) => !tables.some((table) => table.name === name));
  if (extra !== undefined) throw mismatch(JSON.stringify(extra.name));
  return tables.map(({ name, columns }) => {
    const saved = backup.tables.find((table) => table.name === name);
    if (!saved || !isDeepStrictEqual(saved.columns.toSorted(), columns.map((column) => column.name).sort()))
      throw mismatch(JSON.stringify(name));
    const inOrder = columns.toSorted((a, b) => saved.columns.indexOf(a.name) - saved.columns.indexOf(b.name));
    return { name, columns: inOrder, lastId: saved.lastId };
  });
}
