import type { PlatformName } from "../../../chat/request.js";
import type { Scope } from "../../../storage/tables/scores.js";
import type { TransactionContext } from "../../core/context.js";
import { ranked, type Ranked } from "./points.js";
import type { Standings } from "./score-views.js";

const PLACES_SHOWN = 10;

export async function standings(
  { db }: Pick<TransactionContext, "db">,
  platform: PlatformName,
  scope: Scope,
): Promise<Standings & { all: Ranked[] }> {
  const all = ranked(await db.scores.totals(scope));
  const leaders = all.slice(0, PLACES_SHOWN);
  const userIds = await db.accounts.userIds(
    platform,
    leaders.map((score) => score.learnerId),
  );
  const top = leaders.map(({ learnerId, rank, points }) => ({ rank, points, userId: userIds.get(learnerId) ?? "" }));
  return { top, others: all.length - top.length, all };
}
