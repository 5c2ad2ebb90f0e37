/** Each database's code is imported on demand, so that only the driver in use is loaded. */
import { join } from "node:path";
import { codeOf, messageOf, UserError } from "../../common/errors.js";
import { allMigrations, splitMigrations } from "../migrations.js";
import type { Counts } from "./format.js";
import { readBackup } from "./reader.js";
import { checkMigrations } from "./restore-checks.js";

export interface DatabaseLocation {
  home: string;
  /** Without a URL, the database is the SQLite file in `home`. */
  databaseUrl?: string | undefined;
}

export interface RestoreResult {
  createdAt: string;
  counts: Counts;
  /** The number of texts in which a NUL became U+FFFD, since PostgreSQL cannot store NUL. */
  textsChanged: number;
}

async function sqliteFile(home: string): Promise<string> {
  return join(home, (await import("../sqlite/open.js")).DATABASE_FILE);
}

/** The errors of the drivers and of the file system have a code. A bug has none, and keeps its stack trace. */
function asUserError(error: unknown, action: string, { home, databaseUrl }: DatabaseLocation): unknown {
  const code = codeOf(error);
  if (code === undefined || error instanceof UserError) return error;
  const database = databaseUrl === undefined ? `the database in ${home}` : "the PostgreSQL database";
  const advice = /^SQLITE_(?:CORRUPT|NOTADB)/.test(code)
    ? "It is damaged: move its files away, and restore a backup."
    : `Check ${databaseUrl === undefined ? "CPPDRILL_HOME" : "DATABASE_URL"}, the permissions and the disk.`;
  return new UserError(`Cannot ${action} ${database} (${messageOf(error) || code}). ${advice}`);
}

/** Takes the database as it is, and does not migrate it. */
export async function backUp(location: DatabaseLocation, file: string, migrations = allMigrations): Promise<Counts> {
  const { home, databaseUrl } = location;
  try {
    if (databaseUrl === undefined)
      return (await import("./sqlite-dump.js")).backUpSqlite(await sqliteFile(home), file, migrations("sqlite"));
    return await (await import("./postgres-dump.js")).backUpPostgres(databaseUrl, file, migrations("postgresql"));
  } catch (error) {
    throw asUserError(error, "back up", location);
  }
}

export async function restoreBackup(
  location: DatabaseLocation,
  file: string,
  { force = false, migrations = allMigrations }: { force?: boolean; migrations?: typeof allMigrations } = {},
): Promise<RestoreResult> {
  const { home, databaseUrl } = location;
  const known = migrations(databaseUrl === undefined ? "sqlite" : "postgresql");
  try {
    return await readBackup(file, async (backup) => {
      checkMigrations(backup, backup.provider === undefined ? known : migrations(backup.provider));
      const plan = { force, known, ...splitMigrations(known, backup.migrations) };
      const result = { createdAt: backup.createdAt, counts: backup.counts, textsChanged: 0 };
      if (databaseUrl === undefined)
        await (await import("./sqlite-restore.js")).restoreSqlite(await sqliteFile(home), backup, plan);
      else
        result.textsChanged = await (await import("./postgres-restore.js")).restorePostgres(databaseUrl, backup, plan);
      return result;
    });
  } catch (error) {
    throw asUserError(error, `restore ${file} into`, location);
  }
}
