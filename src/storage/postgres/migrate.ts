import pg from "pg";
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

export const CONNECT_TIMEOUT_MS = 10_000;
export const MIGRATION_LOCK = "hashtext('cppdrill migrations')";

/** A migration or a backup may take longer than the operator allows a query, and a backup needs exact floats. */
const SETTINGS = "SET statement_timeout = 0; SET idle_in_transaction_session_timeout = 0; SET extra_float_digits = 3";
const HAS_HISTORY = `SELECT FROM pg_tables WHERE schemaname = current_schema() AND tablename = '${HISTORY_TABLE}'`;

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

export function migratePostgres(url: string): Promise<void> {
  return withClient(url, async (client) => {
    // Other processes may be starting too.
    await client.query(`SELECT pg_advisory_lock(${MIGRATION_LOCK})`);
    await client.query(createHistory("TIMESTAMPTZ"));
    for (const migration of (await planPostgres(client, allMigrations("postgresql"))).pending) {
      await client.query("BEGIN");
      await client.query(migration.sql);
      await client.query(recordMigration(migration));
      await client.query("COMMIT");
    }
  });
}
