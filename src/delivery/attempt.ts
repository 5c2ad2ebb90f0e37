/** One try at a message. After a try of unknown result, the channel is searched first, so that nothing is sent twice. */
import type { Services } from "../bot/core/context.js";
import {
  CANNOT_SEARCH,
  SendError,
  type LimitScope,
  type PlatformApi,
  type SearchResult,
} from "../chat/platform-api.js";
import type { Person } from "../chat/request.js";
import type { View } from "../chat/view.js";
import { messageOf } from "../common/errors.js";
import { isLastChance, type OutboxMessage } from "../storage/tables/outbox.js";

/** What is handed to the platform. */
export interface OutgoingMessage {
  view: View;
  /** A channel, or the person whose DM is still to be opened. */
  to: string | Person;
  /** The id of the message that this one replaces. */
  replaces?: string;
}

export type Result =
  /** There is no id after an edit, or where nothing was left to send. */
  | { kind: "done"; messageId?: string }
  /** An earlier try may have arrived, and the platform does not let the bot find out. */
  | { kind: "unsearchable" }
  /** `inDoubt` says whether this try or an earlier one may have arrived. */
  | { kind: "failed"; error: SendError; inDoubt: boolean };

export function coversAllSearches({ call, channelId }: LimitScope): boolean {
  return call === "findPosted" && channelId === undefined;
}

/** Rejects while the search has to wait. At its last chance, a DM is better sent twice than never. */
async function findEarlier(
  { store, clock }: Services,
  message: OutboxMessage,
  search: () => Promise<SearchResult>,
): Promise<SearchResult> {
  const now = new Date(clock());
  // Several messages are claimed when a pause ends, and the first may have used the only search of the minute.
  const pause = (await store.read.rateLimits.pauses(message, now)).find(coversAllSearches);
  if (pause === undefined) return search();
  if (isLastChance(message, now)) return undefined;
  const waitMs = pause.until.getTime() - now.getTime();
  throw new SendError("later", "It may have arrived, and waits for a look at the history.", waitMs, pause);
}

export async function attempt(
  services: Services,
  api: PlatformApi,
  message: OutboxMessage,
  { view, to, replaces }: OutgoingMessage,
): Promise<Result> {
  const { key, realm } = message;
  let { inDoubt } = message;
  try {
    const address = { realm, channelId: typeof to === "string" ? to : await api.openDm(to) };
    if (replaces !== undefined) return await api.edit(address, replaces, view).then(() => ({ kind: "done" }));
    if (inDoubt) {
      const earlier = await findEarlier(services, message, () => api.findPosted(address, view, key));
      if (earlier === CANNOT_SEARCH) return { kind: "unsearchable" };
      if (earlier !== undefined) return { kind: "done", messageId: earlier };
      // An answer during the search edits the first copy so that it is not found. That answer also deletes this row.
      if ((await services.store.read.outbox.find(key)) === undefined) return { kind: "done" };
      inDoubt = false;
    }
    return { kind: "done", messageId: await api.post(address, view, key) };
  } catch (thrown) {
    const error = thrown instanceof SendError ? thrown : new SendError("unknown", messageOf(thrown));
    return { kind: "failed", error, inDoubt: inDoubt || error.failure === "unknown" };
  }
}
