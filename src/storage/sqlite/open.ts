/**
 * Prisma's SQLite adapter has one connection and locks it for transactions only: a write outside one is lost with
 * another's rollback, and a read sees uncommitted rows. So writes have a connection that is used for transactions
 * alone, and reads have one that cannot write.
 */
import { accessSync, constants, existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as letOthersRun, setTimeout as sleep } from "node:timers/promises";
import { PrismaBetterSqlite3 } from "@prisma/adapter-better-sqlite3";
import pLimit from "p-limit";
import { codeOf, messageOf, UserError } from "../../common/errors.js";
import { PrismaClient } from "../generated/sqlite/client.js";
import { tablesOf, TRANSACTION_LIMIT_MS, type Store } from "../store.js";
import { migrateSqlite } from "./migrate.js";

export const DATABASE_FILE = "cppdrill.db";
const LOCK_PATIENCE_MS = 60_000;
/** Prisma's code for SQLITE_BUSY. */
const BUSY = "P1008";
/** A commit is on disk, and what is erased is overwritten. */
const WRITER_PRAGMAS = ["synchronous = FULL", "secure_delete = ON"];

async function connect(file: string, pragmas: readonly string[], busyTimeoutMs: number): Promise<PrismaClient> {
  const adapter = new PrismaBetterSqlite3({ url: file, timeout: busyTimeoutMs }, { timestampFormat: "unixepoch-ms" });
  // Any other format captures a stack trace for every query.
  const client = new PrismaClient({
    adapter,
    errorFormat: "minimal",
    transactionOptions: { timeout: TRANSACTION_LIMIT_MS },
  });
  try {
    for (const pragma of pragmas) await client.$queryRawUnsafe(`PRAGMA ${pragma}`);
    return client;
  } catch (error) {
    await client.$disconnect();
    throw error;
  }
}

/** SQLite's own wait for a lock would block the event loop, and with it every acknowledgement. */
async function whileBusy<T>(attempt: () => Promise<T>): Promise<T> {
  const deadline = performance.now() + LOCK_PATIENCE_MS;
  for (let waitMs = 2; ; waitMs = Math.min(2 * waitMs, 100)) {
    try {
      return await attempt();
    } catch (error) {
      if (codeOf(error) !== BUSY || performance.now() > deadline) throw error;
      await sleep(waitMs);
    }
  }
}

function prepare(home: string, file: string): void {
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
    migrateSqlite(file);
  } catch (error) {
    if (!codeOf(error)?.startsWith("SQLITE_")) throw error;
    throw new UserError(
      `Cannot open the database ${file} (${messageOf(error)}). Check the disk, restore a backup, or set CPPDRILL_HOME.`,
    );
  }
}

export async function openSqlite(home: string): Promise<Store> {
  const file = join(home, DATABASE_FILE);
  prepare(home, file);
  const reader = await connect(file, ["query_only = ON"], 1000);
  let writer: PrismaClient | undefined;
  const oneAtATime = pLimit(1);
  return {
    read: tablesOf(reader, { locks: false }),
    write: (work) =>
      oneAtATime(async () => {
        // The driver is synchronous, so a queue of transactions would otherwise keep events from being acknowledged.
        await letOthersRun();
        const client = (writer ??= await connect(file, WRITER_PRAGMAS, 0));
        return whileBusy(() => client.$transaction((tx) => work(tablesOf(tx, { locks: false }))));
      }),
    close: () =>
      oneAtATime(async () => {
        await reader.$disconnect();
        await writer?.$disconnect();
        // Prisma would connect again by itself for a late write, without the pragma.
        writer = undefined;
      }),
  };
}
