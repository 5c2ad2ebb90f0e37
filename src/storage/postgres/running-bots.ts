/**
 * A bot shows that it runs by sharing two advisory locks: that of all bots, and that of the bots with its decks. A
 * pooler cannot keep a lock between transactions, so a bot behind one renews a row in `Meta` instead.
 */
import type pg from "pg";

/** A row that has not been renewed for this long is that of a bot that was killed. */
const ROW_LASTS_SECONDS = 10;
const NOW = "extract(epoch FROM clock_timestamp())";
/** A row's key is `bot ID DECKS`, and its value the time at which it lapses. */
const IS_BOT = "key LIKE 'bot %'";
const LAPSES_AT = `CASE WHEN ${IS_BOT} THEN value::numeric END`;

async function tryLock(client: pg.Client, how: string, schema: string, decks = ""): Promise<boolean> {
  const sql = `SELECT WHERE pg_try_advisory_${how}(hashtextextended($1, 0))`;
  return (await client.query(sql, [`cppdrill bots ${schema} ${decks}`])).rowCount === 1;
}

/** `how` says whether the locks last for the session or for the transaction. */
export async function tryShareLocks(
  client: pg.Client,
  how: "lock_shared" | "xact_lock_shared",
  schema: string,
  decks?: string,
): Promise<boolean> {
  return (await tryLock(client, how, schema)) && (await tryLock(client, how, schema, decks));
}

export async function renewBotRow(client: pg.Client, id: string, decks: string): Promise<void> {
  await client.query(
    `INSERT INTO "Meta" (key, value) VALUES ($1, (${NOW} + ${ROW_LASTS_SECONDS})::text)
      ON CONFLICT (key) DO UPDATE SET value = excluded.value`,
    [`bot ${id} ${decks}`],
  );
}

/** Also deletes the rows that killed bots have left. */
export async function deleteBotRow(client: pg.Client, id: string): Promise<void> {
  await client.query(`DELETE FROM "Meta" WHERE key LIKE $1 OR ${LAPSES_AT} < ${NOW}`, [`bot ${id} %`]);
}

/** Returns false if a bot is running, or one with these decks. Otherwise none can start until the transaction ends. */
export async function lockOutBots(client: pg.Client, schema: string, decks = ""): Promise<boolean> {
  if (!(await tryLock(client, "xact_lock", schema, decks))) return false;
  if ((await client.query(`SELECT WHERE to_regclass('"Meta"') IS NULL`)).rowCount === 1) return true;
  // A restore drops the table while this transaction is open, and the rollback ends the lock that reading it takes.
  await client.query("SAVEPOINT reading");
  const sql = `SELECT FROM "Meta" WHERE ${LAPSES_AT} > ${NOW} AND right(key, length($1)) = $1`;
  const { rowCount } = await client.query(sql, [decks]);
  await client.query("ROLLBACK TO reading");
  return rowCount === 0;
}
