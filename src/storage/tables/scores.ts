/** Points and results of revealed rounds, always within one community. */
import type { Prisma } from "../generated/sqlite/client.js";
import { Queries } from "./db.js";

export interface Score {
  learnerId: number;
  points: number;
}

export interface TopicResult {
  topicId: number;
  people: number;
  answers: number;
  right: number;
}

export type Scope =
  { challengeId: number; throughRound?: number } | { communityId: number; since: Date; before?: Date };

function roundsIn(scope: Scope): Prisma.RoundWhereInput {
  if ("challengeId" in scope) return { challengeId: scope.challengeId, number: { lte: scope.throughRound } };
  return { revealedAt: { gte: scope.since, lt: scope.before }, challenge: { communityId: scope.communityId } };
}

const NEVER = new Date("9999-01-01");
const BY_TOPIC = `SELECT c."topicId", COUNT(DISTINCT a."learnerId") AS people, COUNT(*) AS answers,
    COUNT(CASE WHEN a."right" THEN 1 END) AS "right"
  FROM "Challenge" h JOIN "Round" r ON r."challengeId" = h.id JOIN "Card" c ON c.id = r."cardId"
  JOIN "ChallengeAnswer" a ON a."roundId" = r.id
  WHERE h."communityId" = ? AND r."revealedAt" >= ? AND r."revealedAt" < ?
  GROUP BY c."topicId" ORDER BY c."topicId"`;

export class Scores extends Queries {
  /** The highest total comes first. People with no points, and those who keep off the leaderboard, are left out. */
  async totals(scope: Scope): Promise<Score[]> {
    const where = { points: { gt: 0 }, round: roundsIn(scope), learner: { offBoard: false } };
    const groups = await this.db.challengeAnswer.groupBy({ by: ["learnerId"], where, _sum: { points: true } });
    const scores = groups.map(({ learnerId, _sum }) => ({ learnerId, points: _sum.points ?? 0 }));
    return scores.sort((a, b) => b.points - a.points || a.learnerId - b.learnerId);
  }

  async totalOf(learnerId: number, scope: Scope): Promise<number> {
    const where = { learnerId, round: roundsIn(scope) };
    return (await this.db.challengeAnswer.aggregate({ where, _sum: { points: true } }))._sum.points ?? 0;
  }

  /** Gives the points to all who were right, except those who have scored with this card in `earlier`. */
  async award(round: { id: string; cardId: number }, points: number, earlier: Scope): Promise<void> {
    const scoredBefore = { points: { gt: 0 }, round: { ...roundsIn(earlier), cardId: round.cardId } };
    const learner = { answers: { none: scoredBefore } };
    await this.db.challengeAnswer.updateMany({ where: { roundId: round.id, right: true, learner }, data: { points } });
  }

  /** Counts the answers in all communities, those to open rounds too. */
  countAnswers(): Promise<number> {
    return this.db.challengeAnswer.count();
  }

  byTopic({ communityId, since, before = NEVER }: Extract<Scope, { since: Date }>): Promise<TopicResult[]> {
    return this.numbers(BY_TOPIC, communityId, since, before);
  }
}
