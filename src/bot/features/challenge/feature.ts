/** Team play in a channel: challenges, their schedules, the leaderboard and the team's report. */
import type { Place } from "../../../chat/request.js";
import type { Round } from "../../../storage/tables/challenges.js";
import { suggestSubjects, suggestZones } from "../../core/complete.js";
import type { LearnerContext } from "../../core/context.js";
import type { Outcome } from "../../core/deferred.js";
import type { CommandInput, CommandOption, DueJob, Feature, Handler, RequestInfo } from "../../core/feature.js";
import { textOf, type Values } from "../../core/form-values.js";
import { ANSWER_FIELD } from "../../views/card.js";
import { helpView } from "../../views/help.js";
import { command, inPlace, message, privately } from "../../views/parts.js";
import { boardView, leaderboard, PERIODS, teamReport } from "./board.js";
import { readScheduleText, readStartText } from "./option-text.js";
import { answerRound, enrol, formForRound, ROUND_GONE, roundAt, roundResult } from "./play.js";
import { giveUpRound, noteQuestionSent, renderQuestion, renderRefresh } from "./round-messages.js";
import { revealIfDue } from "./rounds.js";
import { addSchedule, listSchedules, MANAGERS_ONLY, removeSchedule, runScheduleIfDue } from "./schedule.js";
import { startChallenge, stopByHand, type ChallengeChannel } from "./start.js";
import { keepAsNotice } from "./tell-starter.js";

const NEEDS_CHANNEL = privately(
  message(["Challenges are played in a channel on Discord or Slack. Here, try ", command("quiz", "now"), "."]),
);

async function communityIdAt(
  { db, account }: LearnerContext,
  place: Place,
  writes: boolean,
): Promise<number | undefined> {
  if (place.isBotDm || place.communityId === undefined) return undefined;
  const key = { platform: account.platform, externalId: place.communityId };
  // A community that is not stored has no points either, so a handler that only reads can use an id that no row has.
  return writes ? (await db.communities.findOrCreate(key)).id : ((await db.communities.find(key))?.id ?? 0);
}

/** Makes a handler that works only in a community's channel. Team play is not interrupted by the welcome. */
function inChannel<Input>(
  traits: Pick<Handler, "writes" | "asksIfManager" | "managersOnly">,
  run: (context: LearnerContext, channel: ChallengeChannel, input: Input & RequestInfo) => Promise<Outcome> | Outcome,
): Handler<Input> {
  return {
    ...traits,
    skipsWelcome: true,
    async run(context, input) {
      const { place, lookups } = input;
      const communityId = await communityIdAt(context, place, traits.writes);
      if (communityId === undefined) return NEEDS_CHANNEL;
      return run(context, { communityId, channelId: place.channelId, manages: lookups.manages ?? false }, input);
    },
  };
}

/** Makes the handler of a button on a round's message. */
function onRound<Input extends { action: { round: string } }>(
  { writes }: { writes: boolean },
  run: (context: LearnerContext, round: Round, input: Input) => Promise<Outcome>,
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
      const round = await roundAt(context, input.place, input.action.round);
      return round === undefined ? ROUND_GONE : run(context, round, input);
    },
  };
}

const ROUND_OPTIONS: CommandOption[] = [
  { name: "topic", description: "A deck or topic; leave out for all", type: "string", complete: suggestSubjects },
  { name: "level", description: "Only cards of this level, 1 to 3", type: "integer" },
  { name: "questions", description: "How many questions, 1 to 10", type: "integer" },
  { name: "duration", description: "Time for each, from 30s to 1d", type: "string" },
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
  run: (transaction, id, platform) => runScheduleIfDue(transaction, platform, id),
  postpone: ({ db, now }, id, until) => db.schedules.postpone(id, new Date(now), until),
};

export const challenge = {
  commands: [
    {
      name: "challenge",
      description: "Play C++ questions with a channel",
      ...inChannel({ writes: false }, (_context, _channel, { commands }) =>
        privately(
          helpView(
            commands.filter(({ name }) => name === "challenge"),
            { sessionOpen: false },
          ),
        ),
      ),
    },
    {
      under: "challenge",
      name: "start",
      description: "Post a question here now",
      options: ROUND_OPTIONS,
      readText: readStartText,
      ...inChannel<CommandInput>({ writes: true }, (context, channel, { options }) =>
        startChallenge(context, channel, options),
      ),
    },
    {
      under: "challenge",
      name: "schedule",
      description: "Make a challenge recur here; with no options, list and remove",
      options: [
        { name: "days", description: "Such as weekdays, daily or mon,thu", type: "string" },
        { name: "time", description: "The local time, such as 10:00", type: "string" },
        { name: "zone", description: "The time zone or city, such as Berlin", type: "string", complete: suggestZones },
        ...ROUND_OPTIONS,
      ],
      readText: readScheduleText,
      ...inChannel<CommandInput>({ writes: true, asksIfManager: true }, async (context, channel, { options }) =>
        privately(
          await (Object.keys(options).length === 0
            ? listSchedules(context, channel)
            : addSchedule(context, channel, options)),
        ),
      ),
    },
    {
      under: "challenge",
      name: "stop",
      description: "Reveal the open question and end the challenge",
      ...inChannel({ writes: true, asksIfManager: true }, stopByHand),
    },
    {
      under: "challenge",
      name: "leaderboard",
      description: "Points this week, this month or of all time",
      options: [
        {
          name: "period",
          description: "week, month or all",
          type: "string",
          complete: () => PERIODS.map((period) => ({ label: period, value: period })),
        },
      ],
      ...inChannel<CommandInput>({ writes: false }, async (context, channel, { options }) =>
        privately(await leaderboard(context, channel, options.period)),
      ),
    },
    {
      under: "challenge",
      name: "report",
      description: "The team's weakest topics",
      ...inChannel({ writes: false }, async (context, channel) => privately(await teamReport(context, channel))),
    },
  ],
  buttons: {
    "round-pick": onRound({ writes: true }, (context, round, { action }) =>
      answerRound(context, round, { slot: action.slot }),
    ),
    "round-pass": onRound({ writes: true }, (context, round) => answerRound(context, round, "pass")),
    "round-result": onRound({ writes: false }, roundResult),
    enrol: { writes: true, skipsWelcome: true, run: enrol },
    unschedule: inChannel(
      { writes: true, managersOnly: inPlace(MANAGERS_ONLY) },
      async (context, channel, { action }) => inPlace(await removeSchedule(context, channel, action.schedule)),
    ),
    "board-after": inChannel({ writes: false }, async (context, channel) =>
      privately(await boardView(context, channel, "week")),
    ),
    board: inChannel({ writes: false }, async (context, channel, { action }) =>
      inPlace(await boardView(context, channel, action.period)),
    ),
    "board-presence": inChannel({ writes: true }, async (context, channel, { action }) => {
      context.learner.offBoard = action.presence === "off";
      await context.save();
      return inPlace(await boardView(context, channel, action.period));
    }),
  },
  forms: {
    "round-type": {
      async open(context, { place, action }) {
        const round = await roundAt(context, place, action.round);
        return round === undefined ? ROUND_GONE : formForRound(context, round);
      },
      ...onRound<{ action: { round: string }; values: Values }>({ writes: true }, (context, round, { values }) =>
        answerRound(context, round, { text: textOf(values, ANSWER_FIELD) }),
      ),
    },
  },
  jobs: { reveal: REVEAL_ROUNDS, schedule: START_SCHEDULED },
  outbox: {
    question: { render: renderQuestion, sent: noteQuestionSent, undeliverable: giveUpRound },
    refresh: { render: renderRefresh, undeliverable: giveUpRound },
    word: { undeliverable: keepAsNotice },
  },
} satisfies Feature;
