/** The options of a challenge, and how each is typed as plain text. */
import { parseCount, parseSeconds } from "../../../scheduling/span-text.js";
import { parseTime } from "../../../scheduling/time-text.js";
import type { CommandOption } from "../../core/feature.js";
import { integerOption, subjectOption, textOption } from "../../core/options.js";
import { DAYS_OPTION, HARMLESS_AROUND_TIMES, timeOption, zoneOption } from "../../core/time-options.js";

const LEVEL_NAMES = ["easy", "medium", "hard"];

export const HARMLESS_AT_START =
  "a new now here challenge quiz question with and of on from all deck decks topics".split(" ");
export const HARMLESS_IN_SCHEDULE = [
  ...HARMLESS_AT_START.filter((it) => it !== "now"),
  ...HARMLESS_AROUND_TIMES,
  "add",
];

function readCount(words = ""): string | undefined {
  return parseCount(words)?.toString();
}

function readLevel(words = ""): string | undefined {
  return readCount(String(LEVEL_NAMES.indexOf(words.toLowerCase()) + 1 || words));
}

/** A bare number is seconds only after the option's name, and `a second` is part of a topic. */
function readDuration(words: string): string | undefined {
  const duration = words.replace(/^(?:for|each) /i, "").replace(/ (?:each|apiece|(?:per|a|for each) question)$/i, "");
  return parseSeconds(duration) === undefined || /^(?:[\d.]+|a second)$/i.test(duration) ? undefined : duration;
}

const TOPIC = subjectOption("Decks or topics, with commas between; leave out for all");

const LEVEL: CommandOption = {
  ...integerOption("level", "Only cards of this level, 1 to 3"),
  otherNames: ["lvl", "difficulty"],
  value: readLevel,
  phrase: (words) => readLevel(/^(?:at level |level-?|lvl|l)(\d)$/i.exec(words)?.[1]),
};

const QUESTIONS: CommandOption = {
  ...integerOption("questions", "How many questions, 1 to 10"),
  otherNames: ["count", "rounds"],
  value: readCount,
  phrase: (words) => readCount(/^(\w+?) ?(?:questions?|rounds?|cards?|qs?)$/i.exec(words)?.[1]),
};

const DURATION: CommandOption = {
  ...textOption("duration", "Time for each, from 30s to 1d"),
  value: (words) => (/^for /i.test(words) ? undefined : (/^\d+$/.exec(words)?.[0] ?? readDuration(words))),
  phrase: readDuration,
  otherNames: ["time"],
  words: ["seconds", "minutes", "hours"],
};

export const START_OPTIONS: CommandOption[] = [
  TOPIC,
  LEVEL,
  { ...QUESTIONS, bare: (words) => /^\d+$/.exec(words)?.[0] },
  DURATION,
];

export const SCHEDULE_OPTIONS: CommandOption[] = [
  DAYS_OPTION,
  timeOption("The local time, such as 10:00"),
  zoneOption("The time zone or city, such as Berlin"),
  TOPIC,
  LEVEL,
  QUESTIONS,
  // The first `9h` is the time of day, and only a second one is a duration.
  {
    ...DURATION,
    phrase: (words) => (parseTime(words) === undefined ? readDuration(words) : undefined),
    bare: readDuration,
  },
  // Without this option, `remove weekdays 10:00` would add a schedule on the topic of `std::remove`.
  {
    ...textOption("action", "List the schedules, with a button to remove each"),
    unlisted: true,
    phrase: (words) => /^(?:list|show|remove|delete|cancel|clear|stop|off)$/i.exec(words)?.[0],
  },
];
