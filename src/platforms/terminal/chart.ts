/** Draws the activity calendar and the coming reviews in characters whose shapes can be read without colour. */
import wrapAnsi from "wrap-ansi";
import type { Chart } from "../../chat/view.js";
import * as layout from "../shared/chart-layout.js";
import type { Screen } from "./screen.js";

const SHADES = ["·", "░", "▒", "▓", "█"];
const TODAY = "<";
const MARGIN = "Mon ".length;
const WEEK_COLUMNS = 2;
const LONGEST_BAR = 24;

function shadeMark(shade: number, { colors }: Screen): string {
  return (shade === 0 ? colors.dim : colors.green)(SHADES[shade]);
}

function activityLines(chart: Chart, screen: Screen): string[] {
  const { colors, columns } = screen;
  // The last week's month name sticks out by one column.
  const weeks = layout.calendar(
    chart,
    Math.max(1, Math.min(layout.WEEKS, Math.floor((columns - MARGIN - 1) / WEEK_COLUMNS))),
  );
  const months = weeks.reduce(
    (line, { month }, week) => (month === undefined ? line : line.padEnd(MARGIN + week * WEEK_COLUMNS) + month),
    "",
  );
  const today = colors.yellow(TODAY);
  const rows = layout.WEEKDAYS.map((name, row) => {
    const marks = weeks.flatMap(({ shades }) => shades.slice(row, row + 1)).map((shade) => shadeMark(shade, screen));
    return `${colors.dim(name)} ${marks.join(" ")}${weeks.at(-1)?.shades.length === row + 1 ? today : ""}`;
  });
  const legend = layout.SHADE_LABELS.map((range, index) => `${shadeMark(index + 1, screen)}\u00A0${range}`);
  return [
    wrapAnsi(`${colors.bold("Activity:")} ${layout.activityCaption(chart)}`, columns),
    colors.dim(months),
    ...rows,
    wrapAnsi([...legend, `${today}\u00A0today`].join("  "), columns).replaceAll("\u00A0", " "),
  ];
}

function forecastLines(chart: Chart, { colors, columns }: Screen): string[] {
  const most = Math.max(0, ...chart.forecast);
  const cards = most === 0 ? "none" : layout.counted(layout.total(chart.forecast), "card");
  const heading = wrapAnsi(`${colors.bold("Coming reviews:")} ${cards} in ${chart.forecast.length} days`, columns);
  if (most === 0) return [heading];
  const dayColumns = "Mon 28 ".length;
  const longest = Math.max(1, Math.min(most, LONGEST_BAR, columns - dayColumns - ` ${most}`.length));
  const rows = layout.comingDays(chart).map(({ weekday, date, due }, ahead) => {
    const day = (ahead === 0 ? "Today" : `${weekday} ${String(date).padStart(2)}`).padEnd(dayColumns);
    const bar = (ahead === 0 ? colors.yellow : colors.blue)("■".repeat(Math.ceil((due * longest) / most)));
    return colors.dim(day) + (due === 0 ? colors.dim("·") : `${bar} ${due}`);
  });
  return [heading, ...rows];
}

export function chartText(chart: Chart, screen: Screen): string {
  return [...activityLines(chart, screen), "", ...forecastLines(chart, screen)].join("\n");
}
