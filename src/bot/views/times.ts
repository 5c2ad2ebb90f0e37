/** Sentences about times of day, time zones and pauses. */
import { DateTime } from "luxon";
import type { Rich } from "../../chat/view.js";
import { DAY_MS } from "../../scheduling/days.js";
import { formatWeekdays } from "../../scheduling/span-text.js";
import { formatTime } from "../../scheduling/time-text.js";
import type { Profile } from "../../storage/tables/accounts.js";
import type { Learner } from "../../storage/tables/learners.js";
import { code, prose, quoted, rich } from "./text.js";

export const DEFAULT_MINUTE = 9 * 60;

export function knownZone(learner: Learner): string | undefined {
  return learner.zoneSource === "default" ? undefined : learner.zone;
}

export function badTime(text: string): Rich {
  return prose`I could not read the time ${quoted(text)}. Write it like ${code("09:00")} or ${code("9pm")}.`;
}

export function badDays(text: string): Rich {
  return prose`I could not read the days ${quoted(text)}. Write them like ${code("weekdays")} or ${code("mon,thu")}.`;
}

export function badZone(text: string, kind: "ambiguous" | "unknown", suggestions: readonly string[] = []): Rich {
  const advice = suggestions.length > 0 ? ` Try ${suggestions.join(" or ")}.` : "";
  if (kind === "ambiguous") return rich(quoted(text), " stands for more than one time zone.", advice);
  return rich(
    prose`I do not know the time zone ${quoted(text)}. Name a big city near you, or a zone such as
      ${code("Europe/Berlin")}.`,
    advice,
  );
}

export function dailySentence({ dailyWeekdays, dailyMinute, zone }: Learner): string {
  return `${formatWeekdays(dailyWeekdays)} at ${formatTime(dailyMinute ?? DEFAULT_MINUTE)}, ${zone} time`;
}

export function pauseSentence({ pauseUntil }: Learner): string {
  if (pauseUntil === null) return "Paused until you resume.";
  const day = DateTime.fromMillis(pauseUntil * DAY_MS, { zone: "utc", locale: "en" });
  return `Paused until ${day.toFormat("ccc d LLL")}.`;
}

/** Gives the time in `zone`, as in "Tue 22 Dec at 09:00". */
export function localTime(zone: string, at: Date): string {
  return DateTime.fromJSDate(at, { zone }).setLocale("en").toFormat("ccc d LLL 'at' HH:mm");
}

export function nextQuizSentence({ learner, account }: Profile): string {
  return account.nextDailyAt === null ? "" : ` The next one comes on ${localTime(learner.zone, account.nextDailyAt)}.`;
}
