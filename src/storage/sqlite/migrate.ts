import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { dirname, join } from "node:path";
import Database from "better-sqlite3";
import { codeOf } from "../../common/errors.js";
import { appliedMigrations, dumpSqlite } from "../backup/sqlite-dump.js";
import { backupName } from "../backup/writer.js";
import { allMigrations, splitMigrations, type Migration } from "../migrations.js";

const LOCK_WAIT_MS = 30_000;
const RETRY_MS = 10;

/** The table that Prisma's own tools keep, so that they too can read this database's history. */
const HISTORY_TABLE = `CREATE TABLE IF NOT EXISTS "_prisma_migrations" (
  "id" TEXT PRIMARY KEY NOT NULL,
  "checksum" TEXT NOT NULL,
  "finished_at" DATETIME,
  "migration_name" TEXT NOT NULL,
  "logs" TEXT,
  "rolled_back_at" DATETIME,
  "started_at" DATETIME NOT NULL DEFAULT current_timestamp,
  "applied_steps_count" INTEGER UNSIGNED NOT NULL DEFAULT 0
)`;
const RECORD = `INSERT INTO "_prisma_migrations" (id, checksum, migration_name, finished_at, applied_steps_count)
  VALUES (?, ?, ?, current_timestamp, 1)`;

/** The switch turns a read lock into a write lock, and for that SQLite does not wait: it fails at once. */
function switchToWal(db: Database.Database): void {
  const deadline = performance.now() + LOCK_WAIT_MS;
  for (;;) {
    try {
      db.pragma("journal_mode = WAL");
      return;
    } catch (error) {
      if (!codeOf(error)?.startsWith("SQLITE_BUSY") || performance.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}

export function openForMigration(file: string): Database.Database {
  const db = new Database(file, { timeout: LOCK_WAIT_MS });
  try {
    switchToWal(db);
    db.pragma("synchronous = FULL");
    // A migration changes a table by copying and dropping it. With foreign keys on, the drop would cascade.
    db.pragma("foreign_keys = OFF");
    db.pragma("secure_delete = ON");
    db.exec(HISTORY_TABLE);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

export function applyMigrations(db: Database.Database, migrations: readonly Migration[]): void {
  for (const { name, sql, checksum } of migrations) {
    db.exec(sql);
    db.prepare(RECORD).run(randomUUID(), checksum, name);
  }
}

/** Gives the backup that it made. A new database needs none. */
function upgrade(db: Database.Database, known: readonly Migration[]): string | undefined {
  db.exec("BEGIN IMMEDIATE");
  // The list is read again under the lock, since another process may be starting too.
  const { done, pending } = splitMigrations(known, appliedMigrations(db));
  const next = done.length > 0 ? pending[0] : undefined;
  const backup = next && join(dirname(db.name), backupName(`before-${next.name}`));
  if (backup !== undefined) dumpSqlite(db, backup, known);
  try {
    applyMigrations(db, pending);
  } catch (error) {
    // Nothing has changed, and a supervisor that restarts the bot would fill the disk with copies.
    if (backup !== undefined) rmSync(backup);
    throw error;
  }
  db.exec("COMMIT");
  return backup;
}

export function migrateSqlite(file: string, known: readonly Migration[] = allMigrations("sqlite")): void {
  const db = openForMigration(file);
  try {
    if (splitMigrations(known, appliedMigrations(db)).pending.length === 0) return;
    const backup = upgrade(db, known);
    // Standard output may belong to --json.
    if (backup !== undefined) process.stderr.write(`Upgraded the database. A backup from before is in ${backup}\n`);
  } finally {
    // This also rolls back an upgrade that failed.
    db.close();
  }
}
