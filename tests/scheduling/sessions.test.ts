import fc from "fast-check";
import { expect, it } from "vitest";
import {
  DEFAULT_SESSION_SIZE,
  keepTopicsApart,
  planDrill,
  planSession,
  remaining,
  type Planned,
} from "../../src/scheduling/session-plan.js";
import type { Grade } from "../../src/scheduling/sm2.js";

const card = (cardId: number, topicId = cardId) => ({ cardId, topicId });
const seen = (id: number, dueDay: number, intervalDays = 1) => ({ ...card(id), dueDay, intervalDays });
const range = (from: number, length: number) => Array.from({ length }, (_, index) => from + index);
const ids = (cards: Planned[]) => cards.map((it) => it.cardId);
const unseen = range(1000, 8).map((id) => card(id));
const answer = (id: number, grade: Grade, topic = id) => ({ ...card(id, topic), grade });

it("asks the most overdue for their interval first, then five new cards", () => {
  const cards = [seen(1, 90, 100), seen(2, 98), seen(3, 100), seen(4, 101)];
  expect(ids(planSession({ seen: cards, unseen }, 100, 10))).toEqual([2, 1, 3, ...range(1000, 5)]);
});
it.each([
  [8, 2],
  [300, 0],
])("keeps to ten cards with %i due, adding %i new", (due, added) => {
  const plan = planSession({ seen: range(0, due).map((id) => seen(id, 70)), unseen }, 100, DEFAULT_SESSION_SIZE);
  expect(ids(plan)).toEqual([...range(0, 10 - added), ...range(1000, added)]);
});
it("plans nothing when nothing is due or new", () => {
  expect(planSession({ seen: [seen(1, 101)], unseen: [] }, 100, 10)).toEqual([]);
});
it("fills a drill with due, then new, then early cards", () => {
  expect(ids(planDrill({ seen: [seen(1, 105), seen(2, 99)], unseen }, 100, 10))).toEqual([2, ...range(1000, 8), 1]);
});
it("loses no card, and lets topics meet no more often than any order must", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(3), { maxLength: 14, size: "max" }), (topics) => {
      const order = keepTopicsApart(topics.map((topic, id) => card(id, topic)));
      const meetings = order.filter((it, index) => it.topicId === order[index - 1]?.topicId).length;
      const most = Math.max(...range(0, 4).map((topic) => topics.filter((it) => it === topic).length));
      expect(ids(order).sort((a, b) => a - b)).toEqual(range(0, topics.length));
      expect(meetings).toBe(Math.max(0, 2 * most - topics.length - 1));
    }),
    { seed: 1, numRuns: 500 },
  );
});
it("brings a card graded below 4 back at the end, until it gets a 4", () => {
  const plan = [card(1), card(2), card(3)];
  expect(ids(remaining(plan, [answer(1, 3)]))).toEqual([2, 3, 1]);
  const round = [answer(1, 3), answer(2, 0), answer(3, 4)];
  expect(ids(remaining(plan, [...round, answer(1, 1)]))).toEqual([2, 1]);
  expect(remaining(plan, [...round, answer(1, 4), answer(2, 5)])).toEqual([]);
});
it("keeps topics apart among the cards that come back", () => {
  const answers = [answer(1, 1, 7), answer(2, 1, 8), answer(3, 4, 7)];
  expect(ids(remaining(answers, answers))).toEqual([2, 1]);
});
