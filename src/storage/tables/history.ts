/** One learner's past, for their export. */
import type { Prisma } from "../generated/sqlite/client.js";
import type { Account } from "./accounts.js";
import { inBatches, Queries } from "./db.js";
import { columnsOf, select, type Row } from "./raw.js";
import { reviewLog } from "./review-log.js";

type Named<T> = Omit<T, "card"> & { card: string };

export const CARD_NAME = { select: { slug: true, topic: { select: { slug: true } } } } as const;

/** Puts the card's lasting id in place of its row's. */
export function named<T extends { card: Prisma.CardGetPayload<typeof CARD_NAME> }>(row: T): Named<T> {
  return { ...row, card: `${row.card.topic.slug}/${row.card.slug}` };
}

export class History extends Queries {
  reviews(learnerId: number): Promise<Row<"Review">[]> {
    return reviewLog(this.access, learnerId);
  }

  /** Gives a function that puts the card's lasting id in place of the learner's id, in any of these rows. */
  private async naming(rows: readonly { cardId: number }[]): Promise<(row: { cardId: number }) => object> {
    const names = new Map<number, string>();
    for await (const ids of inBatches([...new Set(rows.map(({ cardId }) => cardId))])) {
      const cards = await this.db.card.findMany({
        where: { id: { in: ids } },
        select: { id: true, ...CARD_NAME.select },
      });
      for (const card of cards) names.set(card.id, named({ card }).card);
    }
    return (row) => ({ ...row, learnerId: undefined, card: names.get(row.cardId) });
  }

  /** These two tables grow for as long as someone learns, so other requests are served while they are read. */
  private async learning(learnerId: number): Promise<{ progress: object[]; reviews: object[] }> {
    const log = await this.reviews(learnerId);
    const states = await this.access.run(select("Progress", { learnerId }, `${columnsOf("Progress")} FROM "Progress"`));
    const progress = states as Row<"Progress">[];
    const withName = await this.naming([...progress, ...log]);
    const times = log.map((row) => ({ row, at: row.at.getTime() }));
    times.sort((a, b) => a.at - b.at || a.row.number - b.row.number);
    const reviews: object[] = [];
    for await (const some of inBatches(times, 1000)) reviews.push(...some.map(({ row }) => withName(row)));
    return { progress: progress.map(withName), reviews };
  }

  /** Every row that refers to the learner, whole. A test fails when the schema gains a table that this leaves out. */
  async everything({ learnerId, ...account }: Account): Promise<Record<string, object | null>> {
    const where = { learnerId };
    const owned = { where, omit: { learnerId: true } } as const;
    const withCard = { ...owned, include: { card: CARD_NAME } };
    const ofRound = { card: CARD_NAME, challenge: { select: { channelId: true } }, revealedAt: true } as const;
    const answers = await this.db.challengeAnswer.findMany({ ...owned, include: { round: { select: ofRound } } });
    return {
      // Format 1 of the export has the asking account's fields in the learner.
      learner: { ...(await this.db.learner.findUnique({ where: { id: learnerId } })), ...account, id: learnerId },
      accounts: await this.db.account.findMany(owned),
      ...(await this.learning(learnerId)),
      sessions: await this.db.session.findMany(owned),
      reports: (await this.db.report.findMany(withCard)).map(named),
      // Before the reveal, nobody learns whether they were right, or which card it is.
      answers: answers.map(({ round: asked, ...answer }) =>
        asked.revealedAt === null
          ? { roundId: answer.roundId, at: answer.at, typed: answer.typed, open: true }
          : { ...answer, card: named(asked).card, channelId: asked.challenge.channelId },
      ),
      started: await this.db.challenge.findMany({ where: { starterId: learnerId } }),
      schedules: await this.db.schedule.findMany({ where: { creatorId: learnerId } }),
      outbox: await this.db.outbox.findMany(owned),
    };
  }
}
