/**
 * Prisma's SQLite adapter has one connection and locks it for transactions only: a write outside one is lost with
 * another's rollback, and a read sees uncommitted rows. So writes have a connection that is used for transactions
 * alone, and reads have one that cannot write.
 */
import { accessSync, constants, existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import pRetry from "p-retry";
import { codeOf, messageOf, UserError } from "../../common/errors.js";
import { CLIENT_OPTIONS } from "../client-options.js";
import { PrismaClient } from "../generated/sqlite/client.js";
import { tablesOf, type Store } from "../store.js";
import { CardCache } from "../tables/content.js";
import { SqliteAdapter } from "./adapter.js";
import { migrateSqlite } from "./migrate.js";
import { WriteQueue } from "./write-queue.js";

export const DATABASE_FILE = "cppdrill.db";
/** The reader's page cache is small, since every commit of the writer empties it. */
const READER_PRAGMAS = ["query_only = ON", "busy_timeout = 1000", "cache_size = -200"];
/** A commit is on disk, and what is erased is overwritten. SQLite's own wait for a lock would block the event loop. */
const WRITER_PRAGMAS = ["synchronous = FULL", "secure_delete = ON", "busy_timeout = 0"];
const WHILE_LOCKED = { retries: Infinity, minTimeout: 2, maxTimeout: 100, maxRetryTime: 60_000, shouldRetry: isBusy };

/** Prisma gives SQLITE_BUSY a code of its own, except in a raw query. */
function isBusy({ error }: { error: Error }): boolean {
  return codeOf(error) === "P1008" || (codeOf(error) === "P2010" && error.message.includes("SQLITE_BUSY"));
}

function connect(file: string, pragmas: readonly string[]): PrismaClient {
  return new PrismaClient({ adapter: new SqliteAdapter(file, pragmas), ...CLIENT_OPTIONS });
}

async function prepare(home: string, file: string): Promise<void> {
  try {
    mkdirSync(home, { recursive: true, mode: 0o700 });
    accessSync(home, constants.W_OK);
    if (existsSync(file)) accessSync(file, constants.W_OK);
  } catch (error) {
    const cause = codeOf(error) ?? messageOf(error);
    throw new UserError(
      `Cannot write to the data folder ${home} (${cause}). Set CPPDRILL_HOME to a folder that you own.`,
    );
  }
  try {
    await migrateSqlite(file);
  } catch (error) {
    if (!codeOf(error)?.startsWith("SQLITE_")) throw error;
    throw new UserError(
      `Cannot open the database ${file} (${messageOf(error)}). Check the disk, restore a backup, or set CPPDRILL_HOME.`,
    );
  }
}

export async function openSqlite(home: string): Promise<Store> {
  const file = join(home, DATABASE_FILE);
  await prepare(home, file);
  const reader = connect(file, READER_PRAGMAS);
  const writer = connect(file, WRITER_PRAGMAS);
  await reader.$connect();
  const access = { locks: false, cardCache: new CardCache() };
  const queue = new WriteQueue((work) =>
    pRetry(() => writer.$transaction((tx) => work(tablesOf(tx, access))), WHILE_LOCKED),
  );
  return {
    read: tablesOf(reader, access),
    write: (work) => queue.write(work),
    close: async () => {
      await queue.idle();
      await Promise.all([reader.$disconnect(), writer.$disconnect()]);
    },
  };
}
