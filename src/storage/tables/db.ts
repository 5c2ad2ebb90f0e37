import { setImmediate as letOthersRun } from "node:timers/promises";
import type { Prisma } from "../generated/sqlite/client.js";

export type Db = Prisma.TransactionClient;

export interface Access {
  /** Other transactions may run at the same time, so a row must be locked before it is read for a change. */
  locks: boolean;
}

export abstract class Table {
  constructor(
    protected readonly db: Db,
    private readonly access: Access,
  ) {}

  /** Holds the matching rows until the transaction ends. The names come from our code, never from input. */
  protected async lock(table: Prisma.ModelName, where: Record<string, string | number>): Promise<void> {
    if (!this.access.locks) return;
    const conditions = Object.keys(where).map((column, index) => `"${column}" = $${index + 1}`);
    await this.db.$executeRawUnsafe(
      `SELECT 1 FROM "${table}" WHERE ${conditions.join(" AND ")} FOR NO KEY UPDATE`,
      ...Object.values(where),
    );
  }
}

/** The `owner` of the decks that come from files. */
export const OPERATOR = "";

/** The `owner` of a community's decks. */
export function ownerName(platform: string, communityId: string): string {
  return `${platform}:${communityId}`;
}

const ROWS_IN_A_BATCH = 250;

/** SQLite's driver is synchronous, so long work comes in parts, between which events are acknowledged. */
export async function* inBatches<T>(all: readonly T[], size: number = ROWS_IN_A_BATCH): AsyncGenerator<T[]> {
  for (let start = 0; start < all.length; start += size) {
    if (start > 0) await letOthersRun();
    yield all.slice(start, start + size);
  }
}

/** Prisma would otherwise copy the value field by field, which takes longer than storing it. */
export function toJson(value: object): Prisma.InputJsonValue {
  return { toJSON: () => value };
}

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the cast is the purpose
export function fromJson<T>(value: unknown): T {
  return value as T;
}
