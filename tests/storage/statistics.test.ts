import { expect, it } from "vitest";
import { retention } from "../../src/bot/features/stats/figures.js";
import { sm2 } from "../../src/scheduling/scheduler.js";
import type { Grade } from "../../src/scheduling/sm2.js";
import { playRound } from "../bot/challenge-steps.js";
import { openTestBot } from "../bot/test-bot.js";

type Answer = [cardId: number, day: number, grade: Grade, inChallenge?: boolean];

async function withLog(log: Answer[]) {
  const bot = await openTestBot();
  await bot.learner("ada");
  await bot.services.store.write(async (db) => {
    for (const [cardId, day, grade, inChallenge] of log) {
      const entry = { studyDay: day, learnerDay: day, grade, roll: 0 };
      await db.progress.record({ learnerId: 1, cardId }, entry, { at: new Date(day), scheduler: sm2, inChallenge });
    }
  });
  return bot.db;
}

it("measures retention on a known card's first answer of the day, outside challenges", async () => {
  const { statistics } = await withLog([
    [1, 10, 1],
    [1, 50, 4],
    [1, 90, 1],
    [1, 90, 4],
    [1, 91, 3],
    [1, 92, 1, true],
    [2, 92, 1],
  ]);
  const topics = await statistics.byTopic(1, { from: 11, reviewsFrom: 71 });
  expect(retention(topics)).toEqual({ right: 1, total: 2 });
  expect(topics).toMatchObject([
    { right: 2, total: 4 },
    { right: 0, total: 1 },
  ]);
  const days = (await statistics.activity(1, 90)).map(({ day, count }) => `${day}: ${count}`);
  expect(days.sort()).toEqual(["90: 2", "91: 1", "92: 1"]);
});

it("reads a log of several pages whole, and exports it by time", async () => {
  const log = Array.from({ length: 1001 }, (_, day): Answer => [1 + (day % 2), day, 4]);
  const db = await withLog(log);
  const { reviews } = await db.history.everything((await db.accounts.byId(1))!.account);
  expect((reviews as { studyDay: number }[]).map((it) => it.studyDay)).toEqual(log.map(([, day]) => day));
});

it("counts a team's answers by topic only within the period", async () => {
  const bot = await openTestBot();
  const ada = await bot.learner("ada");
  await playRound(bot, ada, [ada]);
  const until = (before?: Date) => bot.db.scores.byTopic({ communityId: 1, since: new Date(0), before });
  expect(await until()).toMatchObject([{ people: 1, answers: 1, right: 1 }]);
  expect(await until(new Date(1))).toEqual([]);
});
