/** Only the driver that is needed is loaded. */
import { join } from "node:path";
import { codeOf, messageOf, UserError } from "../../common/errors.js";
import { allMigrations, type Migration, type Provider } from "../migrations.js";
import type { Counts } from "./format.js";
import { readBackup } from "./reader.js";
import type { Restored } from "./rules.js";

export interface Place {
  home: string;
  /** Absent for SQLite, in `home`. */
  databaseUrl?: string | undefined;
}

export interface RestoreResult extends Restored {
  createdAt: string;
  counts: Counts;
}

type Migrations = (provider: Provider) => readonly Migration[];

async function sqliteFile(home: string): Promise<string> {
  return join(home, (await import("../sqlite/open.js")).DATABASE_FILE);
}

/** The errors of the drivers and of the file system have a code. A mistake of ours has none, and keeps its stack. */
function explained(error: unknown, action: string, { home, databaseUrl }: Place): unknown {
  const code = codeOf(error);
  if (code === undefined) return error;
  const database = databaseUrl === undefined ? `the database in ${home}` : "the PostgreSQL database";
  const advice = /^SQLITE_(?:CORRUPT|NOTADB)/.test(code)
    ? "It is damaged: move its files away, and restore a backup."
    : `Check ${databaseUrl === undefined ? "CPPDRILL_HOME" : "DATABASE_URL"}, the permissions and the disk.`;
  return new UserError(`Cannot ${action} ${database} (${messageOf(error) || code}). ${advice}`);
}

/** Takes the database as it is, and does not migrate it. */
export async function backUp(place: Place, file: string, migrations: Migrations = allMigrations): Promise<Counts> {
  const { home, databaseUrl } = place;
  try {
    if (databaseUrl === undefined)
      return (await import("./sqlite.js")).backUpSqlite(await sqliteFile(home), file, migrations("sqlite"));
    return await (await import("./postgres-dump.js")).backUpPostgres(databaseUrl, file, migrations("postgresql"));
  } catch (error) {
    throw explained(error, "back up", place);
  }
}

export async function restoreBackup(
  place: Place,
  file: string,
  { force = false, migrations = allMigrations }: { force?: boolean; migrations?: Migrations } = {},
): Promise<RestoreResult> {
  const { home, databaseUrl } = place;
  const rules = { force, known: migrations(databaseUrl === undefined ? "sqlite" : "postgresql") };
  try {
    return await readBackup(file, async (backup) => {
      const restored =
        databaseUrl === undefined
          ? await (await import("./sqlite.js")).restoreSqlite(await sqliteFile(home), backup, rules)
          : await (await import("./postgres-restore.js")).restorePostgres(databaseUrl, backup, rules);
      return { ...restored, createdAt: backup.createdAt, counts: backup.counts };
    });
  } catch (error) {
    throw explained(error, `restore ${file} into`, place);
  }
}
