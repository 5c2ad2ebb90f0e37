/** Turning the daily DM on and off, and pausing it. */
import type { Options } from "../../../chat/commands.js";
import type { Form, View } from "../../../chat/view.js";
import { isPaused, pause, resume } from "../../../scheduling/calendar.js";
import { parseComingDate } from "../../../scheduling/date-text.js";
import { localDate, studyDay } from "../../../scheduling/days.js";
import { parseDays, parseWeekdays } from "../../../scheduling/span-text.js";
import { formatTime, parseTime } from "../../../scheduling/time-text.js";
import { parseZone } from "../../../scheduling/zone-text.js";
import type { Learner } from "../../../storage/tables/learners.js";
import type { LearnerContext, RequestContext } from "../../core/context.js";
import { reschedule, setZone, switchOff, switchOn } from "../../core/daily.js";
import { studiedToday } from "../../core/streak.js";
import { formOf, timeField, zoneField } from "../../views/forms.js";
import { button, message, refusal } from "../../views/parts.js";
import { dailyOffer } from "../../views/summary.js";
import { bold, command, prose, quoted } from "../../views/text.js";
import {
  badDays,
  badTime,
  badZone,
  dailySentence,
  DEFAULT_MINUTE,
  knownZone,
  nextQuizSentence,
  pauseSentence,
} from "../../views/times.js";

const MAX_PAUSE_DAYS = 365;

export function dailyForm(learner: Learner): Form {
  const time = timeField(formatTime(learner.dailyMinute ?? DEFAULT_MINUTE), { required: true });
  const fields = [time, zoneField(knownZone(learner), { required: true })];
  return formOf("Daily quiz", { verb: "daily-form" }, { fields });
}

export function optIn(context: RequestContext, typed: { time?: string; zone?: string; days?: string }): View {
  const { learner, lookups } = context;
  const again = button("Set time and zone", { verb: "daily-form" }, { style: "primary" });
  const minute = typed.time ? parseTime(typed.time) : (learner.dailyMinute ?? DEFAULT_MINUTE);
  if (minute === undefined) return refusal(typed.time ?? "", badTime(typed.time ?? ""), again);
  const weekdays = typed.days ? parseWeekdays(typed.days) : learner.dailyWeekdays;
  if (weekdays === undefined) return refusal(typed.days ?? "", badDays(typed.days ?? ""));
  if (typed.zone) {
    const read = parseZone(typed.zone);
    if (read.kind !== "zone") {
      const choices = read.zones
        .slice(0, 4)
        .map((zone) =>
          button(zone, typed.days ? { verb: "daily-on", minute, zone, weekdays } : { verb: "daily", minute, zone }),
        );
      if (choices.length === 0) return refusal(typed.zone, badZone(typed.zone, read.kind), again);
      return message([badZone(typed.zone, read.kind), " Which one do you mean?"], ...choices);
    }
    setZone(context, read.zone, "chosen");
  } else if (lookups.profileZone !== undefined) {
    setZone(context, lookups.profileZone, "profile");
  }
  learner.dailyMinute = minute;
  learner.dailyWeekdays = weekdays;
  const example = command(`quiz daily ${formatTime(minute)} Europe/Berlin`);
  if (learner.zoneSource === "default")
    return message(prose`Which time zone are you in? For example: ${example}`, again);
  const failure = switchOn(context);
  if (failure !== undefined) return message(failure);
  const paused = isPaused(learner, context.now) ? [" You are paused; ", command("quiz resume"), " ends that."] : [];
  return message(
    [bold("Your daily quiz is on:"), ` ${dailySentence(learner)}.${nextQuizSentence(context)}`, ...paused],
    button(learner.sessionId === null ? "Start a quiz now" : "Back to the quiz", { verb: "quiz" }),
  );
}

export async function optOut(context: LearnerContext): Promise<View> {
  const opening = context.learner.dailyState === "off" ? "You get no daily quiz." : "No more daily quizzes.";
  await switchOff(context);
  return message(prose`${opening} Your progress is kept, and ${command("quiz now")} works any time.
    ${command("quiz daily")} starts the DMs.`);
}

export async function pauseQuiz(context: LearnerContext, { days: typed, until: typedEnd }: Options): Promise<View> {
  const { learner, account, now } = context;
  const days = typed === undefined ? undefined : parseDays(typed);
  if (typed !== undefined && (days === undefined || days < 1 || days > MAX_PAUSE_DAYS)) {
    return refusal(
      typed,
      prose`${quoted(typed)} is not a number of days from 1 to ${MAX_PAUSE_DAYS}. Try
      ${command("quiz pause 14")}, or leave the number out.`,
    );
  }
  const date = localDate(now, learner.zone);
  const until = typedEnd === undefined ? undefined : (parseComingDate(typedEnd, date) ?? date);
  if (until !== undefined && days !== undefined) return refusal("", ["Give a number of days or a date, not both."]);
  if (until !== undefined && (until <= date || until > date + MAX_PAUSE_DAYS)) {
    return refusal(
      "",
      prose`${quoted(typedEnd ?? "")} is none of the next ${MAX_PAUSE_DAYS} days. Try ${command("quiz pause until monday")}.`,
    );
  }
  const quizStillToCome =
    account.nextDailyAt !== null && studyDay(account.nextDailyAt.getTime(), learner.zone) <= context.today.studyDay;
  Object.assign(learner, pause(learner, now, { days, until, studiedToday: studiedToday(context), quizStillToCome }));
  reschedule(context);
  await context.db.outbox.removeDailies(learner.id);
  return message(
    prose`${bold(pauseSentence(learner))} No DMs come, no cards pile up, and your streak is kept.`,
    button("Resume now", { verb: "resume" }),
  );
}

export function resumeQuiz(context: RequestContext): View {
  const { learner, now } = context;
  const wasHeld = isPaused(learner, now) || learner.dailyState === "ignored" || learner.dailyState === "blocked";
  Object.assign(learner, resume(learner, now));
  const opening = wasHeld ? bold("Welcome back.") : "You were not paused.";
  const start = button("Start a quiz now", { verb: "quiz" });
  if (learner.dailyState === "off") return message([opening, " You get no daily quiz."], start, dailyOffer());
  const failure = wasHeld ? switchOn(context) : undefined;
  return message(failure ?? [opening, ` Your daily quiz is on.${nextQuizSentence(context)}`], start);
}
