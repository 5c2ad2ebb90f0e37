/** Grades an unlisted answer to a `judged` fill card by compiling it. */
import { BLANK, filled } from "../cards/program.js";
import { normaliseSpace } from "../prove/mismatches.js";
import { sourcesOf } from "../prove/sources.js";
import type { BlankTask } from "../cards/kind.js";
import { readReport } from "./harness-report.js";
import { nesting, tokensOf, type Token } from "./harness-tokens.js";
import { harness, type Harness } from "./harness.js";
import { MAX_SOURCE_LENGTH, type Job, type Result, type Sandbox } from "./sandbox.js";

export type BlankVerdict = "right" | "wrong" | "undecided";

/** The libraries' own macros can paste tokens together, and can expand to a pragma. */
const ESCAPES = /^(?:[#\\"']|_Pragma$|_LIBCPP_|__CONCAT)/;
const EXIT = /\bexit\b/;

export function blankJob(card: BlankTask): Pick<Job, "std" | "mode"> {
  return { std: card.std, mode: card.expect === "prints" || card.checks?.length ? "run" : "check" };
}

function joinTokens(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join(" ");
}

/** Counts the statements and definitions that end in these tokens. */
function countStatements(tokens: readonly Token[]): number {
  const { outermost } = nesting(tokens);
  return outermost.filter(({ text }, at) => text === ";" || (text === "}" && outermost[at + 1]?.kind === "word"))
    .length;
}

function countComments(code: string | undefined): number {
  return tokensOf(code ?? "").filter(({ kind }) => kind === "comment" || kind === "open").length;
}

/** An answer may leave the same brackets open as a listed answer does, and may end no more statements than one. */
function staysInside(card: BlankTask, answer: string): boolean {
  const tokens = tokensOf(answer);
  const listed = card.answers.map(tokensOf);
  const unmatched = (each: readonly Token[]): string => joinTokens(nesting(each).unmatched);
  return (
    countComments(answer) === 0 &&
    countComments(filled(card, answer).code) === countComments(card.code) &&
    !/\\\s*[\r\n]/.test(answer) &&
    !tokens.some(({ kind, text }) => kind !== "literal" && ESCAPES.test(text)) &&
    listed.some((each) => unmatched(each) === unmatched(tokens)) &&
    listed.some((each) => countStatements(each) >= countStatements(tokens))
  );
}

/** On any other card, an answer that exits has skipped the rest of the program. */
function callsExit({ before, code, after, answers }: BlankTask): boolean {
  return [before, code, after, ...answers].some((text) => EXIT.test(text ?? ""));
}

export function blankHarness(card: BlankTask, answer: string): Harness {
  return harness(card, filled(card, answer).code ?? "", "blank");
}

/** The compiler alone decides here, whatever answers and rejects the card lists. */
export async function tryBlank(
  sandbox: Sandbox,
  card: BlankTask,
  answer: string,
): Promise<{ verdict: BlankVerdict; result: Result }> {
  const job = blankJob(card);
  const wrapped = job.mode === "run" ? blankHarness(card, answer) : undefined;
  const source = wrapped?.source ?? Object.values(sourcesOf(filled(card, answer))).join("");
  const result = await sandbox.run({ ...job, ...wrapped, source });
  switch (result.outcome) {
    case "compiles":
      return { verdict: wrapped ? "undecided" : "right", result };
    case "compile-error":
    case "link-error":
      return { verdict: "wrong", result };
    case "ran": {
      const { calls = [], returned = false } = result.reported ?? {};
      const clean = result.exitCode === 0 && readReport(calls).passed && (returned || callsExit(card));
      const printed = card.expect !== "prints" || normaliseSpace(result.stdout) === normaliseSpace(card.output ?? "");
      return { verdict: clean && printed ? "right" : "wrong", result };
    }
    default:
      return { verdict: "undecided", result };
  }
}

export async function checkBlank(sandbox: Sandbox, card: BlankTask, answer: string): Promise<BlankVerdict> {
  if (card.judged !== true || answer.length > MAX_SOURCE_LENGTH) return "undecided";
  // People finish the statement, though the card has its semicolon already.
  const bare = card.code?.includes(`${BLANK};`) ? answer.trim().replace(/;$/, "") : answer.trim();
  const joined = joinTokens(tokensOf(bare));
  const rejected = card.rejects.some((reject) => joinTokens(tokensOf(reject)) === joined);
  if (bare === "" || rejected || !staysInside(card, bare)) return "wrong";
  return (await tryBlank(sandbox, card, bare)).verdict;
}
