/** One BullMQ queue on PostgreSQL: any process adds a job and waits for it, and any worker does it. */
import { createPostgresBackend, Queue, QueueEvents, Worker } from "bullmq";
import type { EventEmitter } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Log } from "../common/log.js";

/** A killed worker's jobs go to another within about this long, twice over. */
const LOCK_MS = 5000;
/** BullMQ would idle for 15 seconds after losing the database. */
const RECONNECT_MS = 1000;
const LOOK_AGAIN_MS = 1000;
const KEPT = { age: 60, count: 500 };

export interface QueueOptions {
  url: string;
  name: string;
  log: Log;
}

export interface Producer<Data, Result> {
  /** While a job with this `id` is waiting or running, it stands for this one too. */
  run(data: Data, options: { id?: string; patienceMs: number }): Promise<Result>;
  waiting(): Promise<number>;
  close(): Promise<void>;
}

function connectionTo(url: string, max: number): { connectionString: string; max: number; migrate: boolean } {
  return { connectionString: url, max, migrate: true };
}

function logErrors({ log, name }: QueueOptions): (err: Error) => void {
  return (err) => {
    log.warn({ err, queue: name }, "The queue lost its database, and will reconnect");
  };
}

type Ending = { result: unknown } | { failure: string };

/** Gives nothing while the job is not over, or the database does not answer. */
async function lookUp(queue: Pick<Queue, "getJob">, id: string): Promise<Ending | undefined> {
  try {
    const job = await queue.getJob(id);
    if (job === undefined) return { failure: "The job is no longer in the queue." };
    if (!job.finishedOn) return undefined;
    return (await job.isFailed()) ? { failure: job.failedReason } : { result: job.returnvalue };
  } catch {
    return undefined;
  }
}

/**
 * BullMQ reads events in the order of their ids, and so misses one that is committed after a later one. So the job
 * itself is looked at too. Its own `waitUntilFinished` leaves a rejection unhandled when the database is away.
 */
export async function finished(
  queue: Pick<Queue, "getJob">,
  events: EventEmitter,
  id: string,
  patienceMs: number,
): Promise<unknown> {
  const deadline = performance.now() + patienceMs;
  let hear: (event: { returnvalue: unknown }) => void = () => undefined;
  const heard = new Promise<Ending>(
    (resolve) =>
      (hear = ({ returnvalue }) => {
        resolve({ result: returnvalue });
      }),
  );
  events.once(`completed:${id}`, hear);
  try {
    while (performance.now() < deadline) {
      const ending =
        (await Promise.race([heard, lookUp(queue, id)])) ??
        (await Promise.race([heard, sleep(LOOK_AGAIN_MS, undefined)]));
      if (ending === undefined) continue;
      if ("failure" in ending) throw new Error(ending.failure);
      return ending.result;
    }
    throw new Error(`Waiting for a job timed out after ${patienceMs} ms.`);
  } finally {
    events.off(`completed:${id}`, hear);
  }
}

export async function openProducer<Data, Result>(options: QueueOptions): Promise<Producer<Data, Result>> {
  const { url, name } = options;
  const queue = new Queue(name, { connection: connectionTo(url, 2) }, createPostgresBackend);
  queue.on("error", logErrors(options)).setMaxListeners(0);
  await queue.waitUntilReady();
  const events = new QueueEvents(name, { connection: connectionTo(url, 1) }, createPostgresBackend);
  events.on("error", logErrors(options)).setMaxListeners(0);
  await events.waitUntilReady();
  return {
    async run(data, { id, patienceMs }) {
      const retries = { attempts: 3, backoff: { type: "exponential", delay: 500 } };
      const job = await queue.add(name, data, {
        ...retries,
        removeOnComplete: KEPT,
        removeOnFail: KEPT,
        ...(id && { deduplication: { id } }),
      });
      return (await finished(queue, events, job.id ?? "", patienceMs)) as Result;
    },
    waiting: () => queue.getWaitingCount(),
    async close() {
      await Promise.all([queue.close(), events.close()]);
    },
  };
}

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it names what the queue's producers send
export async function openWorker<Data>(
  options: QueueOptions,
  concurrency: number,
  work: (data: Data) => Promise<unknown>,
): Promise<{ close(): Promise<void> }> {
  const settings = {
    connection: connectionTo(options.url, 2),
    concurrency,
    lockDuration: LOCK_MS,
    stalledInterval: LOCK_MS,
    maxStalledCount: 3,
    runRetryDelay: RECONNECT_MS,
  };
  const worker = new Worker(options.name, (job) => work(job.data as Data), settings, createPostgresBackend);
  worker.on("error", logErrors(options));
  await worker.waitUntilReady();
  return { close: () => worker.close() };
}
