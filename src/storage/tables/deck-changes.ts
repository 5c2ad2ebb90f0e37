/**
 * A community's deck may be too large to change in one transaction, since SQLite has one writer. So its change is a row
 * with a stage: the stage alone decides which version learners see, and the cards' rows catch up in short steps.
 */
import type { PlatformName } from "../../chat/request.js";
import type { Prisma } from "../generated/sqlite/client.js";
import { REMOVED_CARD, REMOVED_QUESTION } from "./content.js";
import { idsOf, ownerName, Queries, toJson } from "./db.js";
import { BLANK_TOPIC } from "./deck-plan.js";

const CARDS_IN_A_STEP = 200;
const BYTES_IN_A_STEP = 300_000;

export type Stage =
  /** An upload is writing its `CardChange` rows, and learners see the deck as it was. */
  | "staging"
  /** That upload has failed, or its process has died. Its rows are being undone. */
  | "abandoned"
  /** Learners see the deck with all of its `CardChange` rows, which are being copied into the cards. */
  | "live"
  /** The deck is retired, and its cards' text is being erased. */
  | "removed"
  /** The same, but the cards' ids are erased too. */
  | "erased";

export const IS_LIVE = { deckChange: { stage: "live" } } as const;

/** Matches the cards that learners see, except those whose change matches one of `alsoHidden`. */
export function served(...alsoHidden: Prisma.CardChangeWhereInput[]): Prisma.CardWhereInput {
  const hidden = [
    { action: "add", deckChange: { stage: { not: "live" } } },
    { action: "remove", ...IS_LIVE },
  ];
  return { retired: false, deck: { retired: false }, change: { isNot: { OR: [...hidden, ...alsoHidden] } } };
}

const CHANGED_COLUMNS = "topicId position slug kind level promptWords answerWords content revision hash".split(" ");
const COPY_CHANGES = `UPDATE "Card"
  SET ${CHANGED_COLUMNS.map((name) => `"${name}" = coalesce(c."${name}", "Card"."${name}")`).join()}
  FROM "CardChange" c WHERE c."cardId" = "Card".id AND "Card".id IN`;
/** The negative position marks the card as done. */
const ERASE_IDS = `UPDATE "Card" SET slug = '_' || id, position = -1 WHERE id IN`;

interface Sized {
  id: number;
  action?: string;
  /** SQLite's driver gives a computed integer as a bigint. */
  bytes: number | bigint;
}

function bytesOf(table: string): string {
  return `coalesce(octet_length(CAST(${table}.content AS TEXT)), 0)`;
}

const NEXT_CHANGES = `SELECT c.id, n.action, ${bytesOf("c")} + ${bytesOf("n")} AS bytes
  FROM "CardChange" n JOIN "Card" c ON c.id = n."cardId" WHERE n."deckId" = ? ORDER BY n."cardId"`;
const NEXT_CARDS = `SELECT id, ${bytesOf("c")} AS bytes FROM "Card" c WHERE "deckId" = ?`;
const NEXT_WITH_TEXT = `${NEXT_CARDS} AND retired = false ORDER BY position`;
const NEXT_WITH_ID = `${NEXT_CARDS} AND retired = true AND position >= 0 ORDER BY position`;

export class DeckChanges extends Queries {
  /** The ids and the learners' progress stay, so that uploading the same file again restores the deck. */
  async remove(deckId: number, now: Date, stage: "removed" | "erased" = "removed"): Promise<void> {
    const data = { retired: true, title: BLANK_TOPIC.title, description: null, cardCount: 0, stamp: "" };
    await this.db.deck.update({ where: { id: deckId }, data });
    await this.db.topic.updateMany({ where: { deckId, retired: false }, data: BLANK_TOPIC });
    const change = { stage, token: "", dueAt: now };
    await this.db.deckChange.upsert({ where: { deckId }, create: { deckId, ...change }, update: change });
    await this.advance(deckId, now);
  }

  /** Erases the ids as well as the text. The empty rows stay, since sessions and review logs refer to them. */
  async eraseAll(owner: string, now: Date): Promise<void> {
    for (const { id } of await this.db.deck.findMany({ where: { owner }, select: { id: true } })) {
      await this.db.deck.update({ where: { id }, data: { slug: `_${id}` } });
      await this.db.$executeRaw`UPDATE "Topic" SET slug = '_' || id WHERE "deckId" = ${id}`;
      await this.remove(id, now, "erased");
    }
  }

  async due(platform: PlatformName, now: Date, take: number): Promise<number[]> {
    const where = { dueAt: { lte: now }, deck: { owner: { startsWith: ownerName(platform, "") } } };
    return (await this.db.deckChange.findMany({ where, take })).map(({ deckId }) => deckId);
  }

  /** Takes one short step of a change that is due, and says whether more are left. An upload that is due has died. */
  async advance(deckId: number, now: Date): Promise<boolean> {
    await this.lock("Deck", { id: deckId });
    const change = await this.db.deckChange.findUnique({ where: { deckId } });
    if (change === null || (change.stage === "staging" && change.dueAt > now)) return false;
    const stage = change.stage as Stage;
    if (stage === "staging") await this.db.deckChange.update({ where: { deckId }, data: { stage: "abandoned" } });
    const hasMore =
      (await this.settleCards(deckId, stage === "live")) ||
      ((stage === "removed" || stage === "erased") && (await this.eraseSomeCards(deckId))) ||
      (stage === "erased" && (await this.eraseSomeIds(deckId)));
    if (!hasMore) await this.db.deckChange.delete({ where: { deckId } });
    return hasMore;
  }

  /** Carries out or undoes some `CardChange` rows, and deletes them. */
  private async settleCards(deckId: number, isLive: boolean): Promise<boolean> {
    const { rows, hasMore } = await this.nextCards(NEXT_CHANGES, deckId);
    const idsFor = (...actions: string[]): number[] =>
      idsOf(rows.filter(({ action = "" }) => actions.includes(action)));
    if (isLive) await this.runFor(COPY_CHANGES, idsFor("edit", "move"));
    await this.eraseCards(idsFor(isLive ? "remove" : "add"));
    await this.runFor(`DELETE FROM "CardChange" WHERE "cardId" IN`, idsOf(rows));
    return hasMore;
  }

  private async eraseSomeCards(deckId: number): Promise<boolean> {
    const { rows, hasMore } = await this.nextCards(NEXT_WITH_TEXT, deckId);
    await this.eraseCards(idsOf(rows));
    return hasMore;
  }

  private async eraseSomeIds(deckId: number): Promise<boolean> {
    const { rows, hasMore } = await this.nextCards(NEXT_WITH_ID, deckId);
    await this.runFor(ERASE_IDS, idsOf(rows));
    return hasMore;
  }

  /** Gives as many of the query's rows as one step can write in some milliseconds, and at least one. */
  private async nextCards(sql: string, deckId: number): Promise<{ rows: Sized[]; hasMore: boolean }> {
    const text = `${sql} LIMIT ${CARDS_IN_A_STEP}`;
    const found = (await this.access.run({ text, values: [deckId] })) as Sized[];
    let bytes = 0;
    const last = found.findIndex((row) => (bytes += Number(row.bytes)) >= BYTES_IN_A_STEP);
    const rows = last < 0 ? found : found.slice(0, last + 1);
    return { rows, hasMore: last >= 0 || found.length === CARDS_IN_A_STEP };
  }

  /** A community may remove a card because it was confidential, so a retired card's text is erased. */
  private async eraseCards(ids: number[]): Promise<void> {
    if (ids.length === 0) return;
    await this.db.round.updateMany({ where: { cardId: { in: ids } }, data: { question: toJson(REMOVED_QUESTION) } });
    const data = { retired: true, content: toJson(REMOVED_CARD), promptWords: "", answerWords: "", hash: "" };
    await this.db.card.updateMany({ where: { id: { in: ids } }, data });
  }

  /** `sql` ends in IN. */
  private async runFor(sql: string, ids: number[]): Promise<void> {
    if (ids.length > 0) await this.access.run({ text: `${sql} (${ids.map(() => "?").join()})`, values: ids });
  }
}
