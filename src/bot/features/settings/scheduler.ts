/** Choosing between SM-2 and FSRS. */
import type { Block, Form } from "../../../chat/view.js";
import { RETENTION, schedulerOf } from "../../../scheduling/fsrs.js";
import type { Learner } from "../../../storage/tables/learners.js";
import { askableCards } from "../../core/cards.js";
import type { LearnerContext } from "../../core/context.js";
import { formOf, selectField, textField, textOf, type Values } from "../../views/forms.js";
import { note, paragraph } from "../../views/parts.js";
import { count, quoted } from "../../views/text.js";

const SCHEDULERS = [
  { label: "SM-2", value: "sm2" },
  { label: "FSRS", value: "fsrs" },
];
const RANGE = `${RETENTION.min} to ${RETENTION.max}`;

export function schedulerName({ fsrsRetention }: Learner): string {
  return fsrsRetention === null ? "SM-2" : `FSRS, aiming at ${fsrsRetention}% retention`;
}

export function schedulerForm({ fsrsRetention }: Learner): Form {
  const intro = paragraph(
    "SM-2 lengthens intervals by a fixed rule. FSRS asks a card when your chance of recalling it falls to your target: ",
    "a higher target means more reviews. Switching replays all your answers, so you can switch back and lose nothing.",
  );
  const value = String(fsrsRetention ?? RETENTION.usual);
  const fields = [
    selectField("scheduler", "Scheduler", SCHEDULERS, fsrsRetention === null ? "sm2" : "fsrs"),
    textField("retention", `FSRS's target retention (${RANGE}%)`, { maxLength: 8, value }),
  ];
  return formOf("Scheduler", { verb: "scheduler-form" }, { intro: [intro], fields });
}

/** Takes `90`, `90 %`, and Anki's `0.90`. */
function parseRetention(text: string): number | undefined {
  if (text === "") return RETENTION.usual;
  const number = Number(/^((?:\d*[.,])?\d+) ?%?$/.exec(text)?.[1]?.replace(",", "."));
  const percent = Math.round(number < 1 ? 100 * number : number);
  return percent >= RETENTION.min && percent <= RETENTION.max ? percent : undefined;
}

/** Returns the remark to show above the settings. */
export async function chooseScheduler(context: LearnerContext, values: Values): Promise<Block> {
  const { db, learner } = context;
  const typed = textOf(values, "retention");
  const target = parseRetention(typed);
  if (target === undefined)
    return paragraph(`The target retention is from ${RANGE}%, not `, quoted(typed), ". Nothing has changed.");
  const retention = textOf(values, "scheduler") === "fsrs" ? target : null;
  if (retention === null && learner.fsrsRetention === null && target !== RETENTION.usual)
    return paragraph(
      "Only FSRS has a target retention, so choose it to aim at ",
      quoted(typed),
      ". Nothing has changed.",
    );
  if (retention === learner.fsrsRetention) return note("Nothing has changed.");
  learner.fsrsRetention = retention;
  const { cards, reviews } = await db.progress.rebuildAll(learner.id, schedulerOf(learner));
  if (cards === 0) return note("Saved.");
  // The open session was planned from the old due dates.
  learner.sessionId = null;
  const { seen } = await askableCards(context, { unseen: 0, dueBy: context.today.learnerDay });
  return note(`Saved. I replayed ${count(reviews, "answer")} to ${count(cards, "card")}; due now: ${seen.length}.`);
}
