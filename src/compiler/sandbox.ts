/** The interface for compiling and running untrusted code. */
import type { Program } from "../cards/schema.js";

/** Characters of code that a person may send. */
export const MAX_SOURCE_LENGTH = 20_000;

/** The WebAssembly module from which a program imports its job's `reportFunction`. */
export const REPORT_MODULE = "sandbox";

export interface Job {
  /** One translation unit. The common standard headers are there whether it includes them or not. */
  source: string;
  std: Program["std"];
  /** `check` stops after the compiler's front end, with exceptions allowed. `run` links and runs, without them. */
  mode: "check" | "run";
  /** The name of a function that the program may import. Unlike output, a call can come only from code that names it. */
  reportFunction?: string;
}

export interface Reported {
  /** The arguments of each call of the job's `reportFunction`. */
  calls: number[][];
  /** Whether `main` returned 0, as opposed to the program ending in any other way, even by `exit(0)`. */
  returned: boolean;
}

export interface Diagnostic {
  severity: "error" | "warning" | "note";
  /** The file's name as the last `#line` gave it. */
  file: string;
  line: number;
  column: number;
  message: string;
}

export type Limit = "source" | "compile-time" | "compile-memory" | "run-time" | "run-memory" | "output";

/** The job gave no result, for a reason that is not the code's fault. */
export type NoVerdict =
  /** `what` names the missing feature: "exceptions at run time", "threads". */
  | { outcome: "unsupported"; what: string }
  /** The queue is full. */
  | { outcome: "busy" }
  /** The sandbox itself failed. */
  | { outcome: "fault"; reason: string };

export interface OverLimit {
  outcome: "limit";
  limit: Limit;
  /** A sentence for the person, with the limit's figure. */
  message: string;
}

export type Result =
  | { outcome: "compiles"; diagnostics: Diagnostic[] }
  | { outcome: "compile-error"; diagnostics: Diagnostic[] }
  | { outcome: "link-error"; message: string }
  /** `trap` is set where the program did not exit: a failed check for undefined behaviour, an abort, a full stack. */
  | { outcome: "ran"; stdout: string; stderr: string; exitCode?: number; trap?: string; reported?: Reported }
  | OverLimit
  | NoVerdict;

export interface Sandbox {
  /** Never rejects. */
  run(job: Job): Promise<Result>;
  /** About how long a job would wait before it starts: for the compiler to load, its headers, or the queue. */
  expectedWaitMs(job: Pick<Job, "std" | "mode">): number;
  close(): Promise<void>;
}
