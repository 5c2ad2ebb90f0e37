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

/** Names a table that only one side has, or whose columns differ. */
export function tableUnlike(backup: Backup, tables: readonly Table[]): string | undefined {
  const saved = new Map(backup.tables.map(({ name, columns }) => [name, columns.toSorted()]));
  const made = new Map(tables.map(({ name, columns }) => [name, columns.map((column) => column.name).sort()]));
  return [...saved.keys(), ...made.keys()].find((name) => !isDeepStrictEqual(saved.get(name), made.get(name)));
}

/** Returns the database's tables with the backup's column order and last ids, so that no name from a file reaches SQL. */
export function matchTables(backup: Backup, tables: readonly Table[]): Table[] {
  const unlike = tableUnlike(backup, tables);
  if (unlike !== undefined) {
    throw new UserError(
      `The table ${JSON.stringify(unlike)} in ${backup.file} is not as its migrations define it, so nothing was restored. Use the cppdrill that wrote it.`,
    );
  }
  return tables.map(({ name, columns }) => {
    const { columns: order = [], lastId = null } = backup.tables.find((table) => table.name === name) ?? {};
    return { name, columns: columns.toSorted((a, b) => order.indexOf(a.name) - order.indexOf(b.name)), lastId };
  });
}
