/** The options that say when something recurs: the days, the time and the zone. */
import type { Choice } from "../../chat/view.js";
import { parseWeekdays, WEEKDAY_WORDS } from "../../scheduling/span-text.js";
import { parseTime } from "../../scheduling/time-text.js";
import { completeZone, namesZone } from "../../scheduling/zone-text.js";
import type { CommandOption } from "./feature.js";
import { textOption } from "./options.js";

export const HARMLESS_AROUND_TIMES = ["at", "on", "in", "and", "-", "my", "our", "local", "time", "sharp"];

function readDays(words: string): string | undefined {
  const days = words.replace(/^(?:on|every) (?!day)/i, "");
  return parseWeekdays(days) === undefined ? undefined : days;
}

function readTime(words: string): string | undefined {
  return parseTime(words) === undefined ? undefined : words.replace(/^(?:at |@ ?)/i, "");
}

function readZone(words: string): string | undefined {
  const zone = words.replace(/^in /i, "").replace(/^\((.*)\)$/, "$1");
  // In `UTC+1 2` and in `mon - 9`, the last number is the time.
  return !/\d \d|^[-+–] /.test(zone) && namesZone(zone) ? zone : undefined;
}

export const DAYS_OPTION: CommandOption = {
  ...textOption("days", "Such as weekdays, daily or mon,thu"),
  otherNames: ["day"],
  value: readDays,
  // These are days only after `days`, as in `days=all`, and not in `all decks`.
  phrase: (words) => (/^all\b(?! week)|\ball$|^we$/i.test(words) ? undefined : readDays(words)),
  words: WEEKDAY_WORDS,
};

export function timeOption(description: string): CommandOption {
  return {
    ...textOption("time", description),
    value: readTime,
    phrase: (words) => (/\d:\d|\d ?[ap]m\b/i.test(words) ? readTime(words) : undefined),
    // A word such as `25:00` is taken too, so that the refusal says how a time is written.
    bare: (words) => readTime(words) ?? /^(?:at )?(\d\S*)$/i.exec(words)?.[1],
    words: ["noon", "midnight", "morning", "afternoon", "evening"],
  };
}

function suggestZones(_: unknown, typed: string): Choice[] {
  return completeZone(typed).map((zone) => ({ label: zone, value: zone }));
}

export function zoneOption(description: string): CommandOption {
  return {
    ...textOption("zone", description, suggestZones),
    otherNames: ["timezone", "tz"],
    value: readZone,
    phrase: readZone,
  };
}
