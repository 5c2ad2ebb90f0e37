/** Sends the outbox: a message is claimed, waits for its slot, is tried once, and is settled. */
import { setTimeout as sleep } from "node:timers/promises";
import { transact, type Services, type TransactionContext } from "../bot/core/context.js";
import type { SendContext } from "../bot/core/feature.js";
import { OUTBOX_HOOKS } from "../bot/registry.js";
import { SendError } from "../chat/platform-api.js";
import type { PlatformName } from "../chat/request.js";
import { DamagedRowError } from "../storage/tables/json.js";
import { EDIT_EVERY_MS, type OutboxMessage } from "../storage/tables/outbox.js";
import { attempt, coversAllSearches, type OutgoingMessage, type Result } from "./attempt.js";

const MAX_SENDS_AT_ONCE = 48;
/** A send may be this late for its slot without taking the second's sends over the platform's limit. */
const MAX_LATE_MS = 40;
/** A claim lasts longer than any one send, time-outs included. */
const LEASE_MS = 60_000;
const FIRST_RETRY_MS = 5_000;
const LONGEST_RETRY_MS = 30 * 60_000;
const OUT_OF_TIME = "Its time ran out before it could be sent.";
const UNSEARCHABLE = "It may have arrived, and the app lacks the scope to read that channel's history.";

/** Returns nothing where there is nothing to send any more. */
async function prepare(context: SendContext): Promise<OutgoingMessage | undefined> {
  const { db, message } = context;
  const to = message.channelId ?? (await db.accounts.recipientOf(message))?.account;
  if (to === undefined) return undefined;
  if (message.view !== null) return { view: message.view, to };
  const content = await OUTBOX_HOOKS.get(message.purpose)?.render?.(context);
  return content && { ...content, to };
}

/** Only a DM expires. A challenge goes on when the platform is back. */
function hasExpired(message: OutboxMessage, atMs: number): boolean {
  return message.roundId === null && message.expiresAt.getTime() <= atMs;
}

async function tryAgainLater({ db, now, message }: SendContext, error: SendError, inDoubt: boolean): Promise<void> {
  const { retryAfterMs, scope } = error;
  const until = new Date(now + (retryAfterMs ?? Math.min(LONGEST_RETRY_MS, FIRST_RETRY_MS * 2 ** message.attempts)));
  // The pause alone holds a message that waits for a search. So it keeps its turn, and gets its last chance.
  const notBefore = retryAfterMs !== undefined && coversAllSearches(scope) ? message.notBefore : until;
  if (hasExpired(message, notBefore.getTime()))
    return db.outbox.setAside(message.key, `${OUT_OF_TIME} ${error.message}`);
  return db.outbox.retry(message.key, { notBefore, inDoubt, lastError: error.message });
}

async function settle(context: SendContext, result: Result): Promise<void> {
  const { db, now, services, message } = context;
  const hooks = OUTBOX_HOOKS.get(message.purpose);
  // Rounds and learners are locked before their messages everywhere, so that two transactions cannot deadlock.
  if (message.roundId !== null) await db.challenges.lockRound(message.roundId);
  if (result.kind === "done") {
    const wasWaiting = await db.outbox.settle(message, new Date(now + EDIT_EVERY_MS));
    if (wasWaiting && result.messageId !== undefined) await hooks?.sent?.(context, result.messageId);
    return;
  }
  if (result.kind === "unsearchable") {
    if (!(await db.outbox.isStillClaimed(message))) return;
    if (hooks?.resendAfterMs === undefined) return db.outbox.setAside(message.key, UNSEARCHABLE);
    const notBefore = new Date(now + hooks.resendAfterMs);
    return db.outbox.retry(message.key, { notBefore, inDoubt: false, lastError: UNSEARCHABLE });
  }
  const { error, inDoubt } = result;
  const details = { platform: message.platform, purpose: message.purpose, failure: error.failure };
  services.log.warn({ ...details, learner: message.learnerId }, `A message was not sent: ${error.message}`);
  // The recipient is read only to lock them before the message.
  await db.accounts.recipientOf(message);
  // A failure says nothing of a message that has been withdrawn, or that another process has taken over.
  const isStillClaimed = await db.outbox.isStillClaimed(message);
  if (error.retryAfterMs !== undefined)
    await db.rateLimits.pause(message, { ...error.scope, until: new Date(now + error.retryAfterMs) });
  if (!isStillClaimed) return;
  switch (error.failure) {
    case "refused":
      await hooks?.undeliverable?.(context, error);
      return db.outbox.setAside(message.key, error.message);
    case "unreachable":
      await hooks?.undeliverable?.(context, error);
      return db.outbox.remove(message.key);
    case "later":
    case "unknown":
      return tryAgainLater(context, error, inDoubt);
  }
}

type SendOptions = Pick<SendContext, "askerIsWaiting">;

interface Claimed {
  message: OutboxMessage;
  outgoing: OutgoingMessage | undefined;
  /** The time of the message's slot in its rate-limit bucket, by the real clock. */
  slotMs: number;
}

function reserve({ db, now, services }: TransactionContext, message: OutboxMessage): Promise<number | undefined> {
  const spacingMs = 1000 / services.messagesPerSecond[message.platform];
  return db.rateLimits.reserve(message, new Date(now), message.inDoubt ? 2 * spacingMs : spacingMs);
}

function sleepUntil(slotMs: number): Promise<void> {
  return sleep(Math.min(slotMs - Date.now(), LEASE_MS / 4));
}

/** After a stall, the sends that have missed their slots would together pass the limit, so each reserves anew. */
async function awaitSlot(services: Services, { message, slotMs }: Claimed): Promise<void> {
  if (slotMs <= Date.now()) return;
  await sleepUntil(slotMs);
  if (Date.now() - slotMs <= MAX_LATE_MS) return;
  const laterMs = (await transact(services, (transaction) => reserve(transaction, message))) ?? 0;
  if (laterMs > Date.now()) await sleepUntil(laterMs);
}

async function claim(transaction: TransactionContext, key: string, options: SendOptions): Promise<Claimed | undefined> {
  const { db, now } = transaction;
  const seen = await db.outbox.find(key);
  // A round is locked before its messages, as it is by an answer.
  const message = seen?.roundId && (await db.challenges.round(seen.roundId)) ? await db.outbox.find(key) : seen;
  if (message === undefined || message.notBefore.getTime() > now) return undefined;
  if (hasExpired(message, now)) return db.outbox.setAside(key, OUT_OF_TIME).then(() => undefined);
  if (!(await db.outbox.claim(message, new Date(now), new Date(now + LEASE_MS)))) return undefined;
  // The slot is reserved last, because every other send waits for the bucket's row, which is locked until the commit.
  const slotMs = options.askerIsWaiting ? 0 : await reserve(transaction, message);
  if (slotMs === undefined) return db.outbox.release(message).then(() => undefined);
  return { message, slotMs, outgoing: await prepare({ ...transaction, ...options, message }) };
}

async function send(
  services: Services,
  platform: PlatformName,
  key: string,
  options: SendOptions,
): Promise<SendError | undefined> {
  const api = services.apis.get(platform);
  if (api === undefined) return undefined;
  const claimed = await transact(services, (transaction) => claim(transaction, key, options)).catch(
    async (error: unknown) => {
      if (!(error instanceof DamagedRowError)) throw error;
      // A damaged message would stay first in its bucket, and hold up all the others.
      services.log.error({ err: error }, "A message was set aside");
      await services.store.write((db) => db.outbox.setAside(key, error.message));
      return undefined;
    },
  );
  if (claimed === undefined) return undefined;
  const { message, outgoing } = claimed;
  await awaitSlot(services, claimed);
  const result: Result = outgoing ? await attempt(services, api, message, outgoing) : { kind: "done" };
  await transact(services, (transaction) => settle({ ...transaction, ...options, message }, result));
  return result.kind === "failed" ? result.error : undefined;
}

/** Sends a message that someone is waiting for, ahead of the others in its bucket. */
export async function sendNow(services: Services, platform: PlatformName, key: string): Promise<SendError | undefined> {
  const { outbox, rateLimits } = services.store.read;
  const now = new Date(services.clock());
  const message = await outbox.find(key);
  if (message !== undefined && (await outbox.isHeldUp(key, await rateLimits.pauses(message, now), now)))
    return new SendError("later", "The platform has asked for a pause.");
  return send(services, platform, key, { askerIsWaiting: true });
}

export async function sendPaced(services: Services, platform: PlatformName, key: string): Promise<void> {
  await send(services, platform, key, { askerIsWaiting: false });
}

/** This many sends at once keep up the pace when each takes a second. */
export function sendsAtOnce(services: Services, platform: PlatformName): number {
  return Math.min(MAX_SENDS_AT_ONCE, Math.max(4, Math.ceil(services.messagesPerSecond[platform])));
}
