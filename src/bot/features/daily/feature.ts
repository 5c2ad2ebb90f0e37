/** The daily DM: turning it on and off, pausing it, and sending it. */
import { parseComingDate } from "../../../scheduling/date-text.js";
import { formatWeekdays, parseDays } from "../../../scheduling/span-text.js";
import { formatTime } from "../../../scheduling/time-text.js";
import { withProfile } from "../../core/context.js";
import type { CommandOption, DueJob, Feature } from "../../core/feature.js";
import { integerOption, textOption } from "../../core/options.js";
import { DAYS_OPTION, HARMLESS_AROUND_TIMES, timeOption, zoneOption } from "../../core/time-options.js";
import { textOf } from "../../views/forms.js";
import { inPlace, privately } from "../../views/parts.js";
import { dailyForm, optIn, optOut, pauseQuiz, resumeQuiz } from "./opt-in.js";
import { queueDaily, stopUnreachable } from "./send.js";

const always = (): boolean => true;

const THE_DAILY_QUIZ = "it now the my me all daily quiz quizzes dm dms messages reminders sending messaging".split(" ");
const WITH_NO_END = [...THE_DAILY_QUIZ, "for", "good", "forever", "indefinitely"];

const readDays = (words: string): string | undefined => parseDays(words)?.toString();

const PAUSE_DAYS: CommandOption = {
  ...integerOption("days", "For how many days; leave out for no end"),
  value: readDays,
  phrase: readDays,
  words: ["weeks", "month"],
};

const PAUSE_UNTIL: CommandOption = {
  ...textOption("until", "The day on which the quiz comes back"),
  unlisted: true,
  otherNames: ["till", "til"],
  value: (words) => (parseComingDate(words, 0) === undefined ? undefined : words),
};

const SEND_DAILIES: DueJob<number> = {
  perTransaction: 10,
  comesInCrowds: true,
  due: (db, ...args) => db.accounts.dueForDaily(...args),
  run: async (transaction, id) => withProfile(transaction, await transaction.db.accounts.byId(id), queueDaily),
  postpone: ({ db, now }, id, until) => db.accounts.postponeDaily(id, new Date(now), until),
};

export const daily = {
  commands: [
    {
      name: "quiz daily",
      description: "Get a quiz by DM every day",
      options: [
        timeOption("Your local time, such as 09:00 or 9am"),
        { ...zoneOption("Your time zone or city, such as Berlin"), takesRest: true },
        DAYS_OPTION,
      ],
      harmless: [...HARMLESS_AROUND_TIMES, "quiz", "dm", "me", "start"],
      mistakenFor: ["subscribe", "remind", "reminder", "time", "zone", "timezone"],
      writes: true,
      opensDm: always,
      run: (context, { options }) => privately(optIn(context, options)),
    },
    {
      name: "quiz pause",
      description: "Hold the DMs, the due dates and your streak",
      options: [PAUSE_DAYS, PAUSE_UNTIL],
      harmless: [...WITH_NO_END, "a", "while", "bit"],
      mistakenFor: ["snooze", "break", "holiday", "vacation", "mute"],
      writes: true,
      run: async (context, { options }) => privately(await pauseQuiz(context, options)),
    },
    {
      name: "quiz resume",
      description: "End a pause, or restart the daily DM",
      harmless: [...THE_DAILY_QUIZ, "again", "today"],
      mistakenFor: ["unpause", "continue", "restart"],
      writes: true,
      run: (context) => privately(resumeQuiz(context)),
    },
    {
      name: "quiz stop",
      description: "End the daily DM and keep your progress",
      // To stop for some time is to pause.
      options: [{ ...PAUSE_DAYS, unlisted: true }, PAUSE_UNTIL],
      harmless: WITH_NO_END,
      mistakenFor: ["off", "unsubscribe", "cancel", "end", "quit", "disable"],
      writes: true,
      run: async (context, { options }) =>
        privately(
          await ((options.days ?? options.until) === undefined ? optOut(context) : pauseQuiz(context, options)),
        ),
    },
  ],
  buttons: {
    daily: {
      writes: true,
      opensDm: always,
      run: (context, { action }) => inPlace(optIn(context, { time: formatTime(action.minute), zone: action.zone })),
    },
    "daily-on": {
      writes: true,
      opensDm: always,
      run: (context, { action: { minute, zone, weekdays } }) =>
        inPlace(optIn(context, { time: formatTime(minute), zone, days: formatWeekdays(weekdays) })),
    },
    resume: { writes: true, run: (context) => inPlace(resumeQuiz(context)) },
  },
  forms: {
    "daily-form": {
      open: ({ learner }) => dailyForm(learner),
      writes: true,
      opensDm: always,
      run: (context, { values }) =>
        privately(optIn(context, { time: textOf(values, "time"), zone: textOf(values, "zone") })),
    },
  },
  jobs: { daily: SEND_DAILIES },
  outbox: { daily: { undeliverable: stopUnreachable } },
} satisfies Feature;
