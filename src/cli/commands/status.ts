import { readConfig } from "../../server/config.js";
import { openStore, withStore } from "../../server/database.js";
import { printResult, type JsonOption } from "../output.js";

export function status(options: JsonOption): Promise<void> {
  const config = readConfig();
  return withStore(openStore(config), async ({ read }) => {
    const counts = {
      learners: await read.learners.count({ enrolled: true }),
      reviews: await read.progress.countReviews(),
      challengePlayers: await read.learners.count({ answers: { some: {} } }),
      challengeOnlyPlayers: await read.learners.count({ answers: { some: {} }, enrolled: false }),
      challengeAnswers: await read.scores.countAnswers(),
      outboxPending: await read.outbox.count({ setAside: false }),
      outboxSetAside: await read.outbox.count({ setAside: true }),
      reports: await read.reports.count(),
    };
    const setAside = await read.outbox.listSetAside(5);
    const lastFailure = await read.outbox.latestFailure();
    printResult(options, { ...counts, setAside, lastFailure }, [
      `Data folder        ${config.home}${config.databaseUrl === undefined ? "" : " (the database is PostgreSQL)"}`,
      `Learners           ${counts.learners}`,
      `Reviews            ${counts.reviews}`,
      `Challenge players  ${counts.challengePlayers}, of whom ${counts.challengeOnlyPlayers} only play challenges`,
      `Challenge answers  ${counts.challengeAnswers}`,
      `Messages to send   ${counts.outboxPending}`,
      ...(lastFailure === undefined ? [] : [`  held up: ${lastFailure}`]),
      `Messages set aside ${counts.outboxSetAside}`,
      ...setAside.map(({ platform, purpose, lastError }) => `  ${platform} ${purpose}: ${lastError ?? ""}`),
      `Reported cards     ${counts.reports}${counts.reports > 0 ? " (see `cppdrill reports`)" : ""}`,
    ]);
  });
}
