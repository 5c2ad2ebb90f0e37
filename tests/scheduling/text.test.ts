import fc from "fast-check";
import { Info } from "luxon";
import { expect, it } from "vitest";
import { readCommand } from "../support/commands.js";
import { formatTime, parseTime } from "../../src/scheduling/time-text.js";
import { completeZone, parseZone } from "../../src/scheduling/zone-text.js";

const rows = (table: Record<string, string[]>) =>
  Object.entries(table).flatMap(([meant, ways]) => ways.map((typed) => [typed, meant] as const));

it.each(
  rows({
    "09:00": ["9", "9am", "9 A.M.", "9a", "09", "9h", "at 9", "9 o’clock", "9 Uhr", "9 in the morning", "９：００"],
    "09:30": ["9.30", "930", "0930", "9h30", "9:30h", "9 30", "9,30", "09:30:00", "9:30\u202fAM"],
    "21:00": ["21:00", "9pm", "9 p. m.", "2100 hrs", "9 o'clock in the evening"],
    "12:00": ["noon", "12 noon", "midday", "12pm"],
    "00:00": ["midnight", "12am", "24:00", "24.00", "0"],
  }),
)("reads the time %j as %s", (typed, meant) => {
  expect(formatTime(parseTime(typed) ?? NaN)).toBe(meant);
});
it.each(["", "1 2", "25", "9:60", "9.5", "13am", "0pm", "-9", "9-10", "24:30", "soon"])(
  "makes no guess at the time %j",
  (typed) => {
    expect(parseTime(typed)).toBeUndefined();
  },
);
it("reads back every time that it writes", () => {
  for (let minute = 0; minute < 1440; minute++) expect(parseTime(formatTime(minute))).toBe(minute);
});

it.each(
  rows({
    "Europe/Berlin": [
      "europe/berlin",
      "Berlin",
      "Europe / Berlin",
      "Europe\\Berlin",
      "Berlin time",
      "CEST",
      "Central European Time",
    ],
    "Asia/Kathmandu": ["Asia/Kathmandu", "kathmandu"],
    "America/New_York": ["New York", "new-york", "NewYork", "America/New York", "US/Eastern", "Eastern Time"],
    "America/Los_Angeles": ["PST", "Pacific Standard Time", "San Francisco"],
    "America/Sao_Paulo": ["São Paulo"],
    "America/St_Johns": ["St. John’s"],
    "Europe/Kyiv": ["Kyiv"],
    UTC: ["utc", "GMT", "Etc/UTC", "UTC+0"],
    "UTC+2": ["UTC+2", "gmt +2", "+02:00", "+0200"],
    "UTC-5": ["UTC−5", "utc - 5"],
    "UTC+5:30": ["UTC+5:30", "GMT+5.5", "+530"],
  }),
)("reads the zone %j as %s", (typed, zone) => {
  expect(parseZone(typed)).toEqual({ kind: "zone", zone });
  expect(Info.normalizeZone(zone).isValid).toBe(true);
});
it("asks which IST is meant", () => {
  expect(parseZone("IST")).toEqual({ kind: "ambiguous", zones: ["Asia/Kolkata", "Europe/Dublin", "Asia/Jerusalem"] });
});
it.each(["Berln", "Europe/Munich", "Berlin, Germany", "Germany/Berlin"])(
  "offers Berlin for %j, and does not assume it",
  (typed) => {
    expect(parseZone(typed)).toMatchObject({
      kind: "unknown",
      zones: expect.arrayContaining(["Europe/Berlin"]) as unknown,
    });
  },
);
it.each(["", "UTC+15", "UTC+2:10", "local", "constructor", "x".repeat(9999)])("knows no zone %#", (typed) => {
  expect(parseZone(typed).kind).toBe("unknown");
});
it("knows each zone by its own name", () => {
  for (const zone of Intl.supportedValuesOf("timeZone").filter((_, index) => index % 5 === 0)) {
    expect(parseZone(zone.toUpperCase())).toEqual({ kind: "zone", zone });
  }
});
it("completes part of a name", () => {
  expect(completeZone("los ang")).toContain("America/Los_Angeles");
});
it.each([
  ["daily 09:00 Europe/Berlin", { time: "09:00", zone: "Europe/Berlin" }],
  ["Daily at 9:30 pm in New York", { time: "9:30 pm", zone: "New York" }],
  ["daily 9 Amsterdam", { time: "9", zone: "Amsterdam" }],
])("splits %j into time and zone", (text, options) => {
  expect(readCommand("quiz", text)).toEqual({ name: "quiz", subcommand: "daily", options });
});
it("gives a valid reading or none for any text", () => {
  const unit = fc.constantFrom("9", "30", ":", ".", " ", "pm", "/", "+", "-", "utc", "europe", "berlin", ",", "\n");
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit, maxLength: 5 })), (text) => {
      expect(parseTime(text) ?? 0).toBeLessThan(1440);
      const read = parseZone(text);
      for (const zone of read.kind === "zone" ? [read.zone] : read.zones)
        expect(Info.normalizeZone(zone).isValid).toBe(true);
      expect(readCommand("quiz", `daily ${text}`)).toMatchObject({ subcommand: "daily" });
      expect(readCommand("quiz", text).name).toBe("quiz");
    }),
    { seed: 1, numRuns: 150 },
  );
});
