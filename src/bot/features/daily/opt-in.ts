/** Turning the daily DM on and off. */
import type { Form, View } from "../../../chat/view.js";
import { isPaused } from "../../../scheduling/calendar.js";
import { formatTime, parseTime } from "../../../scheduling/time-text.js";
import { parseZone } from "../../../scheduling/zone-text.js";
import type { Learner } from "../../../storage/tables/learners.js";
import type { LearnerContext, RequestContext } from "../../core/context.js";
import { setZone, switchOff, switchOn } from "../../core/daily.js";
import { formOf, timeField, zoneField } from "../../views/forms.js";
import { button, message } from "../../views/parts.js";
import { bold, command, prose } from "../../views/text.js";
import { badTime, badZone, dailySentence, DEFAULT_MINUTE, knownZone, nextQuizSentence } from "../../views/times.js";

export function dailyForm(learner: Learner): Form {
  const time = timeField(formatTime(learner.dailyMinute ?? DEFAULT_MINUTE), { required: true });
  const fields = [time, zoneField(knownZone(learner), { required: true })];
  return formOf("Daily quiz", { verb: "daily-form" }, { fields });
}

export function optIn(context: RequestContext, typed: { time?: string; zone?: string }): View {
  const { learner, lookups } = context;
  const again = button("Set time and zone", { verb: "daily-form" }, { style: "primary" });
  const minute = typed.time ? parseTime(typed.time) : (learner.dailyMinute ?? DEFAULT_MINUTE);
  if (minute === undefined) return message(badTime(typed.time ?? ""), again);
  if (typed.zone) {
    const read = parseZone(typed.zone);
    if (read.kind !== "zone") {
      const choices = read.zones.slice(0, 4).map((zone) => button(zone, { verb: "daily", minute, zone }));
      if (choices.length === 0) return message(badZone(typed.zone, read.kind), again);
      return message([badZone(typed.zone, read.kind), " Which one do you mean?"], ...choices);
    }
    setZone(context, read.zone, "chosen");
  } else if (lookups.profileZone !== undefined) {
    setZone(context, lookups.profileZone, "profile");
  }
  learner.dailyMinute = minute;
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
