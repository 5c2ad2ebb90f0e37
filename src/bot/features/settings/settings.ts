import type { Block, Field, Form, Rich, View } from "../../../chat/view.js";
import { isPaused } from "../../../scheduling/calendar.js";
import { EVERY_DAY, MONDAY_TO_FRIDAY } from "../../../scheduling/recurrence.js";
import { MAX_SESSION_SIZE } from "../../../scheduling/session-plan.js";
import { formatTime, parseTime } from "../../../scheduling/time-text.js";
import { parseZone } from "../../../scheduling/zone-text.js";
import { encodeAction } from "../../actions.js";
import type { LearnerContext } from "../../core/context.js";
import { reschedule, setZone, switchOff, switchOn } from "../../core/daily.js";
import { chooseDecks, decksField, isChosen } from "../../core/deck-choice.js";
import { textOf, type Values } from "../../core/form-values.js";
import type { PlatformLookups } from "../../core/lookups.js";
import {
  bold,
  button,
  clip,
  command,
  count,
  note,
  paragraph,
  quoted,
  rich,
  row,
  withLead,
  type Part,
} from "../../views/parts.js";
import {
  badTime,
  badZone,
  dailySentence,
  knownZone,
  nextQuizSentence,
  pauseSentence,
  timeField,
  zoneField,
} from "../../views/times.js";
import { schedulerName } from "./scheduler.js";

function dailyLine(context: LearnerContext): Rich {
  const { learner } = context;
  if (learner.dailyState === "off") return rich("off");
  if (learner.dailyState === "on") return rich(`${dailySentence(learner)}.${nextQuizSentence(context)}`);
  const why = learner.dailyState === "ignored" ? "after a quiet week" : "because I could not DM you";
  return rich(`stopped ${why}; `, command("quiz", "resume"), " starts it again");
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
    rich(bold("Decks:"), ` ${titles.length === decks.length ? "all" : clip(titles.join(", "), 500) || "none"}`),
    rich(bold("Scheduler:"), ` ${schedulerName(learner)}`),
  ];
  const buttons = row(
    button("Change settings", { verb: "settings-form" }),
    button("Change scheduler", { verb: "scheduler-form" }),
    suspended > 0 && button(`Restore ${count(suspended, "suspended card")}`, { verb: "restore" }),
  );
  return {
    summary: "Your settings",
    blocks: [{ kind: "heading", text: "Settings" }, { kind: "list", items }, ...buttons],
  };
}

export async function settingsForm(context: LearnerContext): Promise<Form> {
  const { learner } = context;
  const size = {
    id: "size",
    label: `Cards in a session (1 to ${MAX_SESSION_SIZE})`,
    value: String(learner.sessionSize),
  };
  const days = [
    { label: "Every day", value: "all" },
    { label: "Weekdays only", value: "weekdays" },
  ];
  const selected = [learner.dailyWeekdays === EVERY_DAY ? "all" : "weekdays"];
  const fields: Field[] = [
    await decksField(context),
    { kind: "text", ...size, required: true, multiline: false, maxLength: 3 },
    timeField(learner.dailyState === "off" || learner.dailyMinute === null ? "" : formatTime(learner.dailyMinute), {
      required: false,
    }),
    zoneField(knownZone(learner), { required: false }),
    { kind: "select", id: "days", label: "Daily quiz days", required: true, multiple: false, choices: days, selected },
  ];
  return { title: "Settings", action: encodeAction({ verb: "settings-form" }), intro: [], fields, submitLabel: "Save" };
}

function applySize({ learner }: LearnerContext, text: string): Part[] | undefined {
  const size = /^\d+$/.test(text) ? Number(text) : 0;
  if (size < 1 || size > MAX_SESSION_SIZE)
    return [`A session has 1 to ${MAX_SESSION_SIZE} cards, not `, quoted(text), "."];
  learner.sessionSize = size;
  return undefined;
}

function applyZone(context: LearnerContext, text: string): Part[] | undefined {
  if (text === "" || text === knownZone(context.learner)) return undefined;
  const read = parseZone(text);
  if (read.kind !== "zone")
    return [...badZone(text, read.kind), read.zones.length > 0 ? ` Try ${read.zones.join(" or ")}.` : ""];
  setZone(context, read.zone, "chosen");
  return undefined;
}

async function applyTime(
  context: LearnerContext,
  lookups: PlatformLookups,
  text: string,
): Promise<Part | Part[] | undefined> {
  if (text === "") return switchOff(context).then(() => undefined);
  const minute = parseTime(text);
  if (minute === undefined) return badTime(text);
  context.learner.dailyMinute = minute;
  return context.learner.zoneSource === "default"
    ? "The daily quiz needs your time zone too."
    : switchOn(context, lookups);
}

/** Each field stands alone: one that cannot be read keeps its old value, and the others are saved. */
export async function saveSettings(context: LearnerContext, lookups: PlatformLookups, values: Values): Promise<View> {
  context.learner.dailyWeekdays = textOf(values, "days") === "weekdays" ? MONDAY_TO_FRIDAY : EVERY_DAY;
  const complaints = [
    await chooseDecks(context, values),
    applySize(context, textOf(values, "size")),
    applyZone(context, textOf(values, "zone")),
    await applyTime(context, lookups, textOf(values, "time")),
  ].flatMap((complaint): Block[] => (complaint === undefined ? [] : [paragraph(...[complaint].flat())]));
  reschedule(context);
  return withLead(
    await settingsView(context),
    ...complaints,
    note(complaints.length === 0 ? "Saved." : "The rest is saved."),
  );
}

export async function restoreSuspended(context: LearnerContext): Promise<View> {
  await context.db.progress.setSuspended({ learnerId: context.learner.id }, false);
  return withLead(await settingsView(context), note("Your suspended cards are back."));
}
