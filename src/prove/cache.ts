/** Caches results by a hash of their inputs. Each is one file, renamed into place, so several processes can share the folder. */
import { createHash, randomUUID } from "node:crypto";
import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import envPaths from "env-paths";
import type { z } from "zod";

export function defaultCacheFolder(): string {
  return join(envPaths("cppdrill", { suffix: "" }).cache, "proofs");
}

/** The sandbox's precompiled headers. They are not results, so `--no-cache` still uses them. */
export function headerCacheFolder(): string {
  return join(envPaths("cppdrill", { suffix: "" }).cache, "headers");
}

export function hashOf(content: unknown): string {
  return createHash("sha256").update(JSON.stringify(content)).digest("hex");
}

function fileOf(folder: string, key: string): string {
  return join(folder, key.slice(0, 2), `${key.slice(2)}.json`);
}

/** A missing or damaged entry is a miss. */
export async function readCached<T>(folder: string, key: string, schema: z.ZodType<T>): Promise<T | undefined> {
  try {
    return schema.parse(JSON.parse(await readFile(fileOf(folder, key), "utf8")));
  } catch {
    return undefined;
  }
}

/** A cache that cannot be written costs only time, so it does not stop a proof. */
export async function writeCached(folder: string, key: string, value: unknown): Promise<void> {
  const file = fileOf(folder, key);
  const draft = `${file}.${randomUUID()}`;
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(draft, JSON.stringify(value));
    await rename(draft, file);
  } catch {
    await rm(draft, { force: true }).catch(() => undefined);
  }
}
