/** A message typed into the DM: the answer to the open question, or else a call for help. */
import { mendPunctuation } from "../../common/typing.js";
import { SELF_GRADES, type SelfGrade } from "../../cards/grades.js";
import { isRight } from "../../cards/typed.js";
import type { Shown, LearnerContext } from "../core/context.js";
import { isTyped, letter } from "../views/card.js";
import { helpView } from "../views/help.js";
import { note, withLead } from "../views/parts.js";
import { currentSession, next } from "./advance.js";
import { refusal, takeStep, type Step } from "./answer.js";
import { show, questionAt, type CurrentQuestion } from "./show.js";

const WORDS: readonly [RegExp, Step | "help"][] = [
  [/^(?:i don'?t know|idk|skip|\?)$/, { verb: "pass" }],
  [/^hint$/, { verb: "hint" }],
  // A command that was sent as text is no wrong answer.
  [/^(?:help|stop|pause|next|finish)$|^\/[a-z]/, "help"],
];

/** Gives a string where the text is no answer to this question: what to send in its place. */
function stepFor({ ask, row }: CurrentQuestion, text: string, word: string): Step | string {
  const { card } = row;
  if (ask.stage === "article") return { verb: "begin" };
  if (isTyped(card) && refusal(text) === undefined && isRight(card, text)) return { verb: "text", text };
  const known = WORDS.find(([pattern]) => pattern.test(word))?.[1];
  if (known !== undefined) return known;
  if (ask.stage === "revealed") {
    return Object.hasOwn(SELF_GRADES, word)
      ? { verb: "rate", rating: word as SelfGrade }
      : "Reply with Again, Hard, Good or Easy.";
  }
  if (card.kind === "fix" && !/[;{}]/.test(text)) return "Send the whole of the repaired code, or press Edit code.";
  if (card.kind !== "choice") return { verb: "text", text };
  const slot = ask.order.findIndex((_, index) => letter(index).toLowerCase() === word.replace(/[()]/g, ""));
  return slot >= 0 ? { verb: "pick", slot } : `Reply with a letter from A to ${letter(ask.order.length - 1)}.`;
}

export async function typedMessage(context: LearnerContext, text: string): Promise<Shown> {
  const word = mendPunctuation(text.slice(0, 40)).trim().toLowerCase().replace(/[.!]$/, "");
  const session = await currentSession(context);
  const current = session && (await questionAt(context, session, session.asks.length - 1));
  const help = helpView({ sessionOpen: current !== undefined });
  if (current === undefined) return help;
  if (current.ask.answer !== undefined) return /^(?:next|n)$/.test(word) ? next(context, current) : help;
  const step = stepFor(current, text, word);
  if (step === "help") return help;
  return typeof step === "string"
    ? withLead(await show(context, current), note(step))
    : takeStep(context, current, step);
}
