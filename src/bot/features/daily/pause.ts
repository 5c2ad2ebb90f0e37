import type { View } from "../../../chat/view.js";
import { isPaused, pause, resume } from "../../../scheduling/calendar.js";
import { studyDay } from "../../../scheduling/days.js";
import type { LearnerContext, RequestContext } from "../../core/context.js";
import { reschedule, switchOn } from "../../core/daily.js";
import { studiedToday } from "../../core/streak.js";
import { button, message } from "../../views/parts.js";
import { dailyOffer } from "../../views/summary.js";
import { bold, command, prose, quoted } from "../../views/text.js";
import { nextQuizSentence, pauseSentence } from "../../views/times.js";

const MAX_PAUSE_DAYS = 365;

function parseDays(text: string): number | undefined {
  const match = /^(?:for\s+)?(\d{1,4})\s*(?:d|days?|(w|weeks?))?$/i.exec(text.trim());
  const days = match === null ? 0 : Number(match[1]) * (match[2] === undefined ? 1 : 7);
  return days >= 1 && days <= MAX_PAUSE_DAYS ? days : undefined;
}

export async function pauseQuiz(context: LearnerContext, typed: string | undefined): Promise<View> {
  const { learner, account, now } = context;
  const days = typed === undefined ? undefined : parseDays(typed);
  if (typed !== undefined && days === undefined) {
    return message(prose`${quoted(typed)} is not a number of days from 1 to ${MAX_PAUSE_DAYS}. Try
      ${command("quiz pause 14")}, or leave the number out.`);
  }
  const quizStillToCome =
    account.nextDailyAt !== null && studyDay(account.nextDailyAt.getTime(), learner.zone) <= context.today.studyDay;
  Object.assign(learner, pause(learner, now, { days, studiedToday: studiedToday(context), quizStillToCome }));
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
