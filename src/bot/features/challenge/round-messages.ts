/** A challenge's outbox messages. A round's message stores no view, so it shows the round as it is when sent. */
import type { SendError } from "../../../chat/platform-api.js";
import type { View } from "../../../chat/view.js";
import { DAY_MS } from "../../../scheduling/days.js";
import type { Challenge, Round } from "../../../storage/tables/challenges.js";
import { withProfile, type RequestContext, type TransactionContext } from "../../core/context.js";
import type { Feature, SendContext } from "../../core/feature.js";
import { message } from "../../views/parts.js";
import { rich } from "../../views/text.js";
import { abandonChallenge, forChannel, queueRefresh, roundView } from "./rounds.js";

/** A question that may have arrived waits this long for an answer, which would prove that it did. */
const WAIT_FOR_ANSWER_MS = 60_000;
const DUPLICATE = message(
  "I posted this question twice. Answers to either copy count, and the other shows the reveal.",
);

type StartedBy = Pick<Challenge, "platform" | "starterId">;

function roundOf({ db, message }: SendContext): Promise<Round | undefined> {
  return db.challenges.round(message.roundId ?? "");
}

/** The time to answer starts when the question goes out, so a delay takes none from the players. */
async function startClock({ db, now }: TransactionContext, round: Round): Promise<void> {
  round.closesAt = new Date(now + 1000 * round.challenge.format.secondsEach);
  await db.challenges.updateRound(round.id, { closesAt: round.closesAt });
}

async function renderQuestion(send: SendContext): Promise<{ view: View } | undefined> {
  const round = await roundOf(send);
  if (round?.messageId !== null) return undefined;
  await startClock(send, round);
  return { view: await roundView(send, round) };
}

async function renderRefresh(send: SendContext): Promise<{ view: View; replaces: string } | undefined> {
  const round = await roundOf(send);
  return round?.messageId == null ? undefined : { view: await roundView(send, round), replaces: round.messageId };
}

function duplicateKey(roundId: string | null, messageId: string): string {
  return `duplicate-${roundId ?? ""}-${messageId}`;
}

function renderDuplicate({ message: { key, roundId } }: SendContext): Promise<{ view: View; replaces: string }> {
  return Promise.resolve({ view: DUPLICATE, replaces: key.slice(duplicateKey(roundId, "").length) });
}

/** The first message that is known becomes the round's. Any other is a duplicate, and loses its question. */
async function noteMessage(transaction: TransactionContext, round: Round, messageId: string): Promise<void> {
  const { db } = transaction;
  if (round.messageId === null) {
    await db.challenges.updateRound(round.id, { messageId, dueAt: round.revealedAt === null ? round.closesAt : null });
  } else if (round.messageId !== messageId) {
    const edit = { ...forChannel(transaction, round.challenge, "duplicate", 0), roundId: round.id };
    await db.outbox.addOnce(edit, duplicateKey(round.id, messageId));
  }
}

/** An answer names the message that it was given on, which a post in doubt never did. */
export async function noteAnsweredMessage(context: RequestContext, round: Round): Promise<void> {
  if (context.messageId === undefined) return;
  if (round.messageId === null) {
    if (round.revealedAt === null) await startClock(context, round);
    await queueRefresh(context, round, 0);
  }
  await noteMessage(context, round, context.messageId);
}

async function noteQuestionSent(send: SendContext, messageId: string): Promise<void> {
  const { db } = send;
  const round = await roundOf(send);
  if (round === undefined) return;
  await noteMessage(send, round, messageId);
  // The post shows that the bot is in the community. A removal since then would have deleted the outbox row.
  await db.communities.cancelErasure(round.challenge.communityId);
  // An earlier try's message shows an earlier closing time, and answers may have come before its id was known.
  if (send.message.inDoubt || round.revealedAt !== null || (await db.challenges.countAnswers(round.id)) > 0)
    await queueRefresh(send, round, 0);
}

/** Tells the person who started or scheduled a challenge that it has failed. */
export async function tellStarter({ db, now }: TransactionContext, challenge: StartedBy, text: string): Promise<void> {
  const { platform, starterId: learnerId } = challenge;
  const starter = await db.accounts.recipientOf({ learnerId, platform });
  if (starter === undefined) return;
  const { realm, dmChannelId: channelId } = starter.account;
  const window = { notBefore: new Date(now), expiresAt: new Date(now + 7 * DAY_MS) };
  await db.outbox.add({ purpose: "word", platform, realm, channelId, learnerId, view: message(text), ...window });
}

/** Where the starter takes no DMs, the text is shown at their next command. */
async function keepAsNotice(send: SendContext, error: SendError): Promise<void> {
  const dm = send.message;
  if (error.failure !== "unreachable") return;
  await withProfile(send, await send.db.accounts.recipientOf(dm), ({ learner }) => {
    learner.notice = rich(...(dm.view?.blocks ?? []).map((block) => ("spans" in block ? block.spans : "")));
  });
}

async function giveUpRound(send: SendContext, error: SendError): Promise<void> {
  const { key, purpose } = send.message;
  const round = await roundOf(send);
  if (round === undefined) return;
  const { scheduleId } = round.challenge;
  await abandonChallenge(send, round);
  // Abandoning asks for a refresh of the very message that cannot be reached.
  await send.db.outbox.remove(key);
  const unscheduled = scheduleId !== null && purpose === "question" && error.failure === "unreachable";
  if (unscheduled) await send.db.schedules.remove(scheduleId);
  let what =
    round.revealedAt === null ? "I had to end your challenge" : "I could not show the answer to your challenge";
  if (unscheduled) what = "I could not post your scheduled challenge, and have removed the schedule";
  const reason = error.failure === "unreachable" ? error.message : "The platform refused its message.";
  if (!send.askerIsWaiting) await tellStarter(send, round.challenge, `${what}. ${reason}`);
}

export const CHALLENGE_MESSAGES = {
  question: {
    render: renderQuestion,
    sent: noteQuestionSent,
    resendAfterMs: WAIT_FOR_ANSWER_MS,
    undeliverable: giveUpRound,
  },
  refresh: { render: renderRefresh, undeliverable: giveUpRound },
  duplicate: { render: renderDuplicate },
  word: { undeliverable: keepAsNotice },
} satisfies Feature["outbox"];
