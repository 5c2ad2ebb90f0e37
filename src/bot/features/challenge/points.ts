/**
 * The points for a right answer. Speed never counts. Three limits keep anyone from collecting points without learning:
 * on starts in a day, on repeats of a card, and on playing alone.
 */
import { DAY_MS } from "../../../scheduling/days.js";
import type { Entry, Round } from "../../../storage/tables/challenges.js";
import type { LearnerContext, TransactionContext } from "../../core/context.js";

const POINTS_PER_LEVEL = 10;
export const RANKED_STARTS_A_DAY = 3;
export const CARD_SCORES_ONCE_IN_DAYS = 30;

export function pointsFor({ question, challenge }: Round): number {
  return challenge.ranked ? POINTS_PER_LEVEL * question.card.level : 0;
}

export async function nextStartIsRanked({ db, now, learner }: LearnerContext, communityId: number): Promise<boolean> {
  return (await db.challenges.countStarted(learner.id, communityId, new Date(now - DAY_MS))) < RANKED_STARTS_A_DAY;
}

/** Whether the only player is the person who started or scheduled the challenge. */
export function isSolo({ challenge }: Round, entries: readonly Pick<Entry, "learnerId">[]): boolean {
  return entries.length === 1 && entries[0]?.learnerId === challenge.starterId;
}

export async function awardPoints({ db, now }: TransactionContext, round: Round, entries: Entry[]): Promise<void> {
  if (pointsFor(round) === 0 || isSolo(round, entries)) return;
  const since = new Date(now - CARD_SCORES_ONCE_IN_DAYS * DAY_MS);
  await db.scores.award(round, pointsFor(round), { communityId: round.challenge.communityId, since });
}
