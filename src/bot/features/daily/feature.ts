/** The daily DM: turning it on and off, pausing it, and sending it. */
import { readTimeAndZone } from "../../../chat/time-and-zone.js";
import { formatTime } from "../../../scheduling/time-text.js";
import { withProfile } from "../../core/context.js";
import type { DueJob, Feature } from "../../core/feature.js";
import { integerOption, suggestZones, textOption } from "../../core/options.js";
import { textOf } from "../../views/forms.js";
import { inPlace, privately } from "../../views/parts.js";
import { dailyForm, optIn, optOut, pauseQuiz, resumeQuiz } from "./opt-in.js";
import { queueDaily, stopUnreachable } from "./send.js";

const always = (): boolean => true;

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
        textOption("time", "Your local time, such as 09:00 or 9am"),
        textOption("zone", "Your time zone or city, such as Berlin", suggestZones),
      ],
      readText: readTimeAndZone,
      writes: true,
      opensDm: always,
      run: (context, { options }) => privately(optIn(context, options)),
    },
    {
      name: "quiz pause",
      description: "Hold the DMs, the due dates and your streak",
      options: [integerOption("days", "For how many days; leave out for no end")],
      writes: true,
      run: async (context, { options }) => privately(await pauseQuiz(context, options.days)),
    },
    {
      name: "quiz resume",
      description: "End a pause, or restart the daily DM",
      writes: true,
      run: (context) => privately(resumeQuiz(context)),
    },
    {
      name: "quiz stop",
      description: "End the daily DM and keep your progress",
      writes: true,
      run: async (context) => privately(await optOut(context)),
    },
  ],
  buttons: {
    daily: {
      writes: true,
      opensDm: always,
      run: (context, { action }) => inPlace(optIn(context, { time: formatTime(action.minute), zone: action.zone })),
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
