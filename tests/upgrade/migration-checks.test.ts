import { createHash } from "node:crypto";
import fs, { readdirSync, readFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { readConfig } from "../../src/server/config.js";
import { openStore } from "../../src/server/database.js";
import { backUp, restoreBackup } from "../../src/storage/backup/backup.js";
import { allMigrations, type Migration } from "../../src/storage/migrations.js";
import { migrateSqlite } from "../../src/storage/sqlite/migrate.js";
import { emptyDatabase, fixture, PROVIDERS, releaseContents, type Provider } from "./version-1.js";

/** A database that has had one of these refuses any other text under its name. Add a migration instead of editing one. */
const RELEASED = {
  sqlite: { "0001_initial": "c1db608c4aa9feeeb844b36802976f9c9cdb819579953bfc5d2711ebfc3699ee" },
  postgresql: { "0001_initial": "0d44b2444fbe5d36f2678a19f44abcf1dd6b83f705978c97c3f46af4dd83d946" },
};

const sha256 = (text: string) => createHash("sha256").update(text).digest("hex");

async function newDatabase(provider: Provider) {
  const database = await emptyDatabase(provider);
  onTestFinished(database.remove);
  const config = readConfig(database.env);
  const [file, backup] = ["cppdrill.db", "backup.gz"].map((name) => join(config.home, name));
  return { ...database, config, file, backup, open: async () => (await openStore(config)).close() };
}

async function releaseDatabase(provider: Provider) {
  const database = await newDatabase(provider);
  await database.loadRelease();
  return database;
}

function withMigration(sql: string): Migration[] {
  return [...allMigrations("sqlite"), { name: "9000_later", sql, checksum: sha256(sql) }];
}

it.each(["sqlite", "postgresql"] as const)("has the released %s migrations unchanged", (provider) => {
  const checksums = Object.fromEntries(allMigrations(provider).map(({ name, checksum }) => [name, checksum]));
  expect(checksums).toMatchObject(RELEASED[provider]);
});

describe.each(PROVIDERS)("the history of migrations on %s", (provider) => {
  it.each([
    ["was edited", `checksum = '${sha256("other")}'`, /migration 0001_initial .* checksum differs\. Undo any edit/],
    ["never finished", "finished_at = NULL", /migration 0001_initial .* never finished\. Restore a backup/],
  ])("stops a start, a backup and a restore where a migration %s", async (_, change, message) => {
    const database = await releaseDatabase(provider);
    await database.query(`UPDATE _prisma_migrations SET ${change}`);
    const before = await database.contents();
    await expect(database.open()).rejects.toThrow(message);
    await expect(backUp(database.config, database.backup)).rejects.toThrow(message);
    const restoring = restoreBackup(database.config, fixture(provider, "backup.jsonl.gz"), { force: true });
    await expect(restoring).rejects.toThrow(message);
    expect(await database.contents()).toEqual(before);
  });

  it("ignores a failed try that was rolled back", async () => {
    const database = await releaseDatabase(provider);
    await database.query(`INSERT INTO _prisma_migrations (id, checksum, migration_name, rolled_back_at)
      VALUES ('failed', 'other', '0001_initial', current_timestamp)`);
    await expect(database.open()).resolves.toBeUndefined();
  });

  it("accepts the checksum that the release stored from a checkout with CRLF line ends", async () => {
    const database = await releaseDatabase(provider);
    const crlf = allMigrations(provider)[0].sql.replace(/\r?\n/g, "\r\n");
    await database.query(`UPDATE _prisma_migrations SET checksum = '${sha256(crlf)}'`);
    await expect(database.open()).resolves.toBeUndefined();
  });

  it("opens the release's database from a checkout with CRLF line ends", async () => {
    const [database, expected, read] = [await releaseDatabase(provider), allMigrations(provider), fs.readFileSync];
    const checkout = vi.spyOn(fs, "readFileSync").mockImplementation((file, options) => {
      const content = read(file, options);
      return String(file).endsWith("migration.sql") ? content.replace(/\r?\n/g, "\r\n") : content;
    });
    syncBuiltinESMExports();
    onTestFinished(() => (checkout.mockRestore(), syncBuiltinESMExports()));
    expect(allMigrations(provider)[0].sql).toContain("\r\n");
    await database.open();
    expect(await database.query("SELECT checksum FROM _prisma_migrations ORDER BY migration_name")).toEqual(
      expected.map(({ checksum }) => ({ checksum })),
    );
  });

  it.each(PROVIDERS)("goes into a backup, and is compared by a restore into %s", async (target) => {
    const [from, into] = [await releaseDatabase(provider), await newDatabase(target)];
    await backUp(from.config, from.backup);
    const header = JSON.parse(gunzipSync(readFileSync(from.backup)).toString().split("\n")[0]);
    expect(header).toMatchObject({ version: 1, migrations: ["0001_initial"], provider });
    expect(header.checksums).toEqual({ "0001_initial": RELEASED[provider]["0001_initial"] });

    const edit = ({ name, sql }: Migration) => ({ name, sql: `${sql}-- edited`, checksum: sha256(`${sql}-- edited`) });
    const migrations = (of: Provider) => (of === provider ? allMigrations(of).map(edit) : allMigrations(of));
    await expect(restoreBackup(into.config, from.backup, { migrations })).rejects.toThrow(
      /migration 0001_initial .*backup\.gz was made: its checksum differs\. Undo any edit/,
    );
    expect((await into.contents()).rows).toEqual({});
    expect((await restoreBackup(into.config, from.backup)).counts.Learner).toBe(16);
  });
});

describe("a migration of SQLite", () => {
  const ORPHANS = `DELETE FROM "Session"; DELETE FROM "Round"`;
  const REFUSAL =
    /migration 9000_later would leave rows of ChallengeAnswer without their Round, so nothing was changed/;

  it("is rolled back, with those before it, if it violates a foreign key", async () => {
    const database = await releaseDatabase("sqlite");
    await expect(migrateSqlite(database.file, withMigration(ORPHANS))).rejects.toThrow(REFUSAL);
    expect(await database.contents()).toEqual(releaseContents("sqlite"));
    expect(await database.query("SELECT migration_name FROM _prisma_migrations")).toHaveLength(1);
    expect(readdirSync(database.config.home)).toEqual(["cppdrill.db"]);
  });

  it("is checked in the same way when it follows a restore", async () => {
    const { config, contents } = await newDatabase("sqlite");
    const migrations = () => withMigration(ORPHANS);
    await expect(restoreBackup(config, fixture("sqlite", "backup.jsonl.gz"), { migrations })).rejects.toThrow(REFUSAL);
    expect((await contents()).rows).toEqual({});
  });

  it("is not blamed for orphans that were there before, but may add none", async () => {
    const database = await releaseDatabase("sqlite");
    const dropRound = (order: string) =>
      `DELETE FROM "Round" WHERE id = (SELECT ${order}(id) FROM "Round" JOIN "ChallengeAnswer" ON id = "roundId")`;
    await database.query(`PRAGMA foreign_keys = OFF; ${dropRound("min")}`);
    expect(await database.query("PRAGMA foreign_key_check")).not.toEqual([]);
    await expect(migrateSqlite(database.file, withMigration(dropRound("max")))).rejects.toThrow(REFUSAL);
    await migrateSqlite(database.file, withMigration("CREATE TABLE later (id INTEGER)"));
    expect((await database.contents()).rows.later).toEqual([]);
  });

  it("keeps the id counter of a table that it copies and drops", async () => {
    const database = await releaseDatabase("sqlite");
    const rebuild = `CREATE TABLE "new_Report" (id INTEGER PRIMARY KEY AUTOINCREMENT);
      INSERT INTO "new_Report" SELECT id FROM "Report";
      DROP TABLE "Report";
      ALTER TABLE "new_Report" RENAME TO "Report";
      DROP TABLE "Schedule"`;
    await migrateSqlite(database.file, withMigration(rebuild));
    const { lastIds } = releaseContents("sqlite");
    expect(await database.query(`INSERT INTO "Report" DEFAULT VALUES RETURNING id`)).toEqual([
      { id: lastIds.Report + 1 },
    ]);
    expect((await database.contents()).lastIds).not.toHaveProperty("Schedule");
  });
});
