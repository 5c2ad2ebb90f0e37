/** Stores decks without the lock that a bot takes, for a database that no bot is serving. */
import type { DeckFolder } from "../../src/decks/folders.js";
import type { Config } from "../../src/server/config.js";
import { deckFolders, openStore, readDecks, stampOf, storeDecks } from "../../src/server/database.js";
import type { Store } from "../../src/storage/store.js";

export async function syncDecks(store: Store, folders: readonly DeckFolder[]): Promise<void> {
  const stamp = stampOf(folders);
  if ((await store.read.sync.fingerprint()) !== stamp) await storeDecks(store, await readDecks(folders), stamp);
}

export async function openSyncedStore(config: Config, folders = deckFolders(config)): Promise<Store> {
  const store = await openStore(config);
  try {
    await syncDecks(store, folders);
    return store;
  } catch (error) {
    await store.close();
    throw error;
  }
}
