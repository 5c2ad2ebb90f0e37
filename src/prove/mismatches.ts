/** Says how what a build showed differs from what was expected. */
import type { Build } from "./builds.js";
import type { Expectation } from "./claims.js";
import type { Compiler } from "./compilers.js";
import type { BuildFailure } from "./diagnostics.js";
import type { RunOutcome } from "./run-outcome.js";

export interface Mismatch {
  /** Completes the claim's subject: "the fixed code" ... "does not compile". */
  message: string;
  compiler?: string;
  /** What the compiler or the detector printed. */
  details?: string;
  /** The tools failed, so neither the claim nor its opposite is proven. */
  undecided?: boolean;
}

export type Observation = BuildFailure | RunOutcome | { kind: "built" };

const BUILD_NAMES: Partial<Record<Build, string>> = {
  checked: "-O0, sanitized",
  optimised: "-O2",
  valgrind: "valgrind",
};
const MAX_QUOTED_OUTPUT = 200;

export function normaliseSpace(output: string): string {
  return output.trim().replace(/\s+/g, " ");
}

function quoted(output: string): string {
  return JSON.stringify(normaliseSpace(output).slice(0, MAX_QUOTED_OUTPUT));
}

export function describeExpectation(expectation: Expectation): string {
  switch (expectation.outcome) {
    case "compiles":
      return "compile";
    case "compile-error":
      return "fail to compile";
    case "link-error":
      return "fail to link";
    case "prints":
      return `print ${quoted(expectation.output)}`;
    case "throws":
      return `throw ${expectation.exception ?? "an exception"}`;
    case "leaks":
      return "leak";
    case "undefined":
      return "have undefined behaviour that a detector catches";
    case "runs":
      return "run clean";
  }
}

function describeObservation(observed: Observation, build: Build): Mismatch {
  switch (observed.kind) {
    case "built":
      return { message: build === "link" ? "links" : "compiles" };
    case "compile-error":
      return { message: "does not compile", details: observed.error.details };
    case "link-error":
      return { message: "does not link", details: observed.details };
    case "no-main":
      return { message: "has no `main`", details: observed.details };
    case "broken":
      return { message: "could not be built", details: observed.details, undecided: true };
    case "clean":
      return { message: `runs clean and prints ${quoted(observed.stdout)}` };
    case "undefined":
      return { message: "has undefined behaviour", details: observed.details };
    case "leak":
      return { message: "leaks", details: observed.details };
    case "exception":
      return { message: `throws ${observed.type}`, details: observed.details };
    case "failed":
      return { message: observed.how, details: observed.details };
  }
}

export function mismatch(observed: Observation, expectation: Expectation, compiler: Compiler, build: Build): Mismatch {
  const { message, ...rest } = describeObservation(observed, build);
  const name = BUILD_NAMES[build] === undefined ? compiler.name : `${compiler.name} (${BUILD_NAMES[build]})`;
  return { ...rest, message: `should ${describeExpectation(expectation)}, but ${message}`, compiler: name };
}
