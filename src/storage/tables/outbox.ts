import { randomBytes } from "node:crypto";
import { z } from "zod";
import type { ApiCall } from "../../chat/platform-api.js";
import type { PlatformName } from "../../chat/request.js";
import { viewSchema, type View } from "../../chat/view.js";
import { Prisma } from "../generated/sqlite/client.js";
import { Queries, toJson } from "./db.js";
import { parseRow } from "./json.js";
import type { Pause, RateLimitBucket } from "./rate-limits.js";
import { insert, type Row } from "./raw.js";

/**
 * - `daily`: a learner's daily quiz.
 * - `word`: any other DM.
 * - `post`: a message for a channel.
 * - `question`, `refresh`: the post of a round's message, and an edit of it. These have no stored view: they show the
 *   round as it is when they are sent.
 * - `duplicate`: an edit that turns a second copy of a round's message into a note. Its key holds the copy's id.
 */
export type Purpose = "daily" | "word" | "post" | "question" | "refresh" | "duplicate";

/** A message is edited at most 15 times a minute, which leaves room for three busy rounds within Slack's limit of 50. */
export const EDIT_EVERY_MS = 4000;

export interface NewMessage {
  purpose: Purpose;
  platform: PlatformName;
  realm: string;
  channelId: string | null;
  learnerId?: number | null;
  roundId?: string | null;
  view?: View | null;
  notBefore: Date;
  expiresAt: Date;
}

export type OutboxMessage = Required<NewMessage> & Pick<Row<"Outbox">, "key" | "version" | "attempts" | "inDoubt">;

const jsonColumns = z.object({ view: viewSchema.nullable() });

const EDITS: Purpose[] = ["refresh", "duplicate"];
/** For this long before a message expires, it no longer waits for a paused search of its channel. */
const LAST_CHANCE_MS = 10 * 60_000;
/** A query takes only so many values. A message to one of the other channels meets the limit itself, and then waits. */
const MAX_PAUSED_CHANNELS = 200;

export function isLastChance({ expiresAt }: OutboxMessage, now: Date): boolean {
  return expiresAt.getTime() <= now.getTime() + LAST_CHANCE_MS;
}

/** The conditions of which a message meets one if it needs a call that is paused. */
function heldUpBy(pauses: readonly Pause[], now: Date): Prisma.OutboxWhereInput[] {
  const isPost = { purpose: { notIn: EDITS } };
  const needs: Record<ApiCall, Prisma.OutboxWhereInput> = {
    openDm: { channelId: null },
    post: isPost,
    edit: { purpose: { in: EDITS } },
    findPosted: { ...isPost, inDoubt: true, expiresAt: { gt: new Date(now.getTime() + LAST_CHANCE_MS) } },
  };
  return Object.entries(needs).flatMap(([call, needsCall]) => {
    const channels = pauses.filter((pause) => pause.call === call).map((pause) => pause.channelId);
    const named = channels.filter((channelId) => channelId !== undefined);
    if (named.length < channels.length) return [needsCall];
    // Without `not: null`, SQL would find neither this nor its opposite true of a DM that is not open yet.
    return named.length === 0
      ? []
      : [{ ...needsCall, channelId: { not: null, in: named.slice(0, MAX_PAUSED_CHANNELS) } }];
  });
}

export class Outbox extends Queries {
  /** Returns the message's key. */
  async add({ view, ...message }: NewMessage, key: string = randomBytes(12).toString("hex")): Promise<string> {
    const data = { ...message, key, bulk: message.purpose === "daily", view: view ? toJson(view) : undefined };
    await this.db.outbox.create({ data, select: { key: true } });
    return key;
  }

  /**
   * A round has at most one refresh waiting, which covers every change. Edits therefore merge, and none overtakes
   * another.
   */
  async addRefresh(message: NewMessage & { roundId: string }): Promise<void> {
    const row = { ...message, key: `edit-${message.roundId}`, bulk: false };
    const merge = `ON CONFLICT (key) DO UPDATE SET
      version = "Outbox".version + 1, "setAside" = false, "expiresAt" = excluded."expiresAt",
      "notBefore" = CASE WHEN "Outbox".attempts = 0 AND excluded."notBefore" < "Outbox"."notBefore"
        THEN excluded."notBefore" ELSE "Outbox"."notBefore" END`;
    await this.access.run(insert("Outbox", [row], merge));
  }

  /** Does nothing where a message with this key is waiting. */
  async addOnce(message: Omit<NewMessage, "view">, key: string): Promise<void> {
    await this.access.run(insert("Outbox", [{ ...message, key, bulk: false }], "ON CONFLICT (key) DO NOTHING"));
  }

  async readyRealms(platform: PlatformName, now: Date, except: readonly string[]): Promise<string[]> {
    // A platform whose realm is empty has no other, and the query would read all of its messages to find that out.
    if (except.includes("")) return [];
    const where = { platform, setAside: false, notBefore: { lte: now }, realm: { notIn: [...except] } };
    return (await this.db.outbox.groupBy({ by: ["realm"], where })).map((row) => row.realm);
  }

  /** Returns the keys of a bucket's next messages. Those that one of `pauses` holds up are passed over. */
  async ready(
    bucket: RateLimitBucket,
    now: Date,
    take: number,
    except: readonly string[],
    pauses: readonly Pause[] = [],
  ): Promise<string[]> {
    if (pauses.some(({ call }) => call === undefined)) return [];
    const due = { ...bucket, setAside: false, notBefore: { lte: now }, key: { notIn: [...except] } };
    const where = { ...due, NOT: heldUpBy(pauses, now) };
    const orderBy: Prisma.OutboxOrderByWithRelationInput[] = [{ bulk: "asc" }, { notBefore: "asc" }];
    return (await this.db.outbox.findMany({ where, orderBy, take, select: { key: true } })).map((row) => row.key);
  }

  async isHeldUp(key: string, pauses: readonly Pause[], now: Date): Promise<boolean> {
    if (pauses.some(({ call }) => call === undefined)) return true;
    return pauses.length > 0 && (await this.db.outbox.count({ where: { key, OR: heldUpBy(pauses, now) } })) > 0;
  }

  async find(key: string): Promise<OutboxMessage | undefined> {
    const row = await this.db.outbox.findUnique({ where: { key } });
    if (row === null) return undefined;
    const { view } = parseRow("Outbox", key, row, jsonColumns);
    return { ...row, view, platform: row.platform as PlatformName, purpose: row.purpose as Purpose };
  }

  /**
   * Returns false where the message is not ready, or another process has claimed it since it was read. A claimed
   * message is marked as in doubt and is not ready until `leaseUntil`, which is the right state if this process dies
   * while sending.
   */
  async claim({ key, attempts }: OutboxMessage, now: Date, leaseUntil: Date): Promise<boolean> {
    const where = { key, attempts, setAside: false, notBefore: { lte: now } };
    const data = { notBefore: leaseUntil, inDoubt: true, attempts: attempts + 1 };
    return (await this.db.outbox.updateMany({ where, data })).count > 0;
  }

  /** Undoes `claim`. */
  async release({ key, notBefore, inDoubt, attempts }: OutboxMessage): Promise<void> {
    await this.db.outbox.updateMany({ where: { key }, data: { notBefore, inDoubt, attempts } });
  }

  /** Whether the row is still as `claim` left it. If so, it stays locked until the transaction ends. */
  async isStillClaimed({ key, attempts }: OutboxMessage): Promise<boolean> {
    const where = { key, attempts: attempts + 1, setAside: false };
    return (await this.db.outbox.updateMany({ where, data: { inDoubt: true } })).count > 0;
  }

  /**
   * Deletes a message that was sent. A refresh whose round has changed since is kept for `againAt`. Returns false where
   * the message was withdrawn while it was being sent.
   */
  async settle({ key, version }: OutboxMessage, againAt: Date): Promise<boolean> {
    if ((await this.db.outbox.deleteMany({ where: { key, version } })).count > 0) return true;
    const data = { notBefore: againAt, inDoubt: false, attempts: 0 };
    return (await this.db.outbox.updateMany({ where: { key }, data })).count > 0;
  }

  /** A new answer brings a round's refresh back after it was set aside. */
  async removeIfSetAside(key: string): Promise<void> {
    await this.db.outbox.deleteMany({ where: { key, setAside: true } });
  }

  async remove(key: string): Promise<void> {
    await this.db.outbox.deleteMany({ where: { key } });
  }

  /** A learner who stops or pauses gets no daily quiz that was still waiting. */
  async removeDailies(learnerId: number): Promise<void> {
    await this.db.outbox.deleteMany({ where: { learnerId, purpose: "daily", setAside: false } });
  }

  async retry(key: string, data: { notBefore: Date; inDoubt: boolean; lastError: string }): Promise<void> {
    await this.db.outbox.updateMany({ where: { key }, data });
  }

  /** The message's view is dropped, since it may name people who later ask to be forgotten. */
  async setAside(key: string, lastError: string): Promise<void> {
    await this.db.outbox.updateMany({ where: { key }, data: { setAside: true, lastError, view: Prisma.DbNull } });
  }

  /** Returns the latest of the messages that can never be sent. */
  listSetAside(take: number): Promise<{ platform: string; purpose: string; lastError: string | null }[]> {
    const select = { platform: true, purpose: true, lastError: true };
    return this.db.outbox.findMany({ where: { setAside: true }, orderBy: { notBefore: "desc" }, take, select });
  }

  async setAsideBefore(platform: PlatformName, before: Date, take: number): Promise<string[]> {
    const where = { platform, setAside: true, expiresAt: { lt: before } };
    return (await this.db.outbox.findMany({ where, take, select: { key: true } })).map((row) => row.key);
  }

  /** Why a message that is still being tried has not gone yet. */
  async latestFailure(): Promise<string | undefined> {
    const where = { setAside: false, lastError: { not: null } };
    const row = await this.db.outbox.findFirst({ where, orderBy: { notBefore: "desc" }, select: { lastError: true } });
    return row?.lastError ?? undefined;
  }

  count(where: { setAside: boolean }): Promise<number> {
    return this.db.outbox.count({ where });
  }
}
