import type { PlatformName } from "../../chat/request.js";
import { idsOf, Queries } from "./db.js";

export interface CommunityKey {
  platform: PlatformName;
  externalId: string;
}

export interface Community extends CommunityKey {
  id: number;
  eraseAt: Date | null;
}

/** A Slack account belongs to its workspace. A Discord account has no realm, so it outlasts any one server. */
function membersOf({ platform, externalId }: CommunityKey): { platform: string; realm: string } {
  return { platform, realm: externalId };
}

export class Communities extends Queries {
  async find(key: CommunityKey): Promise<Community | undefined> {
    const row = await this.db.community.findUnique({ where: { platform_externalId: key } });
    return row === null ? undefined : { ...row, platform: key.platform };
  }

  async findOrCreate(key: CommunityKey): Promise<Community> {
    return (await this.find(key)) ?? { ...(await this.db.community.create({ data: key })), platform: key.platform };
  }

  async all(platform: PlatformName): Promise<Community[]> {
    return (await this.db.community.findMany({ where: { platform } })).map((row) => ({ ...row, platform }));
  }

  /** An erasure that is already scheduled keeps its time, and the result is then false. */
  async scheduleErasure(id: number, eraseAt: Date): Promise<boolean> {
    return (await this.db.community.updateMany({ where: { id, eraseAt: null }, data: { eraseAt } })).count > 0;
  }

  async cancelErasure(id: number): Promise<void> {
    await this.db.community.updateMany({ where: { id, eraseAt: { not: null } }, data: { eraseAt: null } });
  }

  async postponeErasure(id: number, now: Date, until: Date): Promise<void> {
    await this.db.community.updateMany({ where: { id, eraseAt: { lte: now } }, data: { eraseAt: until } });
  }

  /** Stops all that would be sent to the community. */
  async suspend(community: Community): Promise<void> {
    const communityId = community.id;
    await this.db.schedule.updateMany({ where: { communityId }, data: { nextAt: null } });
    await this.db.round.deleteMany({ where: { revealedAt: null, challenge: { communityId } } });
    await this.db.challenge.updateMany({ where: { communityId }, data: { runningIn: null } });
    await this.db.account.updateMany({ where: membersOf(community), data: { nextDailyAt: null } });
    const unsent = { OR: [membersOf(community), { round: { challenge: { communityId } } }] };
    await this.db.outbox.deleteMany({ where: unsent });
  }

  /**
   * Cancels an erasure that is set for `eraseBy` or earlier. What was suspended is made due, so that the next tick works
   * out its proper time.
   */
  async restore(community: Community, eraseBy: Date, now: Date): Promise<void> {
    const where = { id: community.id, eraseAt: { lte: eraseBy } };
    if ((await this.db.community.updateMany({ where, data: { eraseAt: null } })).count === 0) return;
    await this.db.schedule.updateMany({ where: { communityId: community.id, nextAt: null }, data: { nextAt: now } });
    const waiting = { ...membersOf(community), learner: { dailyState: "on" }, nextDailyAt: null } as const;
    await this.db.account.updateMany({ where: waiting, data: { nextDailyAt: now } });
  }

  async dueForErasure(platform: PlatformName, now: Date, take: number): Promise<number[]> {
    const where = { platform, eraseAt: { lte: now } };
    return idsOf(await this.db.community.findMany({ where, take, select: { id: true } }));
  }

  /** A limit on a community's decks or schedules is checked under this lock, so that two requests cannot pass it together. */
  lockRow(id: number): Promise<void> {
    return this.lock("Community", { id });
  }

  /** Returns the community if it was erased. A learner who has an account elsewhere keeps their progress. */
  async eraseIfDue(id: number, now: Date): Promise<CommunityKey | undefined> {
    await this.lockRow(id);
    const row = await this.db.community.findUnique({ where: { id, eraseAt: { lte: now } } });
    if (row === null) return undefined;
    const key = { platform: row.platform as PlatformName, externalId: row.externalId };
    const members = membersOf(key);
    await this.db.community.delete({ where: { id } });
    await this.db.learner.deleteMany({ where: { accounts: { some: members, every: members } } });
    // Someone whose first request was committed since the last statement stays whole, or their learner would be left behind.
    await this.db.account.deleteMany({ where: { ...members, learner: { accounts: { some: { NOT: members } } } } });
    return key;
  }
}
