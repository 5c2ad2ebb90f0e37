/** Reads from Discord's events which servers the bot is in. */
import type { CommunityEvent } from "../../chat/request.js";

export interface Guild {
  id: string;
  unavailable?: boolean;
}

/**
 * An outage neither adds nor removes the bot. Discord announces every server after READY, and each counts as added:
 * a server that invited the bot again while it was not running looks like the rest, and its data must not be erased.
 */
export function membership(kind: "added" | "removed", guild: Guild): CommunityEvent | undefined {
  return guild.unavailable ? undefined : { platform: "discord", kind, communityId: guild.id };
}

/** A shard's READY lists its own servers, those in an outage too, and says nothing of other shards'. */
export function roster(guilds: readonly Guild[], shardId: number, shardCount: number): CommunityEvent {
  const present = new Set(guilds.map(({ id }) => id));
  const isOurs = (id: string): boolean =>
    /^\d+$/.test(id) && Number((BigInt(id) >> 22n) % BigInt(shardCount)) === shardId;
  return { platform: "discord", kind: "roster", isMissing: (id) => isOurs(id) && !present.has(id) };
}
