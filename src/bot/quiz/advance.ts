/** Moving through a session: from one card to the next, and to its end. */
import type { View } from "../../chat/view.js";
import { leadsWithArticle } from "../../scheduling/card-state.js";
import { remaining } from "../../scheduling/session-plan.js";
import type { CardRow } from "../../storage/tables/cards.js";
import type { SessionQuestion, Session } from "../../storage/tables/sessions.js";
import { optionOrder } from "../shuffle.js";
import type { LearnerContext } from "../core/context.js";
import { answersOf, hasChanged, show, showSummary, questionAt, type CurrentQuestion } from "./show.js";

function lacksCompiler({ services }: LearnerContext, { card }: CardRow): boolean {
  return card.kind === "fix" && services.sandbox === undefined;
}

/** Adds the next ask. Cards that were removed, suspended or reviewed elsewhere since the plan was made drop out. */
async function askNext(context: LearnerContext, session: Session): Promise<CurrentQuestion | undefined> {
  const answers = answersOf(session);
  for (const { cardId, topicId } of remaining(session.plan, answers)) {
    const row = await context.db.cards.get(cardId);
    const progress = await context.db.progress.get({ learnerId: context.learner.id, cardId });
    const repeat = answers.some((answer) => answer.cardId === cardId);
    const doneElsewhere =
      !repeat && !session.drill && progress !== undefined && progress.dueDay > context.today.learnerDay;
    if (row.retired || lacksCompiler(context, row) || progress?.suspended || doneElsewhere) {
      session.plan = session.plan.filter((card) => card.cardId !== cardId);
      continue;
    }
    const stage =
      !repeat && row.hasArticle && progress !== undefined && leadsWithArticle(progress) ? "article" : "question";
    const order = optionOrder(row.card, context.services.random);
    const ask: SessionQuestion = {
      cardId,
      topicId,
      revision: row.revision,
      order,
      stage,
      isNew: progress === undefined,
      hinted: false,
    };
    return { session, index: session.asks.push(ask) - 1, ask, row };
  }
  return undefined;
}

/** The session's open ask, a new one if the last is dealt with; none when the session is over. */
export async function openQuestion(context: LearnerContext, session: Session): Promise<CurrentQuestion | undefined> {
  if (session.ended) return undefined;
  context.learner.sessionId = session.id;
  const last =
    session.asks.at(-1)?.answer === undefined ? await questionAt(context, session, session.asks.length - 1) : undefined;
  if (last !== undefined && !hasChanged(last) && !lacksCompiler(context, last.row)) return last;
  if (last !== undefined) last.ask.stage = "withdrawn";
  const current = await askNext(context, session);
  if (current === undefined) await end(context, session);
  else await context.db.sessions.save(session);
  return current;
}

async function end(context: LearnerContext, session: Session): Promise<void> {
  session.ended = true;
  if (context.learner.sessionId === session.id) context.learner.sessionId = null;
  await context.db.sessions.save(session);
}

export async function next(context: LearnerContext, { session, index }: CurrentQuestion): Promise<View> {
  // A second press of one button must not skip the result of a later card.
  const later =
    session.ended || index === session.asks.length - 1
      ? undefined
      : await questionAt(context, session, session.asks.length - 1);
  const current = later ?? (await openQuestion(context, session));
  return current === undefined ? showSummary(context, session) : show(context, current);
}

export async function finish(context: LearnerContext, session: Session): Promise<View> {
  await end(context, session);
  return showSummary(context, session);
}

export async function currentSession(context: LearnerContext): Promise<Session | undefined> {
  const { id, sessionId } = context.learner;
  return sessionId === null ? undefined : context.db.sessions.find(sessionId, id);
}
