import { expect, it } from "vitest";
import { chartOf, weakTopics } from "../../../../src/bot/features/stats/figures.js";
import { isoDate, studyDay } from "../../../../src/scheduling/days.js";

const on = (day: number) => ({ studyDay: day, learnerDay: day });
const once = (...days: number[]) => days.map((day) => ({ day, count: 1 }));

it("keeps a summer review at 04:30 on its own day in November", () => {
  const day = studyDay(Date.parse("2027-08-10T02:30Z"), "Europe/Berlin");
  const chart = chartOf(once(day), [], on(studyDay(Date.parse("2027-11-10T12:00Z"), "Europe/Berlin")));
  expect(isoDate(chart.firstDay + chart.activity.indexOf(1))).toBe("2027-08-10");
});

it("counts overdue cards as due today", () => {
  expect(chartOf([], once(90, 100, 101, 114), on(100)).forecast).toEqual([2, 1, ...Array(12).fill(0)]);
});

it("ranks many misses above one", () => {
  const [oneMiss, manyMisses, noMiss] = [
    { right: 0, total: 1 },
    { right: 1, total: 5 },
    { right: 1, total: 1 },
  ];
  expect(weakTopics([oneMiss, manyMisses, noMiss])).toEqual([manyMisses, oneMiss]);
});
