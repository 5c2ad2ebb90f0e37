/**
 * A bucket is the sends that share one pace: all of Discord, or one Slack workspace. Its state is a row of the table
 * `Lane`, so that every process keeps to the same pace. (BullMQ's limiter covers a whole queue, and a queue for each
 * workspace would not scale.) A pause of less than the whole bucket is a row of its own, whose `realm` goes on with the
 * call and the channel: `T01 edit` or `T01 post C02`.
 */
import type { ApiCall, LimitScope } from "../../chat/platform-api.js";
import type { PlatformName } from "../../chat/request.js";
import { Queries } from "./db.js";
import { insert } from "./raw.js";

const SEPARATOR = " ";

/** The platform has asked for none of these calls before `until`. */
export interface Pause extends LimitScope {
  until: Date;
}

export interface RateLimitBucket {
  platform: PlatformName;
  realm: string;
}

export class RateLimits extends Queries {
  /** Reserves the bucket's next free time for a request, by the real clock. Gives nothing while all of it is paused. */
  async reserve({ platform, realm }: RateLimitBucket, now: Date, spacingMs: number): Promise<number | undefined> {
    // This is one statement, since every send of the bucket waits for this row's lock.
    const [row] = await this.db.$queryRaw<{ nextSlotMs: number | bigint }[]>`
      INSERT INTO "Lane" (platform, realm, "nextSlotMs") VALUES (${platform}, ${realm}, ${Date.now() + spacingMs})
      ON CONFLICT (platform, realm) DO UPDATE SET "nextSlotMs" = CASE
        WHEN "Lane"."nextSlotMs" + ${spacingMs} > excluded."nextSlotMs" THEN "Lane"."nextSlotMs" + ${spacingMs}
        ELSE excluded."nextSlotMs" END
      WHERE "Lane"."quietUntil" IS NULL OR "Lane"."quietUntil" <= ${now}
      RETURNING "nextSlotMs"`;
    return row && Number(row.nextSlotMs) - spacingMs;
  }

  /** A pause is never shortened, since the answers to requests that were under way together come in any order. */
  async pause({ platform, realm }: RateLimitBucket, { call, channelId, until }: Pause): Promise<void> {
    const name = [realm, call, channelId].filter((part) => part !== undefined).join(SEPARATOR);
    const extend = `ON CONFLICT (platform, realm) DO UPDATE SET "quietUntil" = excluded."quietUntil"
      WHERE "Lane"."quietUntil" IS NULL OR "Lane"."quietUntil" < excluded."quietUntil"`;
    await this.access.run(insert("Lane", [{ platform, realm: name, quietUntil: until, nextSlotMs: 0 }], extend));
  }

  /** The bucket's pauses that are not over, the longest first. */
  async pauses({ platform, realm }: RateLimitBucket, now: Date): Promise<Pause[]> {
    const where = { platform, quietUntil: { gt: now } };
    const rows = await this.db.lane.findMany({ where, orderBy: { quietUntil: "desc" } });
    return rows.flatMap(({ realm: name, quietUntil: until }) => {
      const [itsRealm, call, channelId] = name.split(SEPARATOR);
      return itsRealm === realm && until !== null ? [{ call: call as ApiCall | undefined, channelId, until }] : [];
    });
  }

  /** The names of the rows that held only a pause, which is over. */
  async endedPauses(platform: PlatformName, now: Date, take: number): Promise<string[]> {
    const where = { platform, realm: { contains: SEPARATOR }, quietUntil: { lte: now } };
    return (await this.db.lane.findMany({ where, take, select: { realm: true } })).map((row) => row.realm);
  }

  async removeIfEnded(platform: PlatformName, name: string, now: Date): Promise<void> {
    await this.db.lane.deleteMany({ where: { platform, realm: name, quietUntil: { lte: now } } });
  }
}
