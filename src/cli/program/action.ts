export const JSON_FLAG = ["--json", "print one JSON value"] as const;

/** Wraps a command whose result is the exit code. */
export function exits<Args extends unknown[]>(
  command: (...args: Args) => Promise<number>,
): (...args: Args) => Promise<void> {
  return async (...args) => {
    process.exitCode = await command(...args);
  };
}
