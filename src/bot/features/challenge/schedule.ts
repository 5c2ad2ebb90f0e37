/** Challenges that recur. */
import type { Options } from "../../../chat/commands.js";
import type { PlatformName } from "../../../chat/request.js";
import type { View } from "../../../chat/view.js";
import { dateOwed, MONDAY_TO_FRIDAY, nextOccurrence } from "../../../scheduling/recurrence.js";
import { formatWeekdays, parseWeekdays } from "../../../scheduling/span-text.js";
import { formatTime, parseTime } from "../../../scheduling/time-text.js";
import { parseZone } from "../../../scheduling/zone-text.js";
import type { Schedule } from "../../../storage/tables/schedules.js";
import type { LearnerContext, TransactionContext } from "../../core/context.js";
import type { CommandInput } from "../../core/feature.js";
import { button, isRefusal, list, message, note, paragraph, prepend, refusal, row, viewOf } from "../../views/parts.js";
import { command, prose, rich } from "../../views/text.js";
import { badDays, badTime, badZone, knownZone, localTime } from "../../views/times.js";
import { describeFormat, readFormat } from "./format.js";
import { tellStarter } from "./round-messages.js";
import { openChallenge, stopChallenge } from "./rounds.js";
import type { ChannelContext } from "./start.js";

const MAX_SCHEDULES_IN_CHANNEL = 5;
/** By default, the questions share a working day. */
const DEFAULT_SECONDS = 8 * 3600;
const RETRY_WHILE_BUSY_MS = 60_000;

const EXAMPLE = command("challenge schedule weekdays 10:00 Europe/Berlin");
export const MANAGERS_ONLY = message(
  "Only someone who manages this channel, or the whole server or workspace, can change its schedules.",
);

function describe(schedule: Omit<Schedule, "id">): string {
  const { weekdays, minuteOfDay, zone, format, nextAt } = schedule;
  const coming = nextAt === null ? "" : ` Next: ${localTime(zone, nextAt)}.`;
  return `${describeFormat(format)}, ${formatWeekdays(weekdays)} at ${formatTime(minuteOfDay)}, ${zone} time.${coming}`;
}

async function listSchedules({ db, channel }: ChannelContext): Promise<View> {
  const { communityId, channelId, manages } = channel;
  const schedules = await db.schedules.inChannel(communityId, channelId);
  if (schedules.length === 0)
    return message(prose`Nothing is scheduled in this channel. A manager can add a challenge like this: ${EXAMPLE}`);
  const removals = schedules.map(({ id }, index) =>
    button(`Remove ${index + 1}`, { verb: "unschedule", schedule: id }, { style: "danger" }),
  );
  const items = schedules.map((it) => rich(describe(it)));
  return viewOf("This channel's schedules", [
    paragraph("Scheduled in this channel:"),
    list(items, { ordered: true }),
    manages && row(...removals),
  ]);
}

function readZone(context: LearnerContext, typed: string | undefined): string | View {
  if (typed === undefined)
    return knownZone(context.learner) ?? message(prose`Which time zone? For example: ${EXAMPLE}`);
  const read = parseZone(typed);
  return read.kind === "zone" ? read.zone : refusal(typed, badZone(typed, read.kind, read.zones));
}

/** A word that is no zone is read as a topic. If it is no topic either, it may be a zone with a slip in it. */
function asMistypedZone(view: View): View | undefined {
  if (!isRefusal(view)) return undefined;
  const read = parseZone(view.refused);
  if (read.kind !== "unknown" || read.zones.length === 0) return undefined;
  return refusal(view.refused, badZone(view.refused, read.kind, read.zones));
}

async function addSchedule(context: ChannelContext, options: Options): Promise<View> {
  const { db, learner, channel, now } = context;
  if (!channel.manages) return MANAGERS_ONLY;
  const weekdays = options.days === undefined ? MONDAY_TO_FRIDAY : parseWeekdays(options.days);
  if (weekdays === undefined) return refusal(options.days ?? "", badDays(options.days ?? ""));
  const format = await readFormat(context, options, (questions) => Math.floor(DEFAULT_SECONDS / questions / 60) * 60);
  if ("blocks" in format) return (options.zone === undefined && asMistypedZone(format)) || format;
  if (options.time === undefined) return message(prose`At what time? For example: ${EXAMPLE}`);
  const minuteOfDay = parseTime(options.time);
  if (minuteOfDay === undefined) return refusal(options.time, badTime(options.time));
  const zone = readZone(context, options.zone);
  if (typeof zone !== "string") return zone;
  await db.communities.lockRow(channel.communityId);
  const others = await db.schedules.inChannel(channel.communityId, channel.channelId);
  const replaced = others.find((it) => it.weekdays === weekdays && it.minuteOfDay === minuteOfDay && it.zone === zone);
  if (replaced !== undefined) await db.schedules.remove(replaced.id);
  else if (others.length >= MAX_SCHEDULES_IN_CHANNEL) {
    const full = paragraph(`A channel can have ${MAX_SCHEDULES_IN_CHANNEL} schedules; remove one first.`);
    return prepend(await listSchedules(context), full);
  }
  const recurrence = { zone, minuteOfDay, weekdays, lastDate: null };
  const where = { communityId: channel.communityId, realm: context.account.realm, channelId: channel.channelId };
  const nextAt = new Date(nextOccurrence(recurrence, now));
  await db.schedules.create({ ...where, ...recurrence, creatorId: learner.id, format, nextAt });
  return prepend(await listSchedules(context), note(replaced === undefined ? "Added." : "Changed."));
}

export function onlyLists({ options }: CommandInput): boolean {
  return Object.keys(options).length === 0 || options.action !== undefined;
}

export async function scheduleCommand(context: ChannelContext, input: CommandInput): Promise<View> {
  if (!onlyLists(input)) return addSchedule(context, input.options);
  const listed = await listSchedules(context);
  if (Object.keys(input.options).length <= 1) return listed;
  return prepend(listed, paragraph("Nothing has changed. A schedule is removed with its button in this list."));
}

export async function removeSchedule(context: ChannelContext, id: number): Promise<View> {
  const { db, channel } = context;
  const own = (await db.schedules.inChannel(channel.communityId, channel.channelId)).some((it) => it.id === id);
  if (own) await db.schedules.remove(id);
  return prepend(await listSchedules(context), note(own ? "Removed." : "That schedule was gone already."));
}

/**
 * Returns false where the channel is busy. The schedule's own previous challenge is stopped if it is on its last
 * question.
 */
async function startScheduled(
  transaction: TransactionContext,
  platform: PlatformName,
  schedule: Schedule,
): Promise<boolean> {
  const { db } = transaction;
  const { id, communityId, realm, channelId, creatorId, format } = schedule;
  const open = await db.challenges.openRound(platform, channelId);
  if (open !== undefined) {
    if (open.challenge.scheduleId !== id || open.number < open.challenge.format.questions) return false;
    await stopChallenge(transaction, open);
  }
  const where = { platform, realm, channelId, communityId };
  const challenge = { ...where, starterId: creatorId, scheduleId: id, format, ranked: true };
  if ((await openChallenge(transaction, challenge)) === undefined) {
    await db.schedules.remove(id);
    const reason = "since its cards are no longer in the decks";
    await tellStarter(
      transaction,
      challenge,
      `I removed your challenge schedule (${describeFormat(format)}), ${reason}.`,
    );
  }
  return true;
}

export async function runScheduleIfDue(
  transaction: TransactionContext,
  id: number,
  platform: PlatformName,
): Promise<void> {
  const { db, now } = transaction;
  const schedule = await db.schedules.find(id);
  if (schedule?.nextAt == null || schedule.nextAt.getTime() > now) return;
  const date = dateOwed(schedule, now);
  if (date !== undefined && !(await startScheduled(transaction, platform, schedule))) {
    if (dateOwed(schedule, now + RETRY_WHILE_BUSY_MS) !== date) {
      const text = "Your scheduled challenge was skipped today, since another one ran in its channel all day.";
      await tellStarter(transaction, { platform, starterId: schedule.creatorId }, text);
    }
    return db.schedules.update(id, { nextAt: new Date(now + RETRY_WHILE_BUSY_MS) });
  }
  const lastDate = date ?? schedule.lastDate;
  return db.schedules.update(id, { lastDate, nextAt: new Date(nextOccurrence({ ...schedule, lastDate }, now)) });
}
