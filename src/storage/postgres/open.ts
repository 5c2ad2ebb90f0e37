/**
 * Transactions run side by side here, at READ COMMITTED. They stay correct because the tables lock a learner, a round or
 * a schedule before reading it for a change; the rare deadlock or duplicate insert is simply run again.
 */
import { createHash } from "node:crypto";
import { PrismaPg } from "@prisma/adapter-pg";
import pLimit from "p-limit";
import pRetry from "p-retry";
import { InFlight } from "../../common/in-flight.js";
import { codeOf, messageOf } from "../../common/errors.js";
import { CLIENT_OPTIONS } from "../client-options.js";
import { Prisma, PrismaClient } from "../generated/postgres/client.js";
import { CommitUnknownError, Tables, type Store } from "../store.js";
import { CardCache } from "../tables/content.js";
import type { Db } from "../tables/db.js";
import { Pool, type Database } from "./database.js";
import { UnavailableError } from "./errors.js";
import { migratePostgres } from "./migrate.js";
import { LIMIT_SECONDS } from "./watchdog.js";

const WRITE_CONNECTIONS = 6;
const READ_CONNECTIONS = 3;
const MAX_KEPT_PARAMETERS = 40;
/** The tries go on for long enough that the server can restart. */
const RETRIES = { retries: Infinity, minTimeout: 3, maxTimeout: 1000, randomize: true, maxRetryTime: 30_000 };

const CONFLICT = /^P20(?:02|34)$|\b(?:23505|40001|40P01)\b|deadlock detected/;
const LOST_CONNECTION =
  /^P10(?:01|02|08|17)$|\b57P0[123]\b|ETIMEDOUT|E(?:HOST|NET)UNREACH|ECONNRE(?:FUSED|SET)|EPIPE|Connection terminated|not queryable|database system is|terminating connection|Unable to start a transaction/;
/** Prisma gives every failure of a raw query one code, and for these causes keeps only its own words. */
const LOST_IN_RAW_QUERY = /Server has closed the connection|Can't reach database server|Operation has timed out/;
/** The driver refuses a query in these words when it already knows that the connection is lost. */
const NOT_SENT = /not queryable/;
/** PgBouncer gives all its errors one code, so only their words tell that it has lost its server. */
const POOLER_LOST_SERVER =
  /server conn crashed|pgbouncer cannot connect|server login has been failing|server shutting down|_timeout`/;

function matches(error: unknown, pattern: RegExp): boolean {
  return pattern.test(codeOf(error) ?? "") || pattern.test(messageOf(error));
}

function isLostConnection(error: unknown): boolean {
  if (error instanceof UnavailableError) return true;
  return [LOST_CONNECTION, LOST_IN_RAW_QUERY, POOLER_LOST_SERVER].some((pattern) => matches(error, pattern));
}

/**
 * A statement with a name stays prepared on its connection. Only our short raw queries get one: Prisma's own, which
 * name the schema, and bulk writes come in too many forms to keep.
 */
function nameStatement({ sql, args }: { sql: string; args: unknown[] }, schema: string): string {
  const isKept = args.length > 0 && args.length <= MAX_KEPT_PARAMETERS && !sql.includes(`"${schema}".`);
  return isKept ? createHash("sha256").update(sql).digest("base64url") : "";
}

export function connectPostgres(database: Database, max: number, { isReadOnly = false } = {}): PrismaClient {
  const { address, isPooled, schema } = database;
  const adapter = new PrismaPg(new Pool(database, { max, schema, isReadOnly }), {
    schema,
    disposeExternalPool: true,
    statementNameGenerator: isPooled ? undefined : (query) => nameStatement(query, schema),
  });
  // Prisma waits longer than the watchdog and the driver do, since their errors name the cause.
  const maxWait = address.config.connectionTimeoutMillis + 2000 * LIMIT_SECONDS;
  const transactionOptions = { ...CLIENT_OPTIONS.transactionOptions, maxWait };
  return new PrismaClient({ adapter, ...CLIENT_OPTIONS, transactionOptions });
}

/** Both clients are generated from one schema, so they have the same models. */
function asDb(client: object): Db {
  return client as Db;
}

function transact<T>(client: PrismaClient, work: (db: Db) => Promise<T>): Promise<T> {
  let committing = false;
  // A commit whose answer was lost may have happened, so it is not run again. One that was never sent can be.
  const isInDoubt = (error: unknown): boolean => committing && isLostConnection(error) && !matches(error, NOT_SENT);
  const attempt = (): Promise<T> => {
    committing = false;
    return client.$transaction(async (tx) => {
      const result = await work(asDb(tx));
      committing = true;
      return result;
    });
  };
  return pRetry(attempt, {
    ...RETRIES,
    shouldRetry: ({ error }) => matches(error, CONFLICT) || (isLostConnection(error) && !isInDoubt(error)),
  }).catch((error: unknown) => {
    if (isInDoubt(error)) throw new CommitUnknownError(messageOf(error), { cause: error });
    throw error;
  });
}

export async function openPostgres(url: string): Promise<Store> {
  const database = await migratePostgres(url);
  const writer = connectPostgres(database, WRITE_CONNECTIONS);
  const reader = connectPostgres(database, READ_CONNECTIONS, { isReadOnly: true });
  const limit = pLimit(WRITE_CONNECTIONS);
  const cardCache = new CardCache();
  const tables = (db: Db, locks: boolean): Tables =>
    new Tables(db, {
      locks,
      cardCache,
      run: ({ text, values }) => db.$queryRaw(new Prisma.Sql(text.split("?"), values)),
    });
  const writes = new InFlight();
  return {
    read: tables(asDb(reader), false),
    write: (work) => writes.track(limit(() => transact(writer, (db) => work(tables(db, true))))),
    close: async () => {
      await writes.idle();
      await Promise.all([reader.$disconnect(), writer.$disconnect()]);
    },
  };
}
