/** The leaderboard and the team's report. */
import { DateTime } from "luxon";
import type { Block, View } from "../../../chat/view.js";
import { DAY_MS } from "../../../scheduling/days.js";
import type { LearnerContext } from "../../core/context.js";
import { topicButton } from "../../views/article.js";
import { withoutMarkdown } from "../../views/markdown.js";
import {
  bold,
  button,
  code,
  command,
  message,
  note,
  paragraph,
  percent,
  quoted,
  rich,
  row,
} from "../../views/parts.js";
import { standingsBlocks } from "./score-views.js";
import { standings } from "./standings.js";
import type { ChallengeChannel } from "./start.js";

export const PERIODS = ["week", "month", "all"] as const;
export type Period = (typeof PERIODS)[number];

const PERIOD_NAMES: Record<Period, string> = { week: "This week", month: "This month", all: "All time" };
/** With fewer people, one person's result could be read from a topic's. */
const MIN_PEOPLE_IN_REPORT = 5;
const REPORT_DAYS = 180;
const TOPICS_IN_REPORT = 5;

export async function boardView(
  context: LearnerContext,
  { communityId }: ChallengeChannel,
  period: Period,
): Promise<View> {
  const { learner } = context;
  const since =
    period === "all" ? new Date(0) : DateTime.fromMillis(context.now, { zone: "utc" }).startOf(period).toJSDate();
  const scope = { communityId, since };
  const board = await standings(context, context.account.platform, scope);
  const own = board.all.find((score) => score.learnerId === learner.id);
  const tied = board.all.filter((score) => score.rank === own?.rank).length > 1 ? "tied at " : "";
  let you = "You have no points in this period yet.";
  if (own !== undefined) you = `You are ${tied}#${own.rank} of ${board.all.length}, with ${own.points} points.`;
  if (learner.offBoard)
    you = `You keep off the board, with ${await context.db.scores.totalOf(learner.id, scope)} points that only you see.`;
  const table = standingsBlocks(PERIOD_NAMES[period], board);
  const blocks: Block[] = [
    { kind: "heading", text: "Leaderboard" },
    ...(table.length > 0 ? table : [paragraph(bold(PERIOD_NAMES[period]), "\nNobody has points yet.")]),
    paragraph(you),
    ...(period === "all"
      ? []
      : [note(`A ${period} begins on ${period === "week" ? "Monday" : "the 1st"} at 00:00 UTC.`)]),
    ...row(
      ...PERIODS.map((other) => other !== period && button(PERIOD_NAMES[other], { verb: "board", period: other })),
      button(learner.offBoard ? "Show me on it" : "Keep me off it", {
        verb: "board-presence",
        period,
        presence: learner.offBoard ? "on" : "off",
      }),
    ),
  ];
  return { summary: `Leaderboard: ${PERIOD_NAMES[period]}`, blocks };
}

export function leaderboard(context: LearnerContext, channel: ChallengeChannel, typed = "week"): Promise<View> {
  const period = PERIODS.find((name) => typed.toLowerCase().includes(name));
  if (period !== undefined) return boardView(context, channel, period);
  return Promise.resolve(
    message(["The period is ", code("week"), ", ", code("month"), " or ", code("all"), ", not ", quoted(typed), "."]),
  );
}

export async function teamReport(context: LearnerContext, { communityId }: ChallengeChannel): Promise<View> {
  const { db, now } = context;
  const results = await db.scores.byTopic({ communityId, since: new Date(now - REPORT_DAYS * DAY_MS) });
  const { rows } = await context.topicIndex(context.scopeHere);
  const covered = results.filter((result) => result.people >= MIN_PEOPLE_IN_REPORT);
  const weakest = covered
    .filter((result) => result.right < result.answers)
    .sort((a, b) => a.right / a.answers - b.right / b.answers || b.people - a.people)
    .flatMap((result) => rows.filter((it) => it.id === result.topicId).map(({ topic }) => ({ ...result, topic })))
    .slice(0, TOPICS_IN_REPORT);
  if (covered.length === 0) {
    return message([
      `A topic shows here once ${MIN_PEOPLE_IN_REPORT} people have answered on it, so that nobody's own result can be read from it. `,
      command("challenge", "start"),
      " asks a question.",
    ]);
  }
  if (weakest.length === 0)
    return message([`Every answer was right on the topics that ${MIN_PEOPLE_IN_REPORT} or more people answered.`]);
  const items = weakest.map(({ topic, right, answers, people }) =>
    rich(bold(withoutMarkdown(topic.title)), `: ${percent(right, answers)} right, ${people} people`),
  );
  return {
    summary: "The team's weakest topics",
    blocks: [
      { kind: "heading", text: "The team's weakest topics" },
      { kind: "list", ordered: true, items },
      note(
        `Challenges of the last ${REPORT_DAYS} days`,
        `only topics that ${MIN_PEOPLE_IN_REPORT} or more people answered`,
      ),
      ...row(...weakest.map(({ topic }) => topicButton(topic))),
    ],
  };
}
