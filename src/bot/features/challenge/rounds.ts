/** A challenge from its first question to its last reveal. Each step is one transaction with its outbox rows. */
import { randomBytes } from "node:crypto";
import { setImmediate as letOthersRun } from "node:timers/promises";
import { WRONG } from "../../../cards/grades.js";
import type { View } from "../../../chat/view.js";
import { DAY_MS } from "../../../scheduling/days.js";
import { withoutSiblings } from "../../../scheduling/session-plan.js";
import type { Tables } from "../../../storage/store.js";
import type { Challenge, Round } from "../../../storage/tables/challenges.js";
import type { NewMessage, Purpose } from "../../../storage/tables/outbox.js";
import { logReview, optionOrder } from "../../core/cards.js";
import { withProfile, type LearnerContext, type TransactionContext } from "../../core/context.js";
import { paged } from "../../views/pages.js";
import { button, paragraph, row } from "../../views/parts.js";
import { gradableForm } from "./matching.js";
import { awardPoints } from "./points.js";
import { openRoundView, revealView } from "./round-views.js";
import { standings, standingsBlocks } from "./standings.js";

/** This leaves time to read a reveal before the next question pushes it up the channel. */
const BREAK_MS = 10_000;
const GIVE_UP_AFTER_MS = 2 * DAY_MS;
const MAX_CARDS_TRIED = 10;
const MAX_CARDS_COMPARED = 100;

export function forChannel(
  { now }: TransactionContext,
  challenge: Challenge,
  purpose: Purpose,
  afterMs: number,
): NewMessage {
  const { platform, realm, channelId } = challenge;
  const window = { notBefore: new Date(now + afterMs), expiresAt: new Date(now + GIVE_UP_AFTER_MS) };
  return { purpose, platform, realm, channelId, ...window };
}

export function queueRefresh(transaction: TransactionContext, round: Round, afterMs: number): Promise<void> {
  const refresh = forChannel(transaction, round.challenge, "refresh", afterMs);
  return transaction.db.outbox.addRefresh({ ...refresh, roundId: round.id });
}

/** Leaves out the siblings of the cards that were `asked`, whose reveals have shown their answers. */
async function apartFrom({ cards }: Tables, asked: readonly number[], cardIds: number[]): Promise<number[]> {
  const shown = await cards.siblingKeys(asked);
  if ([...shown.values()].every((keys) => keys.length === 0)) return cardIds;
  const next = cardIds.slice(0, MAX_CARDS_COMPARED).filter((cardId) => !shown.has(cardId));
  return withoutSiblings(next, await cards.siblingKeys(next), shown);
}

/** The cards that the channel has not seen, from a random one on, and then those that it saw longest ago. */
async function cardsToTry(
  { db, services }: TransactionContext,
  challenge: Challenge,
  number: number,
): Promise<number[]> {
  const pool = await db.cards.gradable(challenge.format.pool, challenge.format.level, services.random);
  const asked = await db.challenges.askedIn(challenge);
  const lastAsked = new Map(asked.map((cardId, index) => [cardId, index]));
  const fresh = pool.filter((cardId) => !lastAsked.has(cardId));
  const seen = pool.filter((cardId) => lastAsked.has(cardId));
  seen.sort((a, b) => (lastAsked.get(a) ?? 0) - (lastAsked.get(b) ?? 0));
  const first = fresh.splice(Math.floor(services.random() * fresh.length));
  const inThisChallenge = asked.slice(asked.length - (number - 1));
  return (await apartFrom(db, inThisChallenge, [...first, ...fresh, ...seen])).slice(0, MAX_CARDS_TRIED);
}

/** Returns the key of the question's outbox row, or nothing where the pool has no card left. */
async function askRound(
  transaction: TransactionContext,
  challenge: Challenge,
  number: number,
): Promise<string | undefined> {
  const { db, services } = transaction;
  for (const cardId of await cardsToTry(transaction, challenge, number)) {
    const stored = await db.cards.get(cardId);
    const card = stored.retired ? undefined : await gradableForm(transaction, stored);
    if (card === undefined) continue;
    const { topicSlug, topicTitle, imported, hasArticle } = stored;
    const order = optionOrder(card, services.random);
    const question = { card, order, topic: { id: topicSlug, title: topicTitle }, imported, hasArticle };
    const id = randomBytes(9).toString("base64url");
    await db.challenges.addRound({ id, challengeId: challenge.id, number, cardId, question });
    const post = forChannel(transaction, challenge, "question", number === 1 ? 0 : BREAK_MS);
    return db.outbox.add({ ...post, roundId: id });
  }
  return undefined;
}

type NewChallenge = Omit<Parameters<Tables["challenges"]["create"]>[0], "startedAt">;

/** Returns the key of the first question's outbox row. Where the pool has no card, nothing is kept or returned. */
export async function openChallenge(
  transaction: TransactionContext,
  fields: NewChallenge,
): Promise<string | undefined> {
  const { db, now } = transaction;
  const challenge = await db.challenges.create({ ...fields, startedAt: new Date(now) });
  const outboxKey = await askRound(transaction, challenge, 1);
  if (outboxKey === undefined) await db.challenges.delete(challenge.id);
  return outboxKey;
}

/** The channel's message stays on page 1 of a long reveal, and each reader turns the pages of a private copy. */
export async function revealPage(
  { db, services }: TransactionContext,
  round: Round,
  page: number,
  verb: "round-open" | "round-page",
): Promise<View> {
  const { platform } = round.challenge;
  const scores = await standings({ db }, platform, { challengeId: round.challengeId, throughRound: round.number });
  return paged(revealView(round, await db.challenges.entries(round), scores), {
    fits: (view) => services.apis.get(platform)?.fits(view) ?? true,
    page,
    actionFor: (to) => ({ verb, round: round.id, page: to }),
  });
}

export async function roundView(transaction: TransactionContext, round: Round): Promise<View> {
  if (round.revealedAt !== null) return revealPage(transaction, round, 1, "round-open");
  return openRoundView(round, await transaction.db.challenges.countAnswers(round.id));
}

/** An edit notifies nobody and may be far up the channel, so the end gets a short message of its own. */
async function postFinalScores(transaction: TransactionContext, challenge: Challenge): Promise<void> {
  await transaction.db.challenges.end(challenge.id);
  const scores = await standings(transaction, challenge.platform, { challengeId: challenge.id });
  const summary = "The challenge is over.";
  const blocks = [
    paragraph(`${summary} ${challenge.format.questions === 1 ? "The answer is" : "The answers are"} above.`),
    ...standingsBlocks("Final scores", scores),
    ...row(button("Leaderboard", { verb: "board-after", challenge: challenge.id })),
  ];
  await transaction.db.outbox.add({ ...forChannel(transaction, challenge, "post", 0), view: { summary, blocks } });
}

/**
 * Logs the learner's misses as reviews, and returns their cards. Right answers are not logged, so a challenge never
 * lengthens an interval.
 */
export async function reviewMisses(context: LearnerContext): Promise<number[]> {
  const cardIds = await context.db.challenges.takeMisses(context.learner.id);
  for (const cardId of cardIds) await logReview(context, cardId, WRONG, { inChallenge: true });
  return cardIds;
}

/** The reveal is an edit of the question's message, so sending it twice does no harm. */
async function reveal(transaction: TransactionContext, round: Round): Promise<void> {
  const { db, now } = transaction;
  const entries = await db.challenges.entries(round);
  await awardPoints(transaction, round, entries);
  await db.challenges.updateRound(round.id, { revealedAt: new Date(now), dueAt: null });
  for (const { learnerId } of entries.filter((entry) => !entry.right && entry.learner.enrolled)) {
    await withProfile(transaction, await db.accounts.ofLearner(learnerId, round.challenge.platform), reviewMisses);
    await letOthersRun();
  }
  await queueRefresh(transaction, round, 0);
}

export async function revealIfDue(transaction: TransactionContext, roundId: string): Promise<void> {
  const round = await transaction.db.challenges.round(roundId);
  if (round?.dueAt == null || round.revealedAt !== null || round.dueAt.getTime() > transaction.now) return;
  await reveal(transaction, round);
  const { challenge, number } = round;
  const asked = number < challenge.format.questions ? await askRound(transaction, challenge, number + 1) : undefined;
  if (asked === undefined) await postFinalScores(transaction, challenge);
}

/** Reveals the open question, or drops it if it has not been sent, and asks no more. */
export async function stopChallenge(transaction: TransactionContext, round: Round): Promise<void> {
  const unsent = round.closesAt === null;
  if (unsent) await transaction.db.challenges.deleteRound(round.id);
  else await reveal(transaction, round);
  if (unsent && round.number === 1) await transaction.db.challenges.delete(round.challengeId);
  else await postFinalScores(transaction, round.challenge);
}

/**
 * Ends a challenge whose channel takes no messages. Answers that were given are still scored, and an unseen card goes
 * back to the pool.
 */
export async function abandonChallenge(transaction: TransactionContext, round: Round): Promise<void> {
  const { challenges } = transaction.db;
  if (round.revealedAt !== null) return;
  if (round.messageId !== null) await reveal(transaction, round);
  else await challenges.deleteRound(round.id);
  if (round.messageId === null && round.number === 1) await challenges.delete(round.challengeId);
  else await challenges.end(round.challengeId);
}
