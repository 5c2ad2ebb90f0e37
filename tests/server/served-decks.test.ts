import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { createLog } from "../../src/common/log.js";
import { redirectNotices } from "../../src/common/notices.js";
import { findDecks } from "../../src/decks/folders.js";
import { readConfig } from "../../src/server/config.js";
import { openStore } from "../../src/server/database.js";
import { OwnDecks } from "../../src/server/served-decks.js";
import { restoreBackup } from "../../src/storage/backup/backup.js";
import { emptyDatabase, ON_POSTGRES } from "../contract/databases.js";
import { scratch } from "../storage/fixture.js";
import { fixture } from "../upgrade/version-1.js";

const log = createLog("silent", []);

/** A database with a running bot, whose one deck is `live`. */
async function runningBot() {
  const { home } = scratch();
  const database = await emptyDatabase(home);
  onTestFinished(() => database.drop());
  const config = readConfig(database.env);
  const store = await openStore(config);
  onTestFinished(() => store.close());
  const own = (id: string) => {
    mkdirSync(join(home, id), { recursive: true });
    writeFileSync(join(home, id, "deck.yaml"), `title: ${id}`);
    return new OwnDecks(config, store, findDecks(join(home, id)));
  };
  const stop = await own("live").serve(log);
  onTestFinished(stop);
  const served = async () => (await store.read.catalog.decks()).map(({ slug }) => slug);
  return { config, database, own, stop, served };
}

it("stores other decks only once every bot has stopped, and names those that then go", async () => {
  const { own, stop, served } = await runningBot();
  const notices: string[] = [];
  redirectNotices((text) => notices.push(text));
  const stopSecond = await own("live").serve(log);
  await stop();
  expect(await own("draft").storeUnlessServed()).toHaveLength(1);
  expect(await served()).toEqual(["live"]);
  await stopSecond();
  expect(await own("draft").storeUnlessServed()).toBeUndefined();
  expect([await served(), notices]).toEqual([["draft"], [expect.stringMatching(/CPPDRILL_DECKS: live\./)]]);
});

it("lets no second bot, restore or upgrade change what a bot serves", async () => {
  const { config, database, own, served } = await runningBot();
  const second = own("draft").serve(log);
  if (ON_POSTGRES) await second.then((stop) => stop());
  else await expect(second).rejects.toThrow(/A bot with other decks is running.*deck preview/);
  await expect(restoreBackup(config, fixture("sqlite", "backup.jsonl.gz"), { force: true })).rejects.toThrow(
    /A bot is running on this database, so it was not restored/,
  );
  const sql = await database.connect();
  await sql.run("DELETE FROM _prisma_migrations WHERE migration_name = '0003_deck_changes'").finally(() => sql.close());
  await expect(openStore(config)).rejects.toThrow(/A bot is running on this database, so it was not upgraded/);
  expect(await served()).toEqual(["live"]);
});
