/** Which part of team play a request belongs to. */
import type { Command } from "../../chat/commands.js";
import type { Place } from "../../chat/request.js";
import type { ChallengeAction } from "../actions.js";
import type { PlatformLookups } from "../core/lookups.js";
import { textOf, type Values } from "../form-values.js";
import type { Outcome, LearnerContext } from "../core/context.js";
import { ANSWER_FIELD } from "../views/card.js";
import { helpView } from "../views/help.js";
import { command, inPlace, message, privately } from "../views/parts.js";
import { boardView, leaderboard, teamReport } from "./board.js";
import { answerRound, enrol, ROUND_GONE, roundAt, roundResult } from "./play.js";
import { addSchedule, listSchedules, removeSchedule } from "./schedule.js";
import { startChallenge, stopByHand, type ChallengeChannel } from "./start.js";

const NEEDS_CHANNEL = privately(
  message(["Challenges are played in a channel on Discord or Slack. Here, try ", command("quiz", "now"), "."]),
);

async function channelAt(
  { db, learner }: LearnerContext,
  { manages = false }: PlatformLookups,
  place: Place,
): Promise<ChallengeChannel | undefined> {
  if (place.isBotDm || place.communityId === undefined) return undefined;
  const community = await db.communities.findOrCreate({ platform: learner.platform, externalId: place.communityId });
  return { community, channelId: place.channelId, manages };
}

export async function challengeCommand(
  context: LearnerContext,
  lookups: PlatformLookups,
  place: Place,
  { subcommand, options }: Command,
): Promise<Outcome> {
  const channel = await channelAt(context, lookups, place);
  if (channel === undefined) return NEEDS_CHANNEL;
  switch (subcommand) {
    case "start":
      return startChallenge(context, channel, options);
    case "stop":
      return stopByHand(context, channel);
    case "schedule":
      return privately(
        await (Object.keys(options).length === 0
          ? listSchedules(context, channel)
          : addSchedule(context, channel, options)),
      );
    case "leaderboard":
      return privately(await leaderboard(context, channel, options.period));
    case "report":
      return privately(await teamReport(context, channel));
    default:
      return privately(helpView({ sessionOpen: false, only: "challenge" }));
  }
}

export async function challengeAction(
  context: LearnerContext,
  lookups: PlatformLookups,
  place: Place,
  action: ChallengeAction,
  values: Values,
): Promise<Outcome> {
  if (action.verb === "enrol") return enrol(context);
  if ("round" in action) {
    const round = await roundAt(context.db, context.learner.platform, place, action.round);
    if (round === undefined) return ROUND_GONE;
    if (action.verb === "round-result") return roundResult(context, round);
    if (action.verb === "round-type") return answerRound(context, round, { text: textOf(values, ANSWER_FIELD) });
    return answerRound(context, round, action.verb === "round-pass" ? "pass" : { slot: action.slot });
  }
  const channel = await channelAt(context, lookups, place);
  if (channel === undefined) return NEEDS_CHANNEL;
  switch (action.verb) {
    case "unschedule":
      return inPlace(await removeSchedule(context, channel, action.schedule));
    case "board-after":
      return privately(await boardView(context, channel, "week"));
    case "board-presence":
      context.learner.offBoard = action.presence === "off";
      await context.save();
      return inPlace(await boardView(context, channel, action.period));
    case "board":
      return inPlace(await boardView(context, channel, action.period));
  }
}
