/** Writes a deck's cards over those that are stored. A card keeps its row, and with it everyone's progress. */
import { createHash } from "node:crypto";
import { shownListings } from "../../cards/program.js";
import { selfGradedAnswerOf, type Card } from "../../cards/card.js";
import { storedKind } from "../../cards/stored-kind.js";
import { searchText } from "../../cards/words.js";
import type { Prisma } from "../generated/sqlite/client.js";
import { cardIn } from "./content.js";
import { idsOf, inBatches, type Access, type Db } from "./db.js";
import { insert, upsert, type Fields, type Row } from "./raw.js";

/** Prisma takes 999 parameters in a statement for SQLite. */
const ROWS_IN_A_STATEMENT = 75;

export interface Placed {
  deckId: number;
  topicId: number;
  position: number;
  imported: boolean;
  card: Card;
}

export interface Changes {
  added: number;
  changed: number;
  removed: number;
}

type Stored = Pick<Row<"Card">, "id" | "deckId" | "topicId" | "slug" | "position" | "hash" | "retired">;

interface Content {
  card: Card | undefined;
  revision: string;
}

export function hashOf(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("base64url").slice(0, 16);
}

/** The fields, at any depth of a card, that can change under an open question. Every other field may decide its grade. */
const FREE_FIELDS = new Set(["id", "level", "needs", "hint", "explanation", "why", "that", "alternatives", "mistakes"]);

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

function fieldsOf(placed: Placed, before?: Content): Required<Omit<Fields<"Card">, "id">> {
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
    retired: false,
  };
}

/** One new card moves all that follow it, so moves are written in bulk. The values are integers from our own code. */
async function move(db: Db, moves: readonly [Placed, Stored][]): Promise<void> {
  const rows = moves.map(([to, { id }]) => `(${id}, ${to.deckId}, ${to.topicId}, ${to.position})`);
  await db.$executeRawUnsafe(`WITH moved(card, deck, topic, place) AS (VALUES ${rows.join()})
    UPDATE "Card" SET "deckId" = deck, "topicId" = topic, position = place FROM moved WHERE id = card`);
}

/** Pairs stored rows with the cards that they become. */
class Pairing {
  readonly rows = new Map<Placed, Stored>();
  readonly left: Set<Stored>;

  constructor(stored: readonly Stored[]) {
    this.left = new Set(stored);
  }

  /** A key that several rows or several cards share pairs none of them. */
  by(cards: readonly Placed[], ofCard: (card: Placed) => string, ofRow: (row: Stored) => string | undefined): void {
    const rows = soleBy([...this.left], ofRow);
    for (const [key, card] of soleBy(this.unpaired(cards), ofCard)) {
      const row = rows.get(key);
      if (row === undefined || card === undefined) continue;
      this.rows.set(card, row);
      this.left.delete(row);
    }
  }

  unpaired(cards: readonly Placed[]): Placed[] {
    return cards.filter((card) => !this.rows.has(card));
  }
}

function soleBy<T>(items: readonly T[], keyOf: (item: T) => string | undefined): Map<string, T | undefined> {
  const sole = new Map<string, T | undefined>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined) sole.set(key, sole.has(key) ? undefined : item);
  }
  return sole;
}

async function contentsOf(db: Db, ids: number[]): Promise<Map<number, Content>> {
  const select = { id: true, revision: true, content: true };
  const rows = await db.card.findMany({ where: { id: { in: ids } }, select });
  return new Map(rows.map((row) => [row.id, { card: cardIn(row), revision: row.revision }]));
}

/**
 * An imported card may land in another topic, and in a file without ids its id changes with its question. So it is
 * also recognised by its id alone, and then by its answer.
 */
async function pair(db: Db, cards: readonly Placed[], stored: readonly Stored[]): Promise<Pairing> {
  const pairing = new Pairing(stored);
  pairing.by(
    cards,
    ({ topicId, card }) => `${topicId}/${card.id}`,
    (row) => `${row.topicId}/${row.slug}`,
  );
  const imported = pairing.unpaired(cards).filter((placed) => placed.imported);
  pairing.by(
    imported,
    ({ deckId, card }) => `${deckId}/${card.id}`,
    (row) => `${row.deckId}/${row.slug}`,
  );
  const decks = new Set(pairing.unpaired(imported).map(({ deckId }) => deckId));
  const answers = new Map<number, string>();
  for await (const some of inBatches([...pairing.left].filter((row) => !row.retired && decks.has(row.deckId)))) {
    const contents = await contentsOf(db, idsOf(some));
    for (const { id, deckId } of some) {
      const card = contents.get(id)?.card;
      if (card !== undefined) answers.set(id, `${deckId}/${selfGradedAnswerOf(card) ?? ""}`);
    }
  }
  pairing.by(
    imported.filter(({ card }) => isDistinctive(selfGradedAnswerOf(card))),
    ({ deckId, card }) => `${deckId}/${selfGradedAnswerOf(card) ?? ""}`,
    (row) => answers.get(row.id),
  );
  return pairing;
}

/** Two cards that are both answered by "Yes" or "4" need not be one card. */
function isDistinctive(answer = ""): boolean {
  return answer !== "" && !/^\W*(?:yes|no|true|false|\d+|\w)\W*$/i.test(answer);
}

async function storedCards(db: Db, scope: Prisma.DeckWhereInput): Promise<Stored[]> {
  const select = { id: true, deckId: true, topicId: true, slug: true, position: true, hash: true, retired: true };
  const topics = await db.topic.findMany({ where: { deck: scope }, select: { id: true } });
  const stored: Stored[][] = [];
  for await (const some of inBatches(topics, 5))
    stored.push(await db.card.findMany({ where: { topicId: { in: idsOf(some) } }, select }));
  return stored.flat();
}

/** Makes `cards` all the cards of the decks in `scope`. Those that are gone are retired. */
export async function putCards(
  db: Db,
  { run }: Access,
  scope: Prisma.DeckWhereInput,
  cards: readonly Placed[],
): Promise<Changes> {
  const pairing = await pair(db, cards, await storedCards(db, scope));
  const edits: [Placed, Stored][] = [];
  const moves: [Placed, Stored][] = [];
  for await (const some of inBatches([...pairing.rows])) {
    for (const [to, row] of some) {
      if (row.retired || row.hash !== hashOf([to.imported, to.card])) edits.push([to, row]);
      else if (row.position !== to.position || row.topicId !== to.topicId || row.deckId !== to.deckId)
        moves.push([to, row]);
    }
  }
  const fresh = pairing.unpaired(cards);
  const gone = idsOf([...pairing.left].filter((row) => !row.retired));
  for await (const some of inBatches(moves)) await move(db, some);
  for await (const some of inBatches(edits, ROWS_IN_A_STATEMENT)) {
    const before = await contentsOf(db, idsOf(some.map(([, row]) => row)));
    const rows = some.map(([to, { id }]) => ({ id, ...fieldsOf(to, before.get(id)) }));
    await run(upsert("Card", rows, ["id"]));
  }
  for await (const some of inBatches(fresh, ROWS_IN_A_STATEMENT)) {
    const rows = some.map((to) => fieldsOf(to));
    await run(insert("Card", rows));
  }
  for await (const some of inBatches(gone))
    await db.card.updateMany({ where: { id: { in: some } }, data: { retired: true } });
  const restored = edits.filter(([, row]) => row.retired).length;
  return { added: fresh.length + restored, changed: edits.length - restored, removed: gone.length };
}
