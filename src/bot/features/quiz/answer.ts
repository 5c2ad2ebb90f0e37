/** What a learner can do to an open question. Each step applies only at its own stage, so a repeat changes nothing. */
import { gradedBy, isRight, judgedBlankOf, optionsOf, repairOf } from "../../../cards/card.js";
import { DONT_KNOW, gradeAnswer, SELF_GRADES, type SelfGrade } from "../../../cards/grades.js";
import type { ViewOrDeferred } from "../../core/deferred.js";
import { currentView, hasChanged, viewWithRemark, type CurrentQuestion } from "../../core/session/show.js";
import { whyUngradable } from "../../views/card.js";
import { tryBlank, tryRepair } from "./compiled-answers.js";
import { recordAnswer, saveSession } from "./record.js";

const ALREADY_ANSWERED = "You had already answered this one, and the first answer stands.";

export type Step =
  | { verb: "pick"; slot: number }
  | { verb: "text"; text: string }
  | { verb: "rate"; rating: SelfGrade }
  | { verb: "begin" | "hint" | "pass" | "reveal" };

async function answerQuestion(current: CurrentQuestion, step: Step): Promise<void> {
  const { question } = current;
  const { card } = current.row;
  if (step.verb === "hint") {
    question.hinted = card.hint !== undefined;
  } else if (step.verb === "pass") {
    await recordAnswer(current, DONT_KNOW);
  } else if (step.verb === "pick") {
    const pick = question.order[step.slot];
    const option = optionsOf(card)[pick ?? -1];
    if (option !== undefined)
      await recordAnswer(current, gradeAnswer({ right: option.correct, hinted: question.hinted }), pick);
  } else if (step.verb === "text" && gradedBy(card) === "text") {
    question.typed = step.text;
    await recordAnswer(current, gradeAnswer({ right: isRight(card, step.text), hinted: question.hinted }));
  } else if ((step.verb === "reveal" || step.verb === "text") && gradedBy(card) === "learner") {
    if (step.verb === "text") question.typed = step.text;
    question.stage = "revealed";
  }
}

export async function applyStep(current: CurrentQuestion, step: Step): Promise<ViewOrDeferred> {
  const { question } = current;
  const { card } = current.row;
  const [repair, blank] = [repairOf(card), judgedBlankOf(card)];
  if (hasChanged(current)) return currentView(current);
  if (question.answer !== undefined) {
    const differs =
      (step.verb === "pick" && question.order[step.slot] !== question.answer.pick) ||
      (step.verb === "text" && step.text !== question.typed && repair === undefined);
    return differs ? viewWithRemark(current, ALREADY_ANSWERED) : currentView(current);
  }
  const text = step.verb === "text" && question.stage === "question" ? step.text : undefined;
  if (text !== undefined && repair !== undefined) return tryRepair(current, repair, text);
  const refused = step.verb === "text" ? whyUngradable(step.text) : undefined;
  if (refused !== undefined) return viewWithRemark(current, refused);
  if (text !== undefined && blank !== undefined && current.context.services.sandbox && !isRight(card, text)) {
    return tryBlank(current, blank, text);
  }
  if (question.stage === "article") question.stage = "question";
  else if (question.stage === "question") await answerQuestion(current, step);
  else if (step.verb === "rate") await recordAnswer(current, SELF_GRADES[step.rating]);
  else if (step.verb === "pass") await recordAnswer(current, DONT_KNOW);
  await saveSession(current);
  return currentView(current);
}
