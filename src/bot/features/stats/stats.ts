import type { Block, Chart, Rich, View } from "../../../chat/view.js";
import { ownPool } from "../../../storage/tables/cards.js";
import type { CardStanding } from "../../../storage/tables/history.js";
import { askable } from "../../core/compiler.js";
import type { LearnerContext } from "../../core/context.js";
import { isChosen } from "../../core/deck-choice.js";
import { currentStreak } from "../../core/streak.js";
import { withoutMarkdown } from "../../views/markdown.js";
import { bold, button, count, message, note, paragraph, percent, rich, row } from "../../views/parts.js";
import { chartOf, firstAnswers, MASTERED_FROM_DAYS, retention, RETENTION_DAYS, weakTopics } from "./figures.js";

const WEAK_TOPICS_SHOWN = 3;
const MAX_DECKS_SHOWN = 15;

export const NO_STATS = message(
  ["Nothing to show yet: your statistics begin with your first answer."],
  button("Start a quiz", { verb: "quiz" }, { style: "primary" }),
);

function altText({ activity, forecast }: Chart): string {
  const sum = (counts: readonly number[]): number => counts.reduce((total, it) => total + it, 0);
  const past = `${count(sum(activity), "answer")} on ${count(activity.filter(Boolean).length, "day")}`;
  const coming = `${forecast[0] ?? 0} today, ${forecast[1] ?? 0} tomorrow, ${sum(forecast)} in all`;
  return `Activity calendar: ${past} in the last ${Math.ceil(activity.length / 7)} weeks. Reviews due in the next ${forecast.length} days: ${coming}.`;
}

async function masteryItems({ db, learner, scope }: LearnerContext, cards: readonly CardStanding[]): Promise<Rich[]> {
  const items = (await db.catalog.decks(scope)).flatMap((deck) => {
    const seen = cards.filter((card) => card.deckId === deck.id);
    const mastered = seen.filter((card) => card.intervalDays >= MASTERED_FROM_DAYS).length;
    if (seen.length === 0) return isChosen(learner, deck) ? [rich(`${deck.title}: not begun`)] : [];
    return [
      rich(
        `${deck.title}: `,
        bold(percent(mastered, deck.cardCount)),
        ` mastered, ${seen.length} of ${deck.cardCount} seen`,
      ),
    ];
  });
  return items.slice(0, MAX_DECKS_SHOWN);
}

export async function statsView(context: LearnerContext): Promise<View> {
  const { db, learner, today } = context;
  const log = await db.history.reviews(learner.id);
  if (log.length === 0) return NO_STATS;
  const [answers, cards] = [firstAnswers(log), await db.history.standings(learner.id)];
  const kept = retention(answers, today);
  const streak = count(await currentStreak(context), "day");
  const { seen } = await askable(context, ownPool(learner), { unseen: 0 });
  const chart = chartOf(
    log,
    seen.map((card) => card.dueDay),
    today,
  );
  const { rows } = await context.topicIndex();
  const weak = weakTopics(answers, cards, today)
    .flatMap((result) => rows.filter((it) => it.id === result.topicId).map(({ topic }) => ({ ...result, topic })))
    .slice(0, WEAK_TOPICS_SHOWN);
  const weakBlocks: Block[] = [
    paragraph(bold("Weakest topics")),
    {
      kind: "list",
      ordered: true,
      items: weak.map(({ topic, right, total }) => rich(`${withoutMarkdown(topic.title)}: ${right} of ${total} right`)),
    },
    ...row(...weak.map(({ topic }, index) => button(`Drill ${index + 1}`, { verb: "drill", topic: topic.id }))),
  ];
  const retained =
    kept.total === 0
      ? "shows once cards come back"
      : `${percent(kept.right, kept.total)} of ${count(kept.total, "review")} in ${RETENTION_DAYS} days`;
  return {
    summary: `Your progress. Streak: ${streak}`,
    blocks: [
      { kind: "heading", text: "Your progress" },
      paragraph(bold("Streak:"), ` ${streak}\n`, bold("Retention:"), ` ${retained}`),
      { kind: "chart", chart, alt: altText(chart) },
      paragraph(bold("Mastery")),
      { kind: "list", items: await masteryItems(context, cards) },
      note(`A card is mastered when its interval reaches ${MASTERED_FROM_DAYS} days.`),
      ...(weak.length > 0 ? weakBlocks : []),
    ],
  };
}
