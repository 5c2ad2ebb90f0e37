/** Starts a session, moves it from one card to the next, and ends it. */
import { randomBytes } from "node:crypto";
import { gradedBy } from "../../../cards/card.js";
import type { View } from "../../../chat/view.js";
import { leadsWithArticle } from "../../../scheduling/card-state.js";
import { remaining, type Planned } from "../../../scheduling/session-plan.js";
import type { CardRow } from "../../../storage/tables/cards.js";
import type { Session, SessionQuestion } from "../../../storage/tables/sessions.js";
import { optionOrder } from "../cards.js";
import type { LearnerContext } from "../context.js";
import { todaysPlan, waitsForSibling } from "./plan.js";
import { answersOf, currentView, hasChanged, questionAt, sessionSummary, type CurrentQuestion } from "./show.js";

function lacksCompiler({ services }: LearnerContext, { card }: CardRow): boolean {
  return gradedBy(card) === "repair" && services.sandbox === undefined;
}

/** Adds the next question. Cards that were removed, suspended or reviewed elsewhere since the plan are dropped. */
async function askNext(context: LearnerContext, session: Session): Promise<CurrentQuestion | undefined> {
  const answers = answersOf(session);
  for (const { cardId, topicId } of remaining(session.plan, answers)) {
    const row = await context.db.cards.get(cardId);
    const progress = await context.db.progress.get({ learnerId: context.learner.id, cardId });
    const repeat = answers.some((answer) => answer.cardId === cardId);
    const doneElsewhere =
      !repeat && !session.drill && progress !== undefined && progress.dueDay > context.today.learnerDay;
    const isGone = row.retired || lacksCompiler(context, row) || (progress?.suspended ?? false);
    if (isGone || doneElsewhere || (!repeat && (await waitsForSibling(context, row)))) {
      session.plan = session.plan.filter((card) => card.cardId !== cardId);
      continue;
    }
    const stage =
      !repeat && row.hasArticle && progress !== undefined && leadsWithArticle(progress) ? "article" : "question";
    const order = optionOrder(row.card, context.services.random);
    const isNew = progress === undefined;
    const question: SessionQuestion = { cardId, topicId, revision: row.revision, order, stage, isNew, hinted: false };
    return { context, session, index: session.asks.push(question) - 1, question, row };
  }
  return undefined;
}

export function lastQuestion(context: LearnerContext, session: Session): Promise<CurrentQuestion | undefined> {
  return questionAt(context, session, session.asks.length - 1);
}

/** Returns the session's unanswered question, adding one if need be, or nothing when the session is over. */
async function openQuestion(context: LearnerContext, session: Session): Promise<CurrentQuestion | undefined> {
  if (session.ended) return undefined;
  context.learner.sessionId = session.id;
  const last = session.asks.at(-1)?.answer === undefined ? await lastQuestion(context, session) : undefined;
  if (last !== undefined && !hasChanged(last) && !lacksCompiler(context, last.row)) return last;
  if (last !== undefined) last.question.stage = "withdrawn";
  const current = await askNext(context, session);
  if (current === undefined) await endSession(context, session);
  else await context.db.sessions.save(session);
  return current;
}

async function endSession(context: LearnerContext, session: Session): Promise<void> {
  session.ended = true;
  if (context.learner.sessionId === session.id) context.learner.sessionId = null;
  await context.db.sessions.save(session);
}

export async function showNext({ context, session, index }: CurrentQuestion): Promise<View> {
  // A second press of one button must not skip the result of a later card.
  const later = session.ended || index === session.asks.length - 1 ? undefined : await lastQuestion(context, session);
  const current = later ?? (await openQuestion(context, session));
  return current === undefined ? sessionSummary(context, session) : currentView(current);
}

export async function finishSession({ context, session }: CurrentQuestion): Promise<View> {
  await endSession(context, session);
  return sessionSummary(context, session);
}

export async function currentSession(context: LearnerContext): Promise<Session | undefined> {
  const { id, sessionId } = context.learner;
  return sessionId === null ? undefined : context.db.sessions.find(sessionId, id);
}

export function beginSession(
  context: LearnerContext,
  plan: Planned[],
  kind: "daily" | "drill",
): Promise<CurrentQuestion | undefined> {
  if (plan.length === 0) return Promise.resolve(undefined);
  const { learner, today } = context;
  learner.enrolled = true;
  const identity = { id: randomBytes(9).toString("base64url"), learnerId: learner.id, studyDay: today.studyDay };
  return openQuestion(context, { ...identity, drill: kind === "drill", ended: false, plan, asks: [] });
}

/** Continues today's open session, or plans one. Returns nothing where no card is due or new. */
export async function todaysQuestion(
  context: LearnerContext,
  { resumeDrill }: { resumeDrill: boolean },
): Promise<CurrentQuestion | undefined> {
  const { studyDay } = context.today;
  const open = await currentSession(context);
  const resumed =
    open?.studyDay === studyDay && (resumeDrill || !open.drill) ? await openQuestion(context, open) : undefined;
  if (resumed !== undefined) return resumed;
  return beginSession(context, await todaysPlan(context), "daily");
}
