/** The work that falls due by the clock. Each piece checks again, in its transaction, that it is still due. */
import { setImmediate as letOthersRun } from "node:timers/promises";
import { revealIfDue } from "../bot/challenge/rounds.js";
import { runScheduleIfDue } from "../bot/challenge/schedule.js";
import { queueDaily } from "../bot/daily/send.js";
import { eraseCommunityIfDue } from "../bot/privacy/community.js";
import { actFor, transact, type TransactionContext, type Services } from "../bot/core/context.js";
import type { PlatformName } from "../chat/request.js";
import type { Tables } from "../storage/store.js";

const SET_ASIDE_KEPT_MS = 14 * 24 * 60 * 60_000;
const RETRY_AFTER_FAILURE_MS = 10 * 60_000;

interface DueJob<Id> {
  /** Few, so that a click never waits long for the database behind them. */
  perTransaction: number;
  /** Thousands fall due in the same minute. */
  comesInCrowds?: true;
  due(db: Tables, platform: PlatformName, now: Date, take: number): Promise<Id[]>;
  run(transaction: TransactionContext, id: Id, platform: PlatformName): Promise<void>;
  postpone(transaction: TransactionContext, id: Id, until: Date): Promise<void>;
}

const REVEALS: DueJob<string> = {
  perTransaction: 1,
  due: (db, ...args) => db.challenges.dueForReveal(...args),
  run: revealIfDue,
  postpone: ({ db }, id, dueAt) => db.challenges.updateRound(id, { dueAt }),
};

const SCHEDULES: DueJob<number> = {
  perTransaction: 5,
  due: (db, ...args) => db.schedules.due(...args),
  run: (transaction, id, platform) => runScheduleIfDue(transaction, platform, id),
  postpone: ({ db }, id, nextAt) => db.schedules.update(id, { nextAt }),
};

const DAILIES: DueJob<number> = {
  perTransaction: 10,
  comesInCrowds: true,
  due: (db, ...args) => db.learners.dueForDaily(...args),
  run: (transaction, id) => actFor(transaction, id, queueDaily),
  postpone: (transaction, id, until) => actFor(transaction, id, ({ learner }) => (learner.nextDailyAt = until)),
};

const ERASURES: DueJob<number> = {
  perTransaction: 1,
  due: (db, ...args) => db.communities.dueForErasure(...args),
  run: eraseCommunityIfDue,
  postpone: ({ db }, id, until) => db.communities.setEraseAt(id, until),
};

const SWEEPS: DueJob<string> = {
  perTransaction: 50,
  due: (db, platform, now, take) =>
    db.outbox.setAsideBefore(platform, new Date(now.getTime() - SET_ASIDE_KEPT_MS), take),
  run: ({ db }, key) => db.outbox.remove(key),
  // It is the same single statement, so a second failure ends the loop until the next tick.
  postpone: ({ db }, key) => db.outbox.remove(key),
};

const DUE_JOBS = { sweep: SWEEPS, reveal: REVEALS, schedule: SCHEDULES, daily: DAILIES, erasure: ERASURES };

export type DueJobName = keyof typeof DUE_JOBS;
export const DUE_JOB_NAMES = Object.keys(DUE_JOBS) as DueJobName[];

/** One batch for each transaction. A batch leaves the list whole, so processes that ask in turn get equal batches. */
export async function dueBatches(
  services: Services,
  platform: PlatformName,
  name: DueJobName,
  atOnce = 1,
): Promise<(string | number)[][]> {
  const job: DueJob<string | number> = DUE_JOBS[name];
  const take = job.perTransaction * (job.comesInCrowds ? atOnce : 1);
  const ids = await job.due(services.store.read, platform, new Date(services.clock()), take);
  const batches: (string | number)[][] = [];
  while (ids.length > 0) batches.push(ids.splice(0, job.perTransaction));
  return batches;
}

/** `ids` come from `dueBatches` for the same duty. */
export async function runDueJob(
  services: Services,
  platform: PlatformName,
  name: DueJobName,
  ids: readonly (string | number)[],
): Promise<void> {
  const job: DueJob<string | number> = DUE_JOBS[name];
  const runAll = (some: typeof ids): Promise<void> =>
    transact(services, async (transaction) => {
      for (const id of some) {
        await job.run(transaction, id, platform);
        // Sends that are kept from their turn would go in a bunch, which the platform refuses.
        await letOthersRun();
      }
    });
  // One piece's failure must not hold up the others, at this tick or at the next.
  const runAlone = (id: string | number): Promise<void> =>
    runAll([id]).catch((error: unknown) => {
      services.log.error({ err: error, id, job: name }, "A piece of work failed; trying again in ten minutes");
      return transact(services, (transaction) =>
        job.postpone(transaction, id, new Date(transaction.now + RETRY_AFTER_FAILURE_MS)),
      );
    });
  await runAll(ids).catch(async () => {
    for (const id of ids) await runAlone(id);
  });
}

/** Needs no platform, so it also runs at a start that then fails on the token of the workspace that has left. */
export async function eraseWhatIsDue(services: Services): Promise<void> {
  for (const platform of services.apis.keys()) {
    const due = (): Promise<(string | number)[][]> => dueBatches(services, platform, "erasure");
    for (let [ids] = await due(); ids; [ids] = await due()) await runDueJob(services, platform, "erasure", ids);
  }
}
