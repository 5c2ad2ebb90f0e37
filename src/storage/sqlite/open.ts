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
import { tablesOf, type Store, type Tables } from "../store.js";
import { CardCache } from "../tables/content.js";
import type { Statement } from "../tables/raw.js";
import { SqliteAdapter } from "./adapter.js";
import { migrateSqlite } from "./migrate.js";
import { WriteQueue } from "./write-queue.js";

export const DATABASE_FILE = "cppdrill.db";
/** The reader's page cache is small, since every commit of the writer empties it. */
const READER_PRAGMAS = ["query_only = ON", "busy_timeout = 1000", "cache_size = -200"];
/** A commit is on disk, and what is erased is overwritten. SQLite's own wait for a lock would block the event loop. */
const WRITER_PRAGMAS = ["synchronous = FULL", "secure_delete = ON", "busy_timeout = 0"];
const WHILE_LOCKED = { retries: Infinity, minTimeout: 2, maxTimeout: 100, maxRetryTime: 60_000, shouldRetry: isBusy };

/** Prisma reports SQLITE_BUSY in three ways: for a model, for a raw query, and straight from its adapter. */
function isBusy({ error }: { error: Error }): boolean {
  return codeOf(error) === "P1008" || /^SocketTimeout$|SQLITE_BUSY/.test(error.message);
}

function connect(file: string, pragmas: readonly string[]): { client: PrismaClient; adapter: SqliteAdapter } {
  const adapter = new SqliteAdapter(file, pragmas);
  return { adapter, client: new PrismaClient({ adapter, ...CLIENT_OPTIONS }) };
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
  await reader.client.$connect();
  const access = { locks: false, cardCache: new CardCache() };
  const transact = <T>(work: (db: Tables) => Promise<T>): Promise<T> =>
    writer.client.$transaction((tx) => {
      let ended = false;
      // A late raw query would otherwise run in no transaction, or in somebody else's.
      const run = (statement: Statement): Promise<unknown[]> =>
        ended || !writer.adapter.inTransaction
          ? Promise.reject(new Error("A query came after the end of its transaction."))
          : writer.adapter.run(statement);
      return work(tablesOf(tx, { ...access, run })).finally(() => (ended = true));
    });
  const queue = new WriteQueue((work) => pRetry(() => transact(work), WHILE_LOCKED));
  return {
    read: tablesOf(reader.client, { ...access, run: (statement) => reader.adapter.run(statement) }),
    write: (work) => queue.write(work),
    close: async () => {
      await queue.idle();
      await Promise.all([reader.client.$disconnect(), writer.client.$disconnect()]);
    },
  };
}
