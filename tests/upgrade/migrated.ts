import type { Contents } from "./version-1.js";

/** Where today's schema keeps each value of version 1. A migration that moves or rewrites a value is mirrored here. */
export function migrated(contents: Contents): Contents {
  return contents;
}
