import { rmSync } from "node:fs";
import { dirname, join } from "node:path";
import type Database from "better-sqlite3";
import pRetry from "p-retry";
import { codeOf, UserError } from "../../common/errors.js";
import { dumpSqlite } from "../backup/sqlite-dump.js";
import { verifier } from "../backup/verify.js";
import { backupName } from "../backup/writer.js";
import { allMigrations, createHistory, recordMigration, type Migration } from "../migrations.js";
import { allTableNames, lastIds, planSqlite, sqliteTables } from "./catalog.js";
import { connect } from "./connect.js";
import { damageError, pageDamage } from "./damage.js";
import { countOrphans, deleteOrphans } from "./row-checks.js";

const LOCK_WAIT_MS = 30_000;

const WHILE_BUSY = {
  retries: Infinity,
  minTimeout: 10,
  factor: 1,
  maxRetryTime: LOCK_WAIT_MS,
  shouldRetry: ({ error }: { error: Error }) => codeOf(error)?.startsWith("SQLITE_BUSY") === true,
};

export async function openForMigration(file: string): Promise<Database.Database> {
  const db = connect(file, { timeout: LOCK_WAIT_MS });
  try {
    // The switch upgrades a read lock to a write lock, and SQLite's busy timeout does not apply to that.
    await pRetry(() => db.pragma("journal_mode = WAL"), WHILE_BUSY);
    db.pragma("synchronous = FULL");
    // A migration changes a table by copying and dropping it. With foreign keys on, the drop would cascade.
    db.pragma("foreign_keys = OFF");
    db.pragma("secure_delete = ON");
    db.exec(createHistory("DATETIME"));
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** Raises a table's id counter, so that the button of a deleted row never comes to mean a new row. */
export function raiseLastId(db: Database.Database, table: string, lastId: number): void {
  const highest = Math.max(lastId, lastIds(db).get(table) ?? 0);
  db.prepare("DELETE FROM sqlite_sequence WHERE name = ?").run(table);
  db.prepare("INSERT INTO sqlite_sequence SELECT name, ? FROM sqlite_master WHERE name = ?").run(
    BigInt(highest),
    table,
  );
}

/** Must run in a transaction, which the caller rolls back if this throws. */
export function applyMigrations(db: Database.Database, migrations: readonly Migration[]): void {
  const allOrphans = (): Map<string, number> => countOrphans(db, allTableNames(db));
  for (const migration of migrations) {
    // An operator's own DELETE may have left orphans. They are not the migration's fault, and must not stop the bot.
    const [orphansBefore, idsBefore] = [allOrphans(), lastIds(db)];
    db.exec(migration.sql);
    for (const [tables, count] of allOrphans()) {
      if (count <= (orphansBefore.get(tables) ?? 0)) continue;
      throw new UserError(
        `The migration ${migration.name} would leave rows of ${tables}, so nothing was changed. Keep to the cppdrill that you had, and report this.`,
      );
    }
    // A table that was copied and dropped has lost its counter.
    for (const [table, lastId] of idsBefore) raiseLastId(db, table, lastId);
    db.exec(recordMigration(migration));
  }
}

/** Orphans must not stop an upgrade, and a backup that held them could not be restored. */
async function backUpWithoutOrphans(db: Database.Database, file: string, known: readonly Migration[]): Promise<void> {
  const damage = pageDamage(db, "quick_check");
  if (damage !== undefined) throw damageError(db.name, damage);
  db.exec("SAVEPOINT backup");
  deleteOrphans(db, sqliteTables(db, known));
  await dumpSqlite(db, file, known, verifier(known));
  db.exec("ROLLBACK TO backup");
}

/** Returns the path of the backup that it made first. A new database needs no backup. */
async function upgrade(
  db: Database.Database,
  known: readonly Migration[],
  mayUpgrade?: () => Promise<void>,
): Promise<string | undefined> {
  db.exec("BEGIN IMMEDIATE");
  // The history is read again under the lock, since another process may be starting too.
  const { done, pending } = planSqlite(db, known);
  const next = done.length > 0 ? pending[0] : undefined;
  const backup = next && join(dirname(db.name), backupName(`before-${next.name}`));
  if (backup !== undefined) {
    await mayUpgrade?.();
    await backUpWithoutOrphans(db, backup, known);
  }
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

/** `mayUpgrade` refuses to have an existing database changed by throwing. */
export async function migrateSqlite(
  file: string,
  known: readonly Migration[] = allMigrations("sqlite"),
  mayUpgrade?: () => Promise<void>,
): Promise<void> {
  const db = await openForMigration(file);
  try {
    if (planSqlite(db, known).pending.length === 0) return;
    const backup = await upgrade(db, known, mayUpgrade);
    // Standard output may belong to --json.
    if (backup !== undefined) process.stderr.write(`Upgraded the database. A backup from before is in ${backup}\n`);
  } finally {
    // Closing also rolls back an upgrade that failed.
    db.close();
  }
}
