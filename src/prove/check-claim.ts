/** Decides one claim, with as few builds as are sound. */
import { BLANK, occurrences } from "../cards/program.js";
import type { Program } from "../decks/schema.js";
import type { Build } from "./builds.js";
import type { Claim, Expectation } from "./claims.js";
import type { Compiler } from "./compilers.js";
import { readFailure, type FirstError } from "./diagnostics.js";
import { readEnding, typeName } from "./endings.js";
import { goal, mismatch, spaced, type Mismatch, type Seen } from "./mismatches.js";
import { abiDependence, markedPlaces } from "./sources.js";
import type { NativeBuilder } from "./native-builder.js";

type Verdict = Promise<Mismatch | undefined>;

interface Trial {
  builder: NativeBuilder;
  program: Program;
}

async function see({ builder, program }: Trial, compiler: Compiler, build: Build, flags: string[] = []): Promise<Seen> {
  const { built, ran } = await builder.attempt(program, compiler, build, flags);
  if (built.limit !== undefined) return { kind: "broken", words: `The compiler passed its ${built.limit} limit.` };
  if (built.code !== 0) return readFailure(built.stderr);
  return ran === undefined ? { kind: "built" } : readEnding(ran);
}

/** The same error, compiled again without the warnings that took its trace. */
async function withWholeTrace(trial: Trial, compiler: Compiler, error: FirstError): Promise<FirstError> {
  if (error.quieting.length === 0) return error;
  const again = await see(trial, compiler, "syntax", error.quieting);
  const same = again.kind === "compile-error" && again.error.words.split("\n")[0] === error.words.split("\n")[0];
  return same ? again.error : error;
}

async function offTheMark(trial: Trial, compiler: Compiler, seen: Seen): Verdict {
  const marks = markedPlaces(trial.program);
  if (seen.kind !== "compile-error" || marks.length === 0) return undefined;
  const { places, words } = await withWholeTrace(trial, compiler, seen.error);
  if (marks.some((mark) => places.some(({ file, line }) => file === mark.file && line === mark.line))) return undefined;
  const marked = marks.map(({ file, line }) => `${file}:${line}`).join(", ");
  return { message: `is marked at ${marked}, but its first error is elsewhere`, compiler: compiler.name, words };
}

/** One detector's report is enough, but the program must compile everywhere. */
async function hunt(trial: Trial, expectation: Expectation, compilers: readonly Compiler[]): Verdict {
  const wanted = expectation.outcome === "leaks" ? "leak" : "undefined";
  const detectors = compilers.map((compiler): [Compiler, Build] => [compiler, "checked"]);
  if (trial.builder.valgrind !== undefined && compilers[0]) detectors.push([compilers[0], "valgrind"]);
  let first: Mismatch | undefined;
  for (const [index, [compiler, build]] of detectors.entries()) {
    const seen = await see(trial, compiler, build);
    if (seen.kind === wanted) return meets(trial, { outcome: "compiles" }, compilers.slice(index + 1));
    const found = mismatch(seen, expectation, compiler, build);
    if (!["clean", "failed", "leak", "exception"].includes(seen.kind)) return found;
    first ??= found;
  }
  if (first === undefined || trial.builder.valgrind !== undefined || wanted === "leak") return first;
  return { ...first, message: `${first.message}; an uninitialised read takes valgrind, which is not installed` };
}

/** The builds that one compiler makes, and what each must show. */
function plan(expectation: Expectation): { builds: Build[]; fits: (seen: Seen) => boolean } {
  switch (expectation.outcome) {
    case "compiles":
      return { builds: ["syntax"], fits: ({ kind }) => kind === "built" };
    case "compile-error":
      return { builds: ["syntax"], fits: ({ kind }) => kind === "compile-error" };
    case "link-error":
      return { builds: ["link"], fits: ({ kind }) => kind === "link-error" };
    case "prints":
      return {
        builds: ["checked", "optimised"],
        fits: (seen) => seen.kind === "clean" && spaced(seen.stdout) === spaced(expectation.output),
      };
    case "throws":
      return {
        builds: ["checked"],
        fits: (seen) => seen.kind === "exception" && seen.type === typeName(expectation.exception ?? seen.type),
      };
    default:
      return { builds: ["checked"], fits: ({ kind }) => kind === "clean" };
  }
}

async function meets(trial: Trial, expectation: Expectation, compilers: readonly Compiler[]): Verdict {
  if (expectation.outcome === "undefined" || expectation.outcome === "leaks")
    return hunt(trial, expectation, compilers);
  const { builds, fits } = plan(expectation);
  const steps = compilers.flatMap((compiler) => builds.map((build): [Compiler, Build] => [compiler, build]));
  if (expectation.outcome === "runs" && expectation.valgrind && trial.builder.valgrind !== undefined && compilers[0]) {
    steps.push([compilers[0], "valgrind"]);
  }
  for (const [compiler, build] of steps) {
    const seen = await see(trial, compiler, build);
    if (!fits(seen)) return mismatch(seen, expectation, compiler, build);
    const atMark = expectation.outcome === "compile-error" && expectation.atMark;
    const misplaced = atMark ? await offTheMark(trial, compiler, seen) : undefined;
    if (misplaced) return misplaced;
  }
  return undefined;
}

async function misses(trial: Trial, expectation: Expectation, compilers: readonly Compiler[]): Verdict {
  for (const compiler of compilers) {
    const found = await meets(trial, expectation, [compiler]);
    if (found === undefined) return { message: `should not ${goal(expectation)}, but does`, compiler: compiler.name };
    if (found.undecided) return { ...found, message: "could not be built" };
  }
  return undefined;
}

/** Resolves to nothing where the claim is true. */
export async function checkClaim(claim: Claim, compilers: readonly Compiler[], builder: NativeBuilder): Verdict {
  const { program, expectation, polarity } = claim;
  // An open blank fails to compile, which would prove any `compile-error`.
  if (occurrences(program, BLANK) > 0) return { message: `has a blank \`${BLANK}\` that nothing fills` };
  if (polarity === "misses") return misses({ builder, program }, expectation, compilers);
  const dependence = expectation.outcome === "prints" ? abiDependence(program) : undefined;
  if (dependence !== undefined) return { message: `prints \`${dependence}\`, which depends on the implementation` };
  return meets({ builder, program }, expectation, compilers);
}
