import type { CommandSpec, OptionSpec } from "../chat/commands.js";
import { readTimeAndZone } from "../chat/time-and-zone.js";
import { readScheduleText, readStartText } from "./challenge/option-text.js";

const QUIZ: CommandSpec = {
  name: "quiz",
  description: "Practise C++ with spaced repetition",
  defaultSubcommand: "now",
  options: [],
  subcommands: [
    {
      name: "now",
      description: "Start a session, or go on with the open one",
      options: [{ name: "topic", description: "A topic or deck to drill", type: "string", completes: true }],
    },
    {
      name: "daily",
      description: "Get a quiz by DM every day",
      readText: readTimeAndZone,
      options: [
        { name: "time", description: "Your local time, such as 09:00 or 9am", type: "string" },
        { name: "zone", description: "Your time zone or city, such as Berlin", type: "string", completes: true },
      ],
    },
    {
      name: "pause",
      description: "Hold the DMs, the due dates and your streak",
      options: [{ name: "days", description: "For how many days; leave out for no end", type: "integer" }],
    },
    { name: "resume", description: "End a pause, or restart the daily DM", options: [] },
    { name: "stop", description: "End the daily DM and keep your progress", options: [] },
    { name: "decks", description: "List and choose decks", options: [] },
    { name: "settings", description: "See and change your settings", options: [] },
    { name: "stats", description: "Your streak, retention and weakest topics", options: [] },
    { name: "export", description: "Get all that is stored about you", options: [] },
    { name: "forget", description: "Erase all that is stored about you", options: [] },
    { name: "help", description: "What this bot can do", options: [] },
  ],
};

const EXPLAIN: CommandSpec = {
  name: "explain",
  description: "Look up a C++ term, question or error message, or compile a snippet",
  messageAction: { label: "Explain this", description: "Look up the C++ in this message" },
  subcommands: [],
  options: [{ name: "query", description: "A term, a question or an error message", type: "string", completes: true }],
};

const ROUND_OPTIONS: OptionSpec[] = [
  { name: "topic", description: "A deck or topic; leave out for all", type: "string", completes: true },
  { name: "level", description: "Only cards of this level, 1 to 3", type: "integer" },
  { name: "questions", description: "How many questions, 1 to 10", type: "integer" },
  { name: "duration", description: "Time for each, from 30s to 1d", type: "string" },
];

const CHALLENGE: CommandSpec = {
  name: "challenge",
  description: "Play C++ questions with a channel",
  defaultSubcommand: "help",
  options: [],
  subcommands: [
    { name: "start", description: "Post a question here now", options: ROUND_OPTIONS, readText: readStartText },
    {
      name: "schedule",
      description: "Make a challenge recur here; with no options, list and remove",
      readText: readScheduleText,
      options: [
        { name: "days", description: "Such as weekdays, daily or mon,thu", type: "string" },
        { name: "time", description: "The local time, such as 10:00", type: "string" },
        { name: "zone", description: "The time zone or city, such as Berlin", type: "string", completes: true },
        ...ROUND_OPTIONS,
      ],
    },
    { name: "stop", description: "Reveal the open question and end the challenge", options: [] },
    {
      name: "leaderboard",
      description: "Points this week, this month or of all time",
      options: [{ name: "period", description: "week, month or all", type: "string", completes: true }],
    },
    { name: "report", description: "The team's weakest topics", options: [] },
  ],
};

export const COMMANDS: readonly CommandSpec[] = [QUIZ, EXPLAIN, CHALLENGE];
