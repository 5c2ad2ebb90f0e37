/**
 * The tables are built in a schema of their own, and change places with the old ones in one transaction. Building them
 * in that transaction would not do: an enum's new value cannot be used before a commit.
 */
import type pg from "pg";
import { storableText } from "../../common/storable-text.js";
import { botIsRunning } from "../location.js";
import { HISTORY_TABLE, madeBy, recordMigration, type Migration } from "../migrations.js";
import type { Client } from "../postgres/client.js";
import { withClient, workIn } from "../postgres/database.js";
import { applyMigration, migrate, planPostgres, TAKE_MIGRATION_LOCK } from "../postgres/migrate.js";
import { lockOutBots } from "../postgres/running-bots.js";
import { quoted, type Column, type Table, type Value } from "./format.js";
import { describeTables, enumNames, firstColumn, foreignKeys, tableNames } from "./postgres-catalog.js";
import { damaged, type Backup } from "./reader.js";
import { LEARNERS, matchTables, refuseLearners, type RestorePlan } from "./restore-checks.js";

const NEW_SCHEMA = "cppdrill_restore";
const DROP_NEW_SCHEMA = `DROP SCHEMA IF EXISTS ${NEW_SCHEMA} CASCADE`;
const MOVE_SEQUENCE = `SELECT setval(pg_get_serial_sequence($1::text, attname), $2) FROM pg_attribute
  WHERE attrelid = $1::text::regclass AND attnum > 0 AND NOT attisdropped`;

interface SchemaObjects {
  tables: string[];
  enums: string[];
}

function castExpression({ kind, type }: Column, index: number): string {
  return kind === "time" ? `timestamp 'epoch' + c${index}::bigint * interval '1 millisecond'` : `c${index}::${type}`;
}

/** The statement takes one array of values for each column. */
function insertInto({ name, columns }: Table): string {
  return `INSERT INTO ${quoted(name)} (${columns.map((column) => quoted(column.name)).join()})
    SELECT ${columns.map(castExpression).join()}
    FROM unnest(${columns.map((_, index) => `$${index + 1}::text[]`).join()})
      AS batch(${columns.map((_, index) => `c${index}`).join()})`;
}

async function load(client: pg.Client, backup: Backup): Promise<number> {
  const tables = matchTables(backup, await describeTables(client, await tableNames(client)));
  let textsChanged = 0;
  const storable = (value: Value = null): Value => {
    const stored = typeof value === "string" ? storableText(value) : value;
    if (stored !== value) textsChanged += 1;
    return stored;
  };
  // Adding the keys afterwards checks them all at once, whatever order the tables come in.
  const keys = await foreignKeys(client);
  for (const { drop } of keys) await client.query(drop);
  for await (const batch of backup.batches) {
    const table = tables.find(({ name }) => name === batch.table);
    if (table === undefined) throw damaged(backup.file);
    const arrays = table.columns.map((_, index) => batch.rows.map((row) => storable(row[index])));
    await client.query(insertInto(table), arrays);
  }
  for (const { name, lastId } of tables) {
    if (lastId !== null && lastId > 0) await client.query(MOVE_SEQUENCE, [quoted(name), lastId]);
    await client.query(`ANALYZE ${quoted(name)}`);
  }
  for (const { add } of keys) await client.query(add);
  return textsChanged;
}

async function ownObjects(client: pg.Client, known: readonly Migration[]): Promise<SchemaObjects> {
  const { done } = await planPostgres(client, known);
  return { tables: madeBy(done, await tableNames(client)), enums: madeBy(done, await enumNames(client)) };
}

async function guardLearners(client: pg.Client, { tables }: SchemaObjects, { force }: RestorePlan): Promise<void> {
  if (force || !tables.includes(LEARNERS)) return;
  const [count = 0] = await firstColumn<number>(client, `SELECT count(*)::int FROM "${LEARNERS}"`);
  refuseLearners(count);
}

async function swap(client: pg.Client, restored: SchemaObjects, plan: RestorePlan): Promise<void> {
  await client.query("BEGIN");
  await client.query(TAKE_MIGRATION_LOCK);
  const [schema = ""] = await firstColumn<string>(client, "SELECT current_schema()");
  const old = await ownObjects(client, plan.known);
  await client.query(`LOCK ${old.tables.map(quoted).join()}`);
  // The learners are counted again, since one may have joined during the load.
  await guardLearners(client, old, plan);
  // Without CASCADE, an operator's view stops the restore rather than vanish.
  await client.query(`DROP TABLE ${old.tables.map(quoted).join()}`);
  for (const name of old.enums) await client.query(`DROP TYPE ${quoted(name)}`);
  const move = `SET SCHEMA ${quoted(schema)}`;
  for (const name of restored.enums) await client.query(`ALTER TYPE ${NEW_SCHEMA}.${quoted(name)} ${move}`);
  for (const name of restored.tables) await client.query(`ALTER TABLE ${NEW_SCHEMA}.${quoted(name)} ${move}`);
  await client.query(`DELETE FROM ${HISTORY_TABLE}`);
  for (const migration of plan.known) await client.query(recordMigration(migration));
  // This fails if a migration has made something that was not moved.
  await client.query(`DROP SCHEMA ${NEW_SCHEMA}`);
  await client.query("COMMIT");
}

async function restore(client: Client, schema: string, backup: Backup, plan: RestorePlan): Promise<number> {
  const old = await ownObjects(client, plan.known);
  await guardLearners(client, old, plan);
  try {
    await client.query(`${DROP_NEW_SCHEMA}; CREATE SCHEMA ${NEW_SCHEMA}`);
    workIn(client, NEW_SCHEMA);
    for (const migration of plan.done) await applyMigration(client, migration);
    const textsChanged = await load(client, backup);
    for (const migration of plan.pending) await applyMigration(client, migration);
    const restored = { tables: await tableNames(client), enums: await enumNames(client) };
    workIn(client, schema);
    // A new database has no history table yet, and migrating it makes one.
    if (old.tables.length === 0) await migrate(client, schema);
    await swap(client, restored, plan);
    return textsChanged;
  } catch (error) {
    // If the connection is lost, the next restore drops the schema.
    await client
      .query("ROLLBACK")
      .then(() => client.query(DROP_NEW_SCHEMA))
      .catch(() => undefined);
    throw error;
  }
}

/** Returns the number of texts in which a NUL was replaced. */
export function restorePostgres(url: string, backup: Backup, plan: RestorePlan): Promise<number> {
  // A second connection holds the lock in an open transaction, since a pooler would keep a session's lock for good.
  return withClient(url, async (lock, { schema }) => {
    await lock.query("BEGIN");
    await lock.query("SELECT pg_advisory_xact_lock(hashtext('cppdrill restore'))");
    if (!(await lockOutBots(lock, schema))) throw botIsRunning("restored");
    return withClient(url, (client) => restore(client, schema, backup, plan));
  });
}
