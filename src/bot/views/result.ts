import { gradedBy } from "../../cards/card.js";
import { DONT_KNOW, otherSelfGrades, regradesFor, type Regrade, type SelfGrade } from "../../cards/grades.js";
import type { Button, Form, View } from "../../chat/view.js";
import { comesBack } from "../../scheduling/session-plan.js";
import { isSuccess } from "../../scheduling/sm2.js";
import type { Answer } from "../../storage/tables/sessions.js";
import type { Action, QuestionRef } from "../actions.js";
import { explanationBlocks, promptBlocks, typedBlocks } from "./card.js";
import { formOf, textField } from "./forms.js";
import { VIEWS } from "./kinds/index.js";
import { oneLine, withoutMarkdown } from "./markdown.js";
import { focused } from "./pages.js";
import { button, message, note, paragraph, row, viewOf } from "./parts.js";
import { finishButton, questionHeader, type ShownQuestion } from "./question.js";
import { bold, count, shorten } from "./text.js";

interface CardStatus {
  topic: { id: string; title: string };
  hasArticle: boolean;
  dueInDays: number;
  paused: boolean;
  suspended: boolean;
}

const REGRADE_BUTTONS: Record<Regrade, { label: string; key: string }> = {
  guessed: { label: "I guessed", key: "g" },
  easy: { label: "Too easy", key: "t" },
  right: { label: "I was right", key: "w" },
};

const RERATE_BUTTONS: Record<SelfGrade, { label: string; key: string }> = {
  again: { label: "Change to Again", key: "1" },
  hard: { label: "Change to Hard", key: "2" },
  good: { label: "Change to Good", key: "3" },
  easy: { label: "Change to Easy", key: "4" },
};

function verdictOf({ question, card }: ShownQuestion, answer: Answer, kindsVerdict: string | undefined): string {
  if (answer.grade === DONT_KNOW) return "Here is how it works.";
  if (answer.firstGrade !== undefined && gradedBy(card) !== "learner") {
    if (answer.grade === 5) return "✓ Right, and marked as easy.";
    return isSuccess(answer.grade) ? "✓ Counted as right." : "Counted as a guess.";
  }
  if (kindsVerdict !== undefined) return kindsVerdict;
  if (!isSuccess(answer.grade)) return "✗ Not quite.";
  return question.hinted ? "✓ Right, with a hint." : "✓ Right.";
}

export function inDays(days: number): string {
  if (days <= 0) return "today";
  return days === 1 ? "tomorrow" : `in ${count(days, "day")}`;
}

function nextReviewText(answer: Answer, { dueInDays, paused, suspended }: CardStatus): string {
  if (suspended) return "Suspended: it will not be asked again";
  const when = paused ? `${count(Math.max(1, dueInDays), "day")} after your pause` : inDays(dueInDays);
  return comesBack(answer.grade) ? `Back at the end of this session, then ${when}` : `Back ${when}`;
}

function nextButton(ref: QuestionRef): Button {
  return button("Next", { verb: "next", ...ref }, { style: "primary", key: "n" });
}

function regradeButtons({ ref, card }: ShownQuestion, { grade, firstGrade }: Answer): Button[] {
  const labelled = ({ label, key }: { label: string; key: string }, action: Action): Button =>
    button(label, action, { key });
  if (gradedBy(card) === "learner")
    return otherSelfGrades(card.kind, grade).map((rating) =>
      labelled(RERATE_BUTTONS[rating], { verb: "rerate", ...ref, rating }),
    );
  if (firstGrade !== undefined) return [button("Undo", { verb: "undo-regrade", ...ref }, { key: "z" })];
  return regradesFor(card.kind, grade).map((to) => labelled(REGRADE_BUTTONS[to], { verb: "regrade", ...ref, to }));
}

export function resultView(shown: ShownQuestion, answer: Answer, status: CardStatus): View {
  const { ref, question, card } = shown;
  const view = VIEWS[card.kind];
  const parts = view.result(card, question, answer);
  const verdict = verdictOf(shown, answer, parts.verdict);
  return viewOf(verdict, [
    questionHeader(shown),
    parts.prompt ?? promptBlocks(card),
    focused(paragraph(bold(verdict))),
    parts.feedback ?? (isSuccess(answer.firstGrade ?? answer.grade) ? [] : typedBlocks(question.typed)),
    view.answer(card, question.order),
    explanationBlocks(card),
    note(withoutMarkdown(status.topic.title), nextReviewText(answer, status)),
    row(nextButton(ref), ...regradeButtons(shown, answer)),
    row(
      status.hasArticle && button("Explain more", { verb: "article", topic: status.topic.id }, { key: "e" }),
      status.suspended
        ? button("Unsuspend", { verb: "unsuspend", ...ref }, { key: "u" })
        : button("Suspend", { verb: "suspend", ...ref }, { key: "s" }),
      button("Report", { verb: "report", ...ref }, { key: "r" }),
    ),
  ]);
}

export function changedCardView(ref: QuestionRef, how: { removed: boolean; answered: boolean }): View {
  const change = how.removed ? "removed from its deck" : "edited since it was asked";
  const effect = how.answered ? "Your answer is saved." : "Nothing was graded.";
  return message(`This card has been ${change}. ${effect}`, nextButton(ref), finishButton(ref));
}

export const REPORT_FIELD = "note";
export const MAX_REPORT_LENGTH = 1000;

export function reportForm({ ref, card }: ShownQuestion): Form {
  const field = textField(REPORT_FIELD, "What is wrong with it?", { multiline: true, maxLength: MAX_REPORT_LENGTH });
  const intro = [
    paragraph(shorten(oneLine(card.prompt), 200)),
    note("Whoever runs this bot gets your note and your answer."),
  ];
  return formOf("Report this card", { verb: "report", ...ref }, { intro, fields: [field], submitLabel: "Send" });
}
