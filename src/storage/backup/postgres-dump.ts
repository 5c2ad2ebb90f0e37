import { UserError } from "../../common/errors.js";
import { madeBy, type Migration } from "../migrations.js";
import { withClient } from "../postgres/database.js";
import { planPostgres } from "../postgres/migrate.js";
import { quoted, type Column, type Counts, type Row } from "./format.js";
import { describeTables, tableNames } from "./postgres-catalog.js";
import { BackupWriter, type Verify } from "./writer.js";

const FETCH_ROWS = 1000;

function selectExpression({ name, kind }: Column): string {
  if (kind === "time") return `round(extract(epoch FROM ${quoted(name)}) * 1000)::float8`;
  return kind === "json" ? `${quoted(name)}::text` : quoted(name);
}

export function backUpPostgres(
  url: string,
  file: string,
  known: readonly Migration[],
  verify: Verify,
): Promise<Counts> {
  return withClient(url, async (client) => {
    await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
    const { done } = await planPostgres(client, known);
    if (done.length === 0) throw new UserError("The PostgreSQL database holds nothing to back up. Check DATABASE_URL.");
    const names = madeBy(done, await tableNames(client));
    // A snapshot does not hide a migration, so this lock makes one wait. Ordinary writes go on.
    await client.query(`LOCK ${names.map(quoted).join()} IN ACCESS SHARE MODE`);
    const tables = await describeTables(client, names);
    const writer = new BackupWriter(file, "postgresql", done, tables);
    try {
      for (const { name, columns } of tables) {
        writer.beginTable(name);
        await client.query(
          `DECLARE dump NO SCROLL CURSOR FOR SELECT ${columns.map(selectExpression).join()} FROM ${quoted(name)}`,
        );
        for (let more = true; more;) {
          const { rows } = await client.query<Row>({ text: `FETCH ${FETCH_ROWS} FROM dump`, rowMode: "array" });
          for (const row of rows) writer.addRow(row);
          more = rows.length === FETCH_ROWS;
        }
        await client.query("CLOSE dump");
      }
      return await writer.finish(verify);
    } finally {
      writer.close();
    }
  });
}
