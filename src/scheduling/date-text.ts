/** A coming date as people type it. */
import { DateTime } from "luxon";
import { DAY_MS, weekday } from "./days.js";
import { dayIndex } from "./span-text.js";

/** `3/4` is left out, since it is two different dates. */
const WITHOUT_YEAR = ["d LLL", "d LLLL", "LLL d", "LLLL d"];
const IN_UTC = { zone: "utc", locale: "en" };

/** `tomorrow`, `monday`, `11 jan` or `2027-01-11`. One with no year is the first such date after `today`. */
export function parseComingDate(typed: string, today: number): number | undefined {
  const text = typed
    .toLowerCase()
    .replace(/(?<=\d)(?:st|nd|rd|th)\b(?: of)?/, "")
    .replace(/^the /, "");
  if (text === "tomorrow") return today + 1;
  const day = dayIndex(text.replace(/^next /, ""));
  if (day >= 0) return today + 1 + ((day - weekday(today + 1) + 7) % 7);
  if (!/\d/.test(text)) return undefined;
  const { year } = DateTime.fromMillis(today * DAY_MS, IN_UTC);
  const dates = /^\d{4}-\d\d-\d\d$/.test(text)
    ? [DateTime.fromISO(text, IN_UTC)]
    : WITHOUT_YEAR.flatMap((format) =>
        [year, year + 1].map((it) => DateTime.fromFormat(`${text} ${it}`, `${format} y`, IN_UTC)),
      );
  const days = dates.flatMap((date) => (date.isValid ? date.toMillis() / DAY_MS : []));
  return days.find((it) => it > today) ?? days[0];
}
