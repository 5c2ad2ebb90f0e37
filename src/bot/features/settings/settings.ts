import type { Block, Form, Rich, View } from "../../../chat/view.js";
import { isPaused } from "../../../scheduling/calendar.js";
import { EVERY_DAY, MONDAY_TO_FRIDAY } from "../../../scheduling/recurrence.js";
import { MAX_SESSION_SIZE } from "../../../scheduling/session-plan.js";
import { formatWeekdays } from "../../../scheduling/span-text.js";
import { formatTime, parseTime } from "../../../scheduling/time-text.js";
import { parseZone } from "../../../scheduling/zone-text.js";
import type { LearnerContext, RequestContext } from "../../core/context.js";
import { reschedule, setZone, switchOff, switchOn } from "../../core/daily.js";
import { chooseDecks, decksField, isChosen } from "../../core/deck-choice.js";
import { formOf, selectField, textField, textOf, timeField, zoneField, type Values } from "../../views/forms.js";
import { button, heading, list, note, paragraph, prepend, row, viewOf } from "../../views/parts.js";
import { bold, command, count, prose, quoted, rich, shorten, type Part } from "../../views/text.js";
import { badTime, badZone, dailySentence, knownZone, nextQuizSentence, pauseSentence } from "../../views/times.js";
import { schedulerName } from "./scheduler.js";

function dailyLine(context: LearnerContext): Rich {
  const { learner } = context;
  if (learner.dailyState === "off") return rich("off");
  if (learner.dailyState === "on") return rich(`${dailySentence(learner)}.${nextQuizSentence(context)}`);
  const why = learner.dailyState === "ignored" ? "after a quiet week" : "because I could not DM you";
  return rich(`stopped ${why}; `, command("quiz resume"), " starts it again");
}

export async function settingsView(context: LearnerContext): Promise<View> {
  const { db, learner } = context;
  const decks = await db.catalog.decks(context.scope);
  const titles = decks.filter((deck) => isChosen(learner, deck)).map((deck) => deck.title);
  const suspended = await db.progress.countSuspended(learner.id);
  const items = [
    rich(bold("Daily quiz:"), " ", dailyLine(context)),
    ...(isPaused(learner, context.now) ? [rich(pauseSentence(learner))] : []),
    rich(bold("Time zone:"), ` ${knownZone(learner) ?? "not set, so days follow UTC"}`),
    rich(bold("Session:"), ` up to ${count(learner.sessionSize, "card")}`),
    rich(bold("Decks:"), ` ${titles.length === decks.length ? "all" : shorten(titles.join(", "), 500) || "none"}`),
    rich(bold("Scheduler:"), ` ${schedulerName(learner)}`),
  ];
  const buttons = row(
    button("Change settings", { verb: "settings-form" }),
    button("Change scheduler", { verb: "scheduler-form" }),
    suspended > 0 && button(`Restore ${count(suspended, "suspended card")}`, { verb: "restore" }),
  );
  return viewOf("Your settings", [heading("Settings"), list(items), buttons]);
}

const DAYS: Record<string, number> = { all: EVERY_DAY, weekdays: MONDAY_TO_FRIDAY };

export async function settingsForm(context: LearnerContext): Promise<Form> {
  const { learner } = context;
  const size = String(learner.sessionSize);
  const time = learner.dailyState === "off" || learner.dailyMinute === null ? "" : formatTime(learner.dailyMinute);
  const chosen = Object.keys(DAYS).find((name) => DAYS[name] === learner.dailyWeekdays) ?? "same";
  const days = [
    { label: "Every day", value: "all" },
    { label: "Weekdays only", value: "weekdays" },
    ...(chosen === "same" ? [{ label: `Only ${formatWeekdays(learner.dailyWeekdays)}`, value: chosen }] : []),
  ];
  const fields = [
    await decksField(context),
    textField("size", `Cards in a session (1 to ${MAX_SESSION_SIZE})`, { required: true, maxLength: 3, value: size }),
    timeField(time, { required: false }),
    zoneField(knownZone(learner), { required: false }),
    selectField("days", "Daily quiz days", days, chosen),
  ];
  return formOf("Settings", { verb: "settings-form" }, { fields });
}

function applySize({ learner }: LearnerContext, text: string): Part | undefined {
  const size = /^\d+$/.test(text) ? Number(text) : 0;
  if (size < 1 || size > MAX_SESSION_SIZE)
    return prose`A session has 1 to ${MAX_SESSION_SIZE} cards, not ${quoted(text)}.`;
  learner.sessionSize = size;
  return undefined;
}

function applyZone(context: LearnerContext, text: string): Part | undefined {
  if (text === "" || text === knownZone(context.learner)) return undefined;
  const read = parseZone(text);
  if (read.kind !== "zone") return badZone(text, read.kind, read.zones);
  setZone(context, read.zone, "chosen");
  return undefined;
}

async function applyTime(context: RequestContext, text: string): Promise<Part | undefined> {
  if (text === "") return switchOff(context).then(() => undefined);
  const minute = parseTime(text);
  if (minute === undefined) return badTime(text);
  context.learner.dailyMinute = minute;
  if (context.learner.zoneSource === "default") return "The daily quiz needs your time zone too.";
  return switchOn(context);
}

/** Each field stands alone: one that cannot be read keeps its old value, and the others are saved. */
export async function saveSettings(context: RequestContext, values: Values): Promise<View> {
  context.learner.dailyWeekdays = DAYS[textOf(values, "days")] ?? context.learner.dailyWeekdays;
  const complaints = [
    await chooseDecks(context, values),
    applySize(context, textOf(values, "size")),
    applyZone(context, textOf(values, "zone")),
    await applyTime(context, textOf(values, "time")),
  ].flatMap((complaint): Block[] => (complaint === undefined ? [] : [paragraph(complaint)]));
  reschedule(context);
  const saved = note(complaints.length === 0 ? "Saved." : "The rest is saved.");
  return prepend(await settingsView(context), ...complaints, saved);
}

export async function restoreSuspended(context: LearnerContext): Promise<View> {
  await context.db.progress.setSuspended({ learnerId: context.learner.id }, false);
  return prepend(await settingsView(context), note("Your suspended cards are back."));
}
