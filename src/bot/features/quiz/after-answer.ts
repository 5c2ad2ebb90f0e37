/** What a learner can do to a card once it is answered. */
import { optionsOf } from "../../../cards/card.js";
import { REGRADES, regradesFor, type Regrade } from "../../../cards/grades.js";
import type { View } from "../../../chat/view.js";
import { schedulerOf } from "../../../scheduling/fsrs.js";
import type { LearnerContext } from "../../core/context.js";
import { currentView, type CurrentQuestion } from "../../core/session/show.js";
import { note, withLead } from "../../views/parts.js";
import { MAX_REPORT_LENGTH } from "../../views/result.js";

export async function regrade(context: LearnerContext, current: CurrentQuestion, to: Regrade): Promise<View> {
  const { answer } = current.question;
  if (
    answer === undefined ||
    answer.firstGrade !== undefined ||
    !regradesFor(current.row.card.kind, answer.grade).includes(to)
  ) {
    return currentView(context, current);
  }
  const key = { learnerId: context.learner.id, cardId: current.row.id };
  const log = await context.db.progress.log(key);
  if (log.find((review) => review.number === answer.reviewNumber)?.studyDay !== log.at(-1)?.studyDay) {
    return withLead(
      await currentView(context, current),
      note("You have reviewed this card on a later day, so this grade stays."),
    );
  }
  answer.firstGrade = answer.grade;
  answer.grade = REGRADES[to];
  await context.db.progress.regrade(key, answer.reviewNumber, answer.grade, schedulerOf(context.learner));
  await context.db.sessions.save(current.session);
  return currentView(context, current);
}

export async function setSuspended(
  context: LearnerContext,
  current: CurrentQuestion,
  { suspended }: { suspended: boolean },
): Promise<View> {
  await context.db.progress.setSuspended({ learnerId: context.learner.id, cardId: current.row.id }, suspended);
  return currentView(context, current);
}

export async function report(context: LearnerContext, current: CurrentQuestion, text: string): Promise<View> {
  const { question, row } = current;
  const picked = optionsOf(row.card)[question.answer?.pick ?? -1];
  await context.db.reports.file(
    { learnerId: context.learner.id, cardId: row.id },
    {
      at: new Date(context.now),
      note: text.slice(0, MAX_REPORT_LENGTH),
      answer: question.typed ?? picked?.text ?? picked?.code ?? null,
    },
  );
  context.services.log.warn(
    { card: `${row.topicSlug}/${row.card.id}` },
    "A card was reported; `cppdrill reports` shows why",
  );
  return withLead(await currentView(context, current), note("Thank you. Your report is with whoever runs this bot."));
}
