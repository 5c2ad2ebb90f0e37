import { LRUCache } from "lru-cache";

const MAX_ENTRIES = 20_000;

/** `forceFetch(key, { context: lookUp })` shares a lookup that is under way, and keeps no failure. */
export type LookupCache = LRUCache<string, string, () => Promise<string>>;

export function lookupCache(ttlMs?: number): LookupCache {
  return new LRUCache({
    // With `max`, the cache would allocate all of its entries at once.
    maxSize: MAX_ENTRIES,
    sizeCalculation: () => 1,
    ttl: ttlMs,
    fetchMethod: (_key, _stale, { context: lookUp }) => lookUp(),
    // Otherwise a lookup would fail when its key is set or evicted meanwhile.
    ignoreFetchAbort: true,
  });
}
