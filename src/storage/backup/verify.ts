/** Reads a new backup as a restore would, before it gets its name. */
import { UserError } from "../../common/errors.js";
import { splitMigrations, type Migration } from "../migrations.js";
import { sqliteTables } from "../sqlite/catalog.js";
import { connect } from "../sqlite/connect.js";
import type { Table } from "./format.js";
import { readBackup, type Backup } from "./reader.js";
import { tableUnlike } from "./restore-checks.js";
import type { Verify } from "./writer.js";

function tablesAfter(migrations: readonly Migration[]): Table[] {
  const db = connect(":memory:", {});
  try {
    for (const { sql } of migrations) db.exec(sql);
    return sqliteTables(db, migrations);
  } finally {
    db.close();
  }
}

/** The reader checks every line, the counts and the hash. */
async function readToEnd(backup: Backup): Promise<Backup> {
  const batches = backup.batches[Symbol.asyncIterator]();
  while ((await batches.next()).done !== true);
  return backup;
}

/** `known` are SQLite's migrations. They make the same tables as PostgreSQL's, and need no server to do it. */
export function verifier(known: readonly Migration[]): Verify {
  return async (file) => {
    const backup = await readBackup(file, readToEnd).catch((cause: unknown) => {
      throw new UserError("The backup could not be read back, so it was not kept. Check its disk.", { cause });
    });
    const unlike = tableUnlike(backup, tablesAfter(splitMigrations(known, backup.migrations).done));
    if (unlike !== undefined) {
      throw new UserError(
        `The table ${JSON.stringify(unlike)} is not as cppdrill made it, so no backup was kept: it could not be restored. Undo the change to its columns.`,
      );
    }
  };
}
