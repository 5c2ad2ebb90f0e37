/** Starting and stopping a challenge by a command. */
import type { Reply } from "../../../chat/request.js";
import type { View } from "../../../chat/view.js";
import type { RequestContext } from "../../core/context.js";
import type { Outcome } from "../../core/deferred.js";
import type { CommandInput } from "../../core/feature.js";
import { message, privately, privateMessage } from "../../views/parts.js";
import { command, prose, timeSpan } from "../../views/text.js";
import { describeFormat, noCardSuits, readFormat } from "./format.js";
import { nextStartIsRanked, RANKED_STARTS_A_DAY } from "./points.js";
import { openChallenge, stopChallenge } from "./rounds.js";

export interface ChannelContext extends RequestContext {
  /** The community's channel from which the request came, and whether the asker manages it. */
  readonly channel: { communityId: number; channelId: string; manages: boolean };
}

const HELD_UP = " The question is held up, and I will keep trying.";
const FOR_FUN = ` This one is just for fun: only your first ${RANKED_STARTS_A_DAY} challenges of a day give points.`;

function defaultSeconds(questions: number): number {
  return questions === 1 ? 5 * 60 : 60;
}

export async function startChallenge(context: ChannelContext, { options }: CommandInput): Promise<Outcome> {
  const { db, learner, account, services } = context;
  const { communityId, channelId } = context.channel;
  const { platform, realm } = account;
  const open = await db.challenges.openRound(platform, channelId);
  if (open !== undefined) {
    const until = open.closesAt === null ? [] : prose`, with its next reveal at ${timeSpan(open.closesAt)}`;
    return privateMessage(prose`A challenge is running here already${until}. Its starter or a manager can end it with
      ${command("challenge stop")}.`);
  }
  const format = await readFormat(context, options, defaultSeconds);
  if ("blocks" in format) return privately(format);
  const ranked = await nextStartIsRanked(context, communityId);
  const where = { platform, realm, channelId, communityId };
  const outboxKey = await openChallenge(context, { ...where, starterId: learner.id, scheduleId: null, format, ranked });
  if (outboxKey === undefined) return privately(noCardSuits(format));
  const started = `Started: ${describeFormat(format)}.`;
  const work = async (): Promise<View> => {
    const error = await services.sendNow(platform, outboxKey);
    if (error?.failure === "unreachable" || error?.failure === "refused")
      return message(`The challenge could not start. ${error.message}`);
    const late = error === undefined ? "" : HELD_UP;
    const fun = ranked ? "" : FOR_FUN;
    return message(prose`${started}${late}${fun} ${command("challenge stop")} ends it early.`);
  };
  return privately({ work, ifFailed: started + HELD_UP, placeholder: message("Posting the question…") });
}

export async function stopOnRequest(context: ChannelContext): Promise<Reply> {
  const { channelId, manages } = context.channel;
  const { platform, realm, learnerId } = context.account;
  const round = await context.db.challenges.openRound(platform, channelId);
  if (round === undefined) return privateMessage("No challenge is running here.");
  // A channel can be shared with another organisation, whose admins have no say here.
  if (!(manages && round.challenge.realm === realm) && round.challenge.starterId !== learnerId) {
    return privateMessage("Only whoever started this challenge, or someone who manages the channel, can stop it.");
  }
  await stopChallenge(context, round);
  return privateMessage("Stopped.");
}
