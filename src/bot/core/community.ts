/** When a server or workspace removes the bot, all sending to it stops at once, and its data is erased after a grace period. */
import type { CommunityEvent } from "../../chat/request.js";
import { DAY_MS } from "../../scheduling/days.js";
import type { CommunityKey } from "../../storage/tables/communities.js";
import type { TransactionContext } from "./context.js";

const GRACE_MS = 30 * DAY_MS;

/** The bot was in the community at the time `seenAt`, which cancels a removal from before then. */
export async function notePresence({ db, now }: TransactionContext, key: CommunityKey, seenAt: number): Promise<void> {
  const community = await db.communities.find(key);
  if (community?.eraseAt) await db.communities.restore(community, new Date(seenAt + GRACE_MS), new Date(now));
}

export async function noteCommunity(transaction: TransactionContext, event: CommunityEvent): Promise<void> {
  const { communities } = transaction.db;
  const eraseAt = new Date(transaction.now + GRACE_MS);
  switch (event.kind) {
    case "added":
      return notePresence(transaction, { platform: event.platform, externalId: event.communityId }, transaction.now);
    case "removed": {
      const community = await communities.findOrCreate({ platform: event.platform, externalId: event.communityId });
      await communities.scheduleErasure(community.id, eraseAt);
      return communities.suspend(community);
    }
    case "roster":
      // Absence from a list is weaker evidence than a removal, so sending is not stopped. A failed post ends its schedule.
      for (const community of await communities.all(event.platform)) {
        if (event.isMissing(community.externalId)) await communities.scheduleErasure(community.id, eraseAt);
      }
  }
}
