/** Turning the daily DM on and off. */
import type { Field, Form, View } from "../../chat/view.js";
import { isPaused } from "../../scheduling/calendar.js";
import { formatWeekdays } from "../../scheduling/span-text.js";
import { formatTime, parseTime } from "../../scheduling/time-text.js";
import { parseZone } from "../../scheduling/zone-text.js";
import type { Learner } from "../../storage/tables/learners.js";
import { encodeAction } from "../actions.js";
import type { PlatformLookups } from "../core/lookups.js";
import type { LearnerContext } from "../core/context.js";
import { bold, button, code, command, message, quoted, type Part } from "../views/parts.js";
import { nextQuizSentence, reschedule, setZone } from "./timetable.js";

const DEFAULT_MINUTE = 9 * 60;

export function timeField(value: string, { required }: { required: boolean }): Field {
  const label = required ? "Your local time" : "Daily quiz time (empty for none)";
  return { kind: "text", id: "time", label, required, multiline: false, maxLength: 20, value, placeholder: "09:00" };
}

export function zoneField(zone: string | undefined, { required }: { required: boolean }): Field {
  const label = "Time zone or nearest big city";
  return {
    kind: "text",
    id: "zone",
    label,
    required,
    multiline: false,
    maxLength: 64,
    value: zone ?? "",
    placeholder: "Europe/Berlin",
  };
}

export function knownZone(learner: Learner): string | undefined {
  return learner.zoneSource === "default" ? undefined : learner.zone;
}

export function dailyForm(learner: Learner): Form {
  const time = timeField(formatTime(learner.dailyMinute ?? DEFAULT_MINUTE), { required: true });
  const fields = [time, zoneField(knownZone(learner), { required: true })];
  return { title: "Daily quiz", action: encodeAction({ verb: "daily-form" }), intro: [], fields, submitLabel: "Save" };
}

export function badTime(text: string): Part[] {
  return ["I could not read the time ", quoted(text), ". Write it like ", code("09:00"), " or ", code("9pm"), "."];
}

export function badZone(text: string, kind: "ambiguous" | "unknown"): Part[] {
  if (kind === "ambiguous") return [quoted(text), " stands for more than one time zone."];
  return [
    "I do not know the time zone ",
    quoted(text),
    ". Name a big city near you, or a zone such as ",
    code("Europe/Berlin"),
    ".",
  ];
}

export function dailySentence({ dailyWeekdays, dailyMinute, zone }: Learner): string {
  return `${formatWeekdays(dailyWeekdays)} at ${formatTime(dailyMinute ?? DEFAULT_MINUTE)}, ${zone} time`;
}

/** Gives the reason where it could not be done. */
export function switchOn(context: LearnerContext, lookups: PlatformLookups): string | undefined {
  const { learner } = context;
  learner.dmChannelId = lookups.dmChannelId ?? learner.dmChannelId;
  if (learner.dmChannelId === null)
    return `I could not open a DM with you, so the daily quiz is off. ${lookups.dmFailure ?? ""}`.trim();
  if (learner.dailyState === "blocked") learner.notice = null;
  learner.dailyState = "on";
  learner.enrolled = true;
  learner.ignoredDailies = 0;
  reschedule(context);
  return undefined;
}

export function optIn(
  context: LearnerContext,
  lookups: PlatformLookups,
  typed: { time?: string; zone?: string },
): View {
  const { learner } = context;
  const again = button("Set time and zone", { verb: "daily-form" }, { style: "primary" });
  const minute = typed.time ? parseTime(typed.time) : (learner.dailyMinute ?? DEFAULT_MINUTE);
  if (minute === undefined) return message(badTime(typed.time ?? ""), again);
  if (typed.zone) {
    const read = parseZone(typed.zone);
    if (read.kind !== "zone") {
      const choices = read.zones.slice(0, 4).map((zone) => button(zone, { verb: "daily", minute, zone }));
      return message(
        [...badZone(typed.zone, read.kind), choices.length > 0 ? " Which one do you mean?" : ""],
        ...choices,
        choices.length === 0 && again,
      );
    }
    setZone(context, read.zone, "chosen");
  } else if (lookups.profileZone !== undefined) {
    setZone(context, lookups.profileZone, "profile");
  }
  learner.dailyMinute = minute;
  if (learner.zoneSource === "default") {
    return message(
      ["Which time zone are you in? For example: ", command("quiz", `daily ${formatTime(minute)} Europe/Berlin`)],
      again,
    );
  }
  const failure = switchOn(context, lookups);
  if (failure !== undefined) return message([failure]);
  const paused = isPaused(learner, context.now) ? [" You are paused; ", command("quiz", "resume"), " ends that."] : [];
  return message(
    [bold("Your daily quiz is on:"), ` ${dailySentence(learner)}.${nextQuizSentence(context)}`, ...paused],
    button(learner.sessionId === null ? "Start a quiz now" : "Back to the quiz", { verb: "quiz" }),
  );
}

export async function switchOff(context: LearnerContext): Promise<void> {
  context.learner.dailyState = "off";
  reschedule(context);
  await context.db.outbox.removeDailies(context.learner.id);
}

export async function optOut(context: LearnerContext): Promise<View> {
  const opening = context.learner.dailyState === "off" ? "You get no daily quiz." : "No more daily quizzes.";
  await switchOff(context);
  return message([
    `${opening} Your progress is kept, and `,
    command("quiz", "now"),
    " works any time. ",
    command("quiz", "daily"),
    " starts the DMs.",
  ]);
}
