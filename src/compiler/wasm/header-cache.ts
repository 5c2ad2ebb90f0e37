/** Precompiled headers on disk. Each file starts with a SHA-1 of the rest, which reveals damage. */
import { createHash, randomUUID } from "node:crypto";
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { precompileCommand, PRELUDE, type Dialect } from "./flags.js";

const DIGEST_BYTES = 20;
const digest = (data: Uint8Array | string): Buffer => createHash("sha1").update(data).digest();

export interface Compiler {
  folder: string;
  version: string;
}

export function findCompiler(): Compiler {
  const folder = dirname(createRequire(import.meta.url).resolve("@yowasp/clang"));
  const { version } = JSON.parse(readFileSync(join(folder, "../package.json"), "utf8")) as { version: string };
  return { folder, version };
}

export function headersPath(cacheFolder: string, version: string, dialect: Dialect): string {
  const key = digest(JSON.stringify([version, precompileCommand(dialect), PRELUDE])).toString("hex", 0, 8);
  return join(cacheFolder, `${dialect.std}-${dialect.mode}-${key}.pch`);
}

/** Returns undefined where the file is missing or damaged. */
export function readHeaders(path: string): Buffer | undefined {
  try {
    const file = readFileSync(path);
    const headers = file.subarray(DIGEST_BYTES);
    return digest(headers).equals(file.subarray(0, DIGEST_BYTES)) ? headers : undefined;
  } catch {
    return undefined;
  }
}

export function writeHeaders(path: string, headers: Buffer): void {
  const draft = `${path}.${randomUUID()}.tmp`;
  try {
    writeFileSync(draft, Buffer.concat([digest(headers), headers]));
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
