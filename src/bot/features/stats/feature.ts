/** A learner's streak, retention, mastery and weakest topics. */
import type { Chart, Rich, View } from "../../../chat/view.js";
import type { CardStanding } from "../../../storage/tables/history.js";
import { askableCards } from "../../core/cards.js";
import type { LearnerContext } from "../../core/context.js";
import { isChosen } from "../../core/deck-choice.js";
import type { Feature } from "../../core/feature.js";
import { currentStreak } from "../../core/streak.js";
import { WELCOME } from "../../views/help.js";
import { withoutMarkdown } from "../../views/markdown.js";
import { button, heading, list, message, note, paragraph, privately, row, viewOf } from "../../views/parts.js";
import { bold, count, percent, prose, rich } from "../../views/text.js";
import { chartOf, firstAnswers, MASTERED_FROM_DAYS, retention, RETENTION_DAYS, weakTopics } from "./figures.js";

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

async function masteryItems({ db, learner, scope }: LearnerContext, cards: readonly CardStanding[]): Promise<Rich[]> {
  const items = (await db.catalog.decks(scope)).flatMap((deck) => {
    const seen = cards.filter((card) => card.deckId === deck.id);
    const mastered = seen.filter((card) => card.intervalDays >= MASTERED_FROM_DAYS).length;
    if (seen.length === 0) return isChosen(learner, deck) ? [rich(`${deck.title}: not begun`)] : [];
    const share = bold(percent(mastered, deck.cardCount));
    return [prose`${deck.title}: ${share} mastered, ${seen.length} of ${deck.cardCount} seen`];
  });
  const more = items.length - MAX_DECKS_SHOWN;
  return more > 0 ? [...items.slice(0, MAX_DECKS_SHOWN), rich(`and ${more} more`)] : items;
}

async function statsView(context: LearnerContext): Promise<View> {
  const { db, learner, today } = context;
  const log = await db.history.reviews(learner.id);
  if (log.length === 0) return NO_STATS;
  const [answers, cards] = [firstAnswers(log), await db.history.standings(learner.id)];
  const kept = retention(answers, today);
  const streak = count(await currentStreak(context), "day");
  const { seen } = await askableCards(context, { unseen: 0 });
  const dueDays = seen.map((card) => card.dueDay);
  const chart = chartOf(log, dueDays, today);
  const topicIndex = await context.topicIndex();
  const weak = topicIndex.withTopics(weakTopics(answers, cards, today)).slice(0, WEAK_TOPICS_SHOWN);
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
    list(await masteryItems(context, cards)),
    note(`A card is mastered when its interval reaches ${MASTERED_FROM_DAYS} days.`),
    weak.length > 0 && weakBlocks,
  ]);
}

export const stats = {
  commands: [
    {
      name: "quiz stats",
      description: "Your streak, retention and weakest topics",
      harmless: ["show", "me", "my", "all"],
      mistakenFor: ["statistics", "progress", "streak", "score"],
      writes: false,
      run: async (context) => privately(await statsView(context)),
    },
  ],
  async homeSection(context) {
    const view = await statsView(context);
    const start = row(button("Start a quiz", { verb: "quiz" }, { style: "primary" }));
    return [...(view === NO_STATS ? [WELCOME] : view.blocks), ...start];
  },
} satisfies Feature;
