/** Makes topics of the headings above a Markdown file's cards. */
import type { Draft } from "../model.js";
import type { Line } from "./lines.js";
import { bareQuestion } from "./sides.js";

/** These drafts begin at the line with the index `from`. */
export interface Placed {
  from: number;
  drafts: Draft[];
  hasTopic: boolean;
}

interface Heading {
  level: number;
  title: string;
  cards: number;
}

/** Puts the drafts in the file's order. A topic is the nearest heading that has several cards under it, but not all. */
export function withTopics(lines: readonly Line[], placed: readonly Placed[]): Draft[] {
  const byStart = new Map(placed.map((it) => [it.from, it]));
  const open: Heading[] = [];
  const ordered: [Placed, Heading[]][] = [];
  for (const [at, line] of lines.entries()) {
    const here = byStart.get(at);
    const { level = Infinity } = line;
    if (here !== undefined || line.kind === "heading") while ((open.at(-1)?.level ?? 0) >= level) open.pop();
    if (line.kind === "heading") open.push({ level, title: bareQuestion(line).text.replace(/[*`]/g, ""), cards: 0 });
    if (here === undefined) continue;
    for (const heading of open) heading.cards += here.drafts.length;
    ordered.push([here, [...open]]);
  }
  const total = placed.reduce((sum, { drafts }) => sum + drafts.length, 0);
  return ordered.flatMap(([{ drafts, hasTopic }, headings]) => {
    const topic = hasTopic ? headings.findLast(({ cards }) => cards > 1 && cards < total) : undefined;
    return drafts.map((draft) => (topic && draft.path.length === 0 ? { ...draft, path: [topic.title] } : draft));
  });
}
