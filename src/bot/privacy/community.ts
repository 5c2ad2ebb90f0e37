/** A server or workspace that removes the bot: all sending stops at once, and its data goes after a grace period. */
import type { CommunityEvent, Person, Place } from "../../chat/request.js";
import { DAY_MS } from "../../scheduling/days.js";
import { ownerName } from "../../storage/tables/db.js";
import type { TransactionContext } from "../core/context.js";

const GRACE_DAYS = 30;

/** A command from a community shows that the bot is in it. */
export async function notePresence(
  { db, now }: TransactionContext,
  { platform }: Pick<Person, "platform">,
  { communityId }: Pick<Place, "communityId">,
): Promise<void> {
  const community =
    communityId === undefined ? undefined : await db.communities.find({ platform, externalId: communityId });
  if (community?.eraseAt) await db.communities.restore(community, new Date(now));
}

export async function noteCommunity(transaction: TransactionContext, event: CommunityEvent): Promise<void> {
  const { communities } = transaction.db;
  const eraseAt = new Date(transaction.now + GRACE_DAYS * DAY_MS);
  switch (event.kind) {
    case "added":
      return notePresence(transaction, event, event);
    case "removed": {
      const community = await communities.findOrCreate({ platform: event.platform, externalId: event.communityId });
      await communities.setEraseAt(community.id, community.eraseAt ?? eraseAt);
      return communities.suspend(community);
    }
    case "roster":
      // Absence from a list is weaker evidence, so this only starts the clock. A post that fails ends its schedule.
      for (const community of await communities.all(event.platform)) {
        const missing = event.isMissing(community.externalId);
        if (missing && community.eraseAt === null) await communities.setEraseAt(community.id, eraseAt);
      }
  }
}

export async function eraseCommunityIfDue({ db, now }: TransactionContext, id: number): Promise<void> {
  const erased = await db.communities.eraseIfDue(id, new Date(now));
  if (erased !== undefined) await db.sync.eraseUploads(ownerName(erased.platform, erased.externalId));
}
