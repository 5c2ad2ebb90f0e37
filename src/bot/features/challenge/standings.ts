/** The players in the order of their points. */
import type { PlatformName } from "../../../chat/request.js";
import type { Block } from "../../../chat/view.js";
import type { Scope, Score } from "../../../storage/tables/scores.js";
import type { TransactionContext } from "../../core/context.js";
import { note, paragraph } from "../../views/parts.js";
import { bold, person, rich } from "../../views/text.js";

const PLACES_SHOWN = 10;

export interface Standings {
  top: { rank: number; userId: string; points: number }[];
  /** How many more have points. */
  others: number;
}

interface Ranked extends Score {
  /** Equal points share a rank, and the next one skips: 1, 1, 3. */
  rank: number;
}

function withRanks(scores: readonly Score[]): Ranked[] {
  let rank = 0;
  return scores.map((score, index) => {
    if (score.points !== scores[index - 1]?.points) rank = index + 1;
    return { ...score, rank };
  });
}

export async function standings(
  { db }: Pick<TransactionContext, "db">,
  platform: PlatformName,
  scope: Scope,
): Promise<Standings & { all: Ranked[] }> {
  const all = withRanks(await db.scores.totals(scope));
  const leaders = all.slice(0, PLACES_SHOWN);
  const learnerIds = leaders.map((score) => score.learnerId);
  const userIds = await db.accounts.userIds(platform, learnerIds);
  const top = leaders.map(({ learnerId, rank, points }) => ({ rank, points, userId: userIds.get(learnerId) ?? "" }));
  return { top, others: all.length - top.length, all };
}

/** This is not a numbered list, because tied players share a number. */
export function standingsBlocks(title: string, { top, others }: Standings): Block[] {
  if (top.length === 0) return [];
  const lines = top.map(({ rank, userId, points }) => rich(`\n#${rank} `, person(userId), ` · ${points}`));
  return [paragraph(bold(title), ...lines), ...(others > 0 ? [note(`and ${others} more`)] : [])];
}
