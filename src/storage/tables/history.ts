/** One learner's past, for their statistics and their export. */
import type { CardState } from "../../scheduling/card-state.js";
import type { Account } from "./accounts.js";
import { Table } from "./db.js";

export interface PastReview {
  cardId: number;
  studyDay: number;
  grade: number;
  inChallenge: boolean;
}

export interface CardStanding extends Pick<CardState, "intervalDays"> {
  cardId: number;
  deckId: number;
  topicId: number;
}

const CARD_NAME = { select: { slug: true, topic: { select: { slug: true } } } } as const;

/** Puts the card's lasting id in place of its row's. */
function named<Row extends { card: { slug: string; topic: { slug: string } } }>(
  row: Row,
): Omit<Row, "card"> & { card: string } {
  return { ...row, card: `${row.card.topic.slug}/${row.card.slug}` };
}

export class History extends Table {
  /** The reviews are ordered by card, and then from the oldest. */
  reviews(learnerId: number): Promise<PastReview[]> {
    const select = { cardId: true, studyDay: true, grade: true, inChallenge: true };
    return this.db.review.findMany({ where: { learnerId }, orderBy: [{ cardId: "asc" }, { number: "asc" }], select });
  }

  async standings(learnerId: number): Promise<CardStanding[]> {
    const select = { cardId: true, intervalDays: true, card: { select: { deckId: true, topicId: true } } };
    const rows = await this.db.progress.findMany({ where: { learnerId, card: { retired: false } }, select });
    return rows.map(({ card, ...row }) => ({ ...row, ...card }));
  }

  /** Every row that refers to the learner, whole. A test fails when the schema gains a table that this leaves out. */
  async everything({ learnerId, ...account }: Account): Promise<Record<string, object | null>> {
    const where = { learnerId };
    const withCard = { where, omit: { learnerId: true }, include: { card: CARD_NAME } } as const;
    const round = { select: { number: true, card: CARD_NAME, challenge: { select: { channelId: true } } } } as const;
    const answers = await this.db.challengeAnswer.findMany({
      where,
      omit: { learnerId: true },
      include: { round: { select: { ...round.select, revealedAt: true } } },
    });
    return {
      // Format 1 of the export has the asking account's fields in the learner.
      learner: { ...(await this.db.learner.findUnique({ where: { id: learnerId } })), ...account, id: learnerId },
      accounts: await this.db.account.findMany({ where, omit: { learnerId: true } }),
      progress: (await this.db.progress.findMany(withCard)).map(named),
      reviews: (await this.db.review.findMany({ ...withCard, orderBy: [{ at: "asc" }, { number: "asc" }] })).map(named),
      sessions: await this.db.session.findMany({ where, omit: { learnerId: true } }),
      reports: (await this.db.report.findMany(withCard)).map(named),
      // Before the reveal, nobody learns whether they were right, or which card it is.
      answers: answers.map(({ round: asked, ...answer }) =>
        asked.revealedAt === null
          ? { roundId: answer.roundId, at: answer.at, typed: answer.typed, open: true }
          : { ...answer, card: named(asked).card, channelId: asked.challenge.channelId },
      ),
      started: await this.db.challenge.findMany({ where: { starterId: learnerId } }),
      schedules: await this.db.schedule.findMany({ where: { creatorId: learnerId } }),
      outbox: await this.db.outbox.findMany({ where, omit: { learnerId: true } }),
    };
  }
}
