import { UserError } from "../../common/errors.js";
import { splitMigrations, type Migration } from "../migrations.js";
import { headerOf, quoted, type Column, type Counts, type Row } from "./format.js";
import { appliedMigrations, describeTables, madeBy, tableNames, withClient } from "./postgres-catalog.js";
import { BackupWriter } from "./writer.js";

const FETCH_ROWS = 1000;

function selected({ name, kind }: Column): string {
  if (kind === "time") return `round(extract(epoch FROM ${quoted(name)}) * 1000)::float8`;
  return kind === "json" ? `${quoted(name)}::text` : quoted(name);
}

export function backUpPostgres(url: string, file: string, known: readonly Migration[]): Promise<Counts> {
  return withClient(url, async (client) => {
    await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
    const { done } = splitMigrations(known, await appliedMigrations(client));
    if (done.length === 0) throw new UserError("The PostgreSQL database holds nothing to back up. Check DATABASE_URL.");
    const names = madeBy(done, await tableNames(client));
    // Holds off a migration, which a snapshot does not hide, and no write.
    await client.query(`LOCK ${names.map(quoted).join()} IN ACCESS SHARE MODE`);
    const tables = await describeTables(client, names);
    const writer = new BackupWriter(file, { migrations: done.map(({ name }) => name), tables: tables.map(headerOf) });
    try {
      for (const { name, columns } of tables) {
        writer.beginTable(name);
        await client.query(
          `DECLARE dump NO SCROLL CURSOR FOR SELECT ${columns.map(selected).join()} FROM ${quoted(name)}`,
        );
        for (let more = true; more;) {
          const { rows } = await client.query<Row>({ text: `FETCH ${FETCH_ROWS} FROM dump`, rowMode: "array" });
          for (const row of rows) writer.addRow(row);
          more = rows.length === FETCH_ROWS;
        }
        await client.query("CLOSE dump");
      }
      return writer.finish();
    } finally {
      writer.close();
    }
  });
}
