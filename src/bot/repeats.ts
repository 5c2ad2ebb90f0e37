/**
 * A platform may deliver an event twice. A typed answer that came twice could land on the next card, and a second answer
 * in a challenge could undo a later change.
 */
import { createHash } from "node:crypto";
import type { Request } from "../chat/request.js";
import type { Account } from "../storage/tables/accounts.js";
import type { Handler } from "./core/feature.js";

const REMEMBERED_EVENTS = 30;

/** Returns the short hash by which the event is remembered, or nothing where a repeat does no harm. */
export function eventMark(request: Request, handler: Handler): string | undefined {
  if (request.kind !== "command" && request.kind !== "message" && !handler.dropsRepeats) return undefined;
  return createHash("sha256").update(request.eventId).digest("base64url").slice(0, 10);
}

export function hasSeen({ recentEvents }: Account, mark: string): boolean {
  return recentEvents.split(" ").includes(mark);
}

export function remember(account: Account, mark: string): void {
  account.recentEvents = [mark, ...account.recentEvents.split(" ")].slice(0, REMEMBERED_EVENTS).join(" ").trim();
}
