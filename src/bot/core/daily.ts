/** The state of a learner's daily DM. Code that changes their time, zone, days or pause must then call `reschedule`. */
import { isPaused, moveTo } from "../../scheduling/calendar.js";
import { startOfStudyDay } from "../../scheduling/days.js";
import { nextOccurrence, type Recurrence } from "../../scheduling/recurrence.js";
import type { Learner, ZoneSource } from "../../storage/tables/learners.js";
import type { LearnerContext, RequestContext } from "./context.js";

export function recurrenceOf(learner: Learner): Recurrence | undefined {
  const { zone, dailyState, dailyMinute, dailyWeekdays, lastDailyDate } = learner;
  if (dailyState !== "on" || dailyMinute === null) return undefined;
  return { zone, minuteOfDay: dailyMinute, weekdays: dailyWeekdays, lastDate: lastDailyDate };
}

function nextDaily({ learner, now }: LearnerContext): number | undefined {
  const recurrence = recurrenceOf(learner);
  if (recurrence === undefined) return undefined;
  if (!isPaused(learner, now)) return nextOccurrence(recurrence, now);
  if (learner.pauseUntil === null) return undefined;
  return nextOccurrence(recurrence, startOfStudyDay(learner.pauseUntil, learner.zone) - 1);
}

export function reschedule(context: LearnerContext): void {
  const at = nextDaily(context);
  context.account.nextDailyAt = at === undefined ? null : new Date(at);
}

export function setZone(context: LearnerContext, zone: string, zoneSource: ZoneSource): void {
  Object.assign(context.learner, moveTo(context.learner, zone, context.now), { zoneSource });
}

/** Turns the daily DM on, or returns the reason why it could not. */
export function switchOn(context: RequestContext): string | undefined {
  const { learner, account, lookups } = context;
  account.dmChannelId = lookups.dmChannelId ?? account.dmChannelId;
  if (account.dmChannelId === null)
    return `I could not open a DM with you, so the daily quiz is off. ${lookups.dmFailure ?? ""}`.trim();
  if (learner.dailyState === "blocked") learner.notice = null;
  learner.dailyState = "on";
  learner.enrolled = true;
  learner.ignoredDailies = 0;
  reschedule(context);
  return undefined;
}

export async function switchOff(context: LearnerContext): Promise<void> {
  context.learner.dailyState = "off";
  reschedule(context);
  await context.db.outbox.removeDailies(context.learner.id);
}
