import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isPaused, moveTo, pause, resume, today, type Calendar } from "../../src/scheduling/calendar.js";
import { DAY_MS, isoDate, localDate, epochMsOf, studyDay } from "../../src/scheduling/days.js";
import {
  dateOwed,
  EVERY_DAY,
  MONDAY_TO_FRIDAY,
  nextOccurrence,
  type Recurrence,
} from "../../src/scheduling/recurrence.js";

fc.configureGlobal({ seed: 1 });
const at = (iso: string) => Date.parse(iso);
const day = (iso: string) => at(iso) / DAY_MS;
const BERLIN = "Europe/Berlin";
const calendarIn = (zone: string): Calendar => ({ zone, heldDays: 0, floorDay: 0, pauseFrom: null, pauseUntil: null });
const daily = (zone: string, minuteOfDay: number): Recurrence => ({
  zone,
  minuteOfDay,
  weekdays: EVERY_DAY,
  lastDate: null,
});

describe("the study day", () => {
  it.each([
    ["2027-01-04T23:50+01:00", "2027-01-04"],
    ["2027-01-06T00:10+01:00", "2027-01-05"],
    ["2027-03-28T03:59+02:00", "2027-03-27"],
    ["2027-03-28T04:00+02:00", "2027-03-28"],
    ["2027-07-01T04:30+02:00", "2027-07-01"],
    ["2027-10-31T03:59+01:00", "2027-10-30"],
  ])("of %s in Berlin is %s", (epochMs, date) => {
    expect(isoDate(studyDay(at(epochMs), BERLIN))).toBe(date);
  });
});

describe("the daily time", () => {
  it.each([
    [BERLIN, "2027-03-28", 150, "2027-03-28T03:30+02:00"],
    [BERLIN, "2027-10-31", 150, "2027-10-31T02:30+02:00"],
    ["America/Nuuk", "2027-03-27", 1410, "2027-03-27T22:30-02:00"],
  ])("in %s on %s at minute %i is %s", (zone, date, minute, epochMs) => {
    expect(epochMsOf(day(date), minute, zone)).toBe(at(epochMs));
  });
  it.each([
    [BERLIN, "2027-03-28"],
    [BERLIN, "2027-10-31"],
    ["America/Nuuk", "2027-03-27"],
    ["America/Nuuk", "2027-10-30"],
    ["America/Santiago", "2027-09-05"],
    ["America/Santiago", "2027-04-03"],
    ["America/Havana", "2027-11-07"],
    ["Australia/Lord_Howe", "2027-10-03"],
    ["Asia/Kathmandu", "2027-01-01"],
    ["UTC+14", "2028-02-29"],
  ])("comes once on each date in %s around %s", (zone, date) => {
    const dates = [-1, 0, 1].map((offset) => day(date) + offset);
    fc.assert(
      fc.property(fc.nat(1439), (minute) => {
        const recurrence = { ...daily(zone, minute), lastDate: day(date) - 2 };
        let now = (day(date) - 2) * DAY_MS;
        for (const expected of dates) {
          now = nextOccurrence(recurrence, now);
          expect([dateOwed(recurrence, now - 1), dateOwed(recurrence, now)]).toEqual([undefined, expected]);
          recurrence.lastDate = expected;
          expect(dateOwed(recurrence, now)).toBeUndefined();
        }
      }),
      { numRuns: 10, examples: [[0], [30], [135], [1380], [1439]] },
    );
  });
  it("is made up for on the same date, but not for dates missed whole", () => {
    const recurrence = { ...daily("UTC", 540), lastDate: day("2027-01-01") };
    expect(dateOwed(recurrence, at("2027-01-05T11:00Z"))).toBe(day("2027-01-05"));
    expect(dateOwed(recurrence, at("2027-01-05T08:00Z"))).toBeUndefined();
  });
  it("skips the weekend when asked", () => {
    const recurrence = { ...daily("UTC", 540), weekdays: MONDAY_TO_FRIDAY };
    expect(nextOccurrence(recurrence, at("2027-01-08T10:00Z"))).toBe(at("2027-01-11T09:00Z"));
  });
});

describe("pauses and moves", () => {
  const now = at("2027-01-05T09:30+09:00");
  const tokyo = calendarIn("Asia/Tokyo");
  const start = today(tokyo, now).learnerDay;

  it("gives no second DM and skips no day after a move from Tokyo to Los Angeles", () => {
    const zone = "America/Los_Angeles";
    const next = nextOccurrence({ ...daily(zone, 540), lastDate: localDate(now, tokyo.zone) }, now);
    expect(next).toBe(at("2027-01-06T09:00-08:00"));
    expect(today(moveTo(tokyo, zone, now), next).learnerDay).toBe(start + 1);
  });
  it.each([
    { studiedToday: true, quizStillToCome: false, back: 15, gained: 1 },
    { studiedToday: false, quizStillToCome: true, back: 14, gained: 0 },
    { studiedToday: false, quizStillToCome: false, back: 15, gained: 0 },
  ])("leaves no heap after 14 days: %j", ({ back, gained, ...when }) => {
    const paused = pause(tokyo, now, { days: 14, ...when });
    expect([0, back - 1, back].map((days) => isPaused(paused, now + days * DAY_MS))).toEqual([true, true, false]);
    expect(today(paused, now + back * DAY_MS).learnerDay).toBe(start + gained);
    expect(today(paused, now + (back + 1) * DAY_MS).learnerDay).toBe(start + gained + 1);
  });
  it("holds a pause with no end until it is resumed", () => {
    const later = now + 400 * DAY_MS;
    const paused = pause(tokyo, now, { studiedToday: false, quizStillToCome: true });
    expect(isPaused(paused, later)).toBe(true);
    expect(today(resume(paused, later), later + DAY_MS).learnerDay).toBe(start + 1);
  });
  it("never changes today by a pause, a resume or a move, and never runs backwards", () => {
    const zone = fc.constantFrom(BERLIN, "Asia/Tokyo", "UTC+14", "UTC-12");
    const held = fc.record({
      days: fc.option(fc.integer({ min: 1, max: 3 }), { nil: undefined }),
      studiedToday: fc.boolean(),
      quizStillToCome: fc.boolean(),
    });
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(23), fc.oneof(zone, held, fc.constant(null)))), (steps) => {
        let [calendar, time] = [tokyo, now];
        for (const [hours, step] of steps) {
          const before = today(calendar, time);
          time += hours * 3_600_000;
          const { learnerDay } = today(calendar, time);
          expect([0, 1]).toContain(learnerDay - before.learnerDay);
          if (step === null) calendar = resume(calendar, time);
          else calendar = typeof step === "string" ? moveTo(calendar, step, time) : pause(calendar, time, step);
          expect(today(calendar, time).learnerDay).toBe(learnerDay);
          expect(today(calendar, time).studyDay).toBeGreaterThanOrEqual(before.studyDay);
        }
      }),
    );
  });
});
