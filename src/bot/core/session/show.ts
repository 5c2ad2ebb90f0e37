/** A session's messages follow from its stored state alone, so a repeated or late press just shows how things stand. */
import type { View } from "../../../chat/view.js";
import { hasArticle } from "../../../decks/model.js";
import { isPaused } from "../../../scheduling/calendar.js";
import { isSuccess, type Grade } from "../../../scheduling/sm2.js";
import type { CardRow } from "../../../storage/tables/cards.js";
import type { CardProgress } from "../../../storage/tables/progress.js";
import type { Session, SessionQuestion } from "../../../storage/tables/sessions.js";
import type { QuestionRef } from "../../actions.js";
import { paged } from "../../views/pages.js";
import { note, prepend } from "../../views/parts.js";
import { leadingArticleView, questionView, revealedView, type ShownQuestion } from "../../views/question.js";
import { changedCardView, resultView } from "../../views/result.js";
import { summaryView, type Upcoming } from "../../views/summary.js";
import { askableCards } from "../cards.js";
import { fitsFor, type LearnerContext } from "../context.js";
import { currentStreak, noteNewCards } from "../streak.js";
import { todaysPlan } from "./plan.js";

/** One question of a learner's session, with its card as it is now. */
export interface CurrentQuestion {
  context: LearnerContext;
  session: Session;
  index: number;
  question: SessionQuestion;
  row: CardRow;
  /** The card's progress, where this request has just written it and so need not read it again. */
  progress?: CardProgress;
}

export async function questionAt(
  context: LearnerContext,
  session: Session,
  index: number,
): Promise<CurrentQuestion | undefined> {
  const question = session.asks[index];
  return question && { context, session, index, question, row: await context.db.cards.get(question.cardId) };
}

export async function findQuestion(context: LearnerContext, ref: QuestionRef): Promise<CurrentQuestion | undefined> {
  const session = await context.db.sessions.find(ref.session, context.learner.id);
  return session && questionAt(context, session, ref.question);
}

export function hasChanged({ question, row }: CurrentQuestion): boolean {
  return row.retired || row.revision !== question.revision || question.stage === "withdrawn";
}

export function shownQuestion({ session, index, question, row }: CurrentQuestion): ShownQuestion {
  const earlier = new Set(session.asks.slice(0, index).flatMap((it) => (it.answer === undefined ? [] : it.cardId)));
  const position = session.plan.filter((card) => earlier.has(card.cardId)).length + 1;
  const progressLabel = earlier.has(question.cardId)
    ? "Once more"
    : `Card ${position} of ${Math.max(position, session.plan.length)}`;
  const ref = { session: session.id, question: index };
  return { ref, question, card: row.card, imported: row.imported, progressLabel };
}

export function answersOf(session: Session): (SessionQuestion & { grade: Grade })[] {
  return session.asks.flatMap((question) =>
    question.answer === undefined ? [] : { ...question, grade: question.answer.grade },
  );
}

async function wholeView(current: CurrentQuestion): Promise<View> {
  const { context, question, row } = current;
  const shown = shownQuestion(current);
  if (hasChanged(current))
    return changedCardView(shown.ref, { removed: row.retired, answered: question.answer !== undefined });
  if (question.answer !== undefined) {
    const progress =
      current.progress ?? (await context.db.progress.get({ learnerId: context.learner.id, cardId: row.id }));
    return resultView(shown, question.answer, {
      topic: { id: row.topicSlug, title: row.topicTitle },
      hasArticle: row.hasArticle,
      dueInDays: (progress?.dueDay ?? 0) - context.today.learnerDay,
      paused: isPaused(context.learner, context.now),
      suspended: progress?.suspended ?? false,
    });
  }
  if (question.stage === "revealed") return revealedView(shown);
  const topic = question.stage === "article" ? (await context.topicIndex()).row(row.topicSlug)?.topic : undefined;
  return topic === undefined ? questionView(shown) : leadingArticleView(shown, topic);
}

export async function currentView(current: CurrentQuestion, page?: number): Promise<View> {
  return paged(await wholeView(current), {
    fits: fitsFor(current.context),
    page,
    actionFor: (to) => ({ verb: "page", session: current.session.id, question: current.index, page: to }),
  });
}

export async function viewWithRemark(current: CurrentQuestion, remark: string | undefined): Promise<View> {
  const view = await currentView(current);
  return remark === undefined ? view : prepend(view, note(remark));
}

export async function upcoming(context: LearnerContext): Promise<Upcoming> {
  const { seen, unseen } = await askableCards(context, { unseen: 1 });
  const { learnerDay } = context.today;
  await noteNewCards(context, { seen, unseen });
  const ready = [...seen.filter((card) => card.dueDay <= learnerDay), ...unseen];
  // Where all that is left are the siblings of today's cards, they count as tomorrow's.
  const allWait =
    ready.length > 0 && ready.every((card) => card.mayHaveSiblings) && (await todaysPlan(context)).length === 0;
  const notDue = seen.map((card) => card.dueDay - learnerDay).filter((days) => days > 0);
  const later = allWait ? [...notDue, ...ready.map(() => 1)] : notDue;
  const inDays = later.reduce((least, days) => Math.min(least, days), Infinity);
  return {
    dueNow: allWait ? 0 : seen.length - notDue.length,
    hasNew: !allWait && unseen.length > 0,
    next: later.length === 0 ? undefined : { inDays, cards: later.filter((days) => days === inDays).length },
    paused: isPaused(context.learner, context.now),
    offerDaily: context.learner.dailyState === "off",
  };
}

export async function sessionSummary(context: LearnerContext, session: Session): Promise<View> {
  const answers = answersOf(session);
  const firsts = answers.filter((question) => answers.find((it) => it.cardId === question.cardId) === question);
  const missed = firsts.filter((question) => !isSuccess(question.grade) || (question.repair?.tries ?? 0) > 1);
  const { rows } = await context.topicIndex();
  const missedRows = rows.filter((row) => missed.some((question) => question.topicId === row.id));
  const missedTopics = missedRows.map((row) => row.topic).filter(hasArticle);
  const tally = { answered: firsts.length, rightFirstTime: firsts.length - missed.length, missedTopics };
  return summaryView({ ...tally, streak: await currentStreak(context) }, await upcoming(context));
}
