import { createHash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { UserError } from "../common/errors.js";

export const PROVIDERS = ["sqlite", "postgresql"] as const;
export type Provider = (typeof PROVIDERS)[number];

export interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

/** A row of `_prisma_migrations`, the table in which Prisma's own tools also keep a database's history. */
export interface AppliedMigration {
  name: string;
  checksum: string;
  /** Null where one of Prisma's tools began the migration and failed. */
  finishedAt: unknown;
}

export interface MigrationPlan {
  done: Migration[];
  pending: Migration[];
}

export const HISTORY_TABLE = "_prisma_migrations";
export const SELECT_APPLIED = `SELECT migration_name AS name, checksum, finished_at AS "finishedAt"
  FROM ${HISTORY_TABLE} WHERE rolled_back_at IS NULL`;

export function createHistory(timeType: "DATETIME" | "TIMESTAMPTZ"): string {
  return `CREATE TABLE IF NOT EXISTS ${HISTORY_TABLE} (
    id VARCHAR(36) PRIMARY KEY NOT NULL,
    checksum VARCHAR(64) NOT NULL,
    finished_at ${timeType},
    migration_name VARCHAR(255) NOT NULL,
    logs TEXT,
    rolled_back_at ${timeType},
    started_at ${timeType} NOT NULL DEFAULT current_timestamp,
    applied_steps_count INTEGER NOT NULL DEFAULT 0
  )`;
}

/** The values are cppdrill's own: a folder's name and hexadecimal digits. */
export function recordMigration({ name, checksum }: Migration): string {
  return `INSERT INTO ${HISTORY_TABLE} (id, checksum, migration_name, finished_at, applied_steps_count)
    VALUES ('${randomUUID()}', '${checksum}', '${name}', current_timestamp, 1)`;
}

function checksumOf(sql: string, lineEnd: "\n" | "\r\n"): string {
  return createHash("sha256").update(sql.replace(/\r?\n/g, lineEnd)).digest("hex");
}

/** Version 1 hashed a migration's file as it was, so a checkout with CRLF line ends stored another checksum. */
export function hasChecksum(migration: Migration, stored: string | undefined): boolean {
  return stored === migration.checksum || stored === checksumOf(migration.sql, "\r\n");
}

/** Lists the migrations in the order in which they apply. Both providers have the same names. */
export function allMigrations(provider: Provider): Migration[] {
  const folder = new URL(`../../prisma/migrations/${provider}/`, import.meta.url);
  return readdirSync(folder)
    .filter((name) => /^\d+_/.test(name))
    .sort()
    .map((name) => {
      const sql = readFileSync(new URL(`${name}/migration.sql`, folder), "utf8");
      return { name, sql, checksum: checksumOf(sql, "\n") };
    });
}

/** A database may also hold an operator's own tables, which are neither copied nor dropped. */
export function madeBy(migrations: readonly Migration[], names: readonly string[]): string[] {
  const naming = /\b(?:CREATE\s+(?:TABLE|TYPE)(?:\s+IF\s+NOT\s+EXISTS)?|RENAME\s+TO)\s+"?(\w+)/gi;
  const made = new Set(migrations.flatMap(({ sql }) => [...sql.matchAll(naming)].map((match) => match[1])));
  return names.filter((name) => made.has(name));
}

export function splitMigrations(known: readonly Migration[], doneNames: readonly string[]): MigrationPlan {
  return {
    done: known.filter(({ name }) => doneNames.includes(name)),
    pending: known.filter(({ name }) => !doneNames.includes(name)),
  };
}

function checkApplied({ name, checksum, finishedAt }: AppliedMigration, known: readonly Migration[]): void {
  const migration = known.find((it) => it.name === name);
  if (migration === undefined)
    throw new UserError(`A newer cppdrill has used this database (migration ${name}). Upgrade cppdrill to open it.`);
  if (!hasChecksum(migration, checksum)) {
    throw new UserError(
      `The migration ${name} is not the one that was applied to this database: its checksum differs. Undo any edit to it in prisma/migrations, or install the cppdrill that made the database.`,
    );
  }
  if (finishedAt === null) {
    throw new UserError(
      `The migration ${name} was begun on this database and never finished. Restore a backup into a new database, or settle it with \`prisma migrate resolve\`.`,
    );
  }
}

/** Throws unless the database's history agrees with the known migrations. */
export function planMigrations(known: readonly Migration[], applied: readonly AppliedMigration[]): MigrationPlan {
  for (const row of applied) checkApplied(row, known);
  const names = applied.map(({ name }) => name);
  return splitMigrations(known, names);
}
