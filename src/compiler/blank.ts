/** Tries an unlisted answer to a `judged` fill card. */
import { BLANK, filled } from "../cards/program.js";
import { spaced } from "../prove/mismatches.js";
import { sourcesOf } from "../prove/sources.js";
import type { FillCard } from "../decks/schema.js";
import { nesting, tokensOf, type Token } from "./harness-tokens.js";
import { harness, type Harness } from "./harness.js";
import { MAX_SOURCE_LENGTH, type Job, type Result, type Sandbox } from "./sandbox.js";

export type Ruling = "right" | "wrong" | "undecided";

const ESCAPES = /^(?:[#\\"']|_Pragma$)/;

export function blankJob(card: FillCard): Pick<Job, "std" | "mode"> {
  return { std: card.std, mode: card.expect === "prints" || card.checks?.length ? "run" : "check" };
}

function spelling(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join(" ");
}

/** How often a statement or a definition ends in these tokens. */
function endings(tokens: readonly Token[]): number {
  const { outermost } = nesting(tokens);
  return outermost.filter(({ text }, at) => text === ";" || (text === "}" && outermost[at + 1]?.kind === "word"))
    .length;
}

function comments(code: string | undefined): number {
  return tokensOf(code ?? "").filter(({ kind }) => kind === "comment" || kind === "open").length;
}

/** The listed answers show how much the blank holds: an answer may leave open or end no more than they do. */
function staysInside(card: FillCard, answer: string): boolean {
  const tokens = tokensOf(answer);
  const listed = card.answers.map(tokensOf);
  const unmatched = (each: readonly Token[]): string => spelling(nesting(each).unmatched);
  return (
    comments(answer) === 0 &&
    comments(filled(card, answer).code) === comments(card.code) &&
    !/\\\s*[\r\n]/.test(answer) &&
    !tokens.some(({ kind, text }) => kind !== "literal" && ESCAPES.test(text)) &&
    listed.some((each) => unmatched(each) === unmatched(tokens)) &&
    listed.some((each) => endings(each) >= endings(tokens))
  );
}

export function blankHarness(card: FillCard, answer: string): Harness {
  return harness(card, filled(card, answer).code ?? "");
}

/** Asks the compiler alone, whatever the card lists. */
export async function tryBlank(
  sandbox: Sandbox,
  card: FillCard,
  answer: string,
): Promise<{ ruling: Ruling; result: Result }> {
  const job = blankJob(card);
  const watched = job.mode === "run" ? blankHarness(card, answer) : undefined;
  const source = watched?.source ?? Object.values(sourcesOf(filled(card, answer))).join("");
  const result = await sandbox.run({ ...job, source });
  switch (result.outcome) {
    case "compiles":
      return { ruling: watched ? "undecided" : "right", result };
    case "compile-error":
    case "link-error":
      return { ruling: "wrong", result };
    case "ran": {
      const clean = result.exitCode === 0 && watched?.read(result.stderr).passed === true;
      const printed = card.expect !== "prints" || spaced(result.stdout) === spaced(card.output ?? "");
      return { ruling: clean && printed ? "right" : "wrong", result };
    }
    default:
      return { ruling: "undecided", result };
  }
}

export async function judgeBlank(sandbox: Sandbox, card: FillCard, answer: string): Promise<Ruling> {
  if (card.judged !== true || answer.length > MAX_SOURCE_LENGTH) return "undecided";
  // People finish the statement, though the card has its semicolon already.
  const bare = card.code?.includes(`${BLANK};`) ? answer.trim().replace(/;$/, "") : answer.trim();
  const spelt = spelling(tokensOf(bare));
  const rejected = card.rejects.some((reject) => spelling(tokensOf(reject)) === spelt);
  if (bare === "" || rejected || !staysInside(card, bare)) return "wrong";
  return (await tryBlank(sandbox, card, bare)).ruling;
}
