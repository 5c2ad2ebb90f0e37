/** Lays the chart out as shapes, one unit to a pixel on a phone. It has its own background, so any chat theme suits it. */
import type { Chart } from "../../chat/view.js";
import * as layout from "./chart-layout.js";

export const WIDTH = 350;
export const HEIGHT = 336;
const LEFT = 14;
const RIGHT = WIDTH - LEFT;

const PITCH = 17.3;
const CELL = 14.3;
const GRID_LEFT = RIGHT - (layout.WEEKS - 1) * PITCH - CELL;
const GRID_TOP = 52;
const LEGEND_Y = 188;
const RULE_Y = 201;
const BASELINE_Y = 295;
const TALLEST_BAR = 47;
const BAR_WIDTH = 16;
/** The tallest bar stands for at least this many cards, so that a card or two does not look like a heavy day. */
const SMALLEST_SCALE = 5;

const COLOURS = {
  card: "#171b26",
  edge: "#343b4f",
  strong: "#f3f5fa",
  soft: "#a6afc4",
  bar: "#6f9bff",
  today: "#ffc857",
};
/** Each shade is lighter than the last, so they can be told apart without seeing colour. */
const SHADES = ["#272d3d", "#1c6b52", "#24996b", "#43cd88", "#a4f5b8"];

type Attributes = Record<string, string | number>;

/** A small SVG document and its place. The document does not depend on the place, so equal shapes are drawn once. */
export interface Shape {
  left: number;
  top: number;
  svg: string;
  /** Only a shape with text has one. */
  fontWeight?: number;
}

function tag(name: string, attributes: Attributes, content = ""): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  return `<${name}${pairs.join("")}>${content}</${name}>`;
}

function svgOf(width: number, height: number, content: string): string {
  return tag(
    "svg",
    { xmlns: "http://www.w3.org/2000/svg", width: Math.ceil(width), height: Math.ceil(height) },
    content,
  );
}

/** The margin of one unit holds the outer half of a stroke. */
function rect(x: number, y: number, width: number, height: number, style: Attributes): Shape {
  const svg = svgOf(width + 2, height + 2, tag("rect", { x: 1, y: 1, width, height, ...style }));
  return { left: x - 1, top: y - 1, svg };
}

/** No character is wider than the font's size, or reaches further from the baseline. */
function label(x: number, y: number, words: string, style: Attributes = {}): Shape {
  const font = { "font-family": "Inter", "font-size": 11, "font-weight": 400, "text-anchor": "start", ...style };
  const size = font["font-size"];
  const width = words.length * size;
  const indent = { middle: width / 2, end: width }[font["text-anchor"]] ?? 0;
  const svg = svgOf(width + 2, 1.5 * size, tag("text", { x: indent + 1, y: size, fill: COLOURS.soft, ...font }, words));
  return { left: x - indent - 1, top: y - size, svg, fontWeight: font["font-weight"] };
}

function heading(y: number, title: string, caption: string): Shape[] {
  return [
    label(LEFT, y, title, { "font-size": 14, "font-weight": 600, fill: COLOURS.strong }),
    label(RIGHT, y, caption, { "font-size": 12, "text-anchor": "end" }),
  ];
}

function square(x: number, y: number, size: number, style: Attributes): Shape {
  return rect(x, y, size, size, { rx: size / 4.5, ...style });
}

function todayRing(x: number, y: number, size: number): Shape {
  return square(x, y, size, { fill: "none", stroke: COLOURS.today, "stroke-width": 1.5 });
}

function grid(chart: Chart): Shape[] {
  const weeks = layout.calendar(chart, layout.WEEKS).flatMap(({ month, shades }, week) => {
    const x = GRID_LEFT + week * PITCH;
    const parts = shades.map((shade, row) => square(x, GRID_TOP + row * PITCH, CELL, { fill: SHADES[shade] ?? "" }));
    const isLast = week === layout.WEEKS - 1;
    if (isLast) parts.push(todayRing(x - 1.25, GRID_TOP + (shades.length - 1) * PITCH - 1.25, CELL + 2.5));
    if (month !== undefined) parts.push(label(isLast ? x - 3 : x, GRID_TOP - 6, month));
    return parts;
  });
  const names = layout.WEEKDAYS.flatMap((name, row) =>
    row % 2 === 0 ? label(LEFT, GRID_TOP + row * PITCH + 11, name) : [],
  );
  return [...weeks, ...names];
}

function legend(): Shape[] {
  const top = LEGEND_Y - 9;
  let x = GRID_LEFT;
  const shades = ["0", ...layout.SHADE_LABELS].flatMap((range, shade) => {
    const entry = [square(x, top, 10, { fill: SHADES[shade] ?? "" }), label(x + 14, LEGEND_Y, range)];
    x += 24 + range.length * 6.4;
    return entry;
  });
  return [...shades, todayRing(RIGHT - 45, top + 0.5, 9), label(RIGHT, LEGEND_Y, "Today", { "text-anchor": "end" })];
}

/** Three characters fit above a bar. */
function shortCount(count: number): string {
  return count < 1000 ? String(count) : `${Math.round(count / 1000)}k`;
}

function bars(chart: Chart): Shape[] {
  const days = layout.comingDays(chart);
  const step = (RIGHT - LEFT - BAR_WIDTH) / (days.length - 1);
  const scale = TALLEST_BAR / Math.max(SMALLEST_SCALE, ...chart.forecast);
  return days.flatMap(({ weekday, date, due }, ahead) => {
    const x = LEFT + ahead * step;
    const middle = x + BAR_WIDTH / 2;
    const height = due === 0 ? 2 : Math.max(4, Math.round(due * scale));
    const y = BASELINE_Y - height;
    const fill = due === 0 ? COLOURS.edge : ahead === 0 ? COLOURS.today : COLOURS.bar;
    const centred = { "text-anchor": "middle" };
    const axis = ahead === 0 ? { ...centred, fill: COLOURS.today, "font-weight": 600 } : centred;
    const count = { ...centred, fill: COLOURS.strong, "font-weight": 600, "font-size": due < 100 ? 11 : 10 };
    return [
      rect(x, y, BAR_WIDTH, height, { rx: Math.min(3, height / 2), fill }),
      ...(due === 0 ? [] : [label(middle, y - 4, shortCount(due), count)]),
      label(middle, BASELINE_Y + 15, weekday.slice(0, 2), axis),
      label(middle, BASELINE_Y + 28, String(date), axis),
    ];
  });
}

/** The shapes come in the order in which they are drawn. */
export function chartShapes(chart: Chart): Shape[] {
  const due = layout.total(chart.forecast);
  const days = `${chart.forecast.length} days`;
  const centred = { "font-size": 12, "text-anchor": "middle" };
  const card = { x: 0.5, y: 0.5, width: WIDTH - 1, height: HEIGHT - 1, rx: 12 };
  return [
    { left: 0, top: 0, svg: svgOf(WIDTH, HEIGHT, tag("rect", { ...card, fill: COLOURS.card, stroke: COLOURS.edge })) },
    ...heading(26, "Activity", layout.activityCaption(chart)),
    ...grid(chart),
    ...legend(),
    rect(LEFT, RULE_Y, RIGHT - LEFT, 0.7, { fill: COLOURS.edge }),
    ...heading(RULE_Y + 22, "Coming reviews", due === 0 ? "" : `${layout.counted(due, "card")} in ${days}`),
    ...bars(chart),
    ...(due === 0 ? [label(WIDTH / 2, BASELINE_Y - 27, `Nothing is due in the next ${days}`, centred)] : []),
  ];
}
