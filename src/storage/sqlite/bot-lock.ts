/** Node has no file locks, so this takes SQLite's, on an empty database of its own. They also work between containers. */
import { join } from "node:path";
import type Database from "better-sqlite3";
import { cannot, codeOf } from "../../common/errors.js";
import type { LockAttempts } from "../lock-attempts.js";
import { connect } from "./connect.js";

const LOCK_FILE = "bot.lock";

/** The lock is held until the connection is closed. */
function tryLock(file: string, sql: string): Database.Database | undefined {
  let db: Database.Database | undefined;
  try {
    db = connect(file, { timeout: 0 });
    return db.exec(`PRAGMA journal_mode = MEMORY; ${sql}`);
  } catch (error) {
    db?.close();
    if (codeOf(error)?.startsWith("SQLITE_BUSY")) return undefined;
    throw cannot(`lock ${file}`, error, "Check its folder's permissions. While no bot is running, it can be deleted.");
  }
}

export function sqliteBotLock(home: string): LockAttempts {
  const file = join(home, LOCK_FILE);
  return {
    tryShare() {
      const db = tryLock(file, "BEGIN; SELECT * FROM sqlite_master");
      return Promise.resolve(db && (() => Promise.resolve(void db.close())));
    },
    async tryAlone(work) {
      const db = tryLock(file, "BEGIN EXCLUSIVE");
      if (db !== undefined) await work().finally(() => db.close());
      return db !== undefined;
    },
  };
}
