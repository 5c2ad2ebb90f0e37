/** What a session asks, and in which order. */
import type { Grade } from "./sm2.js";

export interface Planned {
  cardId: number;
  topicId: number;
  /** It is an imported card, which may have been made from the same note as another. */
  mayHaveSiblings?: boolean;
}

export interface Seen extends Planned {
  dueDay: number;
  intervalDays: number;
}

export const DEFAULT_SESSION_SIZE = 10;
export const MAX_SESSION_SIZE = 50;
export const MAX_NEW_PER_SESSION = 5;

/** Keeps the order, except where that would put two cards of one topic side by side. */
export function keepTopicsApart(cards: readonly Planned[]): Planned[] {
  const left = [...cards];
  const ordered: Planned[] = [];
  while (left.length > 0) {
    const last = ordered.at(-1)?.topicId;
    const others = left.filter((card) => card.topicId !== last);
    // A topic with more than half of what is left must take every other place, or its cards meet at the end.
    const crowding = others.find((card) => 2 * left.filter((it) => it.topicId === card.topicId).length > left.length);
    const next = crowding ?? others[0];
    ordered.push(...left.splice(next === undefined ? 0 : left.indexOf(next), 1));
  }
  return ordered.map(({ cardId, topicId }) => ({ cardId, topicId }));
}

function mostOverdueFirst(cards: readonly Seen[], learnerDay: number): Seen[] {
  const overdue = (card: Seen): number => (learnerDay - card.dueDay) / card.intervalDays;
  return cards.toSorted((a, b) => overdue(b) - overdue(a) || a.intervalDays - b.intervalDays || a.cardId - b.cardId);
}

export interface Candidates {
  seen: readonly Seen[];
  /** The cards that the learner has never answered, in teaching order. */
  unseen: readonly Planned[];
}

export function planSession({ seen, unseen }: Candidates, learnerDay: number, size: number): Planned[] {
  const due = mostOverdueFirst(seen, learnerDay).filter((card) => card.dueDay <= learnerDay);
  return keepTopicsApart([...due, ...unseen.slice(0, MAX_NEW_PER_SESSION)].slice(0, size));
}

/** A drill is a session on a named topic or deck. It has no cap on new cards, and fills up with cards not yet due. */
export function planDrill({ seen, unseen }: Candidates, learnerDay: number, size: number): Planned[] {
  const ranked = mostOverdueFirst(seen, learnerDay);
  const due = ranked.filter((card) => card.dueDay <= learnerDay);
  return keepTopicsApart([...due, ...unseen, ...ranked.slice(due.length)].slice(0, size));
}

/** The sibling keys of cards, by card id. */
export type SiblingKeys = ReadonlyMap<number, readonly string[]>;

/** The first `count` each of the due cards, the new ones and the rest, in the order in which a session wants them. */
export function mostWanted({ seen, unseen }: Candidates, learnerDay: number, count: number): Planned[] {
  const ranked = mostOverdueFirst(seen, learnerDay);
  const due = ranked.filter((card) => card.dueDay <= learnerDay);
  return [due, unseen, ranked.slice(due.length)].flatMap((cards) => cards.slice(0, count));
}

/** Leaves out each card that has a sibling earlier in the list, or among those that were `answered` today. */
export function withoutSiblings(cardIds: readonly number[], keys: SiblingKeys, answered: SiblingKeys): number[] {
  const taken = new Set([...answered.values()].flat());
  return cardIds.filter((cardId) => {
    const own = keys.get(cardId) ?? [];
    if (!answered.has(cardId) && own.some((key) => taken.has(key))) return false;
    for (const key of own) taken.add(key);
    return true;
  });
}

export function comesBack(grade: Grade): boolean {
  return grade < 4;
}

/** The cards still to ask: the rest of the plan, then each whose latest grade was below 4. */
export function remaining(plan: readonly Planned[], answers: readonly (Planned & { grade: Grade })[]): Planned[] {
  const latest = new Map<number, Planned & { grade: Grade }>();
  for (const answer of answers) {
    latest.delete(answer.cardId);
    latest.set(answer.cardId, answer);
  }
  const planned = new Set(plan.map((card) => card.cardId));
  const again = [...latest.values()].filter((answer) => planned.has(answer.cardId) && comesBack(answer.grade));
  const queue = [...plan.filter((card) => !latest.has(card.cardId)), ...again];
  const other = queue.findIndex((card) => card.topicId !== answers.at(-1)?.topicId);
  return other > 0 ? [...queue.splice(other, 1), ...queue] : queue;
}
