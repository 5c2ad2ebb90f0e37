import type { Topic } from "../decks/model.js";

export const MARKUPS = ["plain", "html", "markdown"] as const;
export const DOUBLE_COLONS = ["hint", "scope"] as const;

/** What is left out is worked out from the file. */
export interface ImportOptions {
  title?: string;
  /** The deck's id, where it is not to follow from the title. */
  id?: string;
  encoding?: string;
  /** The characters themselves, not their name. */
  separator?: string;
  recordSeparator?: string;
  header?: boolean;
  quotes?: boolean;
  /** A column's name, or its number from 1. */
  front?: string;
  back?: string;
  markup?: (typeof MARKUPS)[number];
  doubleColon?: (typeof DOUBLE_COLONS)[number];
  onProgress?: (done: number, total: number) => void;
}

export interface ImportedDeck {
  id: string;
  title: string;
  description?: string;
  topics: Topic[];
}

export interface Skipped {
  card: string;
  reason: string;
}

export interface Imported {
  deck: ImportedDeck;
  cards: number;
  skipped: Skipped[];
  warnings: string[];
}

/** A card's text, in Markdown. */
export interface Sides {
  prompt: string;
  answer: string;
  explanation?: string;
  hint?: string;
  /** The side that has lost an image or a sound; the front where both have. */
  lostMedia?: "front" | "back";
  /** A cloze's `a::b` that was read as answer and hint, and may be a C++ name. */
  doubtfulHint?: string;
}

/** One card of the file. */
export interface Draft {
  /** What stays the same when the card is imported again. */
  key: string;
  /** Where to find it in the file: "line 4", "note 1712345678901, card 2". */
  place: string;
  /** HTML by which its owner knows it. */
  excerpt: string;
  /** Its deck and subdecks. */
  path: readonly string[];
  /** Called once the cards are counted. Throws `Unusable`. */
  render: () => Sides;
}

export interface Source {
  drafts: Draft[];
  title?: string;
  description?: string;
  warnings: string[];
}

/** One card cannot be used. The message is the reason that it is listed with. */
export class Unusable extends Error {
  override readonly name = "Unusable";
}
