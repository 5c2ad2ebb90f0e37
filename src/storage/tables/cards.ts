import { z } from "zod";
import type { Card } from "../../cards/card.js";
import { siblingKeys } from "../../cards/siblings.js";
import { CHALLENGE_KINDS, COMPILER_KINDS, MATCHING, SIBLING_KINDS } from "../../cards/stored-kind.js";
import { DRAWN_FROM_A_DECK, firstDrawn } from "../../scheduling/challenge-cards.js";
import { chooseNewCards, coursesOf } from "../../scheduling/new-cards.js";
import type { Candidates, Planned, SiblingKeys } from "../../scheduling/session-plan.js";
import type { Prisma } from "../generated/sqlite/client.js";
import { isOperators } from "./catalog.js";
import { cardIn, REMOVED_CARD } from "./content.js";
import { idsOf, inBatches, OPERATOR, Queries } from "./db.js";
import { IS_LIVE, served } from "./deck-changes.js";
import type { Row } from "./raw.js";
import type { DayCount } from "./statistics.js";

const MAX_FOUND = 200;

export interface CardRow extends Pick<Row<"Card">, "id" | "deckId" | "topicId" | "revision" | "retired"> {
  topicSlug: string;
  topicTitle: string;
  imported: boolean;
  hasArticle: boolean;
  card: Card;
}

type Found = Pick<Row<"Card">, "id" | "promptWords">;
type Where = Prisma.CardWhereInput;

const idsSchema = z.array(z.number()).readonly();
const decksSchema = z.object({
  /** Null stands for all of the operator's decks. */
  deckIds: idsSchema.nullable(),
  communityDeckIds: idsSchema.optional(),
  /** Adds every deck of this community. */
  owner: z.string().optional(),
  /** Adds these topics. */
  topicIds: idsSchema.optional(),
  withPinned: z.boolean().optional(),
});
export const poolSchema = z.union([z.object({ topicId: z.number() }), decksSchema]);

type Decks = z.infer<typeof decksSchema>;
/** Which cards to draw from. */
export type Pool = z.infer<typeof poolSchema>;

/** The learner's decks, and those of the operator's cards that the learner has missed in challenges. */
export function ownPool({ deckIds, communityDeckIds }: Decks): Pool {
  return { deckIds, communityDeckIds, withPinned: true };
}

interface Limits {
  /** Leaves out the seen cards that fall due after this learner day. */
  dueBy?: number;
  withoutFix?: boolean;
}

interface Conditions {
  decks: Pick<Row<"Deck">, "id" | "owner">[];
  inDecks: Where[];
  inTopics: Where[];
  askable: Where;
  due: Prisma.ProgressWhereInput;
}

/**
 * Gives a card as `served` sees it: `n` is its change where that is live. The last join leaves out the content where the
 * cache has the card with this hash.
 */
const CARD_BY_ID = `SELECT c.id, c."deckId", t.id AS "topicId", c.retired, c.revision, c.hash, changed.content,
    d.retired AS "deckRetired", any_change.action, n.action AS "liveAction",
    n.revision AS "newRevision", n.hash AS "newHash", n.content AS "newContent",
    t.slug AS "topicSlug", t.title AS "topicTitle", t.imported, t."hasArticle"
  FROM "Card" c JOIN "Deck" d ON d.id = c."deckId"
  LEFT JOIN "CardChange" any_change ON any_change."cardId" = c.id
  LEFT JOIN "DeckChange" live ON live."deckId" = any_change."deckId" AND live.stage = 'live'
  LEFT JOIN "CardChange" n ON n."cardId" = c.id AND n."deckId" = live."deckId"
  JOIN "Topic" t ON t.id = coalesce(n."topicId", c."topicId")
  LEFT JOIN "Card" changed ON changed.id = c.id AND changed.hash <> ? WHERE c.id = ?`;

interface FoundById extends Omit<CardRow, "card"> {
  hash: string;
  content: unknown;
  deckRetired: boolean;
  action: string | null;
  liveAction: string | null;
  newRevision: string | null;
  newHash: string | null;
  newContent: unknown;
}

function planned(cardId: number, { topicId, kind }: Pick<Row<"Card">, "topicId" | "kind">): Planned {
  return { cardId, topicId, ...(SIBLING_KINDS.includes(kind) && { mayHaveSiblings: true }) };
}

const FOR_KEYS = { id: true, deckId: true, content: true } as const;

function keysOf(rows: readonly { id: number; deckId: number; content: unknown }[]): SiblingKeys {
  return new Map(
    rows.map((row) => [row.id, siblingKeys(cardIn(row) ?? REMOVED_CARD).map((key) => `${row.deckId} ${key}`)]),
  );
}

export class Cards extends Queries {
  /** A card is never deleted, so an id that was once stored is always found. */
  async get(id: number): Promise<CardRow> {
    const row = await this.find(id);
    if (row === undefined) throw new Error(`There is no card ${id}.`);
    return row;
  }

  /** A damaged card is given as a retired one, which quizzes skip. */
  async find(id: number): Promise<CardRow | undefined> {
    const cached = this.access.cardCache.get(id);
    const statement = { text: CARD_BY_ID, values: [cached?.hash ?? "none", id] };
    const found = await this.first<FoundById>(statement);
    if (found === undefined) return undefined;
    const { deckId, topicId, topicSlug, topicTitle, imported, hasArticle, action, liveAction } = found;
    const retired = found.retired || found.deckRetired || liveAction === "remove" || (action === "add" && !liveAction);
    const revision = found.newRevision ?? found.revision;
    const row = { id, deckId, topicId, topicSlug, topicTitle, imported, hasArticle, revision, retired };
    const hash = found.newHash ?? found.hash;
    const card = cached?.hash === hash ? cached.card : cardIn({ id, content: found.newContent ?? found.content });
    if (card === undefined) return { ...row, card: REMOVED_CARD, retired: true };
    this.access.cardCache.set(id, { hash, card });
    return { ...row, card };
  }

  /** The ids of cards that can be graded at once, with no compiler. `random` picks the part of a large deck. */
  async gradable(pool: Pool, level: number | undefined, random: () => number): Promise<number[]> {
    const suited = {
      ...(await this.served({ ...IS_LIVE, action: "edit", kind: { notIn: CHALLENGE_KINDS } })),
      level,
      kind: { in: CHALLENGE_KINDS },
    };
    const ids: number[] = [];
    for (const inTopic of await this.inTopicsOf(pool)) ids.push(...(await this.ids({ ...suited, ...inTopic })));
    if ("topicId" in pool) return ids;
    for (const { id: deckId, cardCount } of await this.decksOf(pool)) {
      const from = firstDrawn(cardCount, random);
      const after = await this.ids({ ...suited, deckId, position: { gte: from } }, DRAWN_FROM_A_DECK);
      const room = from === 0 ? 0 : DRAWN_FROM_A_DECK - after.length;
      ids.push(...after, ...(room > 0 ? await this.ids({ ...suited, deckId, position: { lt: from } }, room) : []));
    }
    return [...new Set(ids)];
  }

  /** Other cards whose answers could be taken for this one's: of its topic or, where that has few, of its deck. */
  async neighbours({ id, topicId, deckId }: CardRow, wanted: number): Promise<Card[]> {
    const within = async (place: Where): Promise<Card[]> => {
      // A card with a live edit still has its old answer in this table.
      const where = { ...place, ...served({ ...IS_LIVE, action: "edit" }), kind: MATCHING, id: { not: id } };
      const rows = await this.db.card.findMany({ where, take: MAX_FOUND, select: { id: true, content: true } });
      return rows.flatMap((row) => cardIn(row) ?? []);
    };
    const near = await within({ topicId });
    return near.length >= wanted ? near : within({ deckId });
  }

  /** Imported cards whose question, or with `anywhere` also whose answer, contains every word of one of the sets. */
  async search(deckIds: readonly number[], sets: readonly string[][], anywhere: boolean): Promise<Found[]> {
    const has = (contains: string): Where => ({
      OR: [{ promptWords: { contains } }, ...(anywhere ? [{ answerWords: { contains } }] : [])],
    });
    return this.db.card.findMany({
      where: { deckId: { in: [...deckIds] }, ...served(), OR: sets.map((words) => ({ AND: words.map(has) })) },
      take: MAX_FOUND,
      select: { id: true, promptWords: true },
    });
  }

  async dueCounts(learnerId: number, pool: Pool, limits: Limits): Promise<DayCount[]> {
    const { due } = await this.conditionsFor(learnerId, pool, limits);
    const days = await this.db.progress.groupBy({ by: ["dueDay"], where: due, _count: true });
    return days.map(({ dueDay, _count }) => ({ day: dueDay, count: _count }));
  }

  async candidates(learnerId: number, pool: Pool, limits: Limits & { unseen: number }): Promise<Candidates> {
    const { decks, inDecks, inTopics, askable, due } = await this.conditionsFor(learnerId, pool, limits);
    const seen = await this.db.progress.findMany({
      where: due,
      select: { cardId: true, dueDay: true, intervalDays: true, card: { select: { topicId: true, kind: true } } },
    });
    const deckCourses = coursesOf(decks, isOperators).map((course) => course.map(({ id }) => ({ deckId: id })));
    const courses = [...inTopics.map((inTopic) => [{ ...inTopic, NOT: inDecks }]), ...deckCourses];
    const unseen: Planned[][] = [];
    for (const course of courses)
      unseen.push(await this.firstOf(course, { ...askable, progress: { none: { learnerId } } }, limits.unseen));
    return {
      seen: seen.map(({ card, ...progress }) => ({ ...progress, ...planned(progress.cardId, card) })),
      unseen: chooseNewCards(unseen, limits.dueBy ?? 0, limits.unseen),
    };
  }

  async siblingKeys(ids: readonly number[]): Promise<SiblingKeys> {
    const rows = [];
    for await (const some of inBatches(ids))
      rows.push(...(await this.db.card.findMany({ where: { id: { in: some } }, select: FOR_KEYS })));
    return keysOf(rows);
  }

  /** The sibling keys of the cards that the learner has answered on that day. */
  async answeredOn(learnerId: number, lastStudyDay: number): Promise<SiblingKeys> {
    const where = { learnerId, lastStudyDay, card: { kind: { in: SIBLING_KINDS } } };
    const rows = await this.db.progress.findMany({ where, select: { card: { select: FOR_KEYS } } });
    return keysOf(rows.map(({ card }) => card));
  }

  private async inTopicsOf(pool: Pool): Promise<Where[]> {
    const parts: Where[] = [];
    for (const id of "topicId" in pool ? [pool.topicId] : new Set(pool.topicIds)) parts.push(await this.inTopic(id));
    return parts;
  }

  private async conditionsFor(learnerId: number, pool: Pool, { dueBy, withoutFix }: Limits): Promise<Conditions> {
    const decks = "topicId" in pool ? [] : await this.decksOf(pool);
    const inTopics = await this.inTopicsOf(pool);
    const inDecks = decks.length === 0 ? [] : [{ deckId: { in: idsOf(decks) } }];
    // A community's deck reaches a DM only once it is chosen.
    const pinned = "withPinned" in pool ? [{ pinned: true, card: { deck: { owner: OPERATOR } } }] : [];
    const askable = { ...(await this.served()), ...(withoutFix && { kind: { notIn: COMPILER_KINDS } }) };
    const OR = [...[...inDecks, ...inTopics].map((card) => ({ card })), ...pinned];
    const due = { learnerId, suspended: false, dueDay: { lte: dueBy }, card: askable, OR };
    return { decks, inDecks, inTopics, askable, due };
  }

  private async isChanging(): Promise<boolean> {
    return (await this.first({ text: `SELECT "deckId" FROM "DeckChange" LIMIT 1`, values: [] })) !== undefined;
  }

  /**
   * The filter's joins double the time of picking cards, so they are left out while no deck is changing. Should an
   * upload begin meanwhile, `find` gives its hidden cards as retired, and they are skipped.
   */
  private async served(...alsoHidden: Prisma.CardChangeWhereInput[]): Promise<Where> {
    return (await this.isChanging()) ? served(...alsoHidden) : { retired: false };
  }

  /** Only while a live upload moves cards into or out of the topic is more than its index needed. */
  private async inTopic(topicId: number): Promise<Where> {
    if (!(await this.isChanging())) return { topicId };
    const deck = { topics: { some: { id: topicId } } };
    const live = await this.db.deckChange.findFirst({ where: { stage: "live", deck }, select: { deckId: true } });
    if (live === null) return { topicId };
    const stays = { topicId, change: { isNot: { topicId: { not: null } } } };
    return { deckId: live.deckId, OR: [stays, { change: { topicId } }] };
  }

  /** Each part has its own query, so that it is read in the order of an index, however many cards there are. */
  private async firstOf(parts: Where[], where: Where, count: number): Promise<Planned[]> {
    const first: Planned[] = [];
    for (const part of parts) {
      if (first.length === count) break;
      const rows = await this.db.card.findMany({
        where: { ...part, ...where },
        orderBy: { position: "asc" },
        take: count - first.length,
        select: { id: true, topicId: true, kind: true },
      });
      first.push(...rows.map((row) => planned(row.id, row)));
    }
    return first;
  }

  private async ids(where: Where, take?: number): Promise<number[]> {
    return idsOf(await this.db.card.findMany({ where, take, orderBy: { position: "asc" }, select: { id: true } }));
  }

  private decksOf(pool: Decks): Promise<{ id: number; owner: string; cardCount: number }[]> {
    const owners = [...(pool.deckIds === null ? [OPERATOR] : []), ...(pool.owner === undefined ? [] : [pool.owner])];
    const ids = [...(pool.deckIds ?? []), ...(pool.communityDeckIds ?? [])];
    return this.db.deck.findMany({
      where: { retired: false, OR: [{ owner: { in: owners } }, { id: { in: ids } }] },
      orderBy: [{ position: "asc" }, { id: "asc" }],
      select: { id: true, owner: true, cardCount: true },
    });
  }
}
