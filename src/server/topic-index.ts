/**
 * The topics and their search index are kept in the data folder, so that a start need not build the index and `cppdrill
 * explain` need not load Prisma.
 */
import { join } from "node:path";
import { TopicIndex, type MakeLookup } from "../bot/core/topics.js";
import { cacheFile } from "../common/cache-file.js";
import { keptLookup } from "../search/index-file.js";
import type { TopicRow } from "../storage/tables/catalog.js";
import type { Config } from "./config.js";
import { deckFolders, openSyncedStore, stampOf, withStore } from "./database.js";

export function lookupIn({ home }: Config): MakeLookup {
  return (topics) => keptLookup(join(home, "explain-index"), topics);
}

export async function operatorTopicIndex(config: Config): Promise<TopicIndex> {
  const kept = cacheFile<TopicRow[]>(join(config.home, "explain-topics"), [stampOf(deckFolders(config))]);
  const rows =
    kept.read() ?? kept.write(await withStore(openSyncedStore(config), (store) => store.read.catalog.topics()));
  return new TopicIndex(rows, lookupIn(config));
}
