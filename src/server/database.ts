import { UserError } from "../common/errors.js";
import { BUNDLED_DECKS, findDecks, fingerprint, type DeckFolder } from "../decks/folders.js";
import type { Store } from "../storage/store.js";
import type { Config } from "./config.js";
import { VERSION } from "./version.js";

/** Only the driver that is needed is loaded. */
export async function openStore({ databaseUrl, home }: Config): Promise<Store> {
  if (databaseUrl === undefined) return (await import("../storage/sqlite/open.js")).openSqlite(home);
  return (await import("../storage/postgres/open.js")).openPostgres(databaseUrl);
}

export function deckFolders(config: Config): DeckFolder[] {
  const extra = [...new Set(config.deckFolders)]
    .filter((root) => root !== BUNDLED_DECKS)
    .flatMap((root) => {
      const found = findDecks(root);
      if (found.length === 0)
        throw new UserError(`CPPDRILL_DECKS names ${root}, which holds no deck. A deck is a folder with a deck.yaml.`);
      return found;
    });
  return [...findDecks(BUNDLED_DECKS), ...extra];
}

/** Returns a value that changes when the decks' files do, or the version of the program that reads them. */
export function stampOf(folders: readonly DeckFolder[]): string {
  return `${VERSION} ${fingerprint(folders)}`;
}

/** The YAML reader is loaded only when a file has changed. A faulty deck stops the start, so no card vanishes unnoticed. */
export async function syncDecks(store: Store, folders: readonly DeckFolder[]): Promise<void> {
  const current = stampOf(folders);
  if ((await store.read.sync.fingerprint()) === current) return;
  const { describeDeckErrors, loadDecks } = await import("../decks/load.js");
  const { decks, errors } = loadDecks(folders);
  if (errors.length > 0) {
    throw new UserError(
      describeDeckErrors("A deck cannot be loaded. Mend it, and try it with `cppdrill deck check DIR`:", errors),
    );
  }
  await store.write((db) => db.sync.replaceDecks(decks, current));
}

/** Opens the database, migrates it, and brings its decks up to date with their files. */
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

export async function withStore<T>(opening: Promise<Store>, use: (store: Store) => Promise<T>): Promise<T> {
  const store = await opening;
  try {
    return await use(store);
  } finally {
    await store.close();
  }
}
