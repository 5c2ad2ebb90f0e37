/** Puts the files of tests/fixtures/version-1 where a bot can open them, and reads rows without the code under test. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import Database from "better-sqlite3";
import pg from "pg";
import { createScratchDatabase } from "../../scripts/scratch-database.js";
import type { Recording } from "./replay.js";

export type Provider = "sqlite" | "postgresql";
export type Row = Record<string, unknown>;

export interface Contents {
  /** Times are milliseconds, booleans are 0 and 1, and JSON is its text. */
  rows: Record<string, Row[]>;
  /** The highest id that each table has ever given. */
  lastIds: Record<string, number>;
}

export interface TestDatabase {
  env: { CPPDRILL_HOME: string; DATABASE_URL?: string };
  /** Fills it with the database that the release left. */
  loadRelease(): Promise<void>;
  query(sql: string): Promise<Row[]>;
  contents(): Promise<Contents>;
  remove(): Promise<void>;
}

const SERVER = process.env.TEST_DATABASE_URL;
export const PROVIDERS: Provider[] = SERVER === undefined ? ["sqlite"] : ["sqlite", "postgresql"];

export function fixture(...path: string[]) {
  return join(import.meta.dirname, "../fixtures/version-1", ...path);
}

export function unzipped(provider: Provider, name: string) {
  return gunzipSync(readFileSync(fixture(provider, name)));
}

export function recordingOf(provider: Provider): Recording {
  return JSON.parse(unzipped(provider, "recording.json.gz").toString());
}

function comparable(row: Row): Row {
  return Object.fromEntries(Object.entries(row).map(([name, it]) => [name, typeof it === "boolean" ? +it : it]));
}

/** All that the release stored, as its own backup has it. */
export function releaseContents(provider: Provider): Contents {
  const lines = unzipped(provider, "backup.jsonl.gz").toString().trimEnd().split("\n");
  const [{ tables }, ...rest] = lines.map((line) => JSON.parse(line));
  const contents: Contents = { rows: {}, lastIds: {} };
  let table;
  for (const line of rest.slice(0, -1)) {
    if (Array.isArray(line)) {
      contents.rows[table.name].push(comparable(Object.fromEntries(line.map((it, at) => [table.columns[at], it]))));
    } else {
      table = tables.find(({ name }) => name === line.table);
      contents.rows[table.name] = [];
      if (table.lastId !== null) contents.lastIds[table.name] = table.lastId;
    }
  }
  return contents;
}

async function contentsOf(query: TestDatabase["query"], sql: { tables: string; lastIds: string }): Promise<Contents> {
  const contents: Contents = { rows: {}, lastIds: {} };
  for (const { name } of await query(sql.tables))
    if (!/^(?:sqlite|_prisma)_/.test(name))
      contents.rows[name] = (await query(`SELECT * FROM "${name}"`)).map(comparable);
  if (Object.keys(contents.rows).length === 0) return contents;
  for (const { name, seq } of await query(sql.lastIds)) contents.lastIds[name] = seq;
  return contents;
}

function sqliteIn(home: string): TestDatabase {
  const file = join(home, "cppdrill.db");
  async function connected<T>(use: (query: TestDatabase["query"]) => Promise<T>) {
    const db = new Database(file);
    const returnsRows = /^(?:SELECT|PRAGMA \w+$)|RETURNING/;
    return use(async (sql) => (returnsRows.test(sql) ? db.prepare(sql).all() : (db.exec(sql), []))).finally(() =>
      db.close(),
    );
  }
  const catalog = {
    tables: "SELECT name FROM sqlite_master WHERE type = 'table'",
    lastIds: "SELECT name, seq FROM sqlite_sequence",
  };
  return {
    env: { CPPDRILL_HOME: home },
    loadRelease: async () => writeFileSync(file, unzipped("sqlite", "cppdrill.db.gz")),
    query: (sql) => connected((query) => query(sql)),
    contents: () => connected((query) => contentsOf(query, catalog)),
    remove: async () => rmSync(home, { recursive: true }),
  };
}

function parserOf(type: number) {
  if (type === pg.types.builtins.TIMESTAMP) return (text: string) => Date.parse(`${text.replace(" ", "T")}Z`);
  return type === pg.types.builtins.JSON ? String : pg.types.getTypeParser(type);
}

async function postgresBeside(home: string): Promise<TestDatabase> {
  const { url, drop } = await createScratchDatabase(SERVER);
  const client = new pg.Client({ connectionString: url, types: { getTypeParser: parserOf } });
  await client.connect();
  const query = async (sql: string) => (await client.query(sql)).rows;
  return {
    env: { CPPDRILL_HOME: home, DATABASE_URL: url },
    async loadRelease() {
      const dump = unzipped("postgresql", "dump.sql.gz").toString();
      // These two lines are for psql, and the dump leaves the search path empty.
      await client.query(`${dump.replace(/^\\(?:un)?restrict .*$/gm, "")}; RESET search_path`);
    },
    query,
    contents: () =>
      contentsOf(query, {
        tables: "SELECT tablename AS name FROM pg_tables WHERE schemaname = 'public'",
        lastIds: `SELECT table_name AS name,
            pg_sequence_last_value(pg_get_serial_sequence(quote_ident(table_name), column_name))::int AS seq
          FROM information_schema.columns WHERE table_schema = 'public' AND column_default LIKE 'nextval%'`,
      }),
    async remove() {
      await client.end();
      await drop();
      rmSync(home, { recursive: true });
    },
  };
}

export async function emptyDatabase(provider: Provider): Promise<TestDatabase> {
  const home = mkdtempSync(join(tmpdir(), "cppdrill-upgrade-"));
  return provider === "sqlite" ? sqliteIn(home) : postgresBeside(home);
}
