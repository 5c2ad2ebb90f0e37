/** Scratch databases, migrated and synced by the product itself and then filled by bulk SQL. */
import { execFileSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import pg from "pg";
import { createScratchDatabase } from "../../scripts/scratch-database.js";
import { childOptions, cli, type Bench, type Env } from "./product.js";

export interface Database {
  env: Env;
  run(sql: string): Promise<void>;
  /** Runs statements that keep every foreign key by construction, and then leaves the database as it would be after long use. */
  bulk(statements: string[]): Promise<void>;
  count(from: string): Promise<number>;
  /** Gives SQL for a timestamp. `epochMs` may itself be SQL. */
  time(epochMs: string | number): string;
}

function sqlite(home: string): Database {
  function using<T>(work: (db: Sqlite.Database) => T): T {
    const db = new Sqlite(join(home, "cppdrill.db"));
    try {
      return work(db);
    } finally {
      db.close();
    }
  }
  return {
    env: { CPPDRILL_HOME: home },
    run: async (sql) => void using((db) => db.exec(sql)),
    // A rollback journal writes new pages once, where the log would write them twice.
    bulk: async (statements) =>
      void using((db) =>
        db.exec(`PRAGMA foreign_keys = OFF; PRAGMA journal_mode = DELETE; PRAGMA cache_size = -500000;
          BEGIN; ${statements.join(";")}; COMMIT; PRAGMA journal_mode = WAL`),
      ),
    count: async (from) => using((db) => Number(db.prepare(`SELECT count(*) FROM ${from}`).pluck().get())),
    time: String,
  };
}

function postgres(home: string, url: string): Database {
  async function query(sql: string): Promise<pg.QueryResult> {
    const client = new pg.Client(url);
    await client.connect();
    return client.query(sql).finally(() => client.end());
  }
  return {
    env: { CPPDRILL_HOME: home, DATABASE_URL: url },
    run: async (sql) => void (await query(sql)),
    async bulk(statements) {
      await query(`SET session_replication_role = replica; ${statements.join(";")}`);
      await query("VACUUM ANALYZE");
    },
    count: async (from) => Number((await query(`SELECT count(*) FROM ${from}`)).rows[0].count),
    time: (epochMs) => `(to_timestamp((${epochMs}) / 1000.0) AT TIME ZONE 'UTC')`,
  };
}

export async function createDatabase(bench: Bench): Promise<Database> {
  const home = mkdtempSync(join(bench.scratch, "home-"));
  const scratch = bench.postgres === undefined ? undefined : await createScratchDatabase(bench.postgres);
  if (scratch) bench.defer(scratch.drop);
  const database = scratch ? postgres(home, scratch.url) : sqlite(home);
  execFileSync(process.execPath, [cli(bench), "doctor"], childOptions(bench, database.env));
  return database;
}
