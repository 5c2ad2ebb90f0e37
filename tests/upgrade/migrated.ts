import type { Contents, Row } from "./version-1.js";

const ACCOUNT_COLUMNS = ["platform", "realm", "userId", "dmChannelId", "nextDailyAt", "recentEvents"];

function columnsOf(row: Row, wanted: (column: string) => boolean): Row {
  return Object.fromEntries(Object.entries(row).filter(([column]) => wanted(column)));
}

/** Where today's schema keeps each value of version 1. A migration that moves or rewrites a value is mirrored here. */
export function migrated({ rows, lastIds }: Contents): Contents {
  const inAccount = (column: string) => ACCOUNT_COLUMNS.includes(column);
  const Account = rows.Learner.map((row) => ({ id: row.id, learnerId: row.id, ...columnsOf(row, inAccount) }));
  const Learner = rows.Learner.map((row) => columnsOf(row, (column) => !inAccount(column)));
  return { rows: { ...rows, Account, Learner }, lastIds };
}
