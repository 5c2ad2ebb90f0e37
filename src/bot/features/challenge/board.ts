/** The leaderboard and the team's report. */
import type { View } from "../../../chat/view.js";
import { DAY_MS } from "../../../scheduling/days.js";
import { topicButton } from "../../views/article.js";
import { withoutMarkdown } from "../../views/markdown.js";
import { button, heading, list, message, note, paragraph, row, viewOf } from "../../views/parts.js";
import { bold, command, percent, prose, rich } from "../../views/text.js";
import { badPeriod, parsePeriod, PERIODS, rangeOf, type Period } from "./periods.js";
import { standings, standingsBlocks } from "./standings.js";
import type { ChannelContext } from "./start.js";

const PERIODS_WITH_BUTTONS = ["week", "month", "all"] as const;
/** With fewer people, one person's result could be read from a topic's. */
const MIN_PEOPLE_IN_REPORT = 5;
const COVERED_TOPICS = `topics that ${MIN_PEOPLE_IN_REPORT} or more people answered`;
const REPORT_DAYS = 180;
const TOPICS_IN_REPORT = 5;

export async function boardView(context: ChannelContext, period: Period): Promise<View> {
  const { learner } = context;
  const { name, unit } = PERIODS[period];
  const scope = { communityId: context.channel.communityId, ...rangeOf(period, context.now) };
  const board = await standings(context, context.account.platform, scope);
  const own = board.all.find((score) => score.learnerId === learner.id);
  const tied = board.all.filter((score) => score.rank === own?.rank).length > 1 ? "tied at " : "";
  let you = "You have no points in this period yet.";
  if (own !== undefined) you = `You are ${tied}#${own.rank} of ${board.all.length}, with ${own.points} points.`;
  if (learner.offBoard)
    you = `You keep off the board, with ${await context.db.scores.totalOf(learner.id, scope)} points that only you see.`;
  const presence = learner.offBoard ? "on" : "off";
  const table = standingsBlocks(name, board);
  return viewOf(`Leaderboard: ${name}`, [
    heading("Leaderboard"),
    table.length > 0 ? table : paragraph(bold(name), "\nNobody has points yet."),
    paragraph(you),
    unit !== undefined && note(`A ${unit} begins on ${unit === "week" ? "Monday" : "the 1st"} at 00:00 UTC.`),
    row(
      ...PERIODS_WITH_BUTTONS.map(
        (other) => other !== period && button(PERIODS[other].name, { verb: "board", period: other }),
      ),
      button(learner.offBoard ? "Show me on it" : "Keep me off it", { verb: "board-presence", period, presence }),
    ),
  ]);
}

export async function leaderboard(context: ChannelContext, typed = "week"): Promise<View> {
  const period = parsePeriod(typed);
  return period === undefined ? badPeriod(typed) : boardView(context, period);
}

export async function teamReport(context: ChannelContext, typed: string | undefined): Promise<View> {
  const { communityId } = context.channel;
  const { db, now } = context;
  const period = typed === undefined ? undefined : parsePeriod(typed);
  if (typed !== undefined && period === undefined) return badPeriod(typed);
  const range = period === undefined ? { since: new Date(now - REPORT_DAYS * DAY_MS) } : rangeOf(period, now);
  const span = `Challenges of ${period === undefined ? `the last ${REPORT_DAYS} days` : PERIODS[period].name.toLowerCase()}`;
  const results = await db.scores.byTopic({ communityId, ...range });
  const topicIndex = await context.topicIndex(context.scopeHere);
  const covered = results.filter((result) => result.people >= MIN_PEOPLE_IN_REPORT);
  const missed = covered
    .filter((result) => result.right < result.answers)
    .sort((a, b) => a.right / a.answers - b.right / b.answers || b.people - a.people);
  const weakest = topicIndex.withTopics(missed).slice(0, TOPICS_IN_REPORT);
  if (covered.length === 0) {
    return message(prose`${span}: a topic shows here once ${MIN_PEOPLE_IN_REPORT} people have answered on it, so that nobody's
      own result can be read from it. ${command("challenge start")} asks a question.`);
  }
  if (weakest.length === 0) return message(`${span}: every answer was right on the ${COVERED_TOPICS}.`);
  const items = weakest.map(({ topic, right, answers, people }) =>
    rich(bold(withoutMarkdown(topic.title)), `: ${percent(right, answers)} right, ${people} people`),
  );
  return viewOf("The team's weakest topics", [
    heading("The team's weakest topics"),
    list(items, { ordered: true }),
    note(span, `only ${COVERED_TOPICS}`),
    row(...weakest.map(({ topic }) => topicButton(topic))),
  ]);
}
