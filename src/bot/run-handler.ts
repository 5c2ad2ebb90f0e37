/** Runs a handler, with the bookkeeping that every request has: registration, repeats, the time zone and the greeting. */
import { LRUCache } from "lru-cache";
import { isDeepStrictEqual } from "node:util";
import type { Request } from "../chat/request.js";
import { notePresence, removedCommunity } from "./core/community.js";
import { LearnerContext, readOnly, transact, type Services, type TransactionContext } from "./core/context.js";
import { setZone } from "./core/daily.js";
import type { Outcome } from "./core/deferred.js";
import { lookUp, type PlatformLookups } from "./core/lookups.js";
import { greet } from "./greeting.js";
import { COMMANDS } from "./registry.js";
import { eventMark, hasSeen, remember } from "./repeats.js";
import type { Route } from "./router.js";

interface Call extends Route {
  request: Request;
  lookups: PlatformLookups;
  mark: string | undefined;
  receivedAt: number;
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

function adoptProfileZone(context: LearnerContext, { profileZone }: PlatformLookups): void {
  if (context.learner.zoneSource !== "default" || profileZone === undefined) return;
  // A stranger starts in their own zone. A move from UTC would keep UTC's day, which may be their tomorrow.
  if (context.isStranger) Object.assign(context.learner, { zone: profileZone, zoneSource: "profile" });
  else setZone(context, profileZone, "profile");
}

async function callHandler(context: LearnerContext, { handler, input, request, lookups }: Call): Promise<Outcome> {
  if (handler.managersOnly !== undefined && !lookups.manages) return handler.managersOnly;
  return handler.run(context, { ...input, place: request.place, lookups, commands: COMMANDS });
}

async function write(
  transaction: TransactionContext,
  call: Call,
  run: typeof callHandler,
): Promise<Outcome | undefined> {
  const { handler, request, mark } = call;
  await handler.lockFirst?.(transaction.db, call.input);
  const context = await LearnerContext.of(transaction, request.person, request.place.communityId);
  if (mark !== undefined && hasSeen(context.account, mark)) return undefined;
  adoptProfileZone(context, call.lookups);
  if (!handler.keepsStrangers) await context.register();
  if (request.kind === "command")
    await notePresence(transaction, request.person.platform, request.place.communityId, call.receivedAt);
  const outcome = await run(context, call);
  if (context.isStranger) return outcome;
  if (mark !== undefined) remember(context.account, mark);
  const greeted = greet(context, request, handler, outcome);
  await context.save();
  return greeted;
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
  greet(context, request, handler, outcome);
  const hasBookkeeping =
    context.isStranger ||
    !isDeepStrictEqual(before, context.learner) ||
    (request.kind === "command" &&
      (await removedCommunity(context, request.person.platform, request.place.communityId)) !== undefined);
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
  const { handler, input } = route;
  const receivedAt = services.clock();
  const needs = {
    manager: handler.asksIfManager ?? handler.managersOnly !== undefined,
    dm: handler.opensDm?.(input) ?? false,
  };
  const lookups = handler.skipsLookups ? {} : await lookUp(services, request, needs);
  const call = { ...route, request, lookups, receivedAt, mark: eventMark(request, handler) };
  return handler.writes
    ? transact(services, (transaction) => write(transaction, call, callHandler))
    : read(services, call);
}
