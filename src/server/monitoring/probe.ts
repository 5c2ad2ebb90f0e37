import pTimeout from "p-timeout";

const ANSWER_WITHIN_MS = 2000;

/**
 * Wraps a check so that it returns nothing when it fails or is slow. Callers share a check under way, so many add no
 * load.
 */
export function probe<T>(ask: () => Promise<T>): () => Promise<T | undefined> {
  let asking: Promise<T | undefined> | undefined;
  return () => {
    asking ??= pTimeout(ask(), { milliseconds: ANSWER_WITHIN_MS })
      .catch(() => undefined)
      .finally(() => (asking = undefined));
    return asking;
  };
}
