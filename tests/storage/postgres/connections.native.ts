/** PgBouncer, schemas, what the server refuses, and every way in which the server can keep a query waiting. */
import { once } from "node:events";
import { connect, createServer, type AddressInfo, type Socket } from "node:net";
import { MIGRATION_ADVISORY_LOCK_KEY } from "bullmq";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { createScratchDatabase } from "../../../scripts/scratch-database.js";
import { UserError } from "../../../src/common/errors.js";
import { createLog } from "../../../src/common/log.js";
import { redirectNotices } from "../../../src/common/notices.js";
import { openQueueDatabase } from "../../../src/delivery/queue-database.js";
import { openProducer, openWorker } from "../../../src/delivery/queue.js";
import { withClient } from "../../../src/storage/postgres/database.js";
import { migratePostgres } from "../../../src/storage/postgres/migrate.js";
import { openPostgres } from "../../../src/storage/postgres/open.js";
import { LIMIT_SECONDS, NOTICE_SECONDS } from "../../../src/storage/postgres/watchdog.js";
import { startPgBouncer } from "../../support/pgbouncer.js";
import { startPostgres, type PostgresServer } from "../../support/postgres-server.js";
import { enrol } from "../fixture.js";
import { connectDirectly, expectEverythingToWork } from "./work.js";

const WAIT = { timeout: 20_000, interval: 20 };
let server: PostgresServer;
let url: string;
let notices: string[];

beforeAll(async () => void (server = await startPostgres({ settings: { fsync: "off" } })));
afterAll(() => server.close());
beforeEach(async () => {
  ({ url } = await createScratchDatabase(server.url));
  notices = [];
  redirectNotices((text) => notices.push(text));
});

async function pooled(settings: Record<string, string | number> = {}) {
  const pooler = await startPgBouncer(server, { pool_mode: "transaction", server_round_robin: 1, ...settings });
  onTestFinished(() => pooler.close());
  return pooler.before(url);
}

async function schemasWithTables() {
  const sql = `SELECT schemaname FROM pg_tables WHERE tablename = 'Learner' ORDER BY 1`;
  return (await (await connectDirectly(url)).query(sql)).rows.map((row) => row.schemaname);
}

describe("behind PgBouncer", () => {
  it("works in transaction mode, and leaves nothing in the server's sessions", async () => {
    const pooledUrl = await pooled({ default_pool_size: 2 });
    await expectEverythingToWork(pooledUrl);
    const leftovers = `SELECT name FROM pg_settings WHERE source = 'session' AND name <> 'application_name'
      UNION SELECT name FROM pg_prepared_statements UNION SELECT pg_listening_channels()
      UNION SELECT locktype FROM pg_locks WHERE locktype = 'advisory'`;
    // Each open transaction has one of the pool's two connections.
    for (const client of [await connectDirectly(pooledUrl), await connectDirectly(pooledUrl)]) {
      await client.query("BEGIN");
      expect((await client.query(leftovers)).rows).toEqual([]);
    }
  });

  it("works in session mode", async () => expectEverythingToWork(await pooled({ pool_mode: "session" })));

  it("takes Prisma's parameters for a pooler and a schema", async () => {
    await expectEverythingToWork(`${await pooled()}?pgbouncer=true&schema=My bot&connection_limit=5`);
    expect(await schemasWithTables()).toEqual(["My bot"]);
  });

  it("names a parameter or a limit over which it refuses a client", async () => {
    const pooledUrl = await pooled({ max_client_conn: 1 });
    await expect(openPostgres(`${pooledUrl}?options=-cjit%3Doff`)).rejects.toThrow(/parameter: options.*ALTER ROLE/);
    await vi.waitFor(() => connectDirectly(pooledUrl), WAIT);
    await expect(openPostgres(pooledUrl)).rejects.toThrow(/no connection left.*max_client_conn/);
  });
});

it("fails a write that ignores a query's error, and gives its connection back", async () => {
  const store = await openPostgres(url);
  onTestFinished(() => store.close());
  // There are more tries than connections.
  for (let tries = 0; tries < 7; tries++) {
    const write = store.write(async (db) => {
      await enrol(db, "a");
      await enrol(db, "a").catch(() => undefined);
    });
    await expect(write).rejects.toThrow("Nothing was stored");
  }
  expect(await store.read.learners.count()).toBe(0);
});

it("makes a write again if its connection is known to be lost before the commit", async () => {
  const store = await openPostgres(url);
  onTestFinished(() => store.close());
  const admin = await connectDirectly(url);
  const end = "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE state = 'idle in transaction'";
  let tries = 0;
  await store.write(async (db) => {
    await enrol(db, "a");
    if (tries++ === 0) await admin.query(end);
  });
  expect([tries, await store.read.learners.count()]).toEqual([2, 1]);
});

it("queues NUL and lone surrogates unchanged, and reports a failure that holds them", async () => {
  const odd = "a\0b\ud83dc \\u0000";
  const options = { url, name: "echo", log: createLog("silent", []) };
  const failure = new Error(odd);
  const worker = await openWorker(options, 1, async (job: { text?: string }) => job.text ?? Promise.reject(failure));
  const producer = await openProducer(options);
  onTestFinished(async () => void (await Promise.all([worker.close(), producer.close()])));
  expect(await producer.run({ text: odd }, { timeoutMs: 10_000 })).toBe(odd);
  await expect(producer.run({}, { timeoutMs: 10_000 })).rejects.toThrow("a\uFFFDb\uFFFDc");
});

describe("a schema", () => {
  it("is taken from the search path, and has queues of its own", async () => {
    await (await connectDirectly(url)).query("CREATE SCHEMA mine");
    await expectEverythingToWork(`${url}?options=-c%20search_path%3Dmine`);
    expect(await schemasWithTables()).toEqual(["mine"]);
    const queues = [await openQueueDatabase(url, "slack"), await openQueueDatabase(`${url}?schema=mine`, "slack")];
    await Promise.all(queues.map((queue) => queue.close()));
    expect(queues.map((queue) => queue.name)).toEqual(["slack", "slack.mine"]);
  });

  it("that version 1 ignored does not hide its data", async () => {
    await migratePostgres(url);
    await migratePostgres(`${url}?schema=bot`);
    expect(await schemasWithTables()).toEqual(["public"]);
    expect(notices).toEqual([expect.stringContaining("schema=bot in DATABASE_URL is ignored")]);
  });
});

describe("a wait", () => {
  // Only the watchdog's clock is moved. The server and the time-outs keep real time.
  beforeEach(() => void vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] }));
  afterEach(() => void vi.useRealTimers());

  const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
  const failureOf = (work: Promise<unknown>) =>
    work
      .then(() => "no failure")
      .catch((error) => (error instanceof UserError ? error.message : `unexplained: ${error.name}`));

  async function waitingQueries(count: number, event = "Lock") {
    const client = await connectDirectly(url);
    const sql =
      "SELECT FROM pg_stat_activity WHERE datname = current_database() AND $1 IN (wait_event_type, wait_event)";
    while ((await client.query(sql, [event])).rowCount !== count) await pause(20);
  }

  async function passSeconds(seconds: number, until: () => boolean) {
    vi.advanceTimersByTime(seconds * 1000);
    while (!until()) await pause(20);
  }

  /** Moves the clock on, a second at a time, until the work is over. */
  async function outcome<T>(work: Promise<T>) {
    while ((await Promise.race([work, pause(10)])) === undefined) vi.advanceTimersByTime(1000);
    return work;
  }

  it("for the lock that version 1 left in a pooler names its holder, and ends", async () => {
    const old = await connectDirectly(await pooled());
    const { rows } = await old.query("SELECT pg_advisory_lock(hashtext('cppdrill migrations')), pg_backend_pid() pid");
    const remedy = `SELECT pg_terminate_backend(${rows[0].pid});`;
    const failure = failureOf(openPostgres(url));
    await waitingQueries(1);
    await passSeconds(NOTICE_SECONDS + 1, () => notices.length > 0);
    expect(notices[0]).toMatch(/^Waiting .* held by process \d+ \(user postgres, from 127.0.0.1, idle .* left behind/);
    expect(await outcome(failure)).toMatch(/^Gave up after 20 seconds. A lock/);
    expect(await failure).toContain(remedy);
    await waitingQueries(0);

    await (await connectDirectly(url)).query(remedy);
    await migratePostgres(url);
    // With no migration to apply, the lock is not needed.
    await (await connectDirectly(url)).query("SELECT pg_advisory_lock(hashtext('cppdrill migrations'))");
    await migratePostgres(url);
  });

  it("for the lock of BullMQ's migrations names its holder", async () => {
    const holder = await connectDirectly(url);
    await holder.query("SELECT pg_advisory_lock($1, hashtext('bullmq'))", [MIGRATION_ADVISORY_LOCK_KEY]);
    const failure = failureOf(openQueueDatabase(url, "slack"));
    await waitingQueries(1);
    expect(await outcome(failure)).toContain("pg_terminate_backend");
  });

  it("for a locked table names its holder through a pooler too, and the store works afterwards", async () => {
    const store = await openPostgres(await pooled());
    onTestFinished(() => store.close());
    const holder = await connectDirectly(`${url}?application_name=report`);
    await holder.query('BEGIN; LOCK "Learner"');
    const failures = [failureOf(store.write((db) => enrol(db, "a"))), failureOf(store.read.learners.count())];
    await waitingQueries(2);
    for (const failure of failures) expect(await outcome(failure)).toMatch(/application "report".*idle in transaction/);
    await waitingQueries(0);
    await holder.query("COMMIT");
    await store.write((db) => enrol(db, "a"));
    expect(await store.read.learners.count()).toBe(1);
  });

  it("for a query on which the server is working has no limit", async () => {
    const work = withClient(url, (client) => client.query("SELECT pg_sleep(1)"));
    await waitingQueries(1, "PgSleep");
    await pause(400);
    await passSeconds(LIMIT_SECONDS + 1, () => notices.length > 0);
    expect(await failureOf(work)).toBe("no failure");
    expect(notices).toEqual([expect.stringContaining("still working")]);
  });

  /** Passes bytes on until `vanish`, after which its connections stay open and silent, as a lost host's do. */
  async function vanishingHost() {
    const sockets: Socket[] = [];
    const host = { isBack: true, url: "", vanish: () => sockets.forEach((socket) => socket.unpipe()) };
    const proxy = createServer({ allowHalfOpen: true }, (client) => {
      const upstream = connect(server.port, "127.0.0.1");
      sockets.push(...[client, upstream].map((socket) => socket.on("error", () => undefined)));
      if (host.isBack) client.pipe(upstream).pipe(client);
    });
    await once(proxy.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => {
      proxy.close();
      for (const socket of sockets) socket.destroy();
    });
    host.url = Object.assign(new URL(url), { port: (proxy.address() as AddressInfo).port }).href;
    return host;
  }

  it("on a connection whose host has vanished ends, and the write is made on a new one", async () => {
    const host = await vanishingHost();
    const store = await openPostgres(host.url);
    onTestFinished(() => store.close());
    let tries = 0;
    const write = store.write(async (db) => {
      if (tries++ === 0) host.vanish();
      return enrol(db, "a");
    });
    while (tries === 0) await pause(20);
    await passSeconds(LIMIT_SECONDS + 1, () => tries > 1);
    await write;
    expect([tries, await store.read.learners.count()]).toEqual([2, 1]);
  });

  it("for a full pool or a silent host says so, and ends", async () => {
    const [pooledUrl, host] = [await pooled({ default_pool_size: 1 }), await vanishingHost()];
    await (await connectDirectly(pooledUrl)).query("BEGIN");
    host.isBack = false;
    const failures = [pooledUrl, `${host.url}?connect_timeout=3.1`].map((it) => failureOf(openPostgres(it)));
    expect(await outcome(Promise.all(failures))).toEqual([
      expect.stringMatching(/no free connection.*default_pool_size/),
      expect.stringMatching(/no answer within 3.1 seconds.*firewall/),
    ]);
    expect(notices).toContainEqual(expect.stringContaining("has not answered yet"));
  });
});
