/** Lengths of time and sets of weekdays as people type them. */
import { EVERY_DAY, MONDAY_TO_FRIDAY } from "./recurrence.js";

const UNITS = [
  { name: "day", seconds: 86_400, pattern: /^(?:d|days?)$/ },
  { name: "hour", seconds: 3600, pattern: /^(?:h|hrs?|hours?)$/ },
  { name: "minute", seconds: 60, pattern: /^(?:m|mins?|minutes?)$/ },
  { name: "second", seconds: 1, pattern: /^(?:s|secs?|seconds?|)$/ },
] as const;
const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
const WEEKEND = EVERY_DAY ^ MONDAY_TO_FRIDAY;

/** `30s`, `5 min`, `1.5h`, `1 day`; a bare number is seconds. */
export function parseSeconds(typed: string): number | undefined {
  const match = /^(\d{1,6}(?:\.\d{1,3})?) ?([a-z]*)$/.exec(typed.trim().toLowerCase());
  const unit = match === null ? undefined : UNITS.find(({ pattern }) => pattern.test(match[2] ?? ""));
  return unit && Math.round(Number(match?.[1]) * unit.seconds);
}

export function formatSeconds(seconds: number): string {
  const unit = UNITS.find((it) => seconds % it.seconds === 0) ?? UNITS[3];
  return `${seconds / unit.seconds} ${unit.name}${seconds === unit.seconds ? "" : "s"}`;
}

function dayIndex(word: string): number {
  return word.length < 2 ? -1 : WEEKDAYS.findIndex((name) => `${name.toLowerCase()}s`.startsWith(word));
}

function bitsOf(word: string): number | undefined {
  if (/^(?:daily|everyday|all)$/.test(word)) return EVERY_DAY;
  if (/^weekdays?$/.test(word)) return MONDAY_TO_FRIDAY;
  if (/^weekends?$/.test(word)) return WEEKEND;
  const [from = -1, to = from, ...more] = word.split("-").map(dayIndex);
  if (from < 0 || to < 0 || more.length > 0) return undefined;
  let bits = 1 << to;
  for (let day = from; day !== to; day = (day + 1) % 7) bits |= 1 << day;
  return bits;
}

/** `weekdays`, `mon,thu`, `Mon-Fri`, `every day`. Gives a `Recurrence`'s bits. */
export function parseWeekdays(typed: string): number | undefined {
  const text = typed
    .slice(0, 100)
    .trim()
    .toLowerCase()
    .replace(/every ?day/, "daily")
    .replace(/ ?[-–] ?| to /g, "-");
  const bits = text
    .split(/[\s,]+/)
    .filter((word) => word !== "and" && word !== "every")
    .map(bitsOf);
  return bits.length === 0 || bits.includes(undefined) ? undefined : bits.reduce((all = 0, it = 0) => all | it);
}

export function formatWeekdays(bits: number): string {
  if (bits === EVERY_DAY) return "every day";
  if (bits === MONDAY_TO_FRIDAY) return "on weekdays";
  const names = WEEKDAYS.filter((_, day) => bits & (1 << day)).map((name) => name.slice(0, 3));
  return `on ${names.join(", ")}`;
}
