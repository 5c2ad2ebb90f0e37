/** Chooses a session's cards, so that two cards of one note never come on the same day. */
import { selfGradedAnswerOf } from "../../../cards/card.js";
import {
  MAX_NEW_PER_SESSION,
  mostWanted,
  planDrill,
  planSession,
  withoutSiblings,
  type Candidates,
  type Planned,
} from "../../../scheduling/session-plan.js";
import type { CardRow, Pool } from "../../../storage/tables/cards.js";
import { askableCards } from "../cards.js";
import type { LearnerContext } from "../context.js";
import { noteNewCards } from "../streak.js";

/** How many cards of each sort are read, try by try, to fill the places of siblings. */
const CARDS_TO_READ = [25, 150, 1000];

async function planApart(
  context: LearnerContext,
  candidates: Candidates,
  planOf: (candidates: Candidates) => Planned[],
  withMoreUnseen: (unseen: number) => Promise<Candidates>,
): Promise<Planned[]> {
  const { db, learner, today } = context;
  const idsOf = (cards: readonly Planned[]): number[] => cards.map((card) => card.cardId);
  const doubtful = (cards: readonly Planned[]): number[] => idsOf(cards.filter((card) => card.mayHaveSiblings));
  const whole = planOf(candidates);
  const wanted = new Set(idsOf(whole));
  const toCheck = doubtful([...candidates.seen, ...candidates.unseen]).filter((cardId) => wanted.has(cardId));
  if (toCheck.length === 0) return whole;
  const answered = await db.cards.answeredOn(learner.id, today.studyDay);
  if (withoutSiblings(toCheck, await db.cards.siblingKeys(toCheck), answered).length === toCheck.length) return whole;
  let plan: Planned[] = [];
  for (const count of CARDS_TO_READ.filter((it) => it > whole.length)) {
    const { seen, unseen } = await withMoreUnseen(count);
    const ranked = mostWanted({ seen, unseen }, today.learnerDay, count);
    const kept = new Set(withoutSiblings(idsOf(ranked), await db.cards.siblingKeys(doubtful(ranked)), answered));
    const isKept = (card: Planned): boolean => kept.has(card.cardId);
    plan = planOf({ seen: seen.filter(isKept), unseen: unseen.filter(isKept) });
    if (plan.length >= whole.length || ranked.length < count) break;
  }
  return plan;
}

export async function todaysPlan(context: LearnerContext): Promise<Planned[]> {
  const { learnerDay } = context.today;
  const read = (unseen: number): Promise<Candidates> => askableCards(context, { unseen, dueBy: learnerDay });
  const candidates = await read(MAX_NEW_PER_SESSION);
  await noteNewCards(context, candidates);
  return planApart(context, candidates, (it) => planSession(it, learnerDay, context.learner.sessionSize), read);
}

/** Without a pool, the drill is of the learner's own decks. */
export async function drillPlan(context: LearnerContext, pool: Pool | undefined): Promise<Planned[]> {
  const { sessionSize } = context.learner;
  const read = (unseen: number): Promise<Candidates> => askableCards(context, { unseen }, pool);
  return planApart(
    context,
    await read(sessionSize),
    (it) => planDrill(it, context.today.learnerDay, sessionSize),
    read,
  );
}

/** A sibling may have been answered since the plan was made, in another session or in a challenge. */
export async function waitsForSibling(
  { db, learner, today, services }: LearnerContext,
  row: CardRow,
): Promise<boolean> {
  if (services.asksSiblings || !row.imported || selfGradedAnswerOf(row.card) === undefined) return false;
  const answered = await db.cards.answeredOn(learner.id, today.studyDay);
  return answered.size > 0 && withoutSiblings([row.id], await db.cards.siblingKeys([row.id]), answered).length === 0;
}
