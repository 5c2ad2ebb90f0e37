/**
 * Prisma's SQLite adapter has one connection and locks it for transactions only: a write outside one is lost with
 * another's rollback, and a read sees uncommitted rows. So writes have a connection that is used for transactions
 * alone, and reads have one that cannot write.
 */
import { accessSync, constants, existsSync, mkdirSync, statSync } from "node:fs";
import { join } from "node:path";
import pRetry from "p-retry";
import { codeOf, messageOf, UserError } from "../../common/errors.js";
import { notify } from "../../common/notices.js";
import { BotLock } from "../bot-lock.js";
import { CLIENT_OPTIONS } from "../client-options.js";
import { PrismaClient } from "../generated/sqlite/client.js";
import { botIsRunning, DATABASE_FILE } from "../location.js";
import { allMigrations } from "../migrations.js";
import { Tables, type Store } from "../store.js";
import { CardCache } from "../tables/content.js";
import type { Statement } from "../tables/raw.js";
import { LATE_QUERY, SqliteAdapter } from "./adapter.js";
import { refuseDamage, type Depth } from "./damage.js";
import { migrateSqlite } from "./migrate.js";
import { noteCreated, noteVersion, VersionRaiser } from "./state-file.js";
import { WriteQueue } from "./write-queue.js";

const WHILE_LOCKED = { retries: Infinity, minTimeout: 2, maxTimeout: 100, maxRetryTime: 60_000, shouldRetry: isBusy };

/** Prisma reports SQLITE_BUSY in three ways: for a model, for a raw query, and straight from its adapter. */
function isBusy({ error }: { error: Error }): boolean {
  return codeOf(error) === "P1008" || /^SocketTimeout$|SQLITE_BUSY/.test(error.message);
}

async function prepare(home: string, file: string, check: Depth): Promise<void> {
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
    refuseDamage(file, check);
    // Nothing shows whether a first start was killed here, or a database of version 1 was emptied.
    if (statSync(file, { throwIfNoEntry: false })?.size === 0)
      notify(`${file} is empty, so a new database begins. If it had learners, run \`cppdrill restore FILE\`.`);
    await migrateSqlite(file, allMigrations("sqlite"), async () => {
      if (await (await BotLock.of({ home })).isRunning()) throw botIsRunning("upgraded to this version");
    });
    noteCreated(file);
  } catch (error) {
    if (!codeOf(error)?.startsWith("SQLITE_")) throw error;
    throw new UserError(
      `Cannot open the database ${file} (${messageOf(error)}). Check the disk, restore a backup, or set CPPDRILL_HOME.`,
    );
  }
}

/** `check` says how closely the file is searched for damage first. */
export async function openSqlite(home: string, check: Depth = "quick"): Promise<Store> {
  const file = join(home, DATABASE_FILE);
  await prepare(home, file, check);
  const [reading, writing] = [new SqliteAdapter(file, "reader"), new SqliteAdapter(file, "writer")];
  const reader = new PrismaClient({ adapter: reading, ...CLIENT_OPTIONS });
  const writer = new PrismaClient({ adapter: writing, ...CLIENT_OPTIONS });
  await reader.$connect();
  const access = { locks: false, cardCache: new CardCache() };
  const raiser = new VersionRaiser();
  const transact = async <T>(work: (db: Tables) => Promise<T>): Promise<T> => {
    const [result, version] = await writer.$transaction(async (tx) => {
      let ended = false;
      // A late raw query would otherwise run in somebody else's transaction.
      const run = (statement: Statement): Promise<unknown[]> =>
        ended ? Promise.reject(new Error(LATE_QUERY)) : writing.run(statement);
      const done = await work(new Tables(tx, { ...access, run })).finally(() => (ended = true));
      return [done, raiser.raise(writing.connection)] as const;
    });
    if (version !== undefined) noteVersion(file, version);
    return result;
  };
  const queue = new WriteQueue((work) => pRetry(() => transact(work), WHILE_LOCKED));
  return {
    read: new Tables(reader, { ...access, run: (statement) => reading.run(statement) }),
    write: (work) => queue.write(work),
    close: async () => {
      await queue.idle();
      await Promise.all([reader.$disconnect(), writer.$disconnect()]);
    },
  };
}
