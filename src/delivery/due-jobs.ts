/** Runs the features' due jobs, and the outbox's own. */
import { setImmediate as letOthersRun } from "node:timers/promises";
import { transact, type Services } from "../bot/core/context.js";
import type { DueJob } from "../bot/core/feature.js";
import { JOBS, tableOf } from "../bot/registry.js";
import type { PlatformName } from "../chat/request.js";

const SET_ASIDE_KEPT_MS = 14 * 24 * 60 * 60_000;
const RETRY_AFTER_FAILURE_MS = 10 * 60_000;

type Ids = readonly (string | number)[];

const SWEEP_OUTBOX: DueJob<string> = {
  perTransaction: 50,
  due: (db, platform, now, take) =>
    db.outbox.setAsideBefore(platform, new Date(now.getTime() - SET_ASIDE_KEPT_MS), take),
  run: ({ db }, key) => db.outbox.removeIfSetAside(key),
};

const SWEEP_PAUSES: DueJob<string> = {
  perTransaction: 50,
  due: (db, ...args) => db.rateLimits.endedPauses(...args),
  run: ({ db, now }, name, platform) => db.rateLimits.removeIfEnded(platform, name, new Date(now)),
};

export const DUE_JOBS = tableOf<DueJob>("job", [["sweep", SWEEP_OUTBOX], ["pauses", SWEEP_PAUSES], ...JOBS]);

/** Each batch is one transaction's work. The list is cut the same way in every process, so that equal batches merge in the queue. */
export async function dueBatches(services: Services, platform: PlatformName, name: string, atOnce = 1): Promise<Ids[]> {
  const job = DUE_JOBS.get(name);
  if (job === undefined) return [];
  const take = job.perTransaction * (job.comesInCrowds ? atOnce : 1);
  const ids = await job.due(services.store.read, platform, new Date(services.clock()), take);
  const batches: Ids[] = [];
  while (ids.length > 0) batches.push(ids.splice(0, job.perTransaction));
  return batches;
}

/** `ids` come from `dueBatches` for the same job. */
export async function runDueJob(services: Services, platform: PlatformName, name: string, ids: Ids): Promise<void> {
  const job = DUE_JOBS.get(name);
  if (job === undefined) throw new Error(`This version has no job called "${name}".`);
  const runAll = (some: Ids): Promise<void> =>
    transact(services, async (transaction) => {
      for (const id of some) {
        await job.run(transaction, id, platform);
        // Paced sends that were held up would go out together, and the platform would refuse them.
        await letOthersRun();
      }
    });
  // One item's failure must not hold up the others, at this tick or at the next.
  const runAlone = (id: string | number): Promise<unknown> =>
    runAll([id]).catch((error: unknown) => {
      const postpone = job.postpone?.bind(job);
      if (postpone === undefined) throw error;
      services.log.error({ err: error, id, job: name }, "A piece of work failed; trying again in ten minutes");
      return transact(services, (transaction) =>
        postpone(transaction, id, new Date(transaction.now + RETRY_AFTER_FAILURE_MS)),
      );
    });
  await runAll(ids).catch(async () => {
    for (const id of ids) await runAlone(id);
  });
}

/** This needs no connection to a platform, so it also runs at a start that then fails on a removed workspace's token. */
export async function eraseWhatIsDue(services: Services): Promise<void> {
  for (const platform of services.apis.keys()) {
    // An erasure leaves the text of a large deck to the second job.
    for (const job of ["erasure", "deck-change"]) {
      const due = (): Promise<Ids[]> => dueBatches(services, platform, job);
      for (let [ids] = await due(); ids; [ids] = await due()) await runDueJob(services, platform, job, ids);
    }
  }
}
