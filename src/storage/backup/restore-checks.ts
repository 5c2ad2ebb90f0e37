/** What a restore checks on either database. */
import { isDeepStrictEqual } from "node:util";
import { UserError } from "../../common/errors.js";
import { hasChecksum, type Migration, type MigrationPlan } from "../migrations.js";
import type { Table } from "./format.js";
import { tooNew, type Backup } from "./reader.js";

export const LEARNERS = "Learner";

/** The migrations in `done` are applied before the rows are loaded, and those in `pending` afterwards. */
export interface RestorePlan extends MigrationPlan {
  force: boolean;
  known: readonly Migration[];
}

/** `known` are the migrations of the provider that the backup was made on, since each provider has its own SQL. */
export function checkMigrations({ file, migrations, checksums }: Backup, known: readonly Migration[]): void {
  for (const name of migrations) {
    const migration = known.find((it) => it.name === name);
    if (migration === undefined) throw tooNew(file, `migration ${name}`);
    if (checksums === undefined || hasChecksum(migration, checksums[name])) continue;
    throw new UserError(
      `The migration ${name} is not the one with which ${file} was made: its checksum differs. Undo any edit to it in prisma/migrations, or use the cppdrill that wrote the backup.`,
    );
  }
}

export function refuseLearners(count: number): void {
  if (count === 0) return;
  const learners = count === 1 ? "1 learner" : `${count} learners`;
  throw new UserError(`This database has ${learners}, whom a restore would erase. Back it up, then add --force.`);
}

/** Returns the database's tables with the backup's column order and last ids, so that no name from a file reaches SQL. */
export function matchTables(backup: Backup, tables: readonly Table[]): Table[] {
  const mismatch = (name: string): UserError =>
    new UserError(
      `The table ${JSON.stringify(name)} in ${backup.file} is not as its migrations define it, so nothing was restored. Use the cppdrill that wrote it.`,
    );
  const extra = backup.tables.find(({ name }) => !tables.some((table) => table.name === name));
  if (extra !== undefined) throw mismatch(extra.name);
  return tables.map(({ name, columns }) => {
    const saved = backup.tables.find((table) => table.name === name);
    if (!saved || !isDeepStrictEqual(saved.columns.toSorted(), columns.map((column) => column.name).sort()))
      throw mismatch(name);
    const inOrder = columns.toSorted((a, b) => saved.columns.indexOf(a.name) - saved.columns.indexOf(b.name));
    return { name, columns: inOrder, lastId: saved.lastId };
  });
}
