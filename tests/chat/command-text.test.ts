import { expect, it } from "vitest";
import { readCommand } from "../support/commands.js";

it.each([
  ["09:00 Europe/Berlin", "09:00", "Europe/Berlin"],
  ["Europe/Berlin 9:00", "9:00", "Europe/Berlin"],
  ["New York at 9 pm", "9 pm", "New York"],
  ["9 30 Berlin", "9 30", "Berlin"],
  ["9,30 Berlin", "9,30", "Berlin"],
  ["9am, Berlin", "9am", "Berlin"],
  ["at 9 o'clock in Berlin", "9 o'clock", "Berlin"],
  ["12 noon Berlin", "12 noon", "Berlin"],
  ["9 UTC+2", "9", "UTC+2"],
  ["25:00 Berlin", "25:00", "Berlin"],
  ["Berlin", undefined, "Berlin"],
  ["", undefined, undefined],
])("splits `daily %s` into its time and zone", (text, time, zone) => {
  expect(readCommand("quiz", `daily ${text}`).options).toEqual({ time, zone });
});

it("reads a bare /quiz as /quiz now", () => {
  expect(readCommand("quiz", " ")).toEqual({ name: "quiz", subcommand: "now", options: {} });
});

it.each([
  ["start", {}],
  ["start crtp level 2 3 questions 90s each", { topic: "crtp", level: "2", questions: "3", duration: "90s" }],
  ["start deck:names questions=5 time=1 day", { topic: "names", questions: "5", duration: "1 day" }],
  ["start rule of three 5 2m", { topic: "rule of three", questions: "5", duration: "2m" }],
  ["start time=45", { duration: "45" }],
  ["start top-level const", { topic: "top-level const" }],
  ["start rule of 5", { topic: "rule of 5" }],
  ["schedule list", { action: "list" }],
  ["schedule daily 10:00 Berlin 2h", { days: "daily", time: "10:00", zone: "Berlin", duration: "2h" }],
  ["schedule", {}],
  ["schedule Mon-Fri 9h Europe/Berlin for 4h", { days: "Mon-Fri", time: "9h", zone: "Europe/Berlin", duration: "4h" }],
  [
    "schedule every monday and thursday at 9:30 am New York",
    { days: "monday and thursday", time: "9:30 am", zone: "New York" },
  ],
  ["schedule 10:00 America/Monterrey", { time: "10:00", zone: "America/Monterrey" }],
  ["schedule days=daily time=10:00 zone=UTC", { days: "daily", time: "10:00", zone: "UTC" }],
])("reads `/challenge %s`", (text, options) => {
  expect(readCommand("challenge", text).options).toEqual(options);
});
