/** One learner's past, for their statistics and their export. */
import type { CardState } from "../../scheduling/card-state.js";
import type { Prisma } from "../generated/sqlite/client.js";
import type { Account } from "./accounts.js";
import { Queries } from "./db.js";
import { served } from "./deck-changes.js";
import type { Row } from "./raw.js";

export type PastReview = Pick<Row<"Review">, "cardId" | "studyDay" | "grade" | "inChallenge">;

export interface CardStanding extends Pick<CardState, "intervalDays"> {
  cardId: number;
  deckId: number;
  topicId: number;
}

type Named<T> = Omit<T, "card"> & { card: string };

export const CARD_NAME = { select: { slug: true, topic: { select: { slug: true } } } } as const;

/** Puts the card's lasting id in place of its row's. */
export function named<T extends { card: Prisma.CardGetPayload<typeof CARD_NAME> }>(row: T): Named<T> {
  return { ...row, card: `${row.card.topic.slug}/${row.card.slug}` };
}

export class History extends Queries {
  /** The reviews are ordered by card, and then from the oldest. */
  reviews(learnerId: number): Promise<PastReview[]> {
    const select = { cardId: true, studyDay: true, grade: true, inChallenge: true };
    return this.db.review.findMany({ where: { learnerId }, orderBy: [{ cardId: "asc" }, { number: "asc" }], select });
  }

  async standings(learnerId: number): Promise<CardStanding[]> {
    const select = { cardId: true, intervalDays: true, card: { select: { deckId: true, topicId: true } } };
    const rows = await this.db.progress.findMany({ where: { learnerId, card: served() }, select });
    return rows.map(({ card, ...row }) => ({ ...row, ...card }));
  }

  /** Every row that refers to the learner, whole. A test fails when the schema gains a table that this leaves out. */
  async everything({ learnerId, ...account }: Account): Promise<Record<string, object | null>> {
    const where = { learnerId };
    const owned = { where, omit: { learnerId: true } } as const;
    const withCard = { ...owned, include: { card: CARD_NAME } };
    const select = { card: CARD_NAME, challenge: { select: { channelId: true } }, revealedAt: true } as const;
    const answers = await this.db.challengeAnswer.findMany({ ...owned, include: { round: { select } } });
    return {
      // Format 1 of the export has the asking account's fields in the learner.
      learner: { ...(await this.db.learner.findUnique({ where: { id: learnerId } })), ...account, id: learnerId },
      accounts: await this.db.account.findMany(owned),
      progress: (await this.db.progress.findMany(withCard)).map(named),
      reviews: (await this.db.review.findMany({ ...withCard, orderBy: [{ at: "asc" }, { number: "asc" }] })).map(named),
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
