/** Reads how a run ended, from what the sanitizers, the debug library, valgrind and the run time print. */
import type { ProcessResult } from "./process.js";

export type RunOutcome =
  | { kind: "clean"; stdout: string }
  | { kind: "undefined" | "leak"; details: string }
  | { kind: "exception"; type: string; details: string }
  /** The run failed with no detector's report. `how` completes "the program ...". */
  | { kind: "failed"; how: string; details: string };

const OUT_OF_MEMORY =
  /hard rss limit exhausted|AddressSanitizer: (?:requested allocation size|allocator is out of memory|out of memory)/;
const UNDEFINED = [
  /^==\d+==ERROR: AddressSanitizer: /,
  /^\S+: runtime error: /,
  /^Error: (?:attempt to|function requires|elements in|comparison doesn't|cannot )/,
  /(?:\/c\+\+\/|\/bits\/).*Assertion '.*' failed/,
  /^pure virtual method called/,
  /^==\d+== (?:Conditional jump or move depends|Use of uninitialised|Syscall param .* uninitialised)/,
  /^==\d+== (?:Invalid (?:read|write|free)|Mismatched free|Source and destination overlap|Jump to the invalid)/,
];
const LEAK = [/^==\d+==ERROR: LeakSanitizer: detected memory leaks/, /^==\d+== .* are definitely lost/];
const UNCAUGHT = /terminate called after throwing an instance of '(.+)'|uncaught exception of type (.+?)(?:: |$)/m;
const LIMITS = { time: "runs past the time limit", output: "prints past the output limit" };

/** The report's first line, and the first of its frames that lies in the program. */
function report(stderr: string, patterns: readonly RegExp[]): string | undefined {
  const lines = stderr.split("\n");
  const start = lines.findIndex((line) => patterns.some((pattern) => pattern.test(line)));
  if (start < 0) return undefined;
  const [first = "", ...rest] = lines.slice(start);
  const frame = rest.find((line) =>
    /^(?: +#\d+|==\d+== +(?:at|by)) .*[ (](?:\.\/)?[\w-]+\.(?:cpp|h|hpp):\d+/.test(line),
  );
  const more = first.startsWith("Error: ") ? rest[0] : frame;
  return (more === undefined ? first : `${first}\n${more}`).replace(/^==\d+== */gm, "");
}

/** Drops the inline namespaces and the spacing in which libraries differ. */
export function typeName(name: string): string {
  return name.replace(/\b(?:__1|__cxx11|__debug)::|^::|\s+/g, "");
}

export function readRunOutcome({ code, signal, stdout, stderr, limit }: ProcessResult): RunOutcome {
  if (OUT_OF_MEMORY.test(stderr)) return { kind: "failed", how: "runs past the memory limit", details: "" };
  const fault = report(stderr, UNDEFINED);
  if (fault !== undefined) return { kind: "undefined", details: fault };
  if (limit !== undefined) return { kind: "failed", how: LIMITS[limit], details: "" };
  const uncaught = UNCAUGHT.exec(stderr);
  if (uncaught && signal === "SIGABRT") {
    return { kind: "exception", type: typeName(uncaught[1] ?? uncaught[2] ?? ""), details: stderr };
  }
  const leak = report(stderr, LEAK);
  if (leak !== undefined) return { kind: "leak", details: leak };
  if (code === 0) return { kind: "clean", stdout };
  return { kind: "failed", how: signal ? `dies of ${signal}` : `exits with status ${code ?? "?"}`, details: stderr };
}
