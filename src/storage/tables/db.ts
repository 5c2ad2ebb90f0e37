import { setImmediate as letOthersRun } from "node:timers/promises";
import type { Prisma } from "../generated/sqlite/client.js";
import type { CardCache } from "./content.js";
import { select, update, type Fields, type Statement } from "./raw.js";

export type Db = Prisma.TransactionClient;

export interface Access {
  /** Other transactions may run at the same time, so a row must be locked before it is read for a change. */
  locks: boolean;
  cardCache: CardCache;
  /** Runs a raw query, in the same transaction as the models. */
  run: (statement: Statement) => Promise<unknown[]>;
}

/** A group of queries, which run on one connection or in one transaction. */
export abstract class Queries {
  constructor(
    protected readonly db: Db,
    protected readonly access: Access,
  ) {}

  protected async first<T>(statement: Statement): Promise<T | undefined> {
    return (await this.access.run(statement))[0] as T | undefined;
  }

  /** Runs a query whose columns are all numbers. The drivers give a count as a BigInt or as text. */
  protected async numbers<T>(text: string, ...values: unknown[]): Promise<T[]> {
    const rows = (await this.access.run({ text, values })) as object[];
    return rows.map((row) => Object.fromEntries(Object.entries(row).map(([name, it]) => [name, Number(it)])) as T);
  }

  /** Keeps other transactions from changing the matching rows until this one ends. */
  protected async lock<M extends Prisma.ModelName>(table: M, where: Fields<M>): Promise<void> {
    if (this.access.locks) await this.access.run(select(table, where, `1 FROM "${table}"`, this.access));
  }

  /** Writes the fields in which `after` differs from `before`. */
  protected async saveChanges<M extends "Account" | "Learner">(
    table: M,
    before: Fields<M>,
    after: Fields<M> & { id: number },
  ): Promise<void> {
    const changed = Object.entries(after).filter(([field, value]) => value !== before[field as keyof Fields<M>]);
    if (changed.length > 0)
      await this.access.run(update<Prisma.ModelName>(table, { id: after.id }, Object.fromEntries(changed)));
  }
}

/** The `owner` of the decks that come from files. */
export const OPERATOR = "";

/** The `owner` of a community's decks. */
export function ownerName(platform: string, communityId: string): string {
  return `${platform}:${communityId}`;
}

export function idsOf<Id>(rows: readonly { id: Id }[]): Id[] {
  return rows.map((row) => row.id);
}

const ROWS_IN_A_BATCH = 250;

/** SQLite's driver is synchronous, so long work is done in batches, between which events are acknowledged. */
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
