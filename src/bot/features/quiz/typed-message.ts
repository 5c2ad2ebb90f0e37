/** A message typed into the DM: the answer to the open question, or else a call for help. */
import { gradedBy, isRight } from "../../../cards/card.js";
import { SELF_GRADES, type SelfGrade } from "../../../cards/grades.js";
import { letter } from "../../../cards/kinds/choice.js";
import { normalizePunctuation } from "../../../common/typing.js";
import type { RequestContext } from "../../core/context.js";
import type { ViewOrDeferred } from "../../core/deferred.js";
import { currentSession, lastQuestion, showNext } from "../../core/session/advance.js";
import { viewWithRemark, type CurrentQuestion } from "../../core/session/show.js";
import { whyUngradable } from "../../views/card.js";
import { helpView } from "../../views/help.js";
import { rerate } from "./after-answer.js";
import { applyStep, type Step } from "./answer.js";

const WORDS: readonly [RegExp, Step | "help"][] = [
  [/^(?:i don'?t know|idk|skip|\?)$/, { verb: "pass" }],
  [/^hint$/, { verb: "hint" }],
  // A command that was sent as text is no wrong answer.
  [/^(?:help|stop|pause|next|finish)$|^\/[a-z]/, "help"],
];

/** Gives a string where the text is no answer to this question: what to send in its place. */
function stepFor({ question, row }: CurrentQuestion, text: string, word: string): Step | string {
  const { card } = row;
  if (question.stage === "article") return { verb: "begin" };
  if (whyUngradable(text) === undefined && isRight(card, text)) return { verb: "text", text };
  const known = WORDS.find(([pattern]) => pattern.test(word))?.[1];
  if (known !== undefined) return known;
  if (question.stage === "revealed") {
    if (Object.hasOwn(SELF_GRADES, word)) return { verb: "rate", rating: word as SelfGrade };
    return "Reply with Again, Hard, Good or Easy.";
  }
  const by = gradedBy(card);
  if (by === "repair" && !/[;{}]/.test(text)) return "Send the whole of the repaired code, or press Edit code.";
  if (by !== "pick") return { verb: "text", text };
  const slot = question.order.findIndex((_, index) => letter(index).toLowerCase() === word.replace(/[()]/g, ""));
  return slot >= 0 ? { verb: "pick", slot } : `Reply with a letter from A to ${letter(question.order.length - 1)}.`;
}

export async function typedMessage(context: RequestContext, text: string): Promise<ViewOrDeferred> {
  const word = normalizePunctuation(text.slice(0, 40)).trim().toLowerCase().replace(/[.!]$/, "");
  const session = await currentSession(context);
  const current = session && (await lastQuestion(context, session));
  const help = helpView(context.commands, { sessionOpen: current !== undefined });
  if (current === undefined) return help;
  if (current.question.answer !== undefined) {
    if (gradedBy(current.row.card) === "learner" && Object.hasOwn(SELF_GRADES, word))
      return rerate(current, word as SelfGrade);
    return /^(?:next|n)$/.test(word) ? showNext(current) : help;
  }
  const step = stepFor(current, text, word);
  if (step === "help") return help;
  return typeof step === "string" ? viewWithRemark(current, step) : applyStep(current, step);
}
