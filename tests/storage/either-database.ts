/** A store on SQLite, or on PostgreSQL where TEST_DATABASE_URL names a server. */
import { onTestFinished } from "vitest";
import { topicSchema } from "../../src/decks/schema.js";
import { readConfig } from "../../src/server/config.js";
import { openStore } from "../../src/server/database.js";
import type { Store } from "../../src/storage/store.js";
import { putUpload } from "../../src/storage/upload.js";
import { emptyDatabase } from "../contract/databases.js";
import { scratch } from "./fixture.js";

export async function eitherDatabase() {
  const database = await emptyDatabase(scratch().home);
  onTestFinished(() => database.drop());
  /** Each store has its own connections and caches, as another process would. */
  const open = async () => {
    const store = await openStore(readConfig(database.env));
    onTestFinished(() => store.close());
    return store;
  };
  const store = await open();
  const sql = await database.connect();
  onTestFinished(() => sql.close());
  return { store, sql, open };
}

export const deckOf = (cards: object[], title = "Topic") => ({
  id: "deck",
  title: "Deck",
  topics: [{ ...topicSchema.parse({ title, cards }), id: "topic" }],
});

/** The two ways in which cards are stored. The first card of an empty database gets the id 1. */
export const SOURCES = {
  "a deck file": (store: Store, cards: object[], title?: string) =>
    store.write((db) => db.sync.replaceDecks([deckOf(cards, title)], "fingerprint")),
  "an upload": (store: Store, cards: object[], title?: string) => putUpload(store, "discord:1", deckOf(cards, title)),
};
