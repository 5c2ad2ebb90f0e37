/** Each database's code is imported on demand, so that only the driver in use is loaded. */
import { join } from "node:path";
import { codeOf, messageOf, UserError } from "../../common/errors.js";
import { DATABASE_FILE, type DatabaseLocation } from "../location.js";
import { allMigrations, splitMigrations } from "../migrations.js";
import type { Counts } from "./format.js";
import { readBackup } from "./reader.js";
import { checkMigrations } from "./restore-checks.js";
import type { Salvaged } from "./salvage.js";
import { verifier } from "./verify.js";

export interface RestoreResult {
  createdAt: string;
  counts: Counts;
  /** The number of texts in which a NUL became U+FFFD, since PostgreSQL cannot store NUL. */
  textsChanged: number;
  /** The folder to which a damaged SQLite database was moved. */
  damagedFiles?: string | undefined;
}

/** The errors of the drivers and of the file system have a code. A bug has none, and keeps its stack trace. */
function asUserError(error: unknown, action: string, { home, databaseUrl }: DatabaseLocation): unknown {
  const code = codeOf(error);
  if (code === undefined || error instanceof UserError) return error;
  const database = databaseUrl === undefined ? `the database in ${home}` : "the PostgreSQL database";
  const advice = `Check ${databaseUrl === undefined ? "CPPDRILL_HOME" : "DATABASE_URL"}, the permissions and the disk.`;
  return new UserError(`Cannot ${action} ${database} (${messageOf(error) || code}). ${advice}`);
}

/** Takes the database as it is, and does not migrate it. It writes no file that could not be restored. */
export async function backUp(location: DatabaseLocation, file: string, migrations = allMigrations): Promise<Counts> {
  const { home, databaseUrl } = location;
  const known = migrations(databaseUrl === undefined ? "sqlite" : "postgresql");
  const verify = verifier(migrations("sqlite"));
  try {
    if (databaseUrl === undefined)
      return await (await import("./sqlite-dump.js")).backUpSqlite(join(home, DATABASE_FILE), file, known, verify);
    return await (await import("./postgres-dump.js")).backUpPostgres(databaseUrl, file, known, verify);
  } catch (error) {
    throw asUserError(error, "back up", location);
  }
}

export async function salvage(location: DatabaseLocation, file: string): Promise<Salvaged> {
  if (location.databaseUrl !== undefined)
    throw new UserError("--salvage reads a damaged SQLite file, but DATABASE_URL names PostgreSQL. Leave out either.");
  const known = allMigrations("sqlite");
  try {
    const { salvageSqlite } = await import("./salvage.js");
    return await salvageSqlite(join(location.home, DATABASE_FILE), file, known, verifier(known));
  } catch (error) {
    throw asUserError(error, "salvage", location);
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
      const result: RestoreResult = { createdAt: backup.createdAt, counts: backup.counts, textsChanged: 0 };
      if (databaseUrl === undefined)
        result.damagedFiles = await (
          await import("./sqlite-restore.js")
        ).restoreSqlite(join(home, DATABASE_FILE), backup, plan);
      else
        result.textsChanged = await (await import("./postgres-restore.js")).restorePostgres(databaseUrl, backup, plan);
      return result;
    });
  } catch (error) {
    throw asUserError(error, `restore ${file} into`, location);
  }
}
