/** Hashes all that a snippet's proof depends on. No name from this source is hashed, so a rename changes no hash. */
import type { Program } from "../cards/schema.js";
import { BUILDS, compileFlags, COMPILE_LIMITS, RUN_ENV, RUN_LIMITS, VALGRIND_FLAGS } from "./builds.js";
import { hashOf } from "./cache.js";
import type { Grader } from "./check-judged-claim.js";
import type { AnyClaim, Snippet } from "./claims.js";
import type { Compiler } from "./compilers.js";
import { markedLines, sourcesOf } from "./sources.js";

/** Raise this number when a change to the prover or to the grading could give any claim another verdict. */
const RULES_VERSION = 1;
const HASH_LENGTH = 32;
/** Every other field of a card is hashed, so a field that is added to the format is covered without a change here. */
const UNPROVEN_FIELDS = ["level", "prompt", "hint", "explanation", "answer", "options"];

export interface Tools {
  /** The compilers' families and major versions, and the optional tools that make a proof stricter. */
  description: string;
  compilers: readonly Compiler[];
  grader: Grader;
}

function programInputs(program: Program, { compilers }: Tools): unknown[] {
  const fields = Object.entries(program as Record<string, unknown>).filter(
    ([name, value]) => !UNPROVEN_FIELDS.includes(name) && value !== undefined && JSON.stringify(value) !== "[]",
  );
  const flags = compilers.map((compiler) => BUILDS.map((build) => compileFlags(compiler, program.std, build)));
  return [fields.sort(([a], [b]) => (a < b ? -1 : 1)), sourcesOf(program), flags];
}

function claimInputs(claim: AnyClaim, tools: Tools): unknown[] {
  const mustHold = claim.polarity === "meets";
  if ("attempt" in claim) {
    const { attempt } = claim;
    return [mustHold, programInputs(attempt.card, tools), attempt.text, tools.grader.inputsOf(attempt)];
  }
  const marks = markedLines(claim.program).map(Object.values);
  return [mustHold, programInputs(claim.program, tools), Object.values(claim.expectation), marks];
}

export function snippetHash({ name, claims }: Snippet, tools: Tools): string {
  const limits = [COMPILE_LIMITS, ...Object.values(RUN_LIMITS)].map(Object.values);
  const rules = [RULES_VERSION, tools.description, limits, RUN_ENV, VALGRIND_FLAGS];
  return hashOf([rules, name, claims.map((claim) => claimInputs(claim, tools))]).slice(0, HASH_LENGTH);
}
