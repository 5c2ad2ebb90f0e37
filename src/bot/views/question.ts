import { gradedBy, type Card } from "../../cards/card.js";
import { letter } from "../../cards/kinds/choice.js";
import type { Block, Button, Form, View } from "../../chat/view.js";
import type { Topic } from "../../decks/model.js";
import type { SessionQuestion } from "../../storage/tables/sessions.js";
import { encodeAction, type QuestionRef } from "../actions.js";
import { articleView } from "./article.js";
import { explanationBlocks, NOT_PROVEN, promptBlocks, promptSummary, typedBlocks } from "./card.js";
import { VIEWS } from "./kinds/index.js";
import { standardName } from "./listing.js";
import { inlineMarkdown } from "./markdown.js";
import { focused } from "./pages.js";
import { button, note, paragraph, prepend, row, viewOf } from "./parts.js";
import { bold } from "./text.js";

/** The topic's title is left out of a question, because it often names the answer. */
export interface ShownQuestion {
  ref: QuestionRef;
  question: SessionQuestion;
  card: Card;
  imported?: boolean;
  /** Where the learner is in the session, as in "Card 2 of 10". */
  progressLabel: string;
}

export const DONT_KNOW_LABEL = "I don't know";

export function questionHeader({ question, card, progressLabel, imported }: ShownQuestion): Block {
  return note(
    progressLabel,
    question.isNew ? "new" : "",
    standardName(card),
    imported ? NOT_PROVEN : "",
    question.answer === undefined && question.repair?.tries ? `try ${question.repair.tries + 1}` : "",
  );
}

function hintBlocks({ question, card }: ShownQuestion): Block[] {
  if (!question.hinted || card.hint === undefined) return [];
  return [focused(paragraph(bold("Hint:"), " ", inlineMarkdown(card.hint)))];
}

export function finishButton(ref: QuestionRef): Button {
  return button("Finish", { verb: "finish", ...ref }, { key: "f" });
}

function answerButtons({ ref, question, card }: ShownQuestion): Button[] {
  switch (gradedBy(card)) {
    case "pick":
      return question.order.map((_, slot) => button(letter(slot), { verb: "pick", ...ref, slot }));
    case "text":
      return [button("Type answer", { verb: "type", ...ref }, { style: "primary" })];
    case "repair":
      return [button("Edit code", { verb: "type", ...ref }, { style: "primary" })];
    case "learner":
      return [button("Show answer", { verb: "reveal", ...ref }, { style: "primary" })];
  }
}

export function questionView(shown: ShownQuestion): View {
  const { ref, question, card } = shown;
  const view = viewOf(`${shown.progressLabel}: ${promptSummary(card)}`, [
    questionHeader(shown),
    VIEWS[card.kind].question(card, question),
    hintBlocks(shown),
    row(...answerButtons(shown)),
    row(
      card.hint !== undefined && !question.hinted && button("Hint", { verb: "hint", ...ref }, { key: "h" }),
      button(DONT_KNOW_LABEL, { verb: "pass", ...ref }, { key: "?" }),
      finishButton(ref),
    ),
  ]);
  return { ...view, awaitsText: gradedBy(card) === "text" };
}

export function revealedView(shown: ShownQuestion): View {
  const { ref, question, card } = shown;
  return viewOf("How well did you know it?", [
    questionHeader(shown),
    promptBlocks(card),
    typedBlocks(question.typed),
    VIEWS[card.kind].answer(card, question.order),
    explanationBlocks(card),
    note("How well did you know it?"),
    row(
      button("Again", { verb: "rate", ...ref, rating: "again" }, { key: "1" }),
      button("Hard", { verb: "rate", ...ref, rating: "hard" }, { key: "2" }),
      button("Good", { verb: "rate", ...ref, rating: "good" }, { key: "3" }),
      button("Easy", { verb: "rate", ...ref, rating: "easy" }, { key: "4" }),
    ),
  ]);
}

export function leadingArticleView({ ref, progressLabel }: ShownQuestion, topic: Topic): View {
  const buttons = row(button("Show the question", { verb: "begin", ...ref }, { style: "primary" }), finishButton(ref));
  const reason = note(progressLabel, "this one keeps slipping, so here is its article first");
  return prepend(articleView(topic, ...buttons), reason);
}

/** Gives nothing for a card that is answered by buttons alone. */
export function answerForm(shown: ShownQuestion): Form | undefined {
  const { ref, question, card } = shown;
  const form = VIEWS[card.kind].form?.(card, question);
  if (form === undefined) return undefined;
  return { ...form, action: encodeAction({ verb: "type", ...ref }), intro: [...form.intro, ...hintBlocks(shown)] };
}
