/** The suite runs on SQLite, or on PostgreSQL where TEST_DATABASE_URL names a server. */
import { cpSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import pg from "pg";
import { createScratchDatabase } from "../../scripts/scratch-database.js";

const SERVER = process.env.TEST_DATABASE_URL;
export const ON_POSTGRES = SERVER !== undefined;

/** A second connection to the database, besides that of the bot. */
export interface SqlConnection {
  /** Gives the first column of the first row. */
  run(sql: string): Promise<unknown>;
  close(): Promise<void>;
}

export interface TestDatabase {
  env: Record<string, string>;
  connect(): Promise<SqlConnection>;
  drop(): Promise<void>;
}

export const SQL = ON_POSTGRES
  ? {
      lock: `BEGIN; LOCK "Learner", "Review" IN EXCLUSIVE MODE`,
      breakProgress: `ALTER TABLE "Progress" ADD CONSTRAINT broken CHECK (false) NOT VALID`,
      repairProgress: `ALTER TABLE "Progress" DROP CONSTRAINT broken`,
    }
  : {
      lock: "BEGIN IMMEDIATE",
      breakProgress: "CREATE TRIGGER broken BEFORE INSERT ON Progress BEGIN SELECT RAISE(ABORT, 'disk'); END",
      repairProgress: "DROP TRIGGER broken",
    };

function sqlite(home: string): TestDatabase {
  return {
    env: { CPPDRILL_HOME: home },
    async connect() {
      const db = new Database(join(home, "cppdrill.db"));
      const run = async (sql: string) => (db.prepare(sql).reader ? db.prepare(sql).pluck().get() : void db.exec(sql));
      return { run, close: async () => void db.close() };
    },
    drop: async () => {},
  };
}

async function postgres(server: string, home: string, template?: string): Promise<TestDatabase> {
  const { url, drop } = await createScratchDatabase(server, template);
  return {
    env: { CPPDRILL_HOME: home, DATABASE_URL: url },
    async connect() {
      // A pool of one keeps its connection, and opens another after the server has restarted.
      const client = new pg.Pool({ connectionString: url, max: 1, idleTimeoutMillis: 0 }).on("error", () => {});
      return {
        run: async (text) => (await client.query({ text, rowMode: "array" })).rows?.[0]?.[0],
        close: () => client.end(),
      };
    },
    drop,
  };
}

export async function emptyDatabase(home: string, server = SERVER): Promise<TestDatabase> {
  return server === undefined ? sqlite(home) : postgres(server, home);
}

/** Copies the database and the data folder that `env` names, into the folder `home`. */
export async function copyDatabase(env: TestDatabase["env"], home: string): Promise<TestDatabase> {
  cpSync(env.CPPDRILL_HOME, home, { recursive: true });
  return SERVER === undefined ? sqlite(home) : postgres(SERVER, home, new URL(env.DATABASE_URL).pathname.slice(1));
}
