/** When a learner's next daily DM is due. Whatever changes their time, zone, days or pause ends in `reschedule`. */
import { DateTime } from "luxon";
import { isPaused, moveTo } from "../../scheduling/calendar.js";
import { startOfStudyDay } from "../../scheduling/days.js";
import { nextMoment, type Recurrence } from "../../scheduling/recurrence.js";
import type { Learner, ZoneSource } from "../../storage/tables/learners.js";
import type { LearnerContext } from "../core/context.js";

export function recurrenceOf(learner: Learner): Recurrence | undefined {
  const { zone, dailyState, dailyMinute, dailyWeekdays, lastDailyDate } = learner;
  if (dailyState !== "on" || dailyMinute === null) return undefined;
  return { zone, minuteOfDay: dailyMinute, weekdays: dailyWeekdays, lastDate: lastDailyDate };
}

function nextDaily({ learner, now }: LearnerContext): number | undefined {
  const recurrence = recurrenceOf(learner);
  if (recurrence === undefined) return undefined;
  if (!isPaused(learner, now)) return nextMoment(recurrence, now);
  return learner.pauseUntil === null
    ? undefined
    : nextMoment(recurrence, startOfStudyDay(learner.pauseUntil, learner.zone) - 1);
}

export function reschedule(context: LearnerContext): void {
  const at = nextDaily(context);
  context.learner.nextDailyAt = at === undefined ? null : new Date(at);
}

export function setZone(context: LearnerContext, zone: string, zoneSource: ZoneSource): void {
  Object.assign(context.learner, moveTo(context.learner, zone, context.now), { zoneSource });
}

/** "Tue 22 Dec at 09:00", on that zone's clock. */
export function localMoment(zone: string, at: Date): string {
  return DateTime.fromJSDate(at, { zone }).setLocale("en").toFormat("ccc d LLL 'at' HH:mm");
}

export function nextQuizSentence({ learner }: LearnerContext): string {
  return learner.nextDailyAt === null
    ? ""
    : ` The next one comes on ${localMoment(learner.zone, learner.nextDailyAt)}.`;
}
