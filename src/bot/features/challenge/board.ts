/** The leaderboard and the team's report. */
import { DateTime } from "luxon";
import type { View } from "../../../chat/view.js";
import { DAY_MS } from "../../../scheduling/days.js";
import { topicButton } from "../../views/article.js";
import { withoutMarkdown } from "../../views/markdown.js";
import { button, heading, list, message, note, paragraph, row, viewOf } from "../../views/parts.js";
import { bold, code, command, percent, prose, quoted, rich } from "../../views/text.js";
import { standings, standingsBlocks } from "./standings.js";
import type { ChannelContext } from "./start.js";

export const PERIODS = ["week", "month", "all"] as const;
type Period = (typeof PERIODS)[number];

const PERIOD_NAMES: Record<Period, string> = { week: "This week", month: "This month", all: "All time" };
/** With fewer people, one person's result could be read from a topic's. */
const MIN_PEOPLE_IN_REPORT = 5;
const COVERED_TOPICS = `topics that ${MIN_PEOPLE_IN_REPORT} or more people answered`;
const REPORT_DAYS = 180;
const TOPICS_IN_REPORT = 5;

export async function boardView(context: ChannelContext, period: Period): Promise<View> {
  const { learner } = context;
  const since =
    period === "all" ? new Date(0) : DateTime.fromMillis(context.now, { zone: "utc" }).startOf(period).toJSDate();
  const scope = { communityId: context.channel.communityId, since };
  const board = await standings(context, context.account.platform, scope);
  const own = board.all.find((score) => score.learnerId === learner.id);
  const tied = board.all.filter((score) => score.rank === own?.rank).length > 1 ? "tied at " : "";
  let you = "You have no points in this period yet.";
  if (own !== undefined) you = `You are ${tied}#${own.rank} of ${board.all.length}, with ${own.points} points.`;
  if (learner.offBoard)
    you = `You keep off the board, with ${await context.db.scores.totalOf(learner.id, scope)} points that only you see.`;
  const presence = learner.offBoard ? "on" : "off";
  const table = standingsBlocks(PERIOD_NAMES[period], board);
  return viewOf(`Leaderboard: ${PERIOD_NAMES[period]}`, [
    heading("Leaderboard"),
    table.length > 0 ? table : paragraph(bold(PERIOD_NAMES[period]), "\nNobody has points yet."),
    paragraph(you),
    period !== "all" && note(`A ${period} begins on ${period === "week" ? "Monday" : "the 1st"} at 00:00 UTC.`),
    row(
      ...PERIODS.map((other) => other !== period && button(PERIOD_NAMES[other], { verb: "board", period: other })),
      button(learner.offBoard ? "Show me on it" : "Keep me off it", { verb: "board-presence", period, presence }),
    ),
  ]);
}

export async function leaderboard(context: ChannelContext, typed = "week"): Promise<View> {
  const period = PERIODS.find((name) => typed.toLowerCase().includes(name));
  if (period !== undefined) return boardView(context, period);
  return message(prose`The period is ${code("week")}, ${code("month")} or ${code("all")}, not ${quoted(typed)}.`);
}

export async function teamReport(context: ChannelContext): Promise<View> {
  const { communityId } = context.channel;
  const { db, now } = context;
  const results = await db.scores.byTopic({ communityId, since: new Date(now - REPORT_DAYS * DAY_MS) });
  const topicIndex = await context.topicIndex(context.scopeHere);
  const covered = results.filter((result) => result.people >= MIN_PEOPLE_IN_REPORT);
  const missed = covered
    .filter((result) => result.right < result.answers)
    .sort((a, b) => a.right / a.answers - b.right / b.answers || b.people - a.people);
  const weakest = topicIndex.withTopics(missed).slice(0, TOPICS_IN_REPORT);
  if (covered.length === 0) {
    return message(prose`A topic shows here once ${MIN_PEOPLE_IN_REPORT} people have answered on it, so that nobody's
      own result can be read from it. ${command("challenge start")} asks a question.`);
  }
  if (weakest.length === 0) return message(`Every answer was right on the ${COVERED_TOPICS}.`);
  const items = weakest.map(({ topic, right, answers, people }) =>
    rich(bold(withoutMarkdown(topic.title)), `: ${percent(right, answers)} right, ${people} people`),
  );
  return viewOf("The team's weakest topics", [
    heading("The team's weakest topics"),
    list(items, { ordered: true }),
    note(`Challenges of the last ${REPORT_DAYS} days`, `only ${COVERED_TOPICS}`),
    row(...weakest.map(({ topic }) => topicButton(topic))),
  ]);
}
