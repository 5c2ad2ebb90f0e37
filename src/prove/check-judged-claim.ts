/** Checks a claim about how the bot grades an answer, in the sandbox and on the native compilers. */
import type { Attempt, JudgedClaim } from "./claims.js";
import type { Compiler } from "./compilers.js";
import { readFailure } from "./diagnostics.js";
import { readRunOutcome } from "./run-outcome.js";
import type { Mismatch } from "./mismatches.js";
import { isKilled, type NativeBuilder } from "./native-builder.js";

export interface Grading {
  outcome: "passes" | "fails" | "undecided";
  details: string;
}

/** The bot's grading, passed in because this folder may not import `compiler/`. */
export interface Grader {
  readonly counts: { built: number; cached: number };
  inSandbox(attempt: Attempt): Promise<Grading>;
  /** Gives the program that the sandbox builds, and a reader of the failure that its stderr reports. */
  forNative(attempt: Attempt): { source: string; failure: (stderr: string) => string | undefined };
  /** All that the sandbox's verdict depends on, apart from the card and the rules of grading. */
  inputsOf(attempt: Attempt): unknown[];
}

/** The compilers that a claim must hold on, and the means to build and to grade its code. */
export interface Checkers {
  compilers: readonly Compiler[];
  builder: NativeBuilder;
  grader: Grader;
}

async function gradeNatively(attempt: Attempt, compiler: Compiler, { builder, grader }: Checkers): Promise<Grading> {
  const { source, failure } = grader.forNative(attempt);
  const program = { std: attempt.card.std, files: { "program.cpp": source } };
  const { built, ran } = await builder.attempt(program, compiler, "checked");
  if (built.limit !== undefined)
    return { outcome: "undecided", details: `The compiler passed its ${built.limit} limit.` };
  if (ran === undefined) {
    const observed = readFailure(built.stderr);
    const details = observed.kind === "compile-error" ? observed.error.details : observed.details;
    return { outcome: observed.kind === "broken" ? "undecided" : "fails", details };
  }
  if (isKilled(ran)) return { outcome: "undecided", details: `The program was ended by ${ran.signal ?? "a signal"}.` };
  const run = readRunOutcome(ran);
  const failed = failure(ran.stderr);
  if (run.kind === "clean" && failed === undefined) return { outcome: "passes", details: "" };
  const detected = run.kind === "undefined" || run.kind === "leak" ? run.details : undefined;
  return { outcome: "fails", details: detected ?? failed ?? (run.kind === "failed" ? run.how : "") };
}

/** Resolves to undefined where the claim is true. */
export async function checkJudgedClaim(claim: JudgedClaim, checkers: Checkers): Promise<Mismatch | undefined> {
  const { attempt, polarity } = claim;
  const mismatch = ({ outcome, details }: Grading, compiler: string): Mismatch | undefined => {
    if (outcome === "undecided") return { message: "could not be judged", compiler, details, undecided: true };
    if (polarity === "meets")
      return outcome === "passes" ? undefined : { message: "should pass, but fails", compiler, details };
    return outcome === "fails" ? undefined : { message: "should fail, but passes", compiler };
  };
  let found = mismatch(await checkers.grader.inSandbox(attempt), "the sandbox");
  // Where a card has no checks, its other claims have already built this answer natively.
  for (const compiler of attempt.card.checks?.length ? checkers.compilers : []) {
    found ??= mismatch(await gradeNatively(attempt, compiler, checkers), compiler.name);
  }
  return found;
}
