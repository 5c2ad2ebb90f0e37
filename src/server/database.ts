import { UserError } from "../common/errors.js";
import { notify } from "../common/notices.js";
import { BUNDLED_DECKS, findDecks, fingerprint, type DeckFolder } from "../decks/folders.js";
import type { Deck } from "../decks/model.js";
import type { Depth } from "../storage/sqlite/damage.js";
import type { Store } from "../storage/store.js";
import type { Config } from "./config.js";
import { VERSION } from "./version.js";

/** Only the driver that is needed is loaded. */
export async function openStore({ databaseUrl, home }: Config, check?: Depth): Promise<Store> {
  if (databaseUrl === undefined) return (await import("../storage/sqlite/open.js")).openSqlite(home, check);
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

/** A faulty deck stops the start, so that no card vanishes unnoticed. The YAML reader is loaded only here. */
export async function readDecks(folders: readonly DeckFolder[]): Promise<Deck[]> {
  const { describeDeckErrors, loadDecks } = await import("../decks/load.js");
  const { decks, errors } = loadDecks(folders);
  if (errors.length === 0) return decks;
  throw new UserError(
    describeDeckErrors("A deck cannot be loaded. Mend it, and try it with `cppdrill deck check DIR`:", errors),
  );
}

/** This takes no heed of a running bot: see `served-decks.ts`. */
export async function storeDecks(store: Store, decks: readonly Deck[], stamp: string): Promise<void> {
  const gone = (await store.read.catalog.decks()).flatMap(({ slug }) =>
    decks.some(({ id }) => id === slug) ? [] : slug,
  );
  await store.write((db) => db.sync.replaceDecks(decks, stamp));
  if (gone.length > 0)
    notify(
      `No longer in CPPDRILL_DECKS: ${gone.join(", ")}. Everyone's progress is kept, and is back at a start that has the deck.`,
    );
}

export async function withStore<T>(opening: Promise<Store>, use: (store: Store) => Promise<T>): Promise<T> {
  const store = await opening;
  try {
    return await use(store);
  } finally {
    await store.close();
  }
}
