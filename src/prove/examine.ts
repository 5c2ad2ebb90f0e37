/** Decides a claim about what the bot's judge says of an answer, in the sandbox and natively alike. */
import type { Attempt, JudgedClaim } from "./claims.js";
import type { Compiler } from "./compilers.js";
import { readFailure } from "./diagnostics.js";
import { readEnding } from "./endings.js";
import type { Mismatch } from "./mismatches.js";
import { isKilled, type NativeBuilder } from "./native-builder.js";

export interface Finding {
  outcome: "passes" | "fails" | "undecided";
  words: string;
}

/** The judge, which this folder may not import. */
export interface Examiner {
  readonly counts: { built: number; cached: number };
  inSandbox(attempt: Attempt): Promise<Finding>;
  /** The program that the sandbox is given, and what its stderr says has failed. */
  forNative(attempt: Attempt): { source: string; failure: (stderr: string) => string | undefined };
}

async function natively(
  attempt: Attempt,
  compiler: Compiler,
  builder: NativeBuilder,
  examiner: Examiner,
): Promise<Finding> {
  const { source, failure } = examiner.forNative(attempt);
  const program = { std: attempt.card.std, files: { "program.cpp": source } };
  const { built, ran } = await builder.attempt(program, compiler, "checked", []);
  if (built.limit !== undefined)
    return { outcome: "undecided", words: `The compiler passed its ${built.limit} limit.` };
  if (ran === undefined) {
    const seen = readFailure(built.stderr);
    const words = seen.kind === "compile-error" ? seen.error.words : seen.words;
    return { outcome: seen.kind === "broken" ? "undecided" : "fails", words };
  }
  if (isKilled(ran)) return { outcome: "undecided", words: `The program was ended by ${ran.signal ?? "a signal"}.` };
  const ending = readEnding(ran);
  const failed = failure(ran.stderr);
  if (ending.kind === "clean" && failed === undefined) return { outcome: "passes", words: "" };
  const detected = ending.kind === "undefined" || ending.kind === "leak" ? ending.words : undefined;
  return { outcome: "fails", words: detected ?? failed ?? (ending.kind === "failed" ? ending.how : "") };
}

/** Resolves to nothing where the claim is true. */
export async function examine(
  { attempt, polarity }: JudgedClaim,
  compilers: readonly Compiler[],
  builder: NativeBuilder,
  examiner: Examiner,
): Promise<Mismatch | undefined> {
  const mismatch = ({ outcome, words }: Finding, compiler: string): Mismatch | undefined => {
    if (outcome === "undecided") return { message: "could not be judged", compiler, words, undecided: true };
    if (polarity === "meets")
      return outcome === "passes" ? undefined : { message: "should pass, but fails", compiler, words };
    return outcome === "fails" ? undefined : { message: "should fail, but passes", compiler };
  };
  let found = mismatch(await examiner.inSandbox(attempt), "the sandbox");
  // With no checks, the card's other claims have put this answer to the native compilers.
  for (const compiler of attempt.card.checks?.length ? compilers : []) {
    found ??= mismatch(await natively(attempt, compiler, builder, examiner), compiler.name);
  }
  return found;
}
