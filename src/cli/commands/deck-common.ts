import { UserError } from "../../common/errors.js";
import { BUNDLED_DECKS, findDecks, type DeckFolder } from "../../decks/folders.js";
import { loadDecks, type Loaded } from "../../decks/load.js";
import type { Deck } from "../../decks/model.js";

export function decksIn(root: string = BUNDLED_DECKS): Loaded & { root: string; folders: DeckFolder[] } {
  const folders = findDecks(root);
  if (folders.length === 0) throw new UserError(`There is no deck in ${root}. A deck is a folder with a deck.yaml.`);
  return { root, folders, ...loadDecks(folders) };
}

/** Imported topics need no article and have no proof. */
export function withoutImported(decks: readonly Deck[]): Deck[] {
  return decks.map((deck) => ({ ...deck, topics: deck.topics.filter((topic) => !topic.imported) }));
}

/** `name` is a topic's id and a card's, and `only` is the value of `--only`. */
export function isChosen(name: string, only: string | undefined): boolean {
  return only === undefined || name === only || name.startsWith(`${only}/`);
}
