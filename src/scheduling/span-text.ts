/** Lengths of time and sets of weekdays as people type them. */
import { EVERY_DAY, MONDAY_TO_FRIDAY } from "./recurrence.js";

const UNITS = [
  { name: "day", seconds: 86_400, pattern: /^(?:d|days?)$/ },
  { name: "hour", seconds: 3600, pattern: /^(?:h|hrs?|hours?)$/ },
  { name: "minute", seconds: 60, pattern: /^(?:m|mins?|minutes?)$/ },
  { name: "second", seconds: 1, pattern: /^(?:s|secs?|seconds?|)$/ },
] as const;
const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
export const WEEKDAY_WORDS = ["every", "daily", "weekdays", "weekends", ...WEEKDAYS.map((name) => name.toLowerCase())];
const NUMBER_WORDS = "one two three four five six seven eight nine ten eleven twelve".split(" ");
const DAYS_IN: Record<string, number> = { d: 1, w: 7, f: 14, m: 30 };
const MAX_TYPED_LENGTH = 100;
const WEEKEND = EVERY_DAY ^ MONDAY_TO_FRIDAY;

/** `3` or `three`. */
export function parseCount(typed: string): number | undefined {
  return /^\d{1,9}$/.test(typed) ? Number(typed) : NUMBER_WORDS.indexOf(typed.toLowerCase()) + 1 || undefined;
}

/** Writes the amount at the start of `two hours` or `a week` in digits. */
function withDigits(typed: string): string {
  return typed
    .trim()
    .toLowerCase()
    .replace(/^half an? /, "0.5 ")
    .replace(/^an? /, "1 ")
    .replace(/^[a-z]+(?= )/, (word) => String(parseCount(word) ?? word));
}

/** `14`, `for 3 days`, `2w`, `a fortnight`. A month is 30 days. */
export function parseDays(typed: string): number | undefined {
  const text = withDigits(typed.trim().replace(/^for (?:the next )?/i, ""));
  const match = /^(\d{1,9}) ?(d|days?|w|wks?|weeks?|fortnights?|months?)?$/.exec(text);
  return match === null ? undefined : Number(match[1]) * (DAYS_IN[match[2]?.[0] ?? "d"] ?? 1);
}

/** `30s`, `5 min`, `1.5h`, `an hour`, `1 day`; a bare number is seconds. */
export function parseSeconds(typed: string): number | undefined {
  const match = /^(\d{1,6}(?:\.\d{1,3})?) ?([a-z]*)$/.exec(withDigits(typed));
  const unit = match === null ? undefined : UNITS.find(({ pattern }) => pattern.test(match[2] ?? ""));
  return unit && Math.round(Number(match?.[1]) * unit.seconds);
}

export function formatSeconds(seconds: number): string {
  const unit = UNITS.find((it) => seconds % it.seconds === 0) ?? UNITS[3];
  return `${seconds / unit.seconds} ${unit.name}${seconds === unit.seconds ? "" : "s"}`;
}

/** Returns 0 for `mon` or `monday`, and -1 for a word that names no day. */
export function dayIndex(word: string): number {
  return word.length < 2 ? -1 : WEEKDAYS.findIndex((name) => `${name.toLowerCase()}s`.startsWith(word));
}

function bitsOf(word: string): number | undefined {
  if (/^(?:daily|everyday|all)$/.test(word)) return EVERY_DAY;
  if (/^(?:week|work|working|business)days?$/.test(word)) return MONDAY_TO_FRIDAY;
  if (/^weekends?$/.test(word)) return WEEKEND;
  const [from = -1, to = from, ...more] = word.split("-").map(dayIndex);
  if (from < 0 || to < 0 || more.length > 0) return undefined;
  let bits = 1 << to;
  for (let day = from; day !== to; day = (day + 1) % 7) bits |= 1 << day;
  return bits;
}

function listedDays(text: string): number | undefined {
  const words = text.trim().split(/ and | ?[,/&+] ?(?:and )?| /);
  const bits = words.filter((word) => !/^(?:every|each|on)$/.test(word)).map(bitsOf);
  const endsOpen = /(?:^| )(?:every|each|on)$/.test(text);
  if (bits.length === 0 || bits.includes(undefined) || endsOpen) return undefined;
  return bits.reduce((all = 0, it = 0) => all | it);
}

/** `weekdays`, `mon,thu`, `Mon-Fri`, `every day`, `daily except sunday`. Gives a `Recurrence`'s bits. */
export function parseWeekdays(typed: string): number | undefined {
  if (typed.length > MAX_TYPED_LENGTH) return undefined;
  const text = typed
    .trim()
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/,$|\./g, "")
    .replace(/(?:every|each) ?day|all week\b/, "daily")
    .replace(/(week|work|working|business) day/, "$1day")
    .replace(/^(?:from )?m-f$/, "weekdays")
    .replace(/^from | ?[-–] ?| (?:to|through|thru|till) /g, (it) => (it === "from " ? "" : "-"));
  const [wanted = "", left, ...more] = text.split(/(?:^|,? )(?:except(?: for)?|but not|but|not) /);
  const bits = wanted === "" && left !== undefined ? EVERY_DAY : listedDays(wanted);
  const leftOut = left === undefined ? 0 : listedDays(left);
  return bits === undefined || leftOut === undefined || more.length > 0 ? undefined : bits & ~leftOut || undefined;
}

export function formatWeekdays(bits: number): string {
  if (bits === EVERY_DAY) return "every day";
  if (bits === MONDAY_TO_FRIDAY) return "on weekdays";
  const names = WEEKDAYS.filter((_, day) => bits & (1 << day)).map((name) => name.slice(0, 3));
  return `on ${names.join(", ")}`;
}
