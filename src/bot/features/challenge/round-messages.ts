/** A round's message in the outbox. It stores no view, so that it shows the round as it is at the time of sending. */
import type { SendError } from "../../../chat/platform-api.js";
import type { View } from "../../../chat/view.js";
import type { OutboxMessage } from "../../../storage/tables/outbox.js";
import type { TransactionContext } from "../../core/context.js";
import type { SendOptions } from "../../core/feature.js";
import { abandonChallenge, queueRefresh, roundView } from "./rounds.js";
import { tellStarter } from "./tell-starter.js";

export async function renderQuestion(
  transaction: TransactionContext,
  message: OutboxMessage,
): Promise<{ view: View } | undefined> {
  const { db, now } = transaction;
  const round = await db.challenges.round(message.roundId ?? "");
  if (round === undefined) return undefined;
  // The time to answer starts when the question goes out, so a delay takes none from the players.
  round.closesAt = new Date(now + 1000 * round.challenge.format.secondsEach);
  await db.challenges.updateRound(round.id, { closesAt: round.closesAt });
  return { view: await roundView(transaction, round) };
}

export async function renderRefresh(
  transaction: TransactionContext,
  message: OutboxMessage,
): Promise<{ view: View; replaces: string } | undefined> {
  const round = await transaction.db.challenges.round(message.roundId ?? "");
  return round?.messageId == null
    ? undefined
    : { view: await roundView(transaction, round), replaces: round.messageId };
}

export async function noteQuestionSent(
  transaction: TransactionContext,
  message: OutboxMessage,
  messageId: string,
): Promise<void> {
  const { db } = transaction;
  const round = await db.challenges.round(message.roundId ?? "");
  if (round === undefined) return;
  await db.challenges.updateRound(round.id, { messageId, dueAt: round.revealedAt === null ? round.closesAt : null });
  // The post shows that the bot is in the community. A removal since then would have deleted the outbox row.
  await db.communities.cancelErasure(round.challenge.communityId);
  // An earlier try's message shows an earlier closing time, and answers may have come before its id was known.
  if (message.inDoubt || round.revealedAt !== null || (await db.challenges.countAnswers(round.id)) > 0)
    await queueRefresh(transaction, round, 0);
}

export async function giveUpRound(
  transaction: TransactionContext,
  message: OutboxMessage,
  error: SendError,
  { askerIsWaiting }: SendOptions,
): Promise<void> {
  const round = await transaction.db.challenges.round(message.roundId ?? "");
  if (round === undefined) return;
  const { starterId, scheduleId } = round.challenge;
  await abandonChallenge(transaction, round);
  // Abandoning asks for a refresh of the very message that cannot be reached.
  await transaction.db.outbox.remove(message.key);
  const unscheduled = scheduleId !== null && message.purpose === "question" && error.failure === "unreachable";
  if (unscheduled) await transaction.db.schedules.remove(scheduleId);
  let what =
    round.revealedAt === null ? "I had to end your challenge" : "I could not show the answer to your challenge";
  if (unscheduled) what = "I could not post your scheduled challenge, and have removed the schedule";
  const reason = error.failure === "unreachable" ? error.message : "The platform refused its message.";
  if (!askerIsWaiting) await tellStarter(transaction, message.platform, starterId, `${what}. ${reason}`);
}
