import pg from "pg";
import { messageOf, UserError } from "../../common/errors.js";
import { botIsRunning } from "../location.js";
import {
  allMigrations,
  createHistory,
  HISTORY_TABLE,
  planMigrations,
  recordMigration,
  SELECT_APPLIED,
  type AppliedMigration,
  type Migration,
  type MigrationPlan,
} from "../migrations.js";
import { withClient, type Database } from "./database.js";
import { lockOutBots } from "./running-bots.js";

/** The lock ends with its transaction, so a pooler cannot be left holding it. */
export const TAKE_MIGRATION_LOCK = "SELECT pg_advisory_xact_lock(hashtext('cppdrill migrations'))";

const HAS_HISTORY = `SELECT FROM pg_tables WHERE schemaname = current_schema() AND tablename = '${HISTORY_TABLE}'`;
const HAS_SCHEMA = "SELECT FROM pg_namespace WHERE nspname = $1";

export async function planPostgres(client: pg.Client, known: readonly Migration[]): Promise<MigrationPlan> {
  const hasHistory = (await client.query(HAS_HISTORY)).rowCount === 1;
  return planMigrations(known, hasHistory ? (await client.query<AppliedMigration>(SELECT_APPLIED)).rows : []);
}

/** Prisma puts some migrations in a transaction of their own, whose commit would end ours, with its lock and settings. */
export async function applyMigration(client: pg.Client, { sql }: Migration): Promise<void> {
  await client.query(sql.replace(/^(?:BEGIN|COMMIT);/gm, ""));
}

/** A database that is up to date is only read, so its start needs no lock. */
export async function migrate(client: pg.Client, schema: string): Promise<void> {
  const known = allMigrations("postgresql");
  const { done, pending } = await planPostgres(client, known);
  for (const migration of pending) {
    await client.query("BEGIN");
    await client.query(TAKE_MIGRATION_LOCK);
    // Even with IF NOT EXISTS, this would need a right that the user may lack.
    if ((await client.query(HAS_SCHEMA, [schema])).rowCount === 0)
      await client.query(`CREATE SCHEMA ${pg.escapeIdentifier(schema)}`);
    await client.query(createHistory("TIMESTAMPTZ"));
    // Another process may have applied it meanwhile.
    if ((await planPostgres(client, known)).pending.includes(migration)) {
      if (done.length > 0 && !(await lockOutBots(client, schema))) throw botIsRunning("upgraded to this version");
      await applyMigration(client, migration);
      await client.query(recordMigration(migration));
    }
    await client.query("COMMIT");
  }
}

export function cannotMigrate(error: unknown, { address }: Database): UserError {
  if (error instanceof UserError) return error;
  const isRefused = /permission denied|must be owner|read-only|no schema has been selected/.test(messageOf(error));
  const advice = isRefused
    ? "Check that DATABASE_URL names the primary server, and a user who may create tables and a schema."
    : "See the server's log, and try again.";
  return new UserError(`Cannot set up the tables in PostgreSQL at ${address.label} (${messageOf(error)}). ${advice}`);
}

export function migratePostgres(url: string): Promise<Database> {
  return withClient(url, async (client, database) => {
    await migrate(client, database.schema).catch((error: unknown) => {
      throw cannotMigrate(error, database);
    });
    return database;
  });
}
