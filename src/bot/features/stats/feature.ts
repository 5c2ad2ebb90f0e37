/** A learner's streak, retention, mastery and weakest topics. */
import { setImmediate as letOthersRun } from "node:timers/promises";
import pLimit from "p-limit";
import type { Chart, Rich, View } from "../../../chat/view.js";
import { dueCounts } from "../../core/cards.js";
import type { LearnerContext } from "../../core/context.js";
import { isChosen } from "../../core/deck-choice.js";
import type { Feature } from "../../core/feature.js";
import { currentStreak } from "../../core/streak.js";
import { WELCOME } from "../../views/help.js";
import { withoutMarkdown } from "../../views/markdown.js";
import { button, heading, list, message, note, paragraph, privately, row, viewOf } from "../../views/parts.js";
import { bold, count, percent, prose, rich } from "../../views/text.js";
import {
  chartOf,
  firstDayShown,
  FORECAST_DAYS,
  MASTERED_FROM_DAYS,
  retention,
  RETENTION_DAYS,
  WEAKNESS_DAYS,
  weakTopics,
} from "./figures.js";

const WEAK_TOPICS_SHOWN = 3;
const MAX_DECKS_SHOWN = 15;

const NO_STATS = message(
  "Nothing to show yet: your statistics begin with your first answer.",
  button("Start a quiz", { verb: "quiz" }, { style: "primary" }),
);

function altText({ activity, forecast }: Chart): string {
  const sum = (counts: readonly number[]): number => counts.reduce((total, it) => total + it, 0);
  const past = `${count(sum(activity), "answer")} on ${count(activity.filter(Boolean).length, "day")}`;
  const coming = `${forecast[0] ?? 0} today, ${forecast[1] ?? 0} tomorrow, ${sum(forecast)} in all`;
  const calendar = `Activity calendar: ${past} in the last ${Math.ceil(activity.length / 7)} weeks.`;
  return `${calendar} Reviews due in the next ${forecast.length} days: ${coming}.`;
}

async function masteryItems({ db, learner, scope }: LearnerContext): Promise<Rich[]> {
  const begun = await db.statistics.mastery(learner.id, MASTERED_FROM_DAYS);
  const items = (await db.catalog.decks(scope)).flatMap((deck) => {
    const { seen = 0, mastered = 0 } = begun.find(({ deckId }) => deckId === deck.id) ?? {};
    if (seen === 0) return isChosen(learner, deck) ? [rich(`${deck.title}: not begun`)] : [];
    const share = bold(percent(mastered, deck.cardCount));
    return [prose`${deck.title}: ${share} mastered, ${seen} of ${deck.cardCount} seen`];
  });
  const more = items.length - MAX_DECKS_SHOWN;
  return more > 0 ? [...items.slice(0, MAX_DECKS_SHOWN), rich(`and ${more} more`)] : items;
}

async function statsView(context: LearnerContext): Promise<View> {
  const { db, learner, today } = context;
  if (!(await db.statistics.hasAnswers(learner.id))) return NO_STATS;
  const since = { from: today.studyDay - WEAKNESS_DAYS + 1, reviewsFrom: today.studyDay - RETENTION_DAYS + 1 };
  const topics = await db.statistics.byTopic(learner.id, since);
  const kept = retention(topics);
  const streak = count(await currentStreak(context), "day");
  const answered = await db.statistics.activity(learner.id, firstDayShown(today));
  const chart = chartOf(answered, await dueCounts(context, today.learnerDay + FORECAST_DAYS - 1), today);
  const topicIndex = await context.topicIndex();
  const weak = topicIndex.withTopics(weakTopics(topics)).slice(0, WEAK_TOPICS_SHOWN);
  const weakItems = weak.map((it) => rich(`${withoutMarkdown(it.topic.title)}: ${it.right} of ${it.total} right`));
  const weakBlocks = [
    paragraph(bold("Weakest topics")),
    list(weakItems, { ordered: true }),
    ...row(...weak.map(({ topic }, index) => button(`Drill ${index + 1}`, { verb: "drill", topic: topic.id }))),
  ];
  const retained =
    kept.total === 0
      ? "shows once cards come back"
      : `${percent(kept.right, kept.total)} of ${count(kept.total, "review")} in ${RETENTION_DAYS} days`;
  return viewOf(`Your progress. Streak: ${streak}`, [
    heading("Your progress"),
    paragraph(bold("Streak:"), ` ${streak}\n`, bold("Retention:"), ` ${retained}`),
    { kind: "chart", chart, alt: altText(chart) },
    paragraph(bold("Mastery")),
    list(await masteryItems(context)),
    note(`A card is mastered when its interval reaches ${MASTERED_FROM_DAYS} days.`),
    weak.length > 0 && weakBlocks,
  ]);
}

const fewAtATime = pLimit(2);

/** SQLite's driver is synchronous, so a crowd of these requests would otherwise run to its end before any press. */
function inTurn(context: LearnerContext): Promise<View> {
  return fewAtATime(async () => {
    await letOthersRun();
    return statsView(context);
  });
}

export const stats = {
  commands: [
    {
      name: "quiz stats",
      description: "Your streak, retention and weakest topics",
      harmless: ["show", "me", "my", "all"],
      mistakenFor: ["statistics", "progress", "streak", "score"],
      writes: false,
      run: async (context) => privately(await inTurn(context)),
    },
  ],
  async homeSection(context) {
    const view = await statsView(context);
    const start = row(button("Start a quiz", { verb: "quiz" }, { style: "primary" }));
    return [...(view === NO_STATS ? [WELCOME] : view.blocks), ...start];
  },
} satisfies Feature;
