import pTimeout from "p-timeout";

const ANSWER_WITHIN_MS = 2000;

/** Wraps a check so that it returns nothing when it fails or is slow. Callers share one check, to add no load. */
export function probe<T>(check: () => Promise<T>): () => Promise<T | undefined> {
  let running: Promise<T | undefined> | undefined;
  return () => {
    running ??= pTimeout(check(), { milliseconds: ANSWER_WITHIN_MS })
      .catch(() => undefined)
      .finally(() => (running = undefined));
    return running;
  };
}
