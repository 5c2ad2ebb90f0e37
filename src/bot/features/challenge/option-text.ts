/** Reads a challenge's options where they are typed as plain text. */
import type { Options } from "../../../chat/commands.js";
import { readTimeAndZone } from "../../../chat/time-and-zone.js";

const LENGTH = String.raw`\d+(?:\.\d+)? ?(?:s|secs?|seconds?|m|mins?|minutes?|h|hrs?|hours?|d|days?)\b`;
const DAY_WORD = String.raw`(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:days?)?|weekdays?|weekends?|daily|every ?day)\b`;

/** Options by name, as `level 2`, `level=2` or `level:2`, or in plain words, as `3 questions`. */
const NAMED: readonly [option: string, pattern: RegExp][] = [
  ["topic", /\b(?:topic|deck)[=: ] ?(\S+)/i],
  ["level", /(?<!\S)level[=: ] ?(\S+)/i],
  ["questions", /\b(?:questions|count)[=:] ?(\S+)|(?<!\S)(\d+) questions?\b|\b(?:questions|count) (\S+)/i],
  [
    "duration",
    new RegExp(String.raw`\b(?:duration|time|each|for)[=: ] ?(${LENGTH})(?: each)?|\bduration[=: ] ?(\S+)`, "i"),
  ],
];
const BARE_AT_START: typeof NAMED = [
  ["duration", new RegExp(String.raw`(?<!\S)(${LENGTH})(?: each)?|\btime[=:] ?(\S+)`, "i")],
  ["questions", /(?<!\S|\bof )(\d+)(?!\S)/],
];
const DAYS: typeof NAMED = [
  [
    "days",
    new RegExp(
      String.raw`(?:\bdays[=:] ?|\b(?:on|every) )?(?<![\w/])(${DAY_WORD}(?:(?:, ?| and | to | ?- ?| )${DAY_WORD})*)|\bdays[=:] ?(\S+)`,
      "i",
    ),
  ],
];

/** Moves each option's words from the text into `options`, and returns the text that is left. */
function extract(text: string, patterns: typeof NAMED, options: Options): string {
  return patterns.reduce(
    (rest, [option, pattern]) => {
      const match = option in options ? null : pattern.exec(rest);
      if (match === null) return rest;
      options[option] = match.slice(1).join("");
      return rest.replace(pattern, " ").replace(/ +/g, " ").trim();
    },
    text.replace(/\s+/g, " "),
  );
}

export function readStartText(text: string): Options {
  const options: Options = {};
  const rest = extract(text, [...NAMED, ...BARE_AT_START], options);
  return { ...options, topic: `${options.topic ?? ""} ${rest}`.trim() };
}

export function readScheduleText(text: string): Options {
  if (/^(?:list|remove)$/i.test(text)) return {};
  const options: Options = {};
  const rest = extract(text, [...NAMED, ...DAYS], options).replace(/\b(?:time|zone)[=:]/gi, "");
  const { time = "", zone = "" } = readTimeAndZone(rest);
  // A bare duration is read last, since `9h` can also be a time of day.
  return { time, zone: extract(zone, BARE_AT_START.slice(0, 1), options), ...options };
}
