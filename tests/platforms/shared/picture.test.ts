import { inflateSync } from "node:zlib";
import { expect, it, onTestFinished, vi } from "vitest";
import { calendar, comingDays } from "../../../src/platforms/shared/chart-layout.js";
import { chartShapes } from "../../../src/platforms/shared/picture-svg.js";
import { MAX_WAITING_PICTURES, renderChart } from "../../../src/platforms/shared/picture.js";

const MONDAY = Date.UTC(2026, 11, 21) / 86_400_000;
const NONE = Array(14).fill(0);
const chart = { firstDay: MONDAY, activity: [0, 1, 4, 5, 9, 10, 19, 20, 500], forecast: NONE.with(1, 7) };

it("puts each day in its week and shade, and ends with today", () => {
  const weeks = calendar(chart, 17);
  expect(weeks.slice(-3).map(({ shades }) => shades)).toEqual([NONE.slice(7), [0, 1, 1, 2, 2, 3, 3], [4, 4]]);
  expect(weeks.flatMap(({ month }, week) => (month ? `${week} ${month}` : []))).toEqual([
    "0 Sep",
    "3 Oct",
    "7 Nov",
    "12 Dec",
  ]);
  expect(comingDays(chart).slice(1, 4)).toEqual([
    { weekday: "Wed", date: 30, due: 7 },
    { weekday: "Thu", date: 31, due: 0 },
    { weekday: "Fri", date: 1, due: 0 },
  ]);
});

it("never crowds two months' names, on any day of a year", () => {
  for (let day = 0; day < 371; day++) {
    const weeks = calendar(
      { ...chart, firstDay: MONDAY + day - (day % 7), activity: NONE.slice(0, (day % 7) + 1) },
      17,
    );
    const named = weeks.flatMap(({ month }, week) => (month ? week : []));
    expect(Math.min(...named.slice(1).map((week, index) => week - named[index]))).toBeGreaterThan(2);
  }
});

it("says so in words when there is nothing to draw", () => {
  const svg = JSON.stringify(chartShapes({ firstDay: MONDAY, activity: [], forecast: NONE }));
  expect(svg).toMatch(/No answers.*Nothing is due/);
  expect(svg).not.toMatch(/NaN|Infinity|undefined|null/);
});

it("draws its text with the font that it brings", async () => {
  // 20 and 21 have one shade, so the two differ in a caption alone.
  const [one, other] = await Promise.all([20, 21].map((answers) => renderChart({ ...chart, activity: [answers] })));
  expect([one.toString("latin1", 1, 4), one.readUInt32BE(16)]).toEqual(["PNG", 1050]);
  expect(one.equals(other)).toBe(false);
});

it("lays shapes over the background, and leaves the corners clear", async () => {
  const png = await renderChart(chart);
  const rows = inflateSync(png.subarray(png.indexOf("IDAT") + 4));
  const colourAt = (x: number, y: number) => rows.subarray(y * 4201 + 1 + 4 * x).toString("hex", 0, 4);
  const [corner, background, today] = [colourAt(0, 0), colourAt(20, 500), colourAt(986, 229)];
  expect([corner, background, today]).toEqual(["00000000", "171b26ff", "a4f5b8ff"]);
});

it("refuses a picture when too many wait, and draws none whose time is up", async () => {
  const timeout = vi.spyOn(AbortSignal, "timeout").mockReturnValue(AbortSignal.abort(new Error("Too late")));
  onTestFinished(() => timeout.mockRestore());
  const results = await Promise.allSettled(Array.from({ length: MAX_WAITING_PICTURES + 2 }, () => renderChart(chart)));
  const reasons = results.map((result) => result.status === "rejected" && result.reason.message);
  expect(reasons.slice(-2)).toEqual(["Too late", "Too many pictures are waiting to be drawn."]);
});
