/** Grades an answer for `deck prove` exactly as a learner's is graded, with the sandbox's results cached. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import pLimit from "p-limit";
import { z } from "zod";
import { judgedBlankOf, repairOf, type Card } from "../cards/card.js";
import type { BlankTask } from "../cards/kind.js";
import { hashOf, ResultCache } from "../prove/cache.js";
import type { Grader, Grading } from "../prove/check-judged-claim.js";
import type { Attempt } from "../prove/claims.js";
import { blankHarness, blankJob, tryBlank } from "./blank.js";
import { printedCalls, readReport } from "./harness-report.js";
import { harness, type Harness } from "./harness.js";
import type { Verdict } from "./repair-errors.js";
import { checkRepair, repairJob } from "./repair.js";
import type { Result, Sandbox } from "./sandbox.js";
import { compileCommand, LINK_COMMAND, PRELUDE } from "./wasm/flags.js";
import { findCompiler } from "./wasm/header-cache.js";
import { COMPILE_MEGABYTES, COMPILE_SECONDS, MAX_JOB_LENGTH, OUTPUT_KILOBYTES, RUN_SECONDS } from "./wasm/limits.js";

const diagnostics = z.array(
  z.object({
    severity: z.enum(["error", "warning", "note"]),
    file: z.string(),
    line: z.number(),
    column: z.number(),
    message: z.string(),
  }),
);
/** Limits and faults are left out: they may not happen again. */
const repeatable = z.discriminatedUnion("outcome", [
  z.object({ outcome: z.literal("compiles"), diagnostics }),
  z.object({ outcome: z.literal("compile-error"), diagnostics }),
  z.object({ outcome: z.literal("link-error"), message: z.string() }),
  z.object({
    outcome: z.literal("ran"),
    stdout: z.string(),
    stderr: z.string(),
    exitCode: z.number().optional(),
    trap: z.string().optional(),
    reported: z.object({ calls: z.array(z.array(z.number())), returned: z.boolean() }).optional(),
  }),
]);

/** The sandbox's source is hashed, because its flags and limits are there. */
function sandboxIdentity(): string {
  const folder = fileURLToPath(new URL("wasm", import.meta.url));
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return hashOf([findCompiler().version, files.map(({ name }) => readFileSync(join(folder, name), "utf8"))]);
}

function explain(verdict: Verdict | Result): string {
  switch (verdict.outcome) {
    case "passed":
    case "compiles":
      return "";
    case "failed":
      return [verdict.that, verdict.how].filter(Boolean).join(": ");
    case "compile-error": {
      if ("message" in verdict) return `line ${verdict.line ?? "?"}: ${verdict.message}`;
      const error = verdict.diagnostics.find(({ severity }) => severity === "error");
      return error ? `${error.file}:${error.line}: ${error.message}` : "";
    }
    case "ran":
      if (verdict.trap !== undefined) return verdict.trap;
      return `It prints ${JSON.stringify(verdict.stdout)}.\n${readReport(verdict.reported?.calls ?? []).caught ?? ""}`;
    case "link-error":
    case "limit":
      return verdict.message;
    case "unsupported":
      return `The sandbox does not support ${verdict.what}.`;
    case "busy":
      return "The sandbox is busy.";
    case "fault":
      return verdict.reason;
  }
}

function repairOutcome(verdict: Verdict): Grading["outcome"] {
  switch (verdict.outcome) {
    case "passed":
      return "passes";
    case "failed":
    case "compile-error":
      return "fails";
    case "limit":
      // An endless loop is a fault of the code; a compiler that ran out has shown nothing.
      return ["run-time", "run-memory", "output"].includes(verdict.limit) ? "fails" : "undecided";
    default:
      return "undecided";
  }
}

function blankOf(card: Card): BlankTask {
  const blank = judgedBlankOf(card);
  if (blank === undefined) throw new Error(`The compiler grades no answer to the card ${card.id}.`);
  return blank;
}

function harnessOf({ card, text }: Attempt): Harness {
  const repair = repairOf(card);
  return repair ? harness(repair, text, "repair") : blankHarness(blankOf(card), text);
}

export function createGrader(sandbox: Sandbox, cacheFolder: string | undefined): Grader {
  const cache = new ResultCache<Result>(cacheFolder, repeatable);
  // More at once would only fill the sandbox's queue.
  const oneAtATime = pLimit(1);
  let identity: string | undefined;
  const caching: Sandbox = {
    ...sandbox,
    run: (job) => cache.get(hashOf([(identity ??= sandboxIdentity()), job]), () => oneAtATime(() => sandbox.run(job))),
  };
  return {
    counts: cache.counts,
    async inSandbox({ card, text }) {
      const repair = repairOf(card);
      if (repair !== undefined) {
        const verdict = await checkRepair(caching, repair, text);
        return { outcome: repairOutcome(verdict), details: explain(verdict) };
      }
      const { verdict, result } = await tryBlank(caching, blankOf(card), text);
      const outcome = ({ right: "passes", wrong: "fails", undecided: "undecided" } as const)[verdict];
      return { outcome, details: explain(result) };
    },
    forNative({ card, text }) {
      const { source, reportFunction } = harnessOf({ card, text });
      const failure = (stderr: string): string | undefined => {
        const { passed, check, caught } = readReport(printedCalls(stderr, reportFunction));
        if (passed) return undefined;
        return `${card.checks?.[check ?? -1]?.that ?? "outside the checks"}: ${caught ?? "ended early"}`;
      };
      return { source, failure };
    },
    inputsOf(attempt) {
      const repair = repairOf(attempt.card);
      const job = repair ? repairJob(repair) : blankJob(blankOf(attempt.card));
      const commands = [compileCommand(job, "common"), LINK_COMMAND, PRELUDE];
      const limits = [MAX_JOB_LENGTH, COMPILE_SECONDS, COMPILE_MEGABYTES, RUN_SECONDS, OUTPUT_KILOBYTES];
      return [findCompiler().version, commands, limits, harnessOf(attempt).source];
    },
  };
}
