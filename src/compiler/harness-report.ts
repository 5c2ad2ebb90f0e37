/** What a harness reports while it runs, and the verdict that follows from it. */

const FAILURES = ["check", "leak", "twice", "mismatch", "size", "overrun", "stale", "memory"] as const;
/** An event is reported as its index here. Text would lie in memory that the learner's code can change. */
export const EVENTS = ["begun", "finished", "clean", ...FAILURES] as const;

export type Failure = (typeof FAILURES)[number];

export interface Report {
  passed: boolean;
  /** The index of the check that failed or was under way. */
  check?: number;
  caught?: Failure;
}

/** Each call is an event and the index of a check, which is -1 outside the checks. */
export function readReport(calls: readonly (readonly number[])[]): Report {
  const events = calls.map(([event = -1, check = -1]) => ({
    name: EVENTS[event],
    check: check < 0 ? undefined : check,
  }));
  for (const { name, check } of events) {
    const caught = FAILURES.find((failure) => failure === name);
    if (caught !== undefined) return { passed: false, check, caught };
  }
  const passed = events.at(-2)?.name === "finished" && events.at(-1)?.name === "clean";
  return { passed, check: events.at(-1)?.check };
}

/** A native build has no sandbox to call, and prints each call as a line that starts with the function's name. */
export function printedCalls(stderr: string, name: string): number[][] {
  const lines = stderr.matchAll(new RegExp(`^${name} (\\d+) (-?\\d+)$`, "gm"));
  return [...lines].map((line) => line.slice(1).map(Number));
}
