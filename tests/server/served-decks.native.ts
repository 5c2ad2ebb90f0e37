/** A rolling deploy on a real PostgreSQL server, which takes seconds of waiting. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { createScratchDatabase } from "../../scripts/scratch-database.js";
import { createLog } from "../../src/common/log.js";
import { findDecks } from "../../src/decks/folders.js";
import { readConfig } from "../../src/server/config.js";
import { openStore, withStore } from "../../src/server/database.js";
import { OwnDecks } from "../../src/server/served-decks.js";
import { scratch } from "../storage/fixture.js";
import { startPgBouncer } from "../support/pgbouncer.js";
import { startPostgres, type PostgresServer } from "../support/postgres-server.js";

let server: PostgresServer;
beforeAll(async () => void (server = await startPostgres({ settings: { fsync: "off" } })));
afterAll(() => server.close());

async function deploy(home: string, url: string) {
  const config = readConfig({ CPPDRILL_HOME: home, DATABASE_URL: url });
  await withStore(openStore(config), async (store) => {
    const serve = (id: string) => {
      mkdirSync(join(home, id), { recursive: true });
      writeFileSync(join(home, id, "deck.yaml"), `title: ${id}`);
      return new OwnDecks(config, store, findDecks(join(home, id))).serve(createLog("silent", []));
    };
    const served = async () => (await store.read.catalog.decks()).map(({ slug }) => slug);
    const stopOld = await Promise.all([serve("old"), serve("old"), serve("old")]);
    const stopNew = await Promise.all([serve("new"), serve("new")]);
    for (const stop of stopOld.splice(1)) await stop();
    await sleep(3500);
    expect(await served()).toEqual(["old"]);
    await stopOld[0]();
    await vi.waitFor(async () => expect(await served()).toEqual(["new"]), 20_000);
    for (const stop of stopNew) await stop();
  });
}

it("serves the new decks once the last old bot has stopped, directly and behind a pool of two", async () => {
  const pooler = await startPgBouncer(server, { pool_mode: "transaction", default_pool_size: 2 });
  const [direct, other] = [await createScratchDatabase(server.url), await createScratchDatabase(server.url)];
  const urls = [direct.url, pooler.before(other.url)];
  await Promise.all(urls.map((url) => deploy(scratch().home, url))).finally(() => pooler.close());
});
