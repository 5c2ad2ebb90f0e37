import { fileURLToPath } from "node:url";
import { readConfig } from "../../src/server/config.js";
import { operatorTopicIndex } from "../../src/server/topic-index.js";
import { createLog } from "../../src/common/log.js";
import { emptyDatabase } from "./databases.js";

export const FIXTURE_DECKS = fileURLToPath(new URL("../fixtures/decks", import.meta.url));

export async function makeTemplate(home: string) {
  const database = await emptyDatabase(home);
  (await operatorTopicIndex(readConfig({ ...database.env, CPPDRILL_DECKS: FIXTURE_DECKS }))).lookup.find("crtp");
  const url = database.env.DATABASE_URL;
  if (url !== undefined) {
    // Opening any queue makes the tables of all.
    const { openProducer } = await import("../../src/delivery/queue.js");
    await (await openProducer({ url, name: "discord", log: createLog("error", []) })).close();
  }
  return database;
}
