import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  applyReview,
  leadsWithArticle,
  replay,
  ROLLS,
  spread,
  type CardState,
} from "../../src/scheduling/card-state.js";
import { intervalsFor, NEW_MEMORY, review, type Grade } from "../../src/scheduling/sm2.js";

fc.configureGlobal({ seed: 1 });
const grade = fc.constantFrom<Grade>(0, 1, 2, 3, 4, 5);
const success = fc.constantFrom<Grade>(3, 4, 5);
const roll = fc.nat(ROLLS - 1);
const on = (day: number, grade: Grade, roll = 0) => ({ studyDay: day, learnerDay: day, grade, roll });
const sixDays: CardState = { ease: 250, intervalDays: 6, repetitions: 2, lapses: 0, dueDay: 106, lastStudyDay: 100 };

describe("SM-2", () => {
  it.each<[Grade[], number[]]>([
    [
      [5, 5, 5, 5, 5, 5],
      [1, 6, 17, 50, 150, 465],
    ],
    [
      [4, 4, 0, 4, 4, 4, 4],
      [1, 6, 1, 1, 6, 15, 38],
    ],
    [
      [5, 4, 3],
      [1, 6, 15],
    ],
    [
      [3, 3, 3, 3],
      [1, 6, 13, 26],
    ],
  ])("gives grades %j the intervals %j", (grades, intervals) => {
    expect(intervalsFor(grades)).toEqual(intervals);
  });
  it.each<[Grade, number]>([
    [5, 260],
    [4, 250],
    [3, 236],
    [2, 250],
    [1, 250],
    [0, 250],
  ])("takes a new card's ease with grade %i to %i", (grade, ease) => {
    expect(review(NEW_MEMORY, grade).ease).toBe(ease);
  });
  it("stops the ease at 1.30 and the interval at 36,500 days", () => {
    expect(review({ ...sixDays, ease: 135 }, 3).ease).toBe(130);
    expect(review({ ...sixDays, intervalDays: 30_000 }, 4).intervalDays).toBe(36_500);
  });
  it("keeps the ease whole and in bounds, grows on a success and starts again on a failure", () => {
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.oneof(grade, success), fc.nat(400)), { maxLength: 60, size: "max" }),
        (steps) => {
          let memory = NEW_MEMORY;
          for (const [grade, late] of steps) {
            const next = review(memory, grade, late);
            expect(Number.isInteger(next.ease) && next.ease >= 130 && next.intervalDays <= 36_500).toBe(true);
            if (grade < 3) expect(next).toEqual({ ease: memory.ease, intervalDays: 1, repetitions: 0 });
            else if (memory.repetitions === 0) expect(next.intervalDays).toBe(1);
            else expect(next.intervalDays).toBeGreaterThanOrEqual(Math.min(36_500, memory.intervalDays + 1));
            expect(review(memory, 5, late + 1).intervalDays).toBeGreaterThanOrEqual(next.intervalDays);
            memory = next;
          }
        },
      ),
    );
  });
});

describe("the policy", () => {
  it("adds half the days late", () => {
    expect(applyReview(sixDays, on(130, 4)).intervalDays).toBe(45);
    expect(applyReview(sixDays, on(106, 4)).intervalDays).toBe(15);
    const seconds = [0, 2, 4, 40].map((late) => replay([on(0, 4), on(1 + late, 4)])?.intervalDays);
    expect(seconds).toEqual([6, 6, 8, 53]);
  });
  it("gives a 5-day card more after a month than on time", () => {
    const card = { ...sixDays, intervalDays: 5, dueDay: 105 };
    expect([105, 130].map((day) => applyReview(card, on(day, 4)).intervalDays)).toEqual([13, 44]);
  });
  it("counts only the day's first answer", () => {
    fc.assert(
      fc.property(grade, grade, fc.integer({ min: 101, max: 120 }), (first, second, day) => {
        const state = applyReview(sixDays, on(day, first));
        expect(applyReview(state, on(day, second))).toEqual(state);
      }),
    );
  });
  it("counts a failure before the due day", () => {
    expect(applyReview(sixDays, on(102, 1))).toMatchObject({ intervalDays: 1, dueDay: 103, lapses: 1, ease: 250 });
  });
  it("inflates nothing by drilling", () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.integer({ min: 100, max: 105 }), success)), grade, (drills, last) => {
        const drilled = drills.reduce((state, [day, grade]) => applyReview(state, on(day, grade)), sixDays);
        expect(applyReview(drilled, on(106, last))).toEqual(applyReview(sixDays, on(106, last)));
      }),
    );
  });
  it.each([
    [6, 6, 6],
    [7, 6, 8],
    [39, 38, 40],
    [100, 95, 105],
    [36_500, 34_675, 36_500],
  ])("spreads %i days from %i to %i", (days, low, high) => {
    expect([spread(days, 0), spread(days, ROLLS - 1)]).toEqual([low, high]);
  });
  it("spreads by no more than 5% or a day", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 36_500 }), roll, (days, roll) => {
        expect(Math.abs(spread(days, roll) - days)).toBeLessThanOrEqual(days < 7 ? 0 : Math.max(1, days / 20));
      }),
    );
  });
  it("never feeds the spread into the next interval, and replays to the same state", () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.oneof(grade, success), roll)), (steps) => {
        let state: CardState | undefined;
        const intervals: number[] = [];
        const log = steps.map(([grade, roll]) => {
          const entry = on(state?.dueDay ?? 0, grade, roll);
          state = applyReview(state, entry);
          intervals.push(state.intervalDays);
          return entry;
        });
        expect(intervals).toEqual(intervalsFor(steps.map(([grade]) => grade)));
        expect(replay(log)).toEqual(state);
      }),
    );
  });
  it("leads with the article from the fourth lapse", () => {
    const after = (days: number[]) => days.reduce((state, day) => applyReview(state, on(day, 1)), sixDays);
    expect(leadsWithArticle(after([106, 106, 107, 108]))).toBe(false);
    expect(leadsWithArticle(after([106, 107, 108, 109]))).toBe(true);
  });
});
