/**
 * A bucket is what one rate limit covers: all of Discord, or one Slack workspace. Its state is a row of the table `Lane`,
 * so that every process keeps to the same pace. (BullMQ's limiter covers a whole queue, and a queue for each workspace
 * would not scale.)
 */
import type { PlatformName } from "../../chat/request.js";
import { Queries } from "./db.js";

export interface RateLimitBucket {
  platform: PlatformName;
  realm: string;
}

export class RateLimits extends Queries {
  /** Reserves the bucket's next free time for a request, by the real clock. Gives nothing while the bucket is on hold. */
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

  async hold({ platform, realm }: RateLimitBucket, quietUntil: Date): Promise<void> {
    const create = { platform, realm, quietUntil, nextSlotMs: 0 };
    await this.db.lane.upsert({ where: { platform_realm: { platform, realm } }, create, update: { quietUntil } });
  }

  /** The realms whose buckets are on hold. */
  async held(platform: PlatformName, now: Date): Promise<string[]> {
    return (await this.db.lane.findMany({ where: { platform, quietUntil: { gt: now } } })).map((row) => row.realm);
  }
}
