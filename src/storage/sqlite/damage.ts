/** Finds damage to the database's files without writing to them, so that what is left can still be saved. */
import { existsSync, statSync } from "node:fs";
import type Database from "better-sqlite3";
import { codeOf, messageOf, UserError } from "../../common/errors.js";
import { namesOf, quoted } from "../backup/format.js";
import { allMigrations } from "../migrations.js";
import { allTableNames, sqliteTables } from "./catalog.js";
import { connect } from "./connect.js";
import { countOrphans, unreadableRows } from "./row-checks.js";
import { notedVersion, stateFileOf, userVersion } from "./state-file.js";

/** A start checks every page of a file up to this size, which takes some milliseconds. */
const MAX_BYTES_CHECKED_AT_START = 16 << 20;
const LOCK_WAIT_MS = 30_000;
const MAX_QUOTED = 100;
/** SQLite's plain error stands for a garbled header or schema here, since the checks' own queries are sound. */
const DAMAGE_CODES = /^SQLITE_(?:CORRUPT|NOTADB|ERROR|TOOBIG|NOMEM)/;

const SALVAGE_OR_RESTORE =
  "Stop the bot. `cppdrill backup --salvage` saves what can still be read, and `cppdrill restore FILE` puts that or an earlier backup in its place, and keeps the damaged file.";

/** `quick` takes the same short time for any file. `full` reads every row and every index. */
export type Depth = "quick" | "full";

/** Says what is wrong with the database, and what to do. */
type Damage = string;

function isDamageError(error: unknown): boolean {
  return DAMAGE_CODES.test(codeOf(error) ?? "");
}

/** Gives nothing if the reading meets damage. */
export function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (isDamageError(error)) return undefined;
    throw error;
  }
}

/** SQLite's own words may quote garbled bytes. */
function broken(cause: string): Damage {
  const words = cause.replace("*** in database main ***\n", "").replace(/[^ -~]+/g, " ");
  return `is damaged (${words.slice(0, MAX_QUOTED)}). ${SALVAGE_OR_RESTORE}`;
}

function lost(file: string, state: string): Damage {
  return `${state}, though this folder had one. Put the file back, or run \`cppdrill restore FILE\`. To start anew, with no learners, move ${file}* away.`;
}

/** Opening and closing the file here would end the locks that SQLite holds on it in this process. */
function sizeOf(file: string): number | undefined {
  return statSync(file, { throwIfNoEntry: false })?.size;
}

export function pageDamage(db: Database.Database, check: "quick_check" | "integrity_check"): Damage | undefined {
  const verdict = db.pragma(`${check}(1)`, { simple: true }) as string;
  return verdict === "ok" ? undefined : broken(verdict);
}

function rowDamage(db: Database.Database): Damage | undefined {
  const tables = sqliteTables(db, allMigrations("sqlite"));
  for (const table of tables) {
    const count =
      db
        .prepare<[], number>(`SELECT count(*) FROM ${unreadableRows(table)}`)
        .pluck()
        .get() ?? 0;
    if (count > 0) return broken(`unreadable rows of ${table.name}: ${count}`);
  }
  const [orphans] = countOrphans(db, namesOf(tables));
  return orphans && broken(`rows of ${orphans[0]}: ${orphans[1]}`);
}

function contentDamage(db: Database.Database, noted: number | undefined, depth: Depth): Damage | undefined {
  const file = db.name;
  const tables = allTableNames(db);
  if (noted !== undefined && !tables.includes("Learner")) return lost(file, "holds none of cppdrill's tables");
  if (userVersion(db) < (noted ?? 0)) {
    return `is older than it was: its latest answers are missing. Put its own ${file}-wal back, or move a stale one away, or run \`cppdrill restore FILE\`. To go on with it as it is, delete ${stateFileOf(file)}.`;
  }
  const bytes = sizeOf(file) ?? 0;
  const endsInPage = bytes % (db.pragma("page_size", { simple: true }) as number) !== 0;
  // A full disk can stop a checkpoint in the middle of a page, which the -wal file then still has.
  if (endsInPage && !sizeOf(`${file}-wal`)) return broken("it is cut short");
  if (depth === "full" || endsInPage) return pageDamage(db, "integrity_check") ?? rowDamage(db);
  if (bytes <= MAX_BYTES_CHECKED_AT_START) return pageDamage(db, "quick_check");
  for (const { name } of sqliteTables(db, allMigrations("sqlite")))
    for (const order of ["ASC", "DESC"])
      db.prepare(`SELECT * FROM ${quoted(name)} ORDER BY rowid ${order} LIMIT 1`).get();
  return undefined;
}

/** A database that has never been made, or whose first start was killed, is not damaged. */
export function findDamage(file: string, depth: Depth): Damage | undefined {
  // The note is read first, since a running bot raises the database's version before it.
  const noted = notedVersion(file);
  const hasLog = Boolean(sizeOf(`${file}-wal`));
  const bytes = sizeOf(file);
  if (!bytes) return noted === undefined && !hasLog ? undefined : lost(file, bytes === 0 ? "is empty" : "is missing");
  let db: Database.Database | undefined;
  try {
    // Closing a writable connection would copy a stale -wal file into the database. Only one can undo a journal, though.
    db = connect(file, { readonly: !existsSync(`${file}-journal`), timeout: LOCK_WAIT_MS });
    return contentDamage(db.exec("PRAGMA cache_size = -2000; BEGIN"), noted, depth);
  } catch (error) {
    if (isDamageError(error)) return broken(messageOf(error));
    throw error;
  } finally {
    db?.close();
  }
}

export function damageError(file: string, damage: Damage): UserError {
  return new UserError(`Cannot open the database ${file}, which ${damage}`);
}

export function refuseDamage(file: string, depth: Depth): void {
  const damage = findDamage(file, depth);
  if (damage !== undefined) throw damageError(file, damage);
}
