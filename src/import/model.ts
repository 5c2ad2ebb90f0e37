import type { Option } from "../cards/schema.js";
import type { Deck, Topic } from "../decks/model.js";

export const MARKUPS = ["plain", "html", "markdown"] as const;
export const DOUBLE_COLONS = ["hint", "scope"] as const;
export const KEY_STYLES = ["text", "letter", "from-1", "from-0"] as const;

/** A quiz names the right option by its text, by its letter or by its number. */
export type KeyStyle = (typeof KEY_STYLES)[number];

/** An option that is left out is detected from the file. */
export interface ImportOptions {
  title?: string;
  /** By default the id follows from the title. */
  id?: string;
  encoding?: string;
  /** A separator is given as its characters, not by its name. */
  separator?: string;
  recordSeparator?: string;
  header?: boolean;
  quotes?: boolean;
  /** A column is given by its name, or by its number from 1. */
  front?: string;
  back?: string;
  options?: string[];
  key?: KeyStyle;
  markup?: (typeof MARKUPS)[number];
  doubleColon?: (typeof DOUBLE_COLONS)[number];
  onProgress?: (done: number, total: number) => void;
}

/** The options of one import, and the name that its messages give the file. */
export interface ImportContext extends ImportOptions {
  fileName: string;
}

export type DeckHeading = Pick<Deck, "id" | "title" | "description">;
export type ImportedDeck = DeckHeading & { topics: Topic[] };

/** Says how a text file was read. */
export interface Reading {
  /** Maps each part of a card, such as "question", to the names of the columns that it came from. */
  columns?: Record<string, string[]>;
  /** A sentence says how the cards or their right options were recognised. */
  layout?: string;
}

export interface Imported extends Reading {
  deck: ImportedDeck;
  cards: number;
  skipped: { card: string; reason: string }[];
  warnings: string[];
}

/** Every text is Markdown. */
export interface Sides {
  prompt: string;
  answer: string;
  explanation?: string;
  hint?: string;
  /** A card with options is a choice, and its `answer` is the right option. */
  options?: Option[];
  /** Some text names the options by their place, so they must not be shuffled. */
  keepsOrder?: boolean;
  /** If both sides have lost an image or a sound, this is the front. */
  lostMedia?: "front" | "back";
  /** A cloze's `a::b` was read as answer and hint, but may be a C++ name. */
  doubtfulHint?: string;
}

/** A draft is one card of the file, before it is rendered. */
export interface Draft {
  /** The key stays the same when the card is imported again. */
  key: string;
  /** For example "line 4" or "note 1712345678901, card 2". */
  location: string;
  /** The deck's author recognises the card by this HTML. */
  excerpt: string;
  /** The card's deck comes first, then its subdecks. */
  path: readonly string[];
  /** Rendering waits until the cards are counted. It may throw `UnusableCard`. */
  render: () => Sides;
}

export interface SourceDeck extends Reading {
  drafts: Draft[];
  title?: string;
  description?: string;
  warnings: string[];
}

/** The card is skipped, and the message is listed as the reason. */
export class UnusableCard extends Error {
  override readonly name = "UnusableCard";
}

/** Makes the `render` of a draft that is known to be unusable. */
export function unusable(reason: string): () => never {
  return () => {
    throw new UnusableCard(reason);
  };
}
