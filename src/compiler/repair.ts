/** Grades a repair of a fix card. */
import type { RepairTask } from "../cards/kind.js";
import { readReport, type Failure, type Report } from "./harness-report.js";
import { directivesOf, lineOfEmbed, tokensOf } from "./harness-tokens.js";
import { harness } from "./harness.js";
import { compileVerdict, simplifyMessage, type Verdict } from "./repair-errors.js";
import { MAX_SOURCE_LENGTH, type Job, type Result, type Sandbox } from "./sandbox.js";

const FAILURE_MESSAGES: Record<Failure, string> = {
  check: "It gives a different result.",
  leak: "It leaks memory.",
  twice: "It frees the same memory twice.",
  mismatch: "It frees memory in a way that does not match how it was allocated.",
  size: "It deletes an object as a type that it is not.",
  overrun: "It writes past the end of the memory that it allocated.",
  stale: "It writes to memory that it has freed.",
  memory: "It asks for more memory than there is.",
};

export function repairJob(card: RepairTask): Pick<Job, "std" | "mode"> {
  return { std: card.std, mode: "run" };
}

/** Refuses code that could change the hidden code, read it, or switch off the compiler's diagnostics. */
function refuseForbidden(code: string): Verdict | undefined {
  const refusal = (message: string, line: number): Verdict => ({ outcome: "compile-error", message, line });
  for (const { kind, text, line } of tokensOf(code)) {
    if (kind === "open") return refusal(`unterminated ${text.startsWith("/*") ? "/* comment" : "raw string"}`, line);
    if (text === "_Pragma") return refusal("_Pragma cannot be used in a repair", line);
  }
  for (const { name, subject, line } of directivesOf(code)) {
    const forbidden = /^(?:line|\d+)$/.test(name) || (name === "pragma" && subject?.text !== "once");
    if (forbidden) return refusal(`#${name} cannot be used in a repair`, line);
  }
  const embed = lineOfEmbed(code);
  return embed === undefined ? undefined : refusal("#embed cannot be used in a repair", embed);
}

function describeFailure({ caught, check }: Report, { trap }: Extract<Result, { outcome: "ran" }>): string {
  if (caught !== undefined) return FAILURE_MESSAGES[caught];
  if (trap === "stack overflow") return "It overflows the stack.";
  if (trap !== undefined) return `It ${trap.startsWith("undefined behaviour") ? "has" : "ends with"} ${trap}.`;
  return `The program ended before ${check === undefined ? "the checks" : "this check"} had run.`;
}

/** The caller has already removed Markdown fences and typographic punctuation from `code`. */
export async function checkRepair(sandbox: Sandbox, card: RepairTask, code: string): Promise<Verdict> {
  if (code.length > MAX_SOURCE_LENGTH) {
    const message = `The code is over ${MAX_SOURCE_LENGTH.toLocaleString("en")} characters.`;
    return { outcome: "limit", limit: "source", message };
  }
  const refused = refuseForbidden(code);
  if (refused) return refused;
  const result = await sandbox.run({ ...repairJob(card), ...harness(card, code, "repair") });
  switch (result.outcome) {
    case "compile-error":
      return compileVerdict(card, code, result.diagnostics);
    case "link-error":
      return { outcome: "failed", how: `It does not link: ${simplifyMessage(result.message).replace(/\.$/, "")}.` };
    case "compiles":
      return { outcome: "fault", reason: "The sandbox did not run the program." };
    case "ran": {
      const report = readReport(result.reported?.calls ?? []);
      if (report.passed && result.exitCode === 0) return { outcome: "passed" };
      return { outcome: "failed", that: card.checks[report.check ?? -1]?.that, how: describeFailure(report, result) };
    }
    default:
      return result;
  }
}
