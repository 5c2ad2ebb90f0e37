/** Finds the stored row of each card of a deck. A card keeps its row, and with it everyone's progress. */
import { createHash } from "node:crypto";
import { setImmediate as letOthersRun } from "node:timers/promises";
import { selfGradedAnswerOf, type Card } from "../../cards/card.js";
import { cardIn } from "./content.js";
import { idsOf, inBatches, type Db } from "./db.js";
import type { Row } from "./raw.js";

const ROWS_IN_A_PAGE = 1000;
const KEYS_IN_A_BATCH = 250;
const CONTENTS_IN_A_BATCH = 50;

export interface Placed {
  deckId: number;
  topicId: number;
  position: number;
  imported: boolean;
  card: Card;
}

export type Stored = Pick<Row<"Card">, "id" | "deckId" | "topicId" | "slug" | "position" | "hash" | "retired">;

export interface Content {
  card: Card | undefined;
  revision: string;
}

/** Pairs stored rows with the cards that they become. */
class Pairing {
  readonly rows = new Map<Placed, Stored>();

  constructor(readonly left: Set<Stored>) {}

  /** A key that several rows or several cards share pairs none of them. */
  async by(
    cards: readonly Placed[],
    ofCard: (card: Placed) => string | undefined,
    ofRow: (row: Stored) => string | undefined,
  ): Promise<void> {
    const unpaired = await soleBy(this.unpaired(cards), ofCard);
    if (unpaired.size === 0) return;
    const rows = await soleBy([...this.left], ofRow);
    for await (const keys of inBatches([...unpaired.keys()], KEYS_IN_A_BATCH)) {
      for (const key of keys) {
        const [card, row] = [unpaired.get(key), rows.get(key)];
        if (row === undefined || card === undefined) continue;
        this.rows.set(card, row);
        this.left.delete(row);
      }
    }
  }

  unpaired(cards: readonly Placed[]): Placed[] {
    return cards.filter((card) => !this.rows.has(card));
  }
}

async function soleBy<T>(
  items: readonly T[],
  keyOf: (item: T) => string | undefined,
): Promise<Map<string, T | undefined>> {
  const sole = new Map<string, T | undefined>();
  for await (const some of inBatches(items, KEYS_IN_A_BATCH)) {
    for (const item of some) {
      const key = keyOf(item);
      if (key !== undefined) sole.set(key, sole.has(key) ? undefined : item);
    }
  }
  return sole;
}

export async function contentsOf(db: Db, ids: number[]): Promise<Map<number, Content>> {
  const select = { id: true, revision: true, content: true };
  const rows = await db.card.findMany({ where: { id: { in: ids } }, select });
  return new Map(rows.map((row) => [row.id, { card: cardIn(row), revision: row.revision }]));
}

/** Two cards that are both answered by "Yes" or "4" need not be one card, so such an answer gives no key. */
function answerKey(deckId: number, card: Card | undefined): string | undefined {
  const answer = (card && selfGradedAnswerOf(card)) ?? "";
  if (answer === "" || /^\W*(?:yes|no|true|false|\d+|\w)\W*$/i.test(answer)) return undefined;
  // V8 hashes a very long string by its length alone, so long keys would make a map slow.
  return `${deckId}/${createHash("sha256").update(answer).digest("base64")}`;
}

/** A topic that was often replaced has many retired cards, so it is read in pages. */
async function storedCards(db: Db, topicIds: readonly number[]): Promise<Set<Stored>> {
  const select = { id: true, deckId: true, topicId: true, slug: true, position: true, hash: true, retired: true };
  const stored = new Set<Stored>();
  for (const topicId of topicIds) {
    for (let last: string | undefined = ""; last !== undefined;) {
      const where = { topicId, slug: { gt: last } };
      const rows: Stored[] = await db.card.findMany({ where, orderBy: { slug: "asc" }, take: ROWS_IN_A_PAGE, select });
      for (const row of rows) stored.add(row);
      last = rows[ROWS_IN_A_PAGE - 1]?.slug;
      await letOthersRun();
    }
  }
  return stored;
}

/**
 * Pairs `cards` with the rows of these topics. An imported card may land in another topic, and in a file without ids
 * its id changes with its question. So it is also recognised by its id alone, and then by its answer.
 */
export async function pair(db: Db, cards: readonly Placed[], topicIds: readonly number[]): Promise<Pairing> {
  const pairing = new Pairing(await storedCards(db, topicIds));
  await pairing.by(
    cards,
    ({ topicId, card }) => `${topicId}/${card.id}`,
    (row) => `${row.topicId}/${row.slug}`,
  );
  const imported = pairing.unpaired(cards).filter((placed) => placed.imported);
  await pairing.by(
    imported,
    ({ deckId, card }) => `${deckId}/${card.id}`,
    (row) => `${row.deckId}/${row.slug}`,
  );
  const decks = new Set(pairing.unpaired(imported).map(({ deckId }) => deckId));
  const answers = new Map<number, string | undefined>();
  const inUse = [...pairing.left].filter((row) => !row.retired && decks.has(row.deckId));
  for await (const some of inBatches(inUse, CONTENTS_IN_A_BATCH)) {
    const contents = await contentsOf(db, idsOf(some));
    for (const { id, deckId } of some) answers.set(id, answerKey(deckId, contents.get(id)?.card));
  }
  await pairing.by(
    imported,
    ({ deckId, card }) => answerKey(deckId, card),
    (row) => answers.get(row.id),
  );
  return pairing;
}
