/** Starting and stopping a challenge by hand. */
import type { Options } from "../../../chat/commands.js";
import type { Reply } from "../../../chat/request.js";
import type { View } from "../../../chat/view.js";
import type { LearnerContext } from "../../core/context.js";
import type { Outcome } from "../../core/deferred.js";
import { command, message, privately, rich } from "../../views/parts.js";
import { describeFormat, noCardSuits, readFormat } from "./format.js";
import { nextStartIsRanked, RANKED_STARTS_A_DAY } from "./points.js";
import { askRound, stopChallenge } from "./rounds.js";

/** A channel of a community, and whether the asker manages it. */
export interface ChallengeChannel {
  communityId: number;
  channelId: string;
  manages: boolean;
}

const HELD_UP = " The question is held up, and I will keep trying.";

function defaultSeconds(questions: number): number {
  return questions === 1 ? 5 * 60 : 60;
}

export async function startChallenge(
  context: LearnerContext,
  { communityId, channelId }: ChallengeChannel,
  options: Options,
): Promise<Outcome> {
  const { db, learner, account, services } = context;
  const { platform, realm } = account;
  const open = await db.challenges.openRound(platform, channelId);
  if (open !== undefined) {
    const until =
      open.closesAt === null
        ? ""
        : rich(", with its next reveal at ", { kind: "time", epochMs: open.closesAt.getTime() });
    return privately(
      message([
        "A challenge is running here already",
        until,
        ". Its starter or a manager can end it with ",
        command("challenge", "stop"),
        ".",
      ]),
    );
  }
  const format = await readFormat(context, options, defaultSeconds);
  if ("blocks" in format) return privately(format);
  const ranked = await nextStartIsRanked(context, learner.id, communityId);
  const where = { platform, realm, channelId, communityId };
  const challenge = await db.challenges.create({
    ...where,
    starterId: learner.id,
    scheduleId: null,
    startedAt: new Date(context.now),
    format,
    ranked,
  });
  const outboxKey = await askRound(context, challenge, 1);
  if (outboxKey === undefined) {
    await db.challenges.delete(challenge.id);
    return privately(noCardSuits(format));
  }
  const work = async (): Promise<View> => {
    const error = await services.sendNow(platform, outboxKey);
    if (error?.failure === "unreachable" || error?.failure === "refused")
      return message([`The challenge could not start. ${error.message}`]);
    const late = error === undefined ? "" : HELD_UP;
    const fun = ranked
      ? ""
      : ` This one is just for fun: only your first ${RANKED_STARTS_A_DAY} challenges of a day give points.`;
    return message([
      `Started: ${describeFormat(format)}.${late}${fun} `,
      command("challenge", "stop"),
      " ends it early.",
    ]);
  };
  return privately({
    work,
    ifFailed: `Started: ${describeFormat(format)}.${HELD_UP}`,
    placeholder: message(["Posting the question…"]),
  });
}

export async function stopByHand(context: LearnerContext, { channelId, manages }: ChallengeChannel): Promise<Reply> {
  const { platform, realm, learnerId } = context.account;
  const round = await context.db.challenges.openRound(platform, channelId);
  if (round === undefined) return privately(message(["No challenge is running here."]));
  // A channel can be shared with another organisation, whose admins have no say here.
  if (!(manages && round.challenge.realm === realm) && round.challenge.starterId !== learnerId) {
    return privately(
      message(["Only whoever started this challenge, or someone who manages the channel, can stop it."]),
    );
  }
  await stopChallenge(context, round);
  return privately(message(["Stopped."]));
}
