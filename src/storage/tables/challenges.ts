import { LRUCache } from "lru-cache";
import { z } from "zod";
import type { Person, PlatformName } from "../../chat/request.js";
import { cardsStillMissed, type Miss } from "../../scheduling/challenge-cards.js";
import type { Challenge as ChallengeRow, ChallengeAnswer, Round as RoundRow } from "../generated/sqlite/client.js";
import { poolSchema } from "./cards.js";
import { REMOVED_QUESTION, storedCardSchema } from "./content.js";
import { idsOf, Queries, toJson } from "./db.js";
import { jsonOrText, tryParseRow } from "./json.js";
import { select, upsert } from "./raw.js";

/** What a challenge asks, and how fast. */
export const formatSchema = z.object({
  pool: poolSchema,
  /** The pool's deck or topic, where one was named. */
  subject: z.string().optional(),
  level: z.number().optional(),
  questions: z.number(),
  secondsEach: z.number(),
});

export type Format = z.infer<typeof formatSchema>;

export interface Challenge extends Omit<ChallengeRow, "format"> {
  platform: PlatformName;
  format: Format;
}

const questionSchema = z.object({
  card: storedCardSchema,
  order: z.array(z.number()),
  topic: z.object({ id: z.string(), title: z.string() }),
  imported: z.boolean(),
  hasArticle: z.boolean(),
});
const roundColumns = z.object({ question: questionSchema });
const challengeColumns = z.object({ format: formatSchema });

export type Question = z.infer<typeof questionSchema>;

export interface Round extends Omit<RoundRow, "question"> {
  challenge: Challenge;
  question: Question;
}

export interface Entry extends ChallengeAnswer {
  learner: Pick<Person, "userId"> & { offBoard: boolean; enrolled: boolean };
}

const ROUNDS = `"Round".id, "challengeId", number, "cardId", CAST(question AS TEXT) AS question, "messageId", "closesAt",
    "dueAt", "revealedAt", platform, "communityId", realm, "channelId", "runningIn", "starterId", "scheduleId",
    "startedAt", format, ranked
  FROM "Round" JOIN "Challenge" ON "Challenge".id = "challengeId" JOIN "Community" ON "Community".id = "communityId"`;

type JoinedRow = RoundRow & Omit<ChallengeRow, "id"> & { platform: PlatformName; question: string };

/** Every answer of a crowd reads the same question. The key is the stored text, so an entry cannot be stale. */
const parsedQuestions = new LRUCache<string, Question>({ max: 50 });

const ONE_QUESTION: Format = { pool: { deckIds: null }, questions: 1, secondsEach: 300 };

function fromRow(row: JoinedRow): Round {
  const { id, challengeId, number, cardId, question: text, messageId, closesAt, dueAt, revealedAt, ...rest } = row;
  // A damaged round must still be revealed or stopped, since its channel can have no other challenge until then.
  const question =
    parsedQuestions.get(text) ??
    tryParseRow("Round", id, { question: jsonOrText(text) }, roundColumns)?.question ??
    REMOVED_QUESTION;
  parsedQuestions.set(text, question);
  const format = tryParseRow("Challenge", challengeId, rest, challengeColumns)?.format ?? ONE_QUESTION;
  const challenge = { ...rest, id: challengeId, format };
  return { id, challengeId, number, cardId, question, messageId, closesAt, dueAt, revealedAt, challenge };
}

function channelKey(platform: PlatformName, channelId: string): string {
  return `${platform}/${channelId}`;
}

export class Challenges extends Queries {
  async create({ platform, ...challenge }: Omit<Challenge, "id" | "runningIn">): Promise<Challenge> {
    const runningIn = channelKey(platform, challenge.channelId);
    const data = { ...challenge, format: toJson(challenge.format), runningIn };
    return { ...(await this.db.challenge.create({ data })), platform, format: challenge.format };
  }

  async end(id: number): Promise<void> {
    await this.db.challenge.updateMany({ where: { id }, data: { runningIn: null } });
  }

  async delete(id: number): Promise<void> {
    await this.db.challenge.deleteMany({ where: { id } });
  }

  countStarted(starterId: number, communityId: number, since: Date): Promise<number> {
    return this.db.challenge.count({
      where: { starterId, communityId, scheduleId: null, ranked: true, startedAt: { gt: since } },
    });
  }

  /** The cards that were asked in a channel, the oldest first, with repeats. */
  async askedIn({ communityId, channelId }: Pick<Challenge, "communityId" | "channelId">): Promise<number[]> {
    const rows = await this.db.round.findMany({
      where: { challenge: { communityId, channelId } },
      orderBy: [{ challengeId: "asc" }, { number: "asc" }],
      select: { cardId: true },
    });
    return rows.map((row) => row.cardId);
  }

  async addRound(round: Pick<Round, "id" | "challengeId" | "number" | "cardId" | "question">): Promise<void> {
    await this.db.round.create({ data: { ...round, question: toJson(round.question) }, select: { id: true } });
  }

  lockRound(id: string): Promise<void> {
    return this.lock("Round", { id });
  }

  async round(id: string): Promise<Round | undefined> {
    await this.lockRound(id);
    const row = await this.first<JoinedRow>(select("Round", { id }, ROUNDS));
    return row && fromRow(row);
  }

  /** A running challenge always has exactly one round that is not revealed. */
  async openRound(platform: PlatformName, channelId: string): Promise<Round | undefined> {
    const where = { revealedAt: null, challenge: { runningIn: channelKey(platform, channelId) } };
    const row = await this.db.round.findFirst({ where, select: { id: true } });
    const round = row === null ? undefined : await this.round(row.id);
    // The round may have been revealed while this transaction waited for its lock.
    return row === null || round?.revealedAt === null ? round : this.openRound(platform, channelId);
  }

  async updateRound(
    id: string,
    data: Partial<Pick<Round, "messageId" | "closesAt" | "dueAt" | "revealedAt">>,
  ): Promise<void> {
    await this.db.round.updateMany({ where: { id }, data });
  }

  async postponeReveal(id: string, now: Date, until: Date): Promise<void> {
    await this.db.round.updateMany({ where: { id, dueAt: { lte: now } }, data: { dueAt: until } });
  }

  async deleteRound(id: string): Promise<void> {
    await this.db.round.deleteMany({ where: { id } });
  }

  async dueForReveal(platform: PlatformName, now: Date, take: number): Promise<string[]> {
    const where = { dueAt: { lte: now }, challenge: { community: { platform } } };
    return idsOf(await this.db.round.findMany({ where, orderBy: { dueAt: "asc" }, take, select: { id: true } }));
  }

  async putAnswer(answer: Omit<ChallengeAnswer, "points" | "reviewed">): Promise<void> {
    await this.access.run(upsert("ChallengeAnswer", [answer], ["roundId", "learnerId"]));
  }

  async answer(roundId: string, learnerId: number): Promise<ChallengeAnswer | undefined> {
    const where = { roundId_learnerId: { roundId, learnerId } };
    return (await this.db.challengeAnswer.findUnique({ where })) ?? undefined;
  }

  /** The answers are ordered by user id, so that the list does not show who was quick. */
  async entries({ id, challenge: { platform } }: Round): Promise<Entry[]> {
    const accounts = { where: { platform }, select: { userId: true } };
    const include = { learner: { select: { offBoard: true, enrolled: true, accounts } } };
    const rows = await this.db.challengeAnswer.findMany({ where: { roundId: id }, include });
    return rows
      .map(({ learner: { accounts, ...learner }, ...answer }) => ({
        ...answer,
        learner: { ...learner, userId: accounts[0]?.userId ?? "" },
      }))
      .sort((a, b) => (a.learner.userId < b.learner.userId ? -1 : 1));
  }

  countAnswers(roundId: string): Promise<number> {
    return this.db.challengeAnswer.count({ where: { roundId } });
  }

  /** Marks a learner's revealed misses as taken into their reviews, and gives the cards to review. */
  async takeMisses(learnerId: number): Promise<number[]> {
    const where = { learnerId, right: false, reviewed: false, round: { revealedAt: { not: null } } };
    const withRound = { round: { select: { id: true, cardId: true, revealedAt: true } } };
    const rounds = (await this.db.challengeAnswer.findMany({ where, select: withRound })).map(({ round }) => round);
    const taken = { learnerId, roundId: { in: idsOf(rounds) } };
    await this.db.challengeAnswer.updateMany({ where: taken, data: { reviewed: true } });
    const misses: Miss[] = [];
    for (const { cardId, revealedAt } of rounds) {
      const { _max } = await this.db.review.aggregate({ where: { learnerId, cardId }, _max: { at: true } });
      misses.push({ cardId, revealedAt, lastReviewedAt: _max.at });
    }
    return cardsStillMissed(misses);
  }
}
