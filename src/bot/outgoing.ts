/** What each kind of outbox message shows, and what follows when it is sent or cannot be. */
import type { SendError } from "../chat/platform-api.js";
import type { Person } from "../chat/request.js";
import type { View } from "../chat/view.js";
import type { OutboxMessage } from "../storage/tables/outbox.js";
import { abandonChallenge, EDIT_EVERY_MS, refresh, roundView } from "./challenge/rounds.js";
import { tellStarter } from "./challenge/trouble.js";
import { stopUnreachable } from "./daily/send.js";
import { actFor, type TransactionContext } from "./core/context.js";
import { rich } from "./views/parts.js";

export interface OutgoingMessage {
  view: View;
  /** A channel, or the person whose DM is still to be opened. */
  to: string | Person;
  /** The message to replace. */
  replaces?: string;
}

/** Gives nothing where there is nothing to send any more. */
export async function pack(
  transaction: TransactionContext,
  message: OutboxMessage,
): Promise<OutgoingMessage | undefined> {
  const { db, now } = transaction;
  const to = message.channelId ?? (await db.learners.byId(message.learnerId ?? 0));
  if (to === undefined) return undefined;
  if (message.view !== null) return { view: message.view, to };
  const round = await db.challenges.round(message.roundId ?? "");
  if (round === undefined) return undefined;
  if (message.purpose === "refresh") {
    return round.messageId === null
      ? undefined
      : { view: await roundView(transaction, round), to, replaces: round.messageId };
  }
  // The clock starts when the question goes out, so a delay takes no time from the players.
  round.closesAt = new Date(now + 1000 * round.challenge.format.secondsEach);
  await db.challenges.updateRound(round.id, { closesAt: round.closesAt });
  return { view: await roundView(transaction, round), to };
}

export async function noteSent(
  transaction: TransactionContext,
  message: OutboxMessage,
  messageId: string | undefined,
): Promise<void> {
  const { db, now } = transaction;
  const round = message.purpose === "question" ? await db.challenges.round(message.roundId ?? "") : undefined;
  await db.outbox.settle(message, new Date(now + EDIT_EVERY_MS));
  if (round === undefined || messageId === undefined) return;
  await db.challenges.updateRound(round.id, { messageId, dueAt: round.revealedAt === null ? round.closesAt : null });
  await db.communities.setEraseAt(round.challenge.communityId, null);
  // An earlier try's message has an earlier closing time, and answers may have come before its id was known.
  if (message.inDoubt || round.revealedAt !== null || (await db.challenges.countAnswers(round.id)) > 0)
    await refresh(transaction, round, 0);
}

async function giveUpRound(
  transaction: TransactionContext,
  message: OutboxMessage,
  error: SendError,
  { starterIsWaiting }: Asker,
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
  if (!starterIsWaiting) await tellStarter(transaction, starterId, `${what}. ${reason}`);
}

export interface Asker {
  /** The failure is the reply to their command, so it needs no DM. */
  starterIsWaiting: boolean;
}

/** The message will never be sent. */
export async function noteUndeliverable(
  transaction: TransactionContext,
  message: OutboxMessage,
  error: SendError,
  asker: Asker,
): Promise<void> {
  if (message.roundId !== null) return giveUpRound(transaction, message, error, asker);
  if (message.learnerId === null) return;
  return actFor(transaction, message.learnerId, (context) => {
    if (message.purpose === "daily") stopUnreachable(context, error.message);
    else
      context.learner.notice = rich(
        ...(message.view?.blocks ?? []).map((block) => ("spans" in block ? block.spans : "")),
      );
  });
}
