/** What a learner can do to an open question. Each step applies only at its own stage, so a repeat changes nothing. */
import { DONT_KNOW, gradeAnswer, SELF_GRADES, type SelfGrade } from "../../cards/grades.js";
import { isRight, MAX_ANSWER_LENGTH } from "../../cards/typed.js";
import type { Shown, LearnerContext } from "../core/context.js";
import { isTyped } from "../views/card.js";
import { note, withLead } from "../views/parts.js";
import { tryBlank, tryRepair } from "./judged.js";
import { keepSession, record } from "./record.js";
import { hasChanged, show, type CurrentQuestion } from "./show.js";

export type Step =
  | { verb: "pick"; slot: number }
  | { verb: "text"; text: string }
  | { verb: "rate"; rating: SelfGrade }
  | { verb: "begin" | "hint" | "pass" | "reveal" };

async function answerQuestion(context: LearnerContext, current: CurrentQuestion, step: Step): Promise<void> {
  const { ask } = current;
  const { card } = current.row;
  if (step.verb === "hint") {
    ask.hinted = card.hint !== undefined;
  } else if (step.verb === "pass") {
    await record(context, current, DONT_KNOW);
  } else if (step.verb === "pick" && card.kind === "choice") {
    const pick = ask.order[step.slot];
    const option = pick === undefined ? undefined : card.options[pick];
    if (option !== undefined)
      await record(context, current, gradeAnswer({ right: option.correct, hinted: ask.hinted }), pick);
  } else if (step.verb === "text" && isTyped(card)) {
    ask.typed = step.text;
    await record(context, current, gradeAnswer({ right: isRight(card, step.text), hinted: ask.hinted }));
  } else if ((step.verb === "reveal" || step.verb === "text") && card.kind === "recall") {
    if (step.verb === "text") ask.typed = step.text;
    ask.stage = "revealed";
  }
}

/** Why a typed answer cannot be graded. */
export function refusal(text: string): string | undefined {
  if (text.trim() === "") return "That was empty, so it was not graded.";
  return text.length > MAX_ANSWER_LENGTH
    ? `That is over ${MAX_ANSWER_LENGTH} characters, so it was not graded.`
    : undefined;
}

export async function takeStep(context: LearnerContext, current: CurrentQuestion, step: Step): Promise<Shown> {
  const { ask } = current;
  const { card } = current.row;
  if (hasChanged(current)) return show(context, current);
  if (ask.answer !== undefined) {
    const view = await show(context, current);
    const other =
      (step.verb === "pick" && ask.order[step.slot] !== ask.answer.pick) ||
      (step.verb === "text" && step.text !== ask.typed && card.kind !== "fix");
    return other ? withLead(view, note("You had already answered this one, and the first answer stands.")) : view;
  }
  const text = step.verb === "text" && ask.stage === "question" ? step.text : undefined;
  if (text !== undefined && card.kind === "fix") return tryRepair(context, current, card, text);
  const refused = step.verb === "text" ? refusal(step.text) : undefined;
  if (refused !== undefined) return withLead(await show(context, current), note(refused));
  if (text !== undefined && card.kind === "fill" && card.judged && context.services.sandbox && !isRight(card, text)) {
    return tryBlank(context, current, card, text);
  }
  if (ask.stage === "article") ask.stage = "question";
  else if (ask.stage === "question") await answerQuestion(context, current, step);
  else if (step.verb === "rate") await record(context, current, SELF_GRADES[step.rating]);
  else if (step.verb === "pass") await record(context, current, DONT_KNOW);
  await keepSession(context, current);
  return show(context, current);
}
