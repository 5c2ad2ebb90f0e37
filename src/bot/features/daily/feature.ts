/** The daily DM: turning it on and off, pausing it, and sending it. */
import { readTimeAndZone } from "../../../chat/time-and-zone.js";
import { formatTime } from "../../../scheduling/time-text.js";
import { suggestZones } from "../../core/complete.js";
import { withProfile } from "../../core/context.js";
import type { DueJob, Feature } from "../../core/feature.js";
import { textOf } from "../../core/form-values.js";
import { inPlace, privately } from "../../views/parts.js";
import { dailyForm, optIn, optOut } from "./opt-in.js";
import { pauseQuiz, resumeQuiz } from "./pause.js";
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
      under: "quiz",
      name: "daily",
      description: "Get a quiz by DM every day",
      options: [
        { name: "time", description: "Your local time, such as 09:00 or 9am", type: "string" },
        { name: "zone", description: "Your time zone or city, such as Berlin", type: "string", complete: suggestZones },
      ],
      readText: readTimeAndZone,
      writes: true,
      opensDm: always,
      run: (context, { lookups, options }) => privately(optIn(context, lookups, options)),
    },
    {
      under: "quiz",
      name: "pause",
      description: "Hold the DMs, the due dates and your streak",
      options: [{ name: "days", description: "For how many days; leave out for no end", type: "integer" }],
      writes: true,
      run: async (context, { options }) => privately(await pauseQuiz(context, options.days)),
    },
    {
      under: "quiz",
      name: "resume",
      description: "End a pause, or restart the daily DM",
      writes: true,
      run: (context, { lookups }) => privately(resumeQuiz(context, lookups)),
    },
    {
      under: "quiz",
      name: "stop",
      description: "End the daily DM and keep your progress",
      writes: true,
      run: async (context) => privately(await optOut(context)),
    },
  ],
  buttons: {
    daily: {
      writes: true,
      opensDm: always,
      run: (context, { lookups, action }) =>
        inPlace(optIn(context, lookups, { time: formatTime(action.minute), zone: action.zone })),
    },
    resume: { writes: true, run: (context, { lookups }) => inPlace(resumeQuiz(context, lookups)) },
  },
  forms: {
    "daily-form": {
      open: ({ learner }) => dailyForm(learner),
      writes: true,
      opensDm: always,
      run: (context, { lookups, values }) =>
        privately(optIn(context, lookups, { time: textOf(values, "time"), zone: textOf(values, "zone") })),
    },
  },
  jobs: { daily: SEND_DAILIES },
  outbox: {
    daily: {
      undeliverable: async (transaction, message, error) =>
        error.failure === "unreachable" &&
        withProfile(transaction, await transaction.db.accounts.recipientOf(message), (context) => {
          stopUnreachable(context, error.message);
        }),
    },
  },
} satisfies Feature;
