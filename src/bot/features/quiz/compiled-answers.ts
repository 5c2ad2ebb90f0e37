/**
 * Answers that the compiler grades. One transaction stores the text, the compiler runs outside it, and a second one
 * stores the verdict.
 */
import { gradeAnswer, gradeRepair } from "../../../cards/grades.js";
import type { BlankTask, RepairTask } from "../../../cards/kind.js";
import { MAX_REPAIR_LENGTH } from "../../../cards/kinds/fix.js";
import { startingCode } from "../../../cards/program.js";
import type { View } from "../../../chat/view.js";
import { normalizePunctuation, unfence } from "../../../common/typing.js";
import { blankJob, checkBlank } from "../../../compiler/blank.js";
import type { Verdict } from "../../../compiler/repair-errors.js";
import { checkRepair, repairJob } from "../../../compiler/repair.js";
import type { Job, Sandbox } from "../../../compiler/sandbox.js";
import type { Repair } from "../../../storage/tables/sessions.js";
import { noVerdictSentence, spendCompile, waitingNote } from "../../core/compiler.js";
import { transact, withProfile } from "../../core/context.js";
import type { ViewOrDeferred } from "../../core/deferred.js";
import {
  currentView,
  findQuestion,
  hasChanged,
  viewWithRemark,
  type CurrentQuestion,
} from "../../core/session/show.js";
import { APOLOGY } from "../../views/apology.js";
import { message, prepend } from "../../views/parts.js";
import { recordAnswer, saveSession } from "./record.js";

const NOT_GRADED = `${APOLOGY}. Your answer is kept, but it has not been graded. Please send it again.`;
const TOO_LONG = `That is over ${MAX_REPAIR_LENGTH} characters, so it was not compiled.`;

type FailedVerdict = Verdict & { outcome: "compile-error" | "failed" | "limit" };

interface CompiledGrading<Result> {
  job: Pick<Job, "std" | "mode">;
  run(sandbox: Sandbox): Promise<Result>;
  /** Applies the result to the question, which is still open. Returns a remark where nothing was graded. */
  apply(current: CurrentQuestion, result: Result): Promise<string | undefined>;
}

async function gradeByCompiling<Result>(
  current: CurrentQuestion,
  grading: CompiledGrading<Result>,
): Promise<ViewOrDeferred> {
  const { services, account } = current.context;
  const { sandbox } = services;
  await saveSession(current);
  if (sandbox === undefined)
    return viewWithRemark(current, "The compiler has been turned off, so this card cannot be graded.");
  const refusal = spendCompile(current.context);
  if (refusal !== undefined) return viewWithRemark(current, refusal);
  const waiting = waitingNote(sandbox, grading.job);
  const work = async (): Promise<View> => {
    const result = await grading.run(sandbox);
    const ref = { session: current.session.id, question: current.index };
    const view = await transact(services, async (transaction) =>
      withProfile(transaction, await transaction.db.accounts.byId(account.id), async (later) => {
        const latest = await findQuestion(later, ref);
        if (latest === undefined) return undefined;
        if (hasChanged(latest) || latest.question.answer !== undefined) return currentView(latest);
        const remark = await grading.apply(latest, result);
        await later.db.sessions.save(latest.session);
        return viewWithRemark(latest, remark);
      }),
    );
    return view ?? message("That quiz has been erased.");
  };
  const placeholder = prepend(await currentView(current), waiting.block);
  return { placeholder, isLong: waiting.isLong, work, ifFailed: NOT_GRADED };
}

function failureOf(code: string, verdict: FailedVerdict): Repair["failure"] {
  if (verdict.outcome === "compile-error")
    return { code, compileError: true, text: verdict.message, line: verdict.line };
  if (verdict.outcome === "limit") return { code, text: verdict.message };
  return { code, text: verdict.how, that: verdict.that };
}

async function applyVerdict(current: CurrentQuestion, code: string, verdict: Verdict): Promise<string | undefined> {
  const { question } = current;
  if (verdict.outcome === "unsupported" || verdict.outcome === "busy" || verdict.outcome === "fault") {
    if (verdict.outcome === "fault") current.context.services.log.error({ reason: verdict.reason }, "The judge failed");
    return `${noVerdictSentence(verdict)} This try does not count.`;
  }
  // The compiler may have been slow for no fault of the code.
  if (verdict.outcome === "limit" && verdict.limit === "compile-time")
    return `${verdict.message} This try does not count.`;
  // The same code may have been sent twice while the first was compiling.
  if (question.repair?.failure?.code === code) return undefined;
  const tries = (question.repair?.tries ?? 0) + 1;
  question.repair = { code, tries, failure: verdict.outcome === "passed" ? undefined : failureOf(code, verdict) };
  if (verdict.outcome === "passed") await recordAnswer(current, gradeRepair({ tries, hinted: question.hinted }));
  return undefined;
}

export async function tryRepair(current: CurrentQuestion, task: RepairTask, typed: string): Promise<ViewOrDeferred> {
  const { question } = current;
  if (typed.length > 2 * MAX_REPAIR_LENGTH) return viewWithRemark(current, TOO_LONG);
  const code = unfence(normalizePunctuation(typed));
  if (code.length > MAX_REPAIR_LENGTH) return viewWithRemark(current, TOO_LONG);
  if (code === "" || code === startingCode(task).trim())
    return viewWithRemark(current, "That repairs nothing yet, so it does not count as a try.");
  question.repair = { tries: 0, ...question.repair, code };
  if (question.repair.failure?.code === code) {
    await saveSession(current);
    return viewWithRemark(current, "That is the same as your last try, so it does not count.");
  }
  return gradeByCompiling(current, {
    job: repairJob(task),
    run: (sandbox) => checkRepair(sandbox, task, code),
    apply: (latest, verdict) => applyVerdict(latest, code, verdict),
  });
}

/** Grades a fill-in answer that is not on the card's list by compiling it. */
export function tryBlank(current: CurrentQuestion, task: BlankTask, typed: string): Promise<ViewOrDeferred> {
  current.question.typed = typed;
  return gradeByCompiling(current, {
    job: blankJob(task),
    run: (sandbox) => checkBlank(sandbox, task, unfence(normalizePunctuation(typed))),
    apply: async (latest, verdict) => {
      if (verdict === "undecided")
        return "That answer is not on my list, and the compiler could not decide it. Nothing was graded.";
      latest.question.typed = typed;
      await recordAnswer(latest, gradeAnswer({ right: verdict === "right", hinted: latest.question.hinted }));
      return undefined;
    },
  });
}
