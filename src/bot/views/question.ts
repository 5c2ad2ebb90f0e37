import type { Card } from "../../cards/card.js";
import type { FixCard } from "../../cards/kinds/fix.js";
import type { TypedCard } from "../../cards/typed.js";
import type { Block, Button, Form, View } from "../../chat/view.js";
import type { Topic } from "../../decks/model.js";
import type { SessionQuestion } from "../../storage/tables/sessions.js";
import { encodeAction, type QuestionRef } from "../actions.js";
import { articleView } from "./article.js";
import {
  answerBlocks,
  answerField,
  explanationBlocks,
  isTyped,
  labelledCode,
  letter,
  NOT_PROVEN,
  promptBlocks,
  questionBlocks,
} from "./card.js";
import { standardName } from "./listing.js";
import { inlineMarkdown, oneLine } from "./markdown.js";
import { opening } from "./pages.js";
import { bold, button, clip, note, paragraph, rich, row, withLead } from "./parts.js";
import { repairBlocks, repairForm } from "./repair.js";

/** An ask as it is shown. The topic's title is not part of a question: it often names the answer. */
export interface Showing {
  ref: QuestionRef;
  question: SessionQuestion;
  card: Card;
  imported?: boolean;
  /** "Card 2 of 10" */
  place: string;
}

export const DONT_KNOW_LABEL = "I don't know";
const MAX_ECHO = 200;

export function header({ question, card, place, imported }: Showing): Block {
  return note(
    place,
    question.isNew ? "new" : "",
    standardName(card),
    imported ? NOT_PROVEN : "",
    question.answer === undefined && question.repair?.tries ? `try ${question.repair.tries + 1}` : "",
  );
}

function hintBlocks({ question, card }: Showing): Block[] {
  return question.hinted && card.hint !== undefined
    ? [opening(paragraph(bold("Hint:"), " ", inlineMarkdown(card.hint)))]
    : [];
}

export function finishButton(ref: QuestionRef): Button {
  return button("Finish", { verb: "finish", ...ref }, { key: "f" });
}

function answerButtons({ ref, question, card }: Showing): Button[] {
  if (card.kind === "choice")
    return question.order.map((_, slot) => button(letter(slot), { verb: "pick", ...ref, slot }));
  if (card.kind === "fix") return [button("Edit code", { verb: "type", ...ref }, { style: "primary" })];
  if (card.kind === "recall") return [button("Show answer", { verb: "reveal", ...ref }, { style: "primary" })];
  return [button("Type answer", { verb: "type", ...ref }, { style: "primary" })];
}

export function questionView(showing: Showing): View {
  const { ref, question, card } = showing;
  return {
    summary: `${showing.place}: ${clip(oneLine(card.prompt), 120)}`,
    awaitsText: isTyped(card),
    blocks: [
      header(showing),
      ...(card.kind === "fix" ? repairBlocks(card, question.repair) : questionBlocks(card, question.order)),
      ...hintBlocks(showing),
      ...row(...answerButtons(showing)),
      ...row(
        card.hint !== undefined && !question.hinted && button("Hint", { verb: "hint", ...ref }, { key: "h" }),
        button(DONT_KNOW_LABEL, { verb: "pass", ...ref }, { key: "?" }),
        finishButton(ref),
      ),
    ],
  };
}

export function typedBlocks(typed: string | undefined): Block[] {
  if (typed === undefined) return [];
  const shown = typed.length > MAX_ECHO || typed.split("\n").length > 10 ? clip(typed, MAX_ECHO) : typed;
  return labelledCode(rich("You typed:"), shown, "text");
}

export function revealedView(showing: Showing): View {
  const { ref, question, card } = showing;
  return {
    summary: "How well did you know it?",
    blocks: [
      header(showing),
      ...promptBlocks(card),
      ...typedBlocks(question.typed),
      ...answerBlocks(card, question.order),
      ...explanationBlocks(card),
      note("How well did you know it?"),
      ...row(
        button("Again", { verb: "rate", ...ref, rating: "again" }, { key: "1" }),
        button("Hard", { verb: "rate", ...ref, rating: "hard" }, { key: "2" }),
        button("Good", { verb: "rate", ...ref, rating: "good" }, { key: "3" }),
        button("Easy", { verb: "rate", ...ref, rating: "easy" }, { key: "4" }),
      ),
    ],
  };
}

export function leadingArticleView({ ref, place }: Showing, topic: Topic): View {
  const buttons = row(button("Show the question", { verb: "begin", ...ref }, { style: "primary" }), finishButton(ref));
  return withLead(articleView(topic, ...buttons), note(place, "this one keeps slipping, so here is its article first"));
}

export function answerForm(showing: Showing, card: TypedCard | FixCard): Form {
  if (card.kind === "fix") return repairForm(showing.ref, card, showing.question.repair, hintBlocks(showing));
  return {
    title: "Your answer",
    action: encodeAction({ verb: "type", ...showing.ref }),
    intro: [...promptBlocks(card), ...hintBlocks(showing)],
    fields: [answerField(card, showing.question.typed)],
    submitLabel: "Answer",
  };
}
