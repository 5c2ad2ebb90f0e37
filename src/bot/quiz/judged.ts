/** Answers that the compiler grades. The text is stored first, the compiler runs outside any transaction, and then the verdict is. */
import type { View } from "../../chat/view.js";
import { mendPunctuation, unfence } from "../../common/typing.js";
import type { FillCard, FixCard } from "../../decks/schema.js";
import { gradeAnswer, gradeRepair } from "../../cards/grades.js";
import { blankJob, checkBlank } from "../../compiler/blank.js";
import { checkRepair, repairJob, type Verdict } from "../../compiler/repair.js";
import type { Job, Sandbox } from "../../compiler/sandbox.js";
import type { Repair } from "../../storage/tables/sessions.js";
import { noVerdictSentence, spendCompile, waitingNote } from "../compiler.js";
import { transact, LearnerContext, type Shown } from "../core/context.js";
import { message, note, withLead } from "../views/parts.js";
import { MAX_REPAIR_LENGTH, startingCode } from "../views/repair.js";
import { keepSession, record } from "./record.js";
import { findQuestion, hasChanged, show, type CurrentQuestion } from "./show.js";

interface Trial<Result> {
  job: Pick<Job, "std" | "mode">;
  run(sandbox: Sandbox): Promise<Result>;
  /** Changes the ask, which is still open. Gives what to say where nothing was graded. */
  apply(context: LearnerContext, current: CurrentQuestion, result: Result): Promise<string | undefined>;
}

async function showWith(context: LearnerContext, current: CurrentQuestion, remark: string | undefined): Promise<View> {
  const view = await show(context, current);
  return remark === undefined ? view : withLead(view, note(remark));
}

async function gradeByCompiling<Result>(
  context: LearnerContext,
  current: CurrentQuestion,
  trial: Trial<Result>,
): Promise<Shown> {
  const { services, learner } = context;
  const { sandbox } = services;
  await keepSession(context, current);
  if (sandbox === undefined)
    return showWith(context, current, "The compiler has been turned off, so this card cannot be graded.");
  const refusal = spendCompile(context);
  if (refusal !== undefined) return showWith(context, current, refusal);
  const waiting = waitingNote(sandbox, trial.job);
  const work = async (): Promise<View> => {
    const result = await trial.run(sandbox);
    return transact(services, async (transaction) => {
      const stored = await transaction.db.learners.byId(learner.id);
      const later = stored && new LearnerContext(transaction, stored);
      const now = later && (await findQuestion(later, { session: current.session.id, ask: current.index }));
      if (later === undefined || now === undefined) return message(["That quiz has been erased."]);
      if (hasChanged(now) || now.ask.answer !== undefined) return show(later, now);
      const remark = await trial.apply(later, now, result);
      await later.db.sessions.save(now.session);
      await later.save();
      return showWith(later, now, remark);
    });
  };
  return { meanwhile: withLead(await show(context, current), waiting.block), isLong: waiting.isLong, work };
}

function failureOf(
  code: string,
  verdict: Verdict & { outcome: "compile-error" | "failed" | "limit" },
): Repair["failure"] {
  if (verdict.outcome === "compile-error")
    return { code, compileError: true, text: verdict.message, line: verdict.line };
  return verdict.outcome === "limit"
    ? { code, text: verdict.message }
    : { code, text: verdict.how, that: verdict.that };
}

async function applyVerdict(
  context: LearnerContext,
  current: CurrentQuestion,
  code: string,
  verdict: Verdict,
): Promise<string | undefined> {
  const { ask } = current;
  if (verdict.outcome === "unsupported" || verdict.outcome === "busy" || verdict.outcome === "fault") {
    if (verdict.outcome === "fault") context.services.log.error({ reason: verdict.reason }, "The judge failed");
    return `${noVerdictSentence(verdict)} This try does not count.`;
  }
  // The compiler may have been slow for no fault of the code.
  if (verdict.outcome === "limit" && verdict.limit === "compile-time")
    return `${verdict.message} This try does not count.`;
  // The same code may have been sent twice while the first was compiling.
  if (ask.repair?.failure?.code === code) return undefined;
  const tries = (ask.repair?.tries ?? 0) + 1;
  ask.repair = { code, tries, failure: verdict.outcome === "passed" ? undefined : failureOf(code, verdict) };
  if (verdict.outcome === "passed") await record(context, current, gradeRepair({ tries, hinted: ask.hinted }));
  return undefined;
}

export async function tryRepair(
  context: LearnerContext,
  current: CurrentQuestion,
  card: FixCard,
  typed: string,
): Promise<Shown> {
  const { ask } = current;
  if (typed.length > 2 * MAX_REPAIR_LENGTH) return showWith(context, current, TOO_LONG);
  const code = unfence(mendPunctuation(typed));
  if (code.length > MAX_REPAIR_LENGTH) return showWith(context, current, TOO_LONG);
  if (code === "" || code === startingCode(card).trim())
    return showWith(context, current, "That repairs nothing yet, so it does not count as a try.");
  ask.repair = { tries: 0, ...ask.repair, code };
  if (ask.repair.failure?.code === code) {
    await keepSession(context, current);
    return showWith(context, current, "That is the same as your last try, so it does not count.");
  }
  return gradeByCompiling(context, current, {
    job: repairJob(card),
    run: (sandbox) => checkRepair(sandbox, card, code),
    apply: (later, now, verdict) => applyVerdict(later, now, code, verdict),
  });
}

const TOO_LONG = `That is over ${MAX_REPAIR_LENGTH} characters, so it was not compiled.`;

/** For an answer that is not on the card's list. */
export function tryBlank(
  context: LearnerContext,
  current: CurrentQuestion,
  card: FillCard,
  typed: string,
): Promise<Shown> {
  current.ask.typed = typed;
  return gradeByCompiling(context, current, {
    job: blankJob(card),
    run: (sandbox) => checkBlank(sandbox, card, unfence(mendPunctuation(typed))),
    apply: async (later, now, verdict) => {
      if (verdict === "undecided")
        return "That answer is not on my list, and the compiler could not decide it. Nothing was graded.";
      now.ask.typed = typed;
      await record(later, now, gradeAnswer({ right: verdict === "right", hinted: now.ask.hinted }));
      return undefined;
    },
  });
}
