/** The daily DM. It is put in the outbox in the transaction that marks its date as done, so there is one a day. */
import type { SendError } from "../../../chat/platform-api.js";
import type { View } from "../../../chat/view.js";
import { isPaused } from "../../../scheduling/calendar.js";
import { epochMsOf } from "../../../scheduling/days.js";
import { dateOwed } from "../../../scheduling/recurrence.js";
import { withProfile, type LearnerContext } from "../../core/context.js";
import { recurrenceOf, reschedule } from "../../core/daily.js";
import { isChosen } from "../../core/deck-choice.js";
import type { SendContext } from "../../core/feature.js";
import { todaysQuestion } from "../../core/session/advance.js";
import { currentView } from "../../core/session/show.js";
import { button, message, paragraph, prepend } from "../../views/parts.js";
import { bold, command, count, prose } from "../../views/text.js";

const MAX_IGNORED_DAILIES = 7;
/** A DM is dropped when its day is over, but one for 23:59 still gets this long. */
const MIN_DELIVERY_WINDOW_MS = 15 * 60_000;

/** A learner whose chosen decks are all gone is told so and gets the standard ones, or their DMs would stop. */
async function replaceLostDecks({ db, learner, scope }: LearnerContext): Promise<View | undefined> {
  if (learner.deckIds === null || (await db.catalog.decks(scope)).some((deck) => isChosen(learner, deck)))
    return undefined;
  learner.deckIds = null;
  return message(
    "The decks that you had chosen have been removed, so your next quiz draws on all the standard ones.",
    button("Choose decks", { verb: "decks-form" }),
  );
}

async function todaysMessage(context: LearnerContext): Promise<View | undefined> {
  const { learner } = context;
  if (learner.ignoredDailies >= MAX_IGNORED_DAILIES) {
    learner.dailyState = "ignored";
    return message(
      prose`It has been a quiet week, so I have stopped the daily quiz. Your progress is kept; ${command("quiz resume")}
        starts it again.`,
      button("Resume", { verb: "resume" }),
    );
  }
  const current = await todaysQuestion(context, { resumeDrill: false });
  if (current === undefined) return replaceLostDecks(context);
  learner.ignoredDailies++;
  const view = prepend(await currentView(current), paragraph(bold("Your daily C++ quiz")));
  return { ...view, summary: `Your daily C++ quiz: ${count(current.session.plan.length, "card")}` };
}

export async function queueDaily(context: LearnerContext): Promise<void> {
  const { learner, account, now } = context;
  if (account.nextDailyAt === null || account.nextDailyAt.getTime() > now) return;
  const recurrence = isPaused(learner, now) ? undefined : recurrenceOf(learner);
  const slot = account.nextDailyAt.getTime();
  const justMissed = recurrence && now - slot < MIN_DELIVERY_WINDOW_MS ? dateOwed(recurrence, slot) : undefined;
  const date = recurrence && (dateOwed(recurrence, now) ?? justMissed);
  const view = date === undefined ? undefined : await todaysMessage(context);
  if (date !== undefined && view !== undefined && account.dmChannelId !== null) {
    learner.lastDailyDate = date;
    await context.db.outbox.add({
      purpose: "daily",
      platform: account.platform,
      realm: account.realm,
      channelId: account.dmChannelId,
      learnerId: learner.id,
      view,
      notBefore: new Date(now),
      expiresAt: new Date(Math.max(epochMsOf(date + 1, 0, learner.zone), now + MIN_DELIVERY_WINDOW_MS)),
    });
  }
  reschedule(context);
}

/** Stops the daily DM of a learner whose DMs the platform refuses. They are told why at their next command. */
export async function stopUnreachable(send: SendContext, { failure, message: reason }: SendError): Promise<void> {
  if (failure !== "unreachable") return;
  await withProfile(send, await send.db.accounts.recipientOf(send.message), (context) => {
    if (context.learner.dailyState === "off") return;
    context.learner.dailyState = "blocked";
    context.learner.notice = prose`I could not DM you your daily quiz, so it is stopped. ${reason} Then use
      ${command("quiz resume")}.`;
    reschedule(context);
  });
}
