import { Queries } from "./db.js";
import { CARD_NAME, named } from "./history.js";
import type { ProgressKey } from "./progress.js";

export interface Report {
  card: string;
  at: Date;
  note: string;
  answer: string | null;
}

export class Reports extends Queries {
  /** A learner has one report on a card: a second replaces it. */
  async file(key: ProgressKey, report: Omit<Report, "card">): Promise<void> {
    await this.db.report.upsert({ where: { learnerId_cardId: key }, create: { ...key, ...report }, update: report });
  }

  async list(): Promise<(Report & { id: number })[]> {
    const select = { id: true, card: CARD_NAME, at: true, note: true, answer: true };
    const rows = await this.db.report.findMany({ orderBy: { id: "asc" }, select });
    return rows.map(named).map(({ id, card, at, note, answer }) => ({ id, card, at, note, answer }));
  }

  /** A report that has been filed again since it was listed has a later time, and stays. */
  async clear(listed: readonly { id: number; at: Date }[]): Promise<void> {
    for (const { id, at } of listed) await this.db.report.deleteMany({ where: { id, at } });
  }

  count(): Promise<number> {
    return this.db.report.count();
  }
}
