/** Works out what a new version of some decks changes in the stored cards, and the rows that say so. */
import { createHash } from "node:crypto";
import { setImmediate as letOthersRun } from "node:timers/promises";
import { shownListings } from "../../cards/program.js";
import { selfGradedAnswerOf, type Card } from "../../cards/card.js";
import { storedKind } from "../../cards/stored-kind.js";
import { searchText } from "../../cards/words.js";
import { contentsOf, pair, type Content, type Placed, type Stored } from "./card-pairing.js";
import { idsOf, type Db } from "./db.js";
import { insert, upsert, type Fields, type Statement } from "./raw.js";

const MAX_ROWS_IN_A_BATCH = 200;
const MAX_CHARACTERS_IN_A_BATCH = 100_000;

export type CardFields = Required<Omit<Fields<"Card">, "id" | "retired">>;

export interface Changes {
  added: number;
  changed: number;
  removed: number;
}

/** A card with the id of its row. */
type Paired = Placed & { id: number };

export interface CardPlan {
  /** These have no row yet. */
  fresh: Placed[];
  /** These get a retired row back. */
  restored: Paired[];
  edited: Paired[];
  /** These change only their deck, topic or position. */
  moved: Paired[];
  gone: number[];
}

export function hashOf(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("base64url").slice(0, 16);
}

/** The fields, at any depth of a card, that can change under an open question. Every other field may decide its grade. */
const FREE_FIELDS = new Set([
  "id",
  "level",
  "needs",
  "hint",
  "explanation",
  "why",
  "that",
  "alternatives",
  "mistakes",
  "note",
]);

/** The keys are sorted, because PostgreSQL does not keep their order. */
function withoutFreeFields(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(withoutFreeFields);
  const fields = Object.entries(value).filter(([name, field]) => !FREE_FIELDS.has(name) && field !== undefined);
  return fields.sort(([a], [b]) => (a < b ? -1 : 1)).map(([name, field]) => [name, withoutFreeFields(field)]);
}

/**
 * An open question is withdrawn when its card's revision changes. The stored revision is kept for as long as only free
 * fields change, so the open questions of an earlier release, which computed revisions in another way, stay valid.
 */
function revisionOf(card: Card, before?: Content): string {
  const revision = hashOf(withoutFreeFields(card));
  return before?.card !== undefined && hashOf(withoutFreeFields(before.card)) === revision ? before.revision : revision;
}

export function fieldsOf(placed: Placed, before?: Content): CardFields {
  const { card, imported, deckId, topicId, position } = placed;
  const shown = shownListings(card).map((listing) => listing.code);
  return {
    deckId,
    topicId,
    position,
    slug: card.id,
    kind: storedKind(card, imported),
    level: card.level,
    promptWords: imported ? searchText([card.prompt, ...shown].join(" ")) : "",
    answerWords: imported ? searchText([selfGradedAnswerOf(card), card.explanation].join(" ")) : "",
    content: card,
    revision: revisionOf(card, before),
    hash: hashOf([imported, card]),
  };
}

/** Splits cards into batches that each take only milliseconds to store, however long the cards are. */
export async function* cardBatches<T extends Placed>(cards: readonly T[]): AsyncGenerator<T[]> {
  let batch: T[] = [];
  let characters = 0;
  for (const placed of cards) {
    batch.push(placed);
    characters += JSON.stringify(placed.card).length;
    if (batch.length < MAX_ROWS_IN_A_BATCH && characters < MAX_CHARACTERS_IN_A_BATCH) continue;
    yield batch;
    [batch, characters] = [[], 0];
    await letOthersRun();
  }
  if (batch.length > 0) yield batch;
}

/** Gives the new values of cards that have a row already. */
export async function rewrittenRows(db: Db, cards: readonly Paired[]): Promise<(CardFields & { id: number })[]> {
  const before = await contentsOf(db, idsOf(cards));
  return cards.map((placed) => ({ id: placed.id, ...fieldsOf(placed, before.get(placed.id)) }));
}

/** Inserts cards that have no `id`, or else rewrites those rows and brings them back if they are retired. */
export function writeCards(rows: readonly (CardFields & { id?: number })[]): Statement {
  const inUse = rows.map((row) => ({ ...row, retired: false }));
  return rows[0]?.id === undefined ? insert("Card", inUse) : upsert("Card", inUse, ["id"]);
}

function isMoved(to: Placed, row: Stored): boolean {
  return row.position !== to.position || row.topicId !== to.topicId || row.deckId !== to.deckId;
}

/** Plans for `cards` to become all the cards of these topics. It only reads. */
export async function planCards(db: Db, cards: readonly Placed[], topicIds: readonly number[]): Promise<CardPlan> {
  const pairing = await pair(db, cards, topicIds);
  const gone = idsOf([...pairing.left].filter((row) => !row.retired));
  const plan: CardPlan = { fresh: [], restored: [], edited: [], moved: [], gone };
  for await (const some of cardBatches(cards)) {
    for (const to of some) {
      const row = pairing.rows.get(to);
      if (row === undefined) plan.fresh.push(to);
      else if (row.retired) plan.restored.push({ ...to, id: row.id });
      else if (row.hash !== hashOf([to.imported, to.card])) plan.edited.push({ ...to, id: row.id });
      else if (isMoved(to, row)) plan.moved.push({ ...to, id: row.id });
    }
  }
  return plan;
}

export function countChanges({ fresh, restored, edited, gone }: CardPlan): Changes {
  return { added: fresh.length + restored.length, changed: edited.length, removed: gone.length };
}
