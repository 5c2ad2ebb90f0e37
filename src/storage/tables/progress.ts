/** The review log, and the state of each card that follows from it. Only this file writes either. */
import { progressAfter, replay, RULES, type CardProgress, type ReviewEntry } from "../../scheduling/card-state.js";
import type { Scheduler } from "../../scheduling/scheduler.js";
import type { Grade } from "../../scheduling/sm2.js";
import { inBatches, Queries } from "./db.js";
import { served } from "./deck-changes.js";
import { insert, select, update, upsert } from "./raw.js";
import { reviewLog } from "./review-log.js";

export type { CardProgress };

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

const CARDS_IN_A_BATCH = 50;
const ENTRY = { number: true, grade: true, studyDay: true, learnerDay: true, roll: true, rules: true } as const;

const PROGRESS = `ease, "intervalDays", repetitions, stability, difficulty, lapses, "dueDay", "lastStudyDay", "movedOnDay",
  reviews, suspended, pinned FROM "Progress"`;

export class Progress extends Queries {
  get(key: ProgressKey): Promise<CardProgress | undefined> {
    return this.first(select("Progress", key, PROGRESS));
  }

  /** Logs an answer and updates the card's progress, whose `reviews` is then the answer's number in the log. */
  async record(key: ProgressKey, entry: ReviewEntry, context: ReviewContext): Promise<CardProgress> {
    const before = await this.get(key);
    const after = progressAfter(before, entry, context);
    const { at, inChallenge = false } = context;
    await this.access.run(
      insert("Review", [{ ...key, rules: RULES, ...entry, number: after.reviews, at, inChallenge }]),
    );
    await this.access.run(upsert("Progress", [{ ...key, ...after }], ["learnerId", "cardId"]));
    return after;
  }

  async log(key: ProgressKey): Promise<LoggedReview[]> {
    const rows = await this.db.review.findMany({ where: key, orderBy: { number: "asc" }, select: ENTRY });
    return rows.map((row) => ({ ...row, grade: row.grade as Grade }));
  }

  async regrade(key: ProgressKey, number: number, grade: Grade, scheduler: Scheduler): Promise<void> {
    await this.db.review.updateMany({ where: { ...key, number }, data: { grade } });
    await this.rebuild(key, await this.log(key), scheduler);
  }

  /** Replays a learner's whole log, including that of removed cards. */
  async rebuildAll(learnerId: number, scheduler: Scheduler): Promise<{ cards: number; reviews: number }> {
    const rows = await reviewLog(this.access, learnerId);
    const logs = new Map<number, ReviewEntry[]>();
    for (const row of rows) {
      const log = logs.get(row.cardId) ?? [];
      if (log.push(row as ReviewEntry) === 1) logs.set(row.cardId, log);
    }
    for await (const some of inBatches([...logs], CARDS_IN_A_BATCH)) {
      for (const [cardId, log] of some) await this.rebuild({ learnerId, cardId }, log, scheduler);
    }
    return { cards: logs.size, reviews: rows.length };
  }

  private async rebuild(key: ProgressKey, log: readonly ReviewEntry[], scheduler: Scheduler): Promise<void> {
    const state = replay(log, scheduler);
    if (state !== undefined) await this.access.run(update("Progress", key, state));
  }

  async setSuspended(where: { learnerId: number; cardId?: number }, suspended: boolean): Promise<void> {
    await this.db.progress.updateMany({ where: { ...where, suspended: !suspended }, data: { suspended } });
  }

  countSuspended(learnerId: number): Promise<number> {
    return this.db.progress.count({ where: { learnerId, suspended: true, card: served() } });
  }

  countSeen(learnerId: number, deckId: number): Promise<number> {
    return this.db.progress.count({ where: { learnerId, card: { deckId, ...served() } } });
  }

  countReviews(): Promise<number> {
    return this.db.review.count();
  }
}
