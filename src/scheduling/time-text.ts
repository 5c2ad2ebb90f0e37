import { parseCount } from "./span-text.js";

const MAX_TIME_LENGTH = 40;

/** Phrases, each with the short form that the pattern in `parseTime` reads. */
const PHRASES: readonly [RegExp, string][] = [
  [/^(?:(?:every|each|in the) )?(morning|afternoon|evening)s? (?:at )?(.+)$/, "$2 in the $1"],
  [/^(?:(?:every|each|at) )?nights? (?:at )?(.+)$/, "$1 at night"],
  [/^(?:at |@ ?)/, ""],
  [/^half past (\d\d?)\b/, "$1:30"],
  [/^(?:a )?quarter past (\d\d?)\b/, "$1:15"],
  [/^(?:12 ?)?(?:noon|midday)$/, "12:00"],
  [/^(?:(?:12 ?)?midnight|24(?:[:.]?00)?)$/, "0:00"],
  [/ ?(?:o['’]? ?clock|uhr|hrs?)\b/, ""],
  [/(?<![apm.] )(?:in the|every|each) morning$/, "am"],
  [/(?<=a\.?m\.?) (?:in the|every|each) morning$/, ""],
  // `20:00 in the evening` and `8pm at night` say the half of the day twice.
  [/(?<=^(?:1[3-9]|2\d)(?:\D\d\d)?|p\.?m\.?) (?:in the|every|each|at) (?:afternoon|evening|night)$/, ""],
  [/(?:in the|every|each) (?:afternoon|evening)$/, "pm"],
  [/(?<=^(?:[6-9]|1[01])(?:\D\d\d)? )(?:at|every|each) night$/, "pm"],
];

/** A time of day as people type it: `9`, `9am`, `9.30`, `0930`, `21:00`, `noon`. Gives minutes since midnight. */
export function parseTime(typed: string): number | undefined {
  if (typed.length > MAX_TIME_LENGTH) return undefined;
  const plain = typed.normalize("NFKC").toLowerCase().trim().replace(/\s+/g, " ");
  const inDigits = plain.replace(/[a-z]+/g, (word) => String(parseCount(word) ?? word));
  const text = PHRASES.reduce((rest, [phrase, short]) => rest.replace(phrase, short), inDigits);
  const match = /^(\d{1,2})(?: ?[:.,h]? ?(\d\d)(?::00)?)?(?: ?h)?(?: ?([ap])\.? ?(?:m\.?)?)?$/.exec(text);
  if (match === null) return undefined;
  const [hour, minute, half] = [Number(match[1]), Number(match[2] ?? 0), match[3]];
  if (minute > 59 || hour > 23 || (half !== undefined && (hour === 0 || hour > 12))) return undefined;
  return (half === undefined ? hour : (hour % 12) + (half === "p" ? 12 : 0)) * 60 + minute;
}

export function formatTime(minuteOfDay: number): string {
  return [Math.floor(minuteOfDay / 60), minuteOfDay % 60].map((part) => String(part).padStart(2, "0")).join(":");
}
