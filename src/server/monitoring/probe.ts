const ANSWER_WITHIN_MS = 2000;

/** Gives nothing where `ask` fails or is slow. Callers share a question under way, so a flood adds no load. */
export function probe<T>(ask: () => Promise<T>): () => Promise<T | undefined> {
  let asking: Promise<T | undefined> | undefined;
  return () => {
    let timer: NodeJS.Timeout | undefined;
    asking ??= Promise.race([
      ask().catch(() => undefined),
      new Promise<undefined>((resolve) => (timer = setTimeout(resolve, ANSWER_WITHIN_MS, undefined))),
    ]).finally(() => {
      clearTimeout(timer);
      asking = undefined;
    });
    return asking;
  };
}
