import type { Block, Span } from "../../../chat/view.js";
import { bold, note, paragraph, rich } from "../../views/parts.js";

export interface Standings {
  top: { rank: number; userId: string; points: number }[];
  /** How many more have points. */
  others: number;
}

export function person(userId: string): Span {
  return { kind: "person", userId };
}

/** This is not a numbered list, because tied players share a number. */
export function standingsBlocks(title: string, { top, others }: Standings): Block[] {
  if (top.length === 0) return [];
  const lines = top.map(({ rank, userId, points }) => rich(`\n#${rank} `, person(userId), ` · ${points}`));
  return [paragraph(bold(title), ...lines), ...(others > 0 ? [note(`and ${others} more`)] : [])];
}
