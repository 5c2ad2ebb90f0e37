import { expect, it } from "vitest";
import { chartOf, firstAnswers, retention, weakTopics } from "../../../../src/bot/features/stats/figures.js";
import { isoDate, studyDay } from "../../../../src/scheduling/days.js";

const answer = (cardId: number, day: number, grade: number, inChallenge = false) => ({
  cardId,
  studyDay: day,
  grade,
  inChallenge,
});
const on = (day: number) => ({ studyDay: day, learnerDay: day });

it("keeps a summer review at 04:30 on its own day in November", () => {
  const day = studyDay(Date.parse("2027-08-10T02:30Z"), "Europe/Berlin");
  const chart = chartOf([answer(1, day, 4)], [], on(studyDay(Date.parse("2027-11-10T12:00Z"), "Europe/Berlin")));
  expect(isoDate(chart.firstDay + chart.activity.indexOf(1))).toBe("2027-08-10");
});

it("counts overdue cards as due today", () => {
  expect(chartOf([], [90, 100, 101, 114], on(100)).forecast.slice(0, 3)).toEqual([2, 1, 0]);
});

it("measures retention on a known card's first answer of the day, outside challenges", () => {
  const log = [
    answer(1, 10, 1),
    answer(1, 50, 4),
    answer(1, 90, 1),
    answer(1, 90, 4),
    answer(1, 91, 3),
    answer(1, 92, 1, true),
    answer(2, 92, 1),
  ];
  expect(retention(firstAnswers(log), on(100))).toEqual({ right: 1, total: 2 });
});

it("ranks many misses above one", () => {
  const log = [answer(1, 1, 1), ...[1, 2, 3, 4].map((day) => answer(2, day, 1)), answer(2, 5, 4), answer(3, 1, 4)];
  const cards = [1, 2, 3].map((id) => ({ cardId: id, topicId: id, deckId: 1, intervalDays: 1 }));
  expect(weakTopics(firstAnswers(log), cards, on(6)).map((it) => it.topicId)).toEqual([2, 1]);
});
