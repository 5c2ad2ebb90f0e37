/** A folder that lasts for the whole run, for helpers that several test files share. */
import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const databaseList = () => join(process.env.TEST_SCRATCH!, "databases.txt");

/** A worker has no hook for its own end, so it lists its PostgreSQL databases for the run's teardown. */
export function dropAfterRun(url: string) {
  appendFileSync(databaseList(), `${new URL(url).pathname.slice(1)}\n`);
}

async function dropDatabases() {
  const { default: pg } = await import("pg");
  const client = new pg.Client(process.env.TEST_DATABASE_URL);
  await client.connect();
  for (const name of readFileSync(databaseList(), "utf8").trim().split("\n"))
    await client.query(`DROP DATABASE ${name} WITH (FORCE)`);
  await client.end();
}

export function setup() {
  const folder = (process.env.TEST_SCRATCH = mkdtempSync(join(tmpdir(), "cppdrill-test-")));
  return async () => {
    if (existsSync(databaseList())) await dropDatabases();
    rmSync(folder, { recursive: true, force: true });
  };
}
