/**
 * The topics and their search index are kept in the data folder, so that a start need not build the index and `cppdrill
 * explain` need not parse the decks.
 */
import { join } from "node:path";
import { TopicIndex, type MakeLookup } from "../bot/core/topics.js";
import { cacheFile } from "../common/cache-file.js";
import type { Deck } from "../decks/model.js";
import { keptLookup } from "../search/index-file.js";
import type { TopicRow } from "../storage/tables/catalog.js";
import type { Config } from "./config.js";
import { deckFolders, readDecks, stampOf } from "./database.js";

export function lookupIn({ home }: Config): MakeLookup {
  return (topics) => keptLookup(join(home, "explain-index"), topics);
}

/** Gives the topics as the database would, so that a bot with the same decks uses the same index. */
function rowsOf(decks: readonly Deck[]): TopicRow[] {
  const rows = decks.flatMap(({ topics }, deckId) =>
    topics.map((topic) => ({ deckId, topic: { ...topic, cards: topic.imported ? [] : topic.cards } })),
  );
  // The copy drops the function that locates a value in its file, which cannot be kept.
  return JSON.parse(JSON.stringify(rows.map((row, id) => ({ id, ...row })))) as TopicRow[];
}

/** This reads the deck files and never the database, where a running bot may have other decks. */
export async function operatorTopicIndex(config: Config): Promise<TopicIndex> {
  const folders = deckFolders(config);
  const kept = cacheFile<TopicRow[]>(join(config.home, "explain-topics"), [stampOf(folders)]);
  return new TopicIndex(kept.read() ?? kept.write(rowsOf(await readDecks(folders))), lookupIn(config));
}
