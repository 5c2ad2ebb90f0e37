/** Runs a handler, with the bookkeeping that every request has: registration, repeats, the time zone and the greeting. */
import { LRUCache } from "lru-cache";
import { createHash } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import type { PlatformLookups } from "../chat/platform-api.js";
import type { Request } from "../chat/request.js";
import { CommitUnknownError } from "../storage/store.js";
import type { Account } from "../storage/tables/accounts.js";
import { communitiesOfCommand, noteCommand } from "./core/community.js";
import { LearnerContext, readOnly, transact, type Services, type TransactionContext } from "./core/context.js";
import { setZone } from "./core/daily.js";
import { mapView, type Outcome } from "./core/deferred.js";
import type { Handler } from "./core/feature.js";
import { settleStreak } from "./core/streak.js";
import { lookUp } from "./lookups.js";
import { COMMANDS } from "./registry.js";
import type { Route } from "./router.js";
import { withWelcome } from "./views/help.js";
import { paragraph, prepend } from "./views/parts.js";

interface Call extends Route {
  request: Request;
  lookups: PlatformLookups;
  mark: string | undefined;
  receivedAt: number;
}

const REMEMBERED_EVENTS = 30;

/**
 * Returns the short hash by which the event is remembered, or nothing where a repeat does no harm. A platform may
 * deliver an event twice: a repeated typed answer could land on the next card, and a repeated answer in a challenge
 * could undo a later change.
 */
function eventMark(request: Request, handler: Handler): string | undefined {
  if (request.kind !== "command" && request.kind !== "message" && !handler.dropsRepeats) return undefined;
  return createHash("sha256").update(request.eventId).digest("base64url").slice(0, 10);
}

function hasSeen({ recentEvents }: Account, mark: string): boolean {
  return recentEvents.split(" ").includes(mark);
}

function remember(account: Account, mark: string): void {
  account.recentEvents = [mark, ...account.recentEvents.split(" ")].slice(0, REMEMBERED_EVENTS).join(" ").trim();
}

/** A read-only request stores no mark. Its repeat would only double a reply, so this process's memory is enough. */
const recentReads = new WeakMap<Services, LRUCache<string, true>>();
const MAX_RECENT_READS = 5000;

function isRepeatedRead(services: Services, { person, eventId }: Request): boolean {
  const seen = recentReads.get(services) ?? new LRUCache<string, true>({ max: MAX_RECENT_READS });
  recentReads.set(services, seen);
  const key = `${person.platform}/${person.userId}/${eventId}`;
  if (seen.has(key)) return true;
  seen.set(key, true);
  return false;
}

/** Puts the welcome, or a notice that could not be sent as a DM, above the reply. Each is shown once. */
function greet({ learner }: LearnerContext, { request, handler }: Call, outcome: Outcome): Outcome {
  if (request.place.isHome && outcome.placement === "replace") return outcome;
  if (!learner.welcomed && !handler.skipsWelcome) {
    learner.welcomed = true;
    return mapView(outcome, (view) => withWelcome(view, { offerDaily: learner.dailyState === "off" }));
  }
  const { notice } = learner;
  if (notice === null || request.kind !== "command") return outcome;
  learner.notice = null;
  return mapView(outcome, (view) => prepend(view, paragraph(notice), { kind: "divider" }));
}

function adoptProfileZone(context: LearnerContext, { profileZone }: PlatformLookups): void {
  if (context.learner.zoneSource !== "default" || profileZone === undefined) return;
  // A stranger starts in their own zone. A move from UTC would keep UTC's day, which may be their tomorrow.
  if (context.isStranger) Object.assign(context.learner, { zone: profileZone, zoneSource: "profile" });
  else setZone(context, profileZone, "profile");
}

async function callHandler(context: LearnerContext, { handler, input, request, lookups }: Call): Promise<Outcome> {
  if (handler.managersOnly !== undefined && !lookups.manages) return handler.managersOnly;
  const { place, messageId } = request;
  return handler.run(Object.assign(context, { place, messageId, lookups, commands: COMMANDS }), input);
}

async function write(transaction: TransactionContext, call: Call, run = callHandler): Promise<Outcome | undefined> {
  const { handler, request, mark } = call;
  await handler.lockFirst?.(transaction.db, call.input);
  const context = await LearnerContext.of(transaction, request.person, request.place.communityId);
  if (mark !== undefined && hasSeen(context.account, mark)) return undefined;
  adoptProfileZone(context, call.lookups);
  if (!handler.keepsStrangers) await context.register();
  await noteCommand(transaction, request, call.receivedAt);
  // The presses that must be quick change nothing that the past days are judged by, or settle the streak themselves.
  if (!handler.skipsLookups) await settleStreak(context);
  const outcome = await run(context, call);
  if (context.isStranger) return outcome;
  if (mark !== undefined) remember(context.account, mark);
  const greeted = greet(context, call, outcome);
  await context.save();
  return greeted;
}

/**
 * Where the database's answer to the commit was lost, the event is handled again as if the platform had repeated it. If
 * it then proves to have been seen, the first commit did happen, and its outcome is the one to show.
 */
async function commit(services: Services, call: Call): Promise<Outcome | undefined> {
  let first: Outcome | undefined;
  try {
    return await transact(services, async (transaction) => (first = await write(transaction, call)));
  } catch (error) {
    if (!(error instanceof CommitUnknownError)) throw error;
    // After a second failure it is still unknown whether the first commit happened.
    const second = await transact(services, (transaction) => write(transaction, call)).catch(() =>
      Promise.reject(error),
    );
    return second ?? first;
  }
}

async function read(services: Services, call: Call): Promise<Outcome | undefined> {
  const { handler, request, mark } = call;
  const context = await LearnerContext.of(readOnly(services), request.person, request.place.communityId);
  if (mark !== undefined && (hasSeen(context.account, mark) || isRepeatedRead(services, request))) return undefined;
  const before = { ...context.learner };
  adoptProfileZone(context, call.lookups);
  const outcome = await callHandler(context, call);
  if (context.isStranger && handler.keepsStrangers) return outcome;
  // The greeting is tried on the read-only copy to learn whether it has anything to store.
  greet(context, call, outcome);
  const communities = await Promise.all(communitiesOfCommand(request).map((key) => context.db.communities.find(key)));
  const hasBookkeeping =
    context.isStranger ||
    !isDeepStrictEqual(before, context.learner) ||
    communities.some((community) => community?.eraseAt);
  if (!hasBookkeeping) return outcome;
  // Someone who was known at the read and has been erased since must not be registered again.
  const bookkeeping = { ...call, handler: { ...handler, keepsStrangers: !context.isStranger } };
  return transact(services, (transaction) => write(transaction, bookkeeping, () => Promise.resolve(outcome))).catch(
    (error: unknown) => {
      services.log.error({ err: error }, "A request was answered, but its bookkeeping was not stored");
      return outcome;
    },
  );
}

/** Whatever the handler wrote is committed when this resolves. There is no outcome for an event that was handled before. */
export async function runHandler(services: Services, request: Request, route: Route): Promise<Outcome | undefined> {
  const { handler } = route;
  const receivedAt = services.clock();
  const lookups = handler.skipsLookups ? {} : await lookUp(services, request, route);
  const call = { ...route, request, lookups, receivedAt, mark: eventMark(request, handler) };
  return handler.writes ? commit(services, call) : read(services, call);
}
