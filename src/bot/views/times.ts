/** Fields and sentences about times of day, time zones and pauses. */
import { DateTime } from "luxon";
import type { Field } from "../../chat/view.js";
import { DAY_MS } from "../../scheduling/days.js";
import { formatWeekdays } from "../../scheduling/span-text.js";
import { formatTime } from "../../scheduling/time-text.js";
import type { Profile } from "../../storage/tables/accounts.js";
import type { Learner } from "../../storage/tables/learners.js";
import { code, quoted, type Part } from "./parts.js";

export const DEFAULT_MINUTE = 9 * 60;

export function timeField(value: string, { required }: { required: boolean }): Field {
  const label = required ? "Your local time" : "Daily quiz time (empty for none)";
  return { kind: "text", id: "time", label, required, multiline: false, maxLength: 20, value, placeholder: "09:00" };
}

export function zoneField(zone: string | undefined, { required }: { required: boolean }): Field {
  const label = "Time zone or nearest big city";
  return {
    kind: "text",
    id: "zone",
    label,
    required,
    multiline: false,
    maxLength: 64,
    value: zone ?? "",
    placeholder: "Europe/Berlin",
  };
}

export function knownZone(learner: Learner): string | undefined {
  return learner.zoneSource === "default" ? undefined : learner.zone;
}

export function badTime(text: string): Part[] {
  return ["I could not read the time ", quoted(text), ". Write it like ", code("09:00"), " or ", code("9pm"), "."];
}

export function badZone(text: string, kind: "ambiguous" | "unknown"): Part[] {
  if (kind === "ambiguous") return [quoted(text), " stands for more than one time zone."];
  return [
    "I do not know the time zone ",
    quoted(text),
    ". Name a big city near you, or a zone such as ",
    code("Europe/Berlin"),
    ".",
  ];
}

export function dailySentence({ dailyWeekdays, dailyMinute, zone }: Learner): string {
  return `${formatWeekdays(dailyWeekdays)} at ${formatTime(dailyMinute ?? DEFAULT_MINUTE)}, ${zone} time`;
}

export function pauseSentence({ pauseUntil }: Learner): string {
  if (pauseUntil === null) return "Paused until you resume.";
  return `Paused until ${DateTime.fromMillis(pauseUntil * DAY_MS, { zone: "utc" })
    .setLocale("en")
    .toFormat("ccc d LLL")}.`;
}

/** Gives the time in `zone`, as in "Tue 22 Dec at 09:00". */
export function localTime(zone: string, at: Date): string {
  return DateTime.fromJSDate(at, { zone }).setLocale("en").toFormat("ccc d LLL 'at' HH:mm");
}

export function nextQuizSentence({ learner, account }: Profile): string {
  return account.nextDailyAt === null ? "" : ` The next one comes on ${localTime(learner.zone, account.nextDailyAt)}.`;
}
