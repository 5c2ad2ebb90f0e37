/** Connects BullMQ to PostgreSQL through our own connections, directly or behind a pooler. */
import { EventEmitter } from "node:events";
import {
  assertSchemaCompatibility,
  createPostgresBackend,
  DEFAULT_SCHEMA,
  LATEST_SCHEMA_VERSION,
  PostgresConnection,
  PostgresQueueBackend,
  runMigrations,
  SchemaMigrationRequiredError,
  type PgQueryable,
} from "bullmq";
import { Pool, withClient } from "../storage/postgres/database.js";
import { cannotMigrate } from "../storage/postgres/migrate.js";

const QUERY_CONNECTIONS = 2;
/** How often a queue behind a pooler looks for new jobs and results. */
const POOLED_POLL_MS = 250;

export interface QueueDatabase {
  /** The queue's name in the database. */
  name: string;
  /** Options for BullMQ's `Queue`, `QueueEvents` and `Worker`. */
  options: { connection: Pool; drainDelay?: number; blockingTimeout?: number };
  backend: typeof createPostgresBackend;
  close(): Promise<void>;
}

/** A pooler passes no notifications on. With a listener that hears none, BullMQ looks again after each time-out. */
class PollingConnection extends PostgresConnection {
  private readonly listener = Object.assign(new EventEmitter(), { query: () => Promise.resolve({ rows: [] }) });

  override getListenClient(): ReturnType<PostgresConnection["getListenClient"]> {
    return Promise.resolve(this.listener);
  }
}

const pollingBackend: typeof createPostgresBackend = (name, options) =>
  new PostgresQueueBackend(new PollingConnection(options.connection), name, options);

/** BullMQ's migrator takes locks even when it has nothing to do. */
async function migrateQueues(client: PgQueryable): Promise<void> {
  const version = await assertSchemaCompatibility(client).catch((error: unknown) => {
    if (error instanceof SchemaMigrationRequiredError) return 0;
    throw error;
  });
  if (version < LATEST_SCHEMA_VERSION) await runMigrations(client);
}

export function openQueueDatabase(url: string, queue: string): Promise<QueueDatabase> {
  return withClient(url, async (client, database) => {
    await migrateQueues(client).catch((error: unknown) => {
      throw cannotMigrate(error, database);
    });
    const { isPooled, schema } = database;
    // BullMQ keeps one of a direct pool's connections for its LISTEN.
    const connection = new Pool(database, { max: QUERY_CONNECTIONS + (isPooled ? 0 : 1), schema: DEFAULT_SCHEMA });
    const polling = { drainDelay: POOLED_POLL_MS / 1000, blockingTimeout: POOLED_POLL_MS };
    let closing: Promise<void> | undefined;
    return {
      // Bots in different schemas of one database share BullMQ's tables, but must not take each other's jobs.
      name: schema === "public" ? queue : `${queue}.${encodeURIComponent(schema)}`,
      options: { connection, ...(isPooled && polling) },
      backend: isPooled ? pollingBackend : createPostgresBackend,
      close: () => (closing ??= connection.end()),
    };
  });
}
