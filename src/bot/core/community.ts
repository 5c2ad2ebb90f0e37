/** When a server or workspace removes the bot, all sending to it stops at once, and its data is erased after a grace period. */
import type { CommunityEvent, Request } from "../../chat/request.js";
import { DAY_MS } from "../../scheduling/days.js";
import type { Community, CommunityKey } from "../../storage/tables/communities.js";
import type { TransactionContext } from "./context.js";

const GRACE_MS = 30 * DAY_MS;
/** A command can reach the bot after a removal that came later, since they are delivered and queued apart. */
const COMMAND_DELAY_MS = 60_000;

/** The bot was in the community at the time `seenAt`, which cancels a removal from before then. */
async function notePresence({ db, now }: TransactionContext, key: CommunityKey, seenAt: number): Promise<void> {
  const community = await db.communities.find(key);
  if (community?.eraseAt) await db.communities.restore(community, new Date(seenAt + GRACE_MS), new Date(now));
}

/** A command shows that the bot is in its community, and on Slack's Grid in the organisation that its learners belong to. */
export function communitiesOfCommand({ kind, person: { platform, realm }, place }: Request): CommunityKey[] {
  if (kind !== "command" || place.communityId === undefined) return [];
  return [...new Set([place.communityId, realm || place.communityId])].map((externalId) => ({ platform, externalId }));
}

/** Cancels the erasure of the communities in which this request shows the bot to be. */
export async function noteCommand(
  transaction: TransactionContext,
  request: Request,
  receivedAt: number,
): Promise<void> {
  for (const key of communitiesOfCommand(request)) await notePresence(transaction, key, receivedAt - COMMAND_DELAY_MS);
}

/** A removal may only be inferred from a refused token, so the operator is told while there is time to undo it. */
async function scheduleErasure({ db, now, services }: TransactionContext, community: Community): Promise<void> {
  const eraseAt = new Date(now + GRACE_MS);
  if (!(await db.communities.scheduleErasure(community.id, eraseAt))) return;
  services.log.warn(
    { platform: community.platform, community: community.externalId, eraseAt },
    "The bot was removed from a server or workspace, whose data will be erased unless the bot is added again",
  );
}

export async function noteCommunity(transaction: TransactionContext, event: CommunityEvent): Promise<void> {
  const { communities } = transaction.db;
  switch (event.kind) {
    case "added":
      return notePresence(transaction, { platform: event.platform, externalId: event.communityId }, transaction.now);
    case "removed": {
      const community = await communities.findOrCreate({ platform: event.platform, externalId: event.communityId });
      await scheduleErasure(transaction, community);
      return communities.suspend(community);
    }
    case "roster":
      // Absence from a list is weaker evidence than a removal, so sending is not stopped. A failed post ends its schedule.
      for (const community of await communities.all(event.platform)) {
        if (event.isMissing(community.externalId)) await scheduleErasure(transaction, community);
      }
  }
}
