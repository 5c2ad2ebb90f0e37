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

/** A cache that cannot be written costs only time, so it does not stop a proof. */
async function write(file: string, value: unknown): Promise<void> {
  const draft = `${file}.${randomUUID()}`;
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(draft, JSON.stringify(value));
    await rename(draft, file);
  } catch {
    await rm(draft, { force: true }).catch(() => undefined);
  }
}

/** Only values that fit `schema` are kept. With no folder, every value is built afresh. */
export class ResultCache<T> {
  readonly counts = { built: 0, cached: 0 };

  constructor(
    private readonly folder: string | undefined,
    private readonly schema: z.ZodType<T>,
  ) {}

  /** A missing or damaged entry is built again. */
  async get(key: string, build: () => Promise<T>): Promise<T> {
    const file = this.folder && join(this.folder, key.slice(0, 2), `${key.slice(2)}.json`);
    const read = async (path: string): Promise<T> => this.schema.parse(JSON.parse(await readFile(path, "utf8")));
    const cached = file ? await read(file).catch(() => undefined) : undefined;
    this.counts[cached ? "cached" : "built"] += 1;
    if (cached) return cached;
    const value = await build();
    if (file && this.schema.safeParse(value).success) await write(file, value);
    return value;
  }
}
