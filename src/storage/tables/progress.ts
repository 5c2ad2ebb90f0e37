/** The review log, and the state of each card that follows from it. Only this file writes either. */
import { applyReview, replay, type CardState, type ReviewEntry } from "../../scheduling/card-state.js";
import type { Scheduler } from "../../scheduling/scheduler.js";
import type { Grade } from "../../scheduling/sm2.js";
import { inBatches, Table } from "./db.js";

export interface CardProgress extends CardState {
  suspended: boolean;
  reviews: number;
}

export interface ProgressKey {
  learnerId: number;
  cardId: number;
}

export interface LoggedReview extends ReviewEntry {
  number: number;
}

export interface ReviewContext {
  at: Date;
  scheduler: Scheduler;
  inChallenge?: boolean;
}

const ENTRY = { number: true, grade: true, studyDay: true, learnerDay: true, roll: true } as const;

export class Progress extends Table {
  async get(key: ProgressKey): Promise<CardProgress | undefined> {
    const omit = { learnerId: true, cardId: true } as const;
    return (await this.db.progress.findUnique({ where: { learnerId_cardId: key }, omit })) ?? undefined;
  }

  /** Logs an answer and moves the card. Its `reviews` is then this one's number. */
  async record(
    key: ProgressKey,
    entry: ReviewEntry,
    { at, scheduler, inChallenge = false }: ReviewContext,
  ): Promise<CardProgress> {
    const before = await this.get(key);
    const number = (before?.reviews ?? 0) + 1;
    // Not `createMany`, whose plan Prisma compiles anew at every call.
    await this.db.review.create({ data: { ...key, ...entry, number, at, inChallenge }, select: { number: true } });
    const state = { ...applyReview(before, entry, scheduler), reviews: number, ...(inChallenge && { pinned: true }) };
    if (before === undefined) await this.db.progress.create({ data: { ...key, ...state }, select: { reviews: true } });
    else await this.db.progress.updateMany({ where: key, data: state });
    return { suspended: false, ...before, ...state };
  }

  async log(key: ProgressKey): Promise<LoggedReview[]> {
    const rows = await this.db.review.findMany({ where: key, orderBy: { number: "asc" }, select: ENTRY });
    return rows.map((row) => ({ ...row, grade: row.grade as Grade }));
  }

  async regrade(key: ProgressKey, number: number, grade: Grade, scheduler: Scheduler): Promise<void> {
    await this.db.review.updateMany({ where: { ...key, number }, data: { grade } });
    await this.rebuild(key, await this.log(key), scheduler);
  }

  /** Replays all of a learner's log, that of removed cards too. */
  async rebuildAll(learnerId: number, scheduler: Scheduler): Promise<{ cards: number; reviews: number }> {
    const rows = await this.db.review.findMany({
      where: { learnerId },
      orderBy: [{ cardId: "asc" }, { number: "asc" }],
      select: { ...ENTRY, cardId: true },
    });
    const logs = new Map<number, ReviewEntry[]>(rows.map(({ cardId }) => [cardId, []]));
    for (const row of rows) logs.get(row.cardId)?.push({ ...row, grade: row.grade as Grade });
    for await (const some of inBatches([...logs])) {
      for (const [cardId, log] of some) await this.rebuild({ learnerId, cardId }, log, scheduler);
    }
    return { cards: logs.size, reviews: rows.length };
  }

  private async rebuild(key: ProgressKey, log: readonly ReviewEntry[], scheduler: Scheduler): Promise<void> {
    const state = replay(log, scheduler);
    if (state !== undefined) await this.db.progress.updateMany({ where: key, data: state });
  }

  async setSuspended(where: { learnerId: number; cardId?: number }, suspended: boolean): Promise<void> {
    await this.db.progress.updateMany({ where: { ...where, suspended: !suspended }, data: { suspended } });
  }

  countSuspended(learnerId: number): Promise<number> {
    return this.db.progress.count({ where: { learnerId, suspended: true, card: { retired: false } } });
  }

  countSeen(learnerId: number, deckId: number): Promise<number> {
    return this.db.progress.count({ where: { learnerId, card: { deckId, retired: false } } });
  }

  countReviews(): Promise<number> {
    return this.db.review.count();
  }
}
