import { Table } from "./db.js";
import type { ProgressKey } from "./progress.js";

export interface Report {
  card: string;
  at: Date;
  note: string;
  answer: string | null;
}

export class Reports extends Table {
  /** A learner has one report on a card: a second replaces it. */
  async file(key: ProgressKey, report: Omit<Report, "card">): Promise<void> {
    await this.db.report.upsert({ where: { learnerId_cardId: key }, create: { ...key, ...report }, update: report });
  }

  async list(): Promise<(Report & { id: number })[]> {
    const card = { select: { slug: true, topic: { select: { slug: true } } } };
    const rows = await this.db.report.findMany({ orderBy: { id: "asc" }, include: { card } });
    return rows.map(({ id, at, note, answer, card }) => ({
      id,
      card: `${card.topic.slug}/${card.slug}`,
      at,
      note,
      answer,
    }));
  }

  /** A report that has been filed again since it was listed has a later time, and stays. */
  async clear(listed: readonly { id: number; at: Date }[]): Promise<void> {
    for (const { id, at } of listed) await this.db.report.deleteMany({ where: { id, at } });
  }

  count(): Promise<number> {
    return this.db.report.count();
  }
}
