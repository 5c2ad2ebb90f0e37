import { randomUUID } from "node:crypto";
import pg from "pg";
import {
  allMigrations,
  HISTORY_TABLE,
  planMigrations,
  SELECT_APPLIED,
  type AppliedMigration,
  type Migration,
  type MigrationPlan,
} from "../migrations.js";

export const CONNECT_TIMEOUT_MS = 10_000;
export const MIGRATION_LOCK = "hashtext('cppdrill migrations')";

/** A migration or a backup may take longer than the operator allows a query, and a backup needs exact floats. */
const SETTINGS = "SET statement_timeout = 0; SET idle_in_transaction_session_timeout = 0; SET extra_float_digits = 3";
const CREATE_HISTORY = `CREATE TABLE IF NOT EXISTS ${HISTORY_TABLE} (
  "id" VARCHAR(36) PRIMARY KEY NOT NULL,
  "checksum" VARCHAR(64) NOT NULL,
  "finished_at" TIMESTAMPTZ,
  "migration_name" VARCHAR(255) NOT NULL,
  "logs" TEXT,
  "rolled_back_at" TIMESTAMPTZ,
  "started_at" TIMESTAMPTZ NOT NULL DEFAULT now(),
  "applied_steps_count" INTEGER NOT NULL DEFAULT 0
)`;
const HAS_HISTORY = `SELECT FROM pg_tables WHERE schemaname = current_schema() AND tablename = '${HISTORY_TABLE}'`;
const RECORD = `INSERT INTO ${HISTORY_TABLE} (id, checksum, migration_name, finished_at, applied_steps_count)
  VALUES ($1, $2, $3, now(), 1)`;

/** Closing the connection releases its locks and rolls back a transaction that is still open. */
export async function withClient<T>(url: string, use: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  // A lost connection also fails the running query, which reports the error.
  client.on("error", () => undefined);
  await client.connect();
  try {
    await client.query(SETTINGS);
    return await use(client);
  } finally {
    await client.end();
  }
}

export async function planPostgres(client: pg.Client, known: readonly Migration[]): Promise<MigrationPlan> {
  const hasHistory = (await client.query(HAS_HISTORY)).rowCount === 1;
  return planMigrations(known, hasHistory ? (await client.query<AppliedMigration>(SELECT_APPLIED)).rows : []);
}

export async function recordMigration(client: pg.Client, { name, checksum }: Migration): Promise<void> {
  await client.query(RECORD, [randomUUID(), checksum, name]);
}

export function migratePostgres(url: string, known: readonly Migration[] = allMigrations("postgresql")): Promise<void> {
  return withClient(url, async (client) => {
    // Other processes may be starting too.
    await client.query(`SELECT pg_advisory_lock(${MIGRATION_LOCK})`);
    await client.query(CREATE_HISTORY);
    for (const migration of (await planPostgres(client, known)).pending) {
      await client.query("BEGIN");
      await client.query(migration.sql);
      await recordMigration(client, migration);
      await client.query("COMMIT");
    }
  });
}
