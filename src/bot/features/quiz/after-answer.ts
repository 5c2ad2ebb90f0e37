/** What a learner can do to a card once it is answered. */
import { optionsOf } from "../../../cards/card.js";
import {
  otherSelfGrades,
  REGRADES,
  regradesFor,
  SELF_GRADES,
  type Regrade,
  type SelfGrade,
} from "../../../cards/grades.js";
import type { View } from "../../../chat/view.js";
import { schedulerOf } from "../../../scheduling/fsrs.js";
import type { Grade } from "../../../scheduling/sm2.js";
import { settleStreak } from "../../core/streak.js";
import { currentView, viewWithRemark, type CurrentQuestion } from "../../core/session/show.js";
import { MAX_REPORT_LENGTH } from "../../views/result.js";

/** An undefined `grade` changes nothing, as for a button that no longer applies. */
async function replaceGrade(current: CurrentQuestion, grade: Grade | undefined): Promise<View> {
  const { context, question, row } = current;
  const { answer } = question;
  if (answer === undefined || grade === undefined) return currentView(current);
  const key = { learnerId: context.learner.id, cardId: row.id };
  const log = await context.db.progress.log(key);
  if (log.find((review) => review.number === answer.reviewNumber)?.studyDay !== log.at(-1)?.studyDay) {
    return viewWithRemark(current, "You have reviewed this card on a later day, so this grade stays.");
  }
  answer.firstGrade = grade === answer.firstGrade ? undefined : (answer.firstGrade ?? answer.grade);
  answer.grade = grade;
  await context.db.progress.regrade(key, answer.reviewNumber, answer.grade, schedulerOf(context.learner));
  await context.db.sessions.save(current.session);
  return currentView(current);
}

export function regrade(current: CurrentQuestion, to: Regrade): Promise<View> {
  const { answer } = current.question;
  const offered = answer && answer.firstGrade === undefined ? regradesFor(current.row.card.kind, answer.grade) : [];
  return replaceGrade(current, offered.includes(to) ? REGRADES[to] : undefined);
}

export function undoRegrade(current: CurrentQuestion): Promise<View> {
  return replaceGrade(current, current.question.answer?.firstGrade);
}

export function rerate(current: CurrentQuestion, rating: SelfGrade): Promise<View> {
  const { answer } = current.question;
  const offered = answer === undefined ? [] : otherSelfGrades(current.row.card.kind, answer.grade);
  return replaceGrade(current, offered.includes(rating) ? SELF_GRADES[rating] : undefined);
}

export async function setSuspended(current: CurrentQuestion, { suspended }: { suspended: boolean }): Promise<View> {
  const { db, learner } = current.context;
  await settleStreak(current.context);
  await db.progress.setSuspended({ learnerId: learner.id, cardId: current.row.id }, suspended);
  return currentView(current);
}

export async function report(current: CurrentQuestion, text: string): Promise<View> {
  const { question, row } = current;
  const { db, learner, services, now } = current.context;
  const picked = optionsOf(row.card)[question.answer?.pick ?? -1];
  const answer = question.typed ?? picked?.text ?? picked?.code ?? null;
  const content = { at: new Date(now), note: text.slice(0, MAX_REPORT_LENGTH), answer };
  await db.reports.file({ learnerId: learner.id, cardId: row.id }, content);
  services.log.warn({ card: `${row.topicSlug}/${row.card.id}` }, "A card was reported; `cppdrill reports` shows why");
  return viewWithRemark(current, "Thank you. Your report is with whoever runs this bot.");
}
