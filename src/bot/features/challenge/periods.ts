/** The spans of time that the leaderboard and the report can cover. */
import { DateTime } from "luxon";
import type { Choice, View } from "../../../chat/view.js";
import type { ActionOf } from "../../actions.js";
import type { CommandOption } from "../../core/feature.js";
import { textOption } from "../../core/options.js";
import { refusal } from "../../views/parts.js";
import { code, prose, quoted } from "../../views/text.js";

export type Period = ActionOf<"board">["period"];

export const PERIODS: Record<Period, { name: string; typed: RegExp; unit?: "week" | "month"; back?: number }> = {
  week: { name: "This week", typed: /^(?:this|current)?week(?:ly|s)?$/, unit: "week" },
  month: { name: "This month", typed: /^(?:this|current)?month(?:ly|s)?$/, unit: "month" },
  all: { name: "All time", typed: /^(?:all(?:times?)?|overall|(?:for)?ever|total)$/ },
  lastweek: { name: "Last week", typed: /^(?:last|prev|previous)weeks?$/, unit: "week", back: 1 },
  lastmonth: { name: "Last month", typed: /^(?:last|prev|previous)months?$/, unit: "month", back: 1 },
};
const KEYS = Object.keys(PERIODS) as Period[];

export function parsePeriod(typed: string): Period | undefined {
  const text = typed.toLowerCase().replace(/^(?:(?:for|of|in) )?(?:the )?|[\s_'’-]/g, "");
  return KEYS.find((period) => PERIODS[period].typed.test(text));
}

export function badPeriod(typed: string): View {
  return refusal(
    typed,
    prose`The period is ${code("week")}, ${code("month")}, ${code("all")}, ${code("last week")} or ${code("last month")},
      not ${quoted(typed)}.`,
  );
}

function suggestPeriods(): Choice[] {
  return KEYS.map((period) => ({ label: period.replace("last", "last "), value: period }));
}

export function periodOption(description: string): CommandOption {
  return { ...textOption("period", description, suggestPeriods), value: parsePeriod, phrase: parsePeriod, words: KEYS };
}

export function rangeOf(period: Period, now: number): { since: Date; before?: Date } {
  const { unit, back = 0 } = PERIODS[period];
  if (unit === undefined) return { since: new Date(0) };
  const start = DateTime.fromMillis(now, { zone: "utc" }).startOf(unit);
  return { since: start.minus({ [unit]: back }).toJSDate(), before: back > 0 ? start.toJSDate() : undefined };
}
