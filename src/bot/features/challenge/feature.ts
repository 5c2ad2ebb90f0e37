/** Team play in a channel: challenges, their schedules, the leaderboard and the team's report. */
import type { Round } from "../../../storage/tables/challenges.js";
import type { RequestContext } from "../../core/context.js";
import type { Outcome } from "../../core/deferred.js";
import type { CommandInput, DueJob, Feature, FormInput, Handler } from "../../core/feature.js";
import { ANSWER_FIELD } from "../../views/card.js";
import { textOf } from "../../views/forms.js";
import { helpView } from "../../views/help.js";
import { inPlace, privately, privateMessage } from "../../views/parts.js";
import { command, prose } from "../../views/text.js";
import { boardView, leaderboard, teamReport } from "./board.js";
import { HARMLESS_AT_START, HARMLESS_IN_SCHEDULE, SCHEDULE_OPTIONS, START_OPTIONS } from "./options.js";
import { periodOption } from "./periods.js";
import { answerRound, enrol, formForRound, readReveal, ROUND_GONE, roundAt, roundResult } from "./play.js";
import { CHALLENGE_MESSAGES } from "./round-messages.js";
import { revealIfDue } from "./rounds.js";
import { MANAGERS_ONLY, onlyLists, removeSchedule, runScheduleIfDue, scheduleCommand } from "./schedule.js";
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
  traits: Pick<Handler<Input>, "writes" | "onlyReads" | "asksIfManager" | "managersOnly">,
  run: (context: ChannelContext, input: Input) => Promise<Outcome> | Outcome,
): Handler<Input> {
  return {
    ...traits,
    skipsWelcome: true,
    async run(context, input) {
      const { place, lookups } = context;
      const communityId = await communityIdAt(context, traits.writes && !traits.onlyReads?.(input));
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
      subcommandForTopic: "start",
      ...inChannel({ writes: false }, ({ commands }) => {
        const own = commands.filter(({ name }) => name === "challenge");
        return privately(helpView(own, { sessionOpen: false }));
      }),
    },
    {
      name: "challenge start",
      description: "Post a question here now",
      options: START_OPTIONS,
      harmless: HARMLESS_AT_START,
      mistakenFor: ["now", "new", "begin", "go", "play"],
      ...inChannel({ writes: true }, startChallenge),
    },
    {
      name: "challenge schedule",
      description: "Make a challenge recur here; with no options, list and remove",
      options: SCHEDULE_OPTIONS,
      harmless: HARMLESS_IN_SCHEDULE,
      mistakenFor: ["daily", "weekly", "every", "list", "unschedule"],
      ...inChannel<CommandInput>({ writes: true, onlyReads: onlyLists, asksIfManager: true }, async (context, input) =>
        privately(await scheduleCommand(context, input)),
      ),
    },
    {
      name: "challenge stop",
      description: "Reveal the open question and end the challenge",
      harmless: ["it", "now", "the", "this", "here", "challenge", "question"],
      mistakenFor: ["end", "cancel", "reveal", "finish"],
      ...inChannel({ writes: true, asksIfManager: true }, stopOnRequest),
    },
    {
      name: "challenge leaderboard",
      description: "Points this week, this month or of all time",
      options: [periodOption("week, month, all, last week or last month")],
      harmless: ["show", "me", "the", "top", "here"],
      mistakenFor: ["board", "top", "scores", "ranking", "standings", "points"],
      ...inChannel<CommandInput>({ writes: false }, async (context, { options }) =>
        privately(await leaderboard(context, options.period)),
      ),
    },
    {
      name: "challenge report",
      description: "The team's weakest topics",
      options: [periodOption("week, month, all, last week or last month; leave out for 180 days")],
      harmless: ["show", "me", "the", "team", "here"],
      ...inChannel<CommandInput>({ writes: false }, async (context, { options }) =>
        privately(await teamReport(context, options.period)),
      ),
    },
  ],
  buttons: {
    "round-pick": onRound({ writes: true }, (context, round, { action }) => answerRound(context, round, action)),
    "round-pass": onRound({ writes: true }, (context, round) => answerRound(context, round, "pass")),
    "round-result": onRound({ writes: false }, roundResult),
    "round-open": onRound({ writes: false }, readReveal),
    "round-page": onRound({ writes: false }, readReveal),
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
