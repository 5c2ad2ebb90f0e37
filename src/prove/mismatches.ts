/** Says how what a build showed differs from what was expected. */
import type { Build } from "./builds.js";
import type { Expectation } from "./claims.js";
import type { Compiler } from "./compilers.js";
import type { BuildFailure } from "./diagnostics.js";
import type { Ending } from "./endings.js";

export interface Mismatch {
  /** Completes the claim's subject: "the fixed code" ... "does not compile". */
  message: string;
  compiler?: string;
  /** What the compiler or the detector printed. */
  words?: string;
  /** The tools failed, so neither the claim nor its opposite is shown. */
  undecided?: boolean;
}

export type Seen = BuildFailure | Ending | { kind: "built" };

const BUILD_NAMES: Partial<Record<Build, string>> = {
  checked: "-O0, sanitized",
  optimised: "-O2",
  valgrind: "valgrind",
};
const MAX_QUOTED_OUTPUT = 200;

export function spaced(output: string): string {
  return output.trim().replace(/\s+/g, " ");
}

function quoted(output: string): string {
  return JSON.stringify(spaced(output).slice(0, MAX_QUOTED_OUTPUT));
}

export function goal(expectation: Expectation): string {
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

function account(seen: Seen, build: Build): Mismatch {
  switch (seen.kind) {
    case "built":
      return { message: build === "link" ? "links" : "compiles" };
    case "compile-error":
      return { message: "does not compile", words: seen.error.words };
    case "link-error":
      return { message: "does not link", words: seen.words };
    case "no-main":
      return { message: "has no `main`", words: seen.words };
    case "broken":
      return { message: "could not be built", words: seen.words, undecided: true };
    case "clean":
      return { message: `runs clean and prints ${quoted(seen.stdout)}` };
    case "undefined":
      return { message: "has undefined behaviour", words: seen.words };
    case "leak":
      return { message: "leaks", words: seen.words };
    case "exception":
      return { message: `throws ${seen.type}`, words: seen.words };
    case "failed":
      return { message: seen.how, words: seen.words };
  }
}

export function mismatch(seen: Seen, expectation: Expectation, compiler: Compiler, build: Build): Mismatch {
  const { message, ...rest } = account(seen, build);
  const name = BUILD_NAMES[build] === undefined ? compiler.name : `${compiler.name} (${BUILD_NAMES[build]})`;
  return { ...rest, message: `should ${goal(expectation)}, but ${message}`, compiler: name };
}
