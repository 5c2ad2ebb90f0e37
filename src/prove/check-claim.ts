/** Checks one claim on the native compilers, with as few builds as are sound. */
import { BLANK, occurrences } from "../cards/program.js";
import type { Program } from "../cards/schema.js";
import type { Build } from "./builds.js";
import type { Claim, Expectation } from "./claims.js";
import type { Compiler } from "./compilers.js";
import { readFailure, type FirstError } from "./diagnostics.js";
import { readRunOutcome, typeName } from "./run-outcome.js";
import { describeExpectation, mismatch, normaliseSpace, type Mismatch, type Observation } from "./mismatches.js";
import { abiDependence, markedLines } from "./sources.js";
import type { NativeBuilder } from "./native-builder.js";

type Checked = Promise<Mismatch | undefined>;

interface Subject {
  builder: NativeBuilder;
  program: Program;
}

/** One build by one compiler. */
type Step = [compiler: Compiler, build: Build];

async function observe({ builder, program }: Subject, [compiler, build]: Step, flags?: string[]): Promise<Observation> {
  const { built, ran } = await builder.attempt(program, compiler, build, flags);
  if (built.limit !== undefined) return { kind: "broken", details: `The compiler passed its ${built.limit} limit.` };
  if (built.code !== 0) return readFailure(built.stderr);
  return ran === undefined ? { kind: "built" } : readRunOutcome(ran);
}

/** Compilers print a trace only once, so the program is compiled again without the warnings that came first. */
async function withFullTrace(subject: Subject, compiler: Compiler, error: FirstError): Promise<FirstError> {
  if (error.silencingFlags.length === 0) return error;
  const again = await observe(subject, [compiler, "syntax"], error.silencingFlags);
  const same = again.kind === "compile-error" && again.error.details.split("\n")[0] === error.details.split("\n")[0];
  return same ? again.error : error;
}

async function checkErrorLine(subject: Subject, compiler: Compiler, observed: Observation): Checked {
  const marks = markedLines(subject.program);
  if (observed.kind !== "compile-error" || marks.length === 0) return undefined;
  const { places, details } = await withFullTrace(subject, compiler, observed.error);
  if (marks.some((mark) => places.some(({ file, line }) => file === mark.file && line === mark.line))) return undefined;
  const marked = marks.map(({ file, line }) => `${file}:${line}`).join(", ");
  return { message: `is marked at ${marked}, but its first error is elsewhere`, compiler: compiler.name, details };
}

/** Valgrind is slow, so it runs only the first compiler's build. */
function valgrindSteps({ builder }: Subject, [first]: readonly Compiler[]): Step[] {
  return builder.valgrind !== undefined && first ? [[first, "valgrind"]] : [];
}

/** One detector's report is enough, but the program must compile everywhere. */
async function checkDetectors(subject: Subject, expectation: Expectation, compilers: readonly Compiler[]): Checked {
  const wanted = expectation.outcome === "leaks" ? "leak" : "undefined";
  const detectors = compilers.map((compiler): Step => [compiler, "checked"]);
  detectors.push(...valgrindSteps(subject, compilers));
  let first: Mismatch | undefined;
  for (const [index, [compiler, build]] of detectors.entries()) {
    const observed = await observe(subject, [compiler, build]);
    if (observed.kind === wanted) return checkMeets(subject, { outcome: "compiles" }, compilers.slice(index + 1));
    const found = mismatch(observed, expectation, compiler, build);
    if (!["clean", "failed", "leak", "exception"].includes(observed.kind)) return found;
    first ??= found;
  }
  if (first === undefined || subject.builder.valgrind !== undefined || wanted === "leak") return first;
  return { ...first, message: `${first.message}; an uninitialised read takes valgrind, which is not installed` };
}

/** The builds that each compiler makes for an expectation, where one sanitized build is not the right test. */
const BUILDS_FOR: Partial<Record<Expectation["outcome"], Build[]>> = {
  compiles: ["syntax"],
  "compile-error": ["syntax"],
  "link-error": ["link"],
  prints: ["checked", "optimised"],
};

function matches(observed: Observation, expectation: Expectation): boolean {
  switch (expectation.outcome) {
    case "compiles":
      return observed.kind === "built";
    case "compile-error":
    case "link-error":
      return observed.kind === expectation.outcome;
    case "prints":
      return observed.kind === "clean" && normaliseSpace(observed.stdout) === normaliseSpace(expectation.output);
    case "throws":
      return observed.kind === "exception" && observed.type === typeName(expectation.exception ?? observed.type);
    default:
      return observed.kind === "clean";
  }
}

async function checkMeets(subject: Subject, expectation: Expectation, compilers: readonly Compiler[]): Checked {
  if (expectation.outcome === "undefined" || expectation.outcome === "leaks")
    return checkDetectors(subject, expectation, compilers);
  const builds = BUILDS_FOR[expectation.outcome] ?? ["checked"];
  const steps = compilers.flatMap((compiler) => builds.map((build): Step => [compiler, build]));
  if (expectation.outcome === "runs" && expectation.valgrind) steps.push(...valgrindSteps(subject, compilers));
  for (const [compiler, build] of steps) {
    const observed = await observe(subject, [compiler, build]);
    if (!matches(observed, expectation)) return mismatch(observed, expectation, compiler, build);
    const atMark = expectation.outcome === "compile-error" && expectation.atMark;
    const misplaced = atMark ? await checkErrorLine(subject, compiler, observed) : undefined;
    if (misplaced) return misplaced;
  }
  return undefined;
}

async function checkMisses(subject: Subject, expectation: Expectation, compilers: readonly Compiler[]): Checked {
  for (const compiler of compilers) {
    const found = await checkMeets(subject, expectation, [compiler]);
    if (found === undefined)
      return { message: `should not ${describeExpectation(expectation)}, but does`, compiler: compiler.name };
    if (found.undecided) return { ...found, message: "could not be built" };
  }
  return undefined;
}

/** Resolves to undefined where the claim is true. */
export async function checkClaim(claim: Claim, compilers: readonly Compiler[], builder: NativeBuilder): Checked {
  const { program, expectation, polarity } = claim;
  // An open blank fails to compile, which would prove any `compile-error`.
  if (occurrences(program, BLANK) > 0) return { message: `has a blank \`${BLANK}\` that nothing fills` };
  if (polarity === "misses") return checkMisses({ builder, program }, expectation, compilers);
  const dependence = expectation.outcome === "prints" ? abiDependence(program) : undefined;
  if (dependence !== undefined) return { message: `prints \`${dependence}\`, which depends on the implementation` };
  return checkMeets({ builder, program }, expectation, compilers);
}
