/**
 * SQLite takes a missing or empty file for a new database, and one whose -wal file is lost for an older one. So a small
 * file beside it says that there was a database, and how far it had got: its `user_version`, which writes raise.
 */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import type Database from "better-sqlite3";

const RAISE_EVERY_MS = 1000;

/** Whoever moves `cppdrill.db*` away, to start anew, takes this file along. */
export function stateFileOf(database: string): string {
  return `${database}-state`;
}

/** Gives nothing where there never was a database. A file that was cut short reads as a lower number. */
export function notedVersion(database: string): number | undefined {
  const file = stateFileOf(database);
  return existsSync(file) ? Number(/^version (\d+)/.exec(readFileSync(file, "utf8"))?.[1] ?? 0) : undefined;
}

/** The database must have committed this version already. */
export function noteVersion(database: string, version: number): void {
  try {
    writeFileSync(stateFileOf(database), `version ${version}\n`);
  } catch {
    // The disk may be full. An older note only makes the check less sharp, so no write must fail over this.
  }
}

export function noteCreated(database: string): void {
  if (notedVersion(database) === undefined) noteVersion(database, 0);
}

export function userVersion(db: Database.Database): number {
  return Number(db.pragma("user_version", { simple: true }));
}

/** Raises the version with a write at most once a second, since that adds a page to the commit. */
export class VersionRaiser {
  private raisedAtMs = -Infinity;

  /** Must run at the end of a transaction. The result is to be noted after its commit. */
  raise(db: Database.Database): number | undefined {
    if (performance.now() < this.raisedAtMs + RAISE_EVERY_MS || !db.inTransaction) return undefined;
    const version = userVersion(db) + 1;
    db.pragma(`user_version = ${version}`);
    this.raisedAtMs = performance.now();
    return version;
  }
}
