const MAX_TIME_LENGTH = 40;

/** Phrases, each with the short form that the pattern in `parseTime` reads. */
const PHRASES: readonly [RegExp, string][] = [
  [/^at /, ""],
  [/^(?:12 ?)?(?:noon|midday)$/, "12:00"],
  [/^(?:(?:12 ?)?midnight|24(?:[:.]?00)?)$/, "0:00"],
  [/ ?(?:o['’]? ?clock|uhr|hrs?)\b/, ""],
  [/in the morning$/, "am"],
  [/in the (?:afternoon|evening)$/, "pm"],
];

/** A time of day as people type it: `9`, `9am`, `9.30`, `0930`, `21:00`, `noon`. Gives minutes since midnight. */
export function parseTime(typed: string): number | undefined {
  if (typed.length > MAX_TIME_LENGTH) return undefined;
  const plain = typed.normalize("NFKC").toLowerCase().trim().replace(/\s+/g, " ");
  const text = PHRASES.reduce((rest, [phrase, short]) => rest.replace(phrase, short), plain);
  const match = /^(\d{1,2})(?: ?[:.,h]? ?(\d\d)(?::00)?)?(?: ?h)?(?: ?([ap])\.? ?(?:m\.?)?)?$/.exec(text);
  if (match === null) return undefined;
  const [hour, minute, half] = [Number(match[1]), Number(match[2] ?? 0), match[3]];
  if (minute > 59 || hour > 23 || (half !== undefined && (hour === 0 || hour > 12))) return undefined;
  return (half === undefined ? hour : (hour % 12) + (half === "p" ? 12 : 0)) * 60 + minute;
}

export function formatTime(minuteOfDay: number): string {
  return [Math.floor(minuteOfDay / 60), minuteOfDay % 60].map((part) => String(part).padStart(2, "0")).join(":");
}
