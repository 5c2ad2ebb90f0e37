import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { UserError } from "../common/errors.js";

export type Provider = "sqlite" | "postgresql";

export interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

/** In order. Both providers have the same names. */
export function allMigrations(provider: Provider): Migration[] {
  const folder = new URL(`../../prisma/migrations/${provider}/`, import.meta.url);
  return readdirSync(folder)
    .filter((name) => /^\d+_/.test(name))
    .sort()
    .map((name) => {
      const sql = readFileSync(new URL(`${name}/migration.sql`, folder), "utf8");
      return { name, sql, checksum: createHash("sha256").update(sql).digest("hex") };
    });
}

/** Those of `known` that a database has had, and those that it still needs. */
export function splitMigrations(
  known: readonly Migration[],
  applied: readonly string[],
): { done: Migration[]; pending: Migration[] } {
  const unknown = applied.find((name) => !known.some((migration) => migration.name === name));
  if (unknown !== undefined) {
    throw new UserError(`A newer cppdrill has used this database (migration ${unknown}). Upgrade cppdrill to open it.`);
  }
  return {
    done: known.filter(({ name }) => applied.includes(name)),
    pending: known.filter(({ name }) => !applied.includes(name)),
  };
}

export function pendingMigrations(provider: Provider, applied: readonly string[]): Migration[] {
  return splitMigrations(allMigrations(provider), applied).pending;
}
