/** Team play in a channel: challenges, their schedules, the leaderboard and the team's report. */
import type { Round } from "../../../storage/tables/challenges.js";
import type { RequestContext } from "../../core/context.js";
import type { Outcome } from "../../core/deferred.js";
import type { CommandInput, CommandOption, DueJob, Feature, FormInput, Handler } from "../../core/feature.js";
import { integerOption, suggestSubjects, suggestZones, textOption } from "../../core/options.js";
import { ANSWER_FIELD } from "../../views/card.js";
import { textOf } from "../../views/forms.js";
import { helpView } from "../../views/help.js";
import { inPlace, privately, privateMessage } from "../../views/parts.js";
import { command, prose } from "../../views/text.js";
import { boardView, leaderboard, PERIODS, teamReport } from "./board.js";
import { readScheduleText, readStartText } from "./option-text.js";
import { answerRound, enrol, formForRound, ROUND_GONE, roundAt, roundResult } from "./play.js";
import { CHALLENGE_MESSAGES } from "./round-messages.js";
import { revealIfDue } from "./rounds.js";
import { addSchedule, listSchedules, MANAGERS_ONLY, removeSchedule, runScheduleIfDue } from "./schedule.js";
import { startChallenge, stopOnRequest, type ChannelContext } from "./start.js";

const NEEDS_CHANNEL = privateMessage(prose`Challenges are played in a channel on Discord or Slack. Here, try
  ${command("quiz now")}.`);

async function communityIdAt({ db, account, place }: RequestContext, writes: boolean): Promise<number | undefined> {
  if (place.isBotDm || place.communityId === undefined) return undefined;
  const key = { platform: account.platform, externalId: place.communityId };
  // A community that is not stored has no points either, so a handler that only reads can use an id that no row has.
  return writes ? (await db.communities.findOrCreate(key)).id : ((await db.communities.find(key))?.id ?? 0);
}

/** Makes a handler that works only in a community's channel. Team play is not interrupted by the welcome. */
function inChannel<Input>(
  traits: Pick<Handler, "writes" | "asksIfManager" | "managersOnly">,
  run: (context: ChannelContext, input: Input) => Promise<Outcome> | Outcome,
): Handler<Input> {
  return {
    ...traits,
    skipsWelcome: true,
    async run(context, input) {
      const { place, lookups } = context;
      const communityId = await communityIdAt(context, traits.writes);
      if (communityId === undefined) return NEEDS_CHANNEL;
      const channel = { communityId, channelId: place.channelId, manages: lookups.manages ?? false };
      return run(Object.assign(context, { channel }), input);
    },
  };
}

/** Makes the handler of a button on a round's message. */
function onRound<Input extends { action: { round: string } }>(
  { writes }: { writes: boolean },
  run: (context: RequestContext, round: Round, input: Input) => Promise<Outcome>,
): Handler<Input> {
  return {
    writes,
    skipsLookups: true,
    skipsWelcome: true,
    keepsStrangers: true,
    dropsRepeats: true,
    // A reveal locks its round before its players, so an answer does too.
    lockFirst: writes ? (db, { action }) => db.challenges.lockRound(action.round) : undefined,
    async run(context, input) {
      const round = await roundAt(context, input.action.round);
      return round === undefined ? ROUND_GONE : run(context, round, input);
    },
  };
}

const ROUND_OPTIONS: CommandOption[] = [
  textOption("topic", "A deck or topic; leave out for all", suggestSubjects),
  integerOption("level", "Only cards of this level, 1 to 3"),
  integerOption("questions", "How many questions, 1 to 10"),
  textOption("duration", "Time for each, from 30s to 1d"),
];

const REVEAL_ROUNDS: DueJob<string> = {
  perTransaction: 1,
  due: (db, ...args) => db.challenges.dueForReveal(...args),
  run: revealIfDue,
  postpone: ({ db, now }, id, until) => db.challenges.postponeReveal(id, new Date(now), until),
};

const START_SCHEDULED: DueJob<number> = {
  perTransaction: 5,
  due: (db, ...args) => db.schedules.due(...args),
  run: runScheduleIfDue,
  postpone: ({ db, now }, id, until) => db.schedules.postpone(id, new Date(now), until),
};

export const challenge = {
  commands: [
    {
      name: "challenge",
      description: "Play C++ questions with a channel",
      ...inChannel({ writes: false }, ({ commands }) => {
        const own = commands.filter(({ name }) => name === "challenge");
        return privately(helpView(own, { sessionOpen: false }));
      }),
    },
    {
      name: "challenge start",
      description: "Post a question here now",
      options: ROUND_OPTIONS,
      readText: readStartText,
      ...inChannel({ writes: true }, startChallenge),
    },
    {
      name: "challenge schedule",
      description: "Make a challenge recur here; with no options, list and remove",
      options: [
        textOption("days", "Such as weekdays, daily or mon,thu"),
        textOption("time", "The local time, such as 10:00"),
        textOption("zone", "The time zone or city, such as Berlin", suggestZones),
        ...ROUND_OPTIONS,
      ],
      readText: readScheduleText,
      ...inChannel<CommandInput>({ writes: true, asksIfManager: true }, async (context, { options }) =>
        privately(await (Object.keys(options).length === 0 ? listSchedules(context) : addSchedule(context, options))),
      ),
    },
    {
      name: "challenge stop",
      description: "Reveal the open question and end the challenge",
      ...inChannel({ writes: true, asksIfManager: true }, stopOnRequest),
    },
    {
      name: "challenge leaderboard",
      description: "Points this week, this month or of all time",
      options: [textOption("period", "week, month or all", () => PERIODS.map((it) => ({ label: it, value: it })))],
      ...inChannel<CommandInput>({ writes: false }, async (context, { options }) =>
        privately(await leaderboard(context, options.period)),
      ),
    },
    {
      name: "challenge report",
      description: "The team's weakest topics",
      ...inChannel({ writes: false }, async (context) => privately(await teamReport(context))),
    },
  ],
  buttons: {
    "round-pick": onRound({ writes: true }, (context, round, { action }) => answerRound(context, round, action)),
    "round-pass": onRound({ writes: true }, (context, round) => answerRound(context, round, "pass")),
    "round-result": onRound({ writes: false }, roundResult),
    enrol: { writes: true, skipsWelcome: true, run: enrol },
    unschedule: inChannel({ writes: true, managersOnly: inPlace(MANAGERS_ONLY) }, async (context, { action }) =>
      inPlace(await removeSchedule(context, action.schedule)),
    ),
    "board-after": inChannel({ writes: false }, async (context) => privately(await boardView(context, "week"))),
    board: inChannel({ writes: false }, async (context, { action }) =>
      inPlace(await boardView(context, action.period)),
    ),
    "board-presence": inChannel({ writes: true }, async (context, { action }) => {
      context.learner.offBoard = action.presence === "off";
      await context.save();
      return inPlace(await boardView(context, action.period));
    }),
  },
  forms: {
    "round-type": {
      async open(context, { action }) {
        const round = await roundAt(context, action.round);
        return round === undefined ? ROUND_GONE : formForRound(context, round);
      },
      ...onRound<FormInput<{ round: string }>>({ writes: true }, (context, round, { values }) =>
        answerRound(context, round, { text: textOf(values, ANSWER_FIELD) }),
      ),
    },
  },
  jobs: { reveal: REVEAL_ROUNDS, schedule: START_SCHEDULED },
  outbox: CHALLENGE_MESSAGES,
} satisfies Feature;
