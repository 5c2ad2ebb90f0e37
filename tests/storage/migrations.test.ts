import Database from "better-sqlite3";
import { expect, it } from "vitest";
import { missingPostgresSql, missingSql, SCHEMA } from "../../scripts/schema-diff.js";
import { allMigrations } from "../../src/storage/migrations.js";
import { migrateSqlite } from "../../src/storage/sqlite/migrate.js";
import { openSqlite } from "../../src/storage/sqlite/open.js";
import { lockHolder, otherProcess, scratch } from "./fixture.js";

const ALL = allMigrations("sqlite").map(({ name, checksum }) => ({ name, checksum }));

function query(file: string, sql: string) {
  const db = new Database(file);
  try {
    return db.prepare(sql).all();
  } finally {
    db.close();
  }
}
const history = (file: string) =>
  query(file, "SELECT migration_name AS name, checksum FROM _prisma_migrations ORDER BY 1");

it("applies each migration once, with its row", async () => {
  const { file } = scratch();
  await migrateSqlite(file);
  await migrateSqlite(file);
  expect(ALL[0]?.name).toBe("0001_initial");
  expect(history(file)).toEqual(ALL);
});

it("applies them once when two processes start together", async () => {
  const { file } = scratch();
  const script = `import { migrateSqlite } from "./src/storage/sqlite/migrate.ts";
    process.stdin.on("data", () => migrateSqlite(process.argv[1]));
    console.log("ready");`;
  const both = await Promise.all([1, 2].map(() => otherProcess("--input-type=module", "-e", script, file)));
  for (const child of both) child.go();
  expect(await Promise.all(both.map((child) => child.exit))).toEqual([0, 0]);
  expect(history(file)).toEqual(ALL);
});

it("waits for a process that is still creating the file", async () => {
  const { file } = scratch();
  (await lockHolder(file, 200)).go();
  await new Promise(setImmediate);
  await migrateSqlite(file);
  expect(history(file)).toEqual(ALL);
});

it("leaves nothing of a migration that fails", async () => {
  const { file } = scratch();
  new Database(file).exec("CREATE TABLE Outbox (x)").close();
  await expect(migrateSqlite(file)).rejects.toThrow(/already exists/);
  expect(history(file)).toEqual([]);
  expect(query(file, "SELECT name FROM sqlite_master WHERE name = 'Meta'")).toEqual([]);
});

it("refuses a database from a newer version", async () => {
  const { home, file } = scratch();
  await migrateSqlite(file);
  query(
    file,
    "INSERT INTO _prisma_migrations (id, checksum, migration_name) VALUES ('x', '', '9999_later') RETURNING id",
  );
  await expect(openSqlite(home)).rejects.toThrow(/newer cppdrill.*9999_later.*Upgrade/);
});

it("has migrations for all of the schema, and notices a field that has none", async () => {
  expect(await missingSql()).toBeUndefined();
  expect(await missingSql(SCHEMA.replace("model Meta {", "model Meta {\n  extra Int?"))).toMatch(/ADD COLUMN "extra"/);
});

it.runIf(process.env.TEST_DATABASE_URL)("has PostgreSQL migrations that match the schema", async () => {
  const server = process.env.TEST_DATABASE_URL!;
  expect(await missingPostgresSql(server)).toBeUndefined();
  expect(await missingPostgresSql(server, SCHEMA.replace("model Meta {", "model Meta {\n  extra Int?"))).toMatch(
    /ADD COLUMN +"extra"/,
  );
});

it("has each migration for both databases", () => {
  expect(allMigrations("postgresql").map(({ name }) => name)).toEqual(ALL.map(({ name }) => name));
});
