/** Keeps a value that is slow to compute between runs. A file that is missing, damaged or outdated reads as nothing. */
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { deserialize, serialize } from "node:v8";

const CHECKSUM_BYTES = 32;

export interface CacheFile<T> {
  read(): T | undefined;
  /** Returns `value`. */
  write(value: T): T;
}

/** `sources` are all the inputs of the value. A change to any of them outdates the file. */
export function cacheFile<T>(file: string, sources: readonly (string | Buffer)[]): CacheFile<T> {
  const checksumOf = (bytes: Buffer): Buffer =>
    sources.reduce((hash, source) => hash.update(source), createHash("sha256").update(bytes)).digest();
  return {
    read() {
      try {
        const stored = readFileSync(file);
        const bytes = stored.subarray(CHECKSUM_BYTES);
        return checksumOf(bytes).equals(stored.subarray(0, CHECKSUM_BYTES)) ? (deserialize(bytes) as T) : undefined;
      } catch {
        return undefined;
      }
    },
    write(value) {
      const bytes = serialize(value);
      try {
        mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
        writeFileSync(file, Buffer.concat([checksumOf(bytes), bytes]));
      } catch {
        // The folder may be full or read-only. A file that is cut short fails its checksum.
      }
      return value;
    },
  };
}
