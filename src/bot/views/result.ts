import { isRight } from "../../cards/card.js";
import { DONT_KNOW, regradesFor, type Regrade } from "../../cards/grades.js";
import { firstDifference } from "../../cards/kinds/output.js";
import type { Block, Button, Form, View } from "../../chat/view.js";
import { comesBack } from "../../scheduling/session-plan.js";
import { isSuccess } from "../../scheduling/sm2.js";
import type { Answer } from "../../storage/tables/sessions.js";
import { encodeAction, type QuestionRef } from "../actions.js";
import { answerBlocks, explanationBlocks, isTyped, letter, optionBlocks, promptBlocks } from "./card.js";
import { markdown, oneLine, withoutMarkdown } from "./markdown.js";
import { opening } from "./pages.js";
import { bold, button, clip, code, count, message, note, paragraph, rich, row, type Part } from "./parts.js";
import { finishButton, header, typedBlocks, type Showing } from "./question.js";
import { repairBlocks } from "./repair.js";

export interface Standing {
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

function verdict({ card, question }: Showing, answer: Answer): string {
  if (answer.grade === DONT_KNOW) return "Here is how it works.";
  if (answer.firstGrade !== undefined) {
    if (answer.grade === 5) return "✓ Right, and marked as easy.";
    return isSuccess(answer.grade) ? "✓ Counted as right." : "Counted as a guess.";
  }
  if (card.kind === "fix")
    return question.repair?.tries === 1
      ? "✓ Your repair passes."
      : `✓ Your repair passes, on try ${question.repair?.tries ?? 0}.`;
  if (card.kind === "recall") return isSuccess(answer.grade) ? "✓ You knew it." : "Worth another look.";
  if (!isSuccess(answer.grade)) return "✗ Not quite.";
  return question.hinted ? "✓ Right, with a hint." : "✓ Right.";
}

export function differenceNote(expected: string, typed: string, whose = "your answer"): Block {
  const found = firstDifference(expected, typed);
  const name = (character: string): Part => (character === " " ? "a space" : code(character));
  const where = found.after.trim() === "" ? rich("At the start") : rich("After ", code(found.after.trim().slice(-20)));
  if (found.expected === "") return note(rich(where, " the output ends."));
  const yours = found.typed === "" ? rich(`${whose} ends`) : rich(`${whose} has `, name(found.typed));
  return note(rich(where, " it prints ", name(found.expected), ", where ", yours, "."));
}

function mistakeBlocks({ card, question }: Showing, answer: Answer): Block[] {
  if (card.kind === "choice") {
    const option = answer.pick === undefined ? undefined : card.options[answer.pick];
    if (option === undefined || option.correct) return [];
    const label = rich(`You picked ${letter(question.order.indexOf(answer.pick ?? 0))})`);
    return [...optionBlocks(label, option), ...markdown(option.why === undefined ? "" : `**Why not:** ${option.why}`)];
  }
  if (
    isTyped(card) &&
    question.typed !== undefined &&
    isSuccess(answer.firstGrade ?? answer.grade) &&
    !isRight(card, question.typed)
  ) {
    return [...typedBlocks(question.typed), note("That is not on my list, but the compiler accepts it.")];
  }
  if (card.kind === "recall" || question.typed === undefined || isSuccess(answer.firstGrade ?? answer.grade)) return [];
  return [
    ...typedBlocks(question.typed),
    ...(card.kind === "output" ? [differenceNote(card.output ?? "", question.typed)] : []),
  ];
}

export function inDays(days: number): string {
  if (days <= 0) return "today";
  return days === 1 ? "tomorrow" : `in ${count(days, "day")}`;
}

function comeback(answer: Answer, { dueInDays, paused, suspended }: Standing): string {
  if (suspended) return "Suspended: it will not be asked again";
  const when = paused ? `${count(Math.max(1, dueInDays), "day")} after your pause` : inDays(dueInDays);
  return comesBack(answer.grade) ? `Back at the end of this session, then ${when}` : `Back ${when}`;
}

function nextButton(ref: QuestionRef): Button {
  return button("Next", { verb: "next", ...ref }, { style: "primary", key: "n" });
}

export function resultView(showing: Showing, answer: Answer, standing: Standing): View {
  const { ref, question, card } = showing;
  const regrades = answer.firstGrade === undefined ? regradesFor(card.kind, answer.grade) : [];
  return {
    summary: verdict(showing, answer),
    blocks: [
      header(showing),
      ...(card.kind === "fix" && answer.grade !== DONT_KNOW ? repairBlocks(card, question.repair) : promptBlocks(card)),
      opening(paragraph(bold(verdict(showing, answer)))),
      ...mistakeBlocks(showing, answer),
      ...answerBlocks(card, question.order),
      ...explanationBlocks(card),
      note(withoutMarkdown(standing.topic.title), comeback(answer, standing)),
      ...row(
        nextButton(ref),
        ...regrades.map((to) =>
          button(REGRADE_BUTTONS[to].label, { verb: "regrade", ...ref, to }, { key: REGRADE_BUTTONS[to].key }),
        ),
      ),
      ...row(
        standing.hasArticle && button("Explain more", { verb: "article", topic: standing.topic.id }, { key: "e" }),
        standing.suspended
          ? button("Unsuspend", { verb: "unsuspend", ...ref }, { key: "u" })
          : button("Suspend", { verb: "suspend", ...ref }, { key: "s" }),
        button("Report", { verb: "report", ...ref }, { key: "r" }),
      ),
    ],
  };
}

export function changedCardView(ref: QuestionRef, how: { removed: boolean; answered: boolean }): View {
  const what = how.removed
    ? "This card has been removed from its deck"
    : "This card has been edited since it was asked";
  const effect = how.answered ? "Your answer is saved." : "Nothing was graded.";
  return message([`${what}. ${effect}`], nextButton(ref), finishButton(ref));
}

export const REPORT_FIELD = "note";
export const MAX_REPORT_LENGTH = 1000;

export function reportForm({ ref, card }: Showing): Form {
  return {
    title: "Report this card",
    action: encodeAction({ verb: "report", ...ref }),
    intro: [paragraph(clip(oneLine(card.prompt), 200)), note("Whoever runs this bot gets your note and your answer.")],
    fields: [
      {
        kind: "text",
        id: REPORT_FIELD,
        label: "What is wrong with it?",
        required: false,
        multiline: true,
        maxLength: MAX_REPORT_LENGTH,
      },
    ],
    submitLabel: "Send",
  };
}
