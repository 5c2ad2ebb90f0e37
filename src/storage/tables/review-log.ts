/** Reads a learner's whole review log. */
import { setImmediate as letOthersRun } from "node:timers/promises";
import type { Access } from "./db.js";
import { columnsOf, type Row } from "./raw.js";

const ROWS_IN_A_PAGE = 1000;
const PAGE = `SELECT ${columnsOf("Review")} FROM "Review" WHERE "learnerId" = ? AND ("cardId", number) > (?, ?)
  ORDER BY "cardId", number LIMIT ${ROWS_IN_A_PAGE}`;

/** The reviews are ordered by card, and then from the oldest. Other requests are served between two pages. */
export async function reviewLog({ run }: Access, learnerId: number): Promise<Row<"Review">[]> {
  const log: Row<"Review">[] = [];
  for (;;) {
    const { cardId = 0, number = 0 } = log.at(-1) ?? {};
    const page = (await run({ text: PAGE, values: [learnerId, cardId, number] })) as Row<"Review">[];
    log.push(...page);
    if (page.length < ROWS_IN_A_PAGE) return log;
    await letOthersRun();
  }
}
