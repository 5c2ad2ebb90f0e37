/** Each worker migrates one database and syncs the fixture decks into it. Its tests start from copies of that. */
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { createLog } from "../../src/common/log.js";
import { findDecks } from "../../src/decks/folders.js";
import { readConfig } from "../../src/server/config.js";
import { openSyncedStore } from "../support/synced-store.js";
import { copyDatabase, emptyDatabase } from "../contract/databases.js";
import { ARTICLE_DECKS, TRIAL_DECKS } from "../fixtures/deck-roots.js";
import { dropAfterRun } from "../scratch.js";

async function makeTemplate() {
  const { env } = await emptyDatabase(mkdtempSync(join(process.env.TEST_SCRATCH!, "template-")));
  const url = env.DATABASE_URL;
  if (url !== undefined) dropAfterRun(url);
  // A test finds these decks in one folder, and so in this order. Any other order would make it sync them again.
  const decks = [TRIAL_DECKS, ARTICLE_DECKS].flatMap(findDecks).sort((a, b) => (a.id < b.id ? -1 : 1));
  await (await openSyncedStore(readConfig(env), decks)).close();
  if (url !== undefined) {
    // Opening any queue creates the tables of all queues.
    const { openProducer } = await import("../../src/delivery/queue.js");
    await (await openProducer({ url, name: "discord", log: createLog("error", []) })).close();
  }
  return env;
}

let template: ReturnType<typeof makeTemplate> | undefined;

export async function copyTemplate(home: string) {
  return copyDatabase(await (template ??= makeTemplate()), home);
}
