/** One BullMQ queue on PostgreSQL: any process adds a job and waits for it, and any worker does it. */
import { createPostgresBackend, Queue, QueueEvents, Worker } from "bullmq";
import type { EventEmitter } from "node:events";
import pTimeout from "p-timeout";
import type { Log } from "../common/log.js";

/** A killed worker's jobs go to another worker within about twice this time. */
const LOCK_MS = 5000;
/** BullMQ would idle for 15 seconds after losing the database. */
const RECONNECT_MS = 1000;
const POLL_MS = 1000;
const KEPT = { age: 60, count: 500 };
const RETRIES = { attempts: 3, backoff: { type: "exponential", delay: 500 } };
const JOB_OPTIONS = { ...RETRIES, removeOnComplete: KEPT, removeOnFail: KEPT };

export interface QueueOptions {
  url: string;
  name: string;
  log: Log;
}

export interface Producer<Data, Result> {
  /** A job whose `id` is already waiting or running is not added again, and the caller waits for that one. */
  run(data: Data, options: { id?: string; timeoutMs: number }): Promise<Result>;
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

type JobEnd = { result: unknown } | { failure: string };

/** Returns nothing while the job is not over, or while the database does not answer. */
async function readEnd(queue: Pick<Queue, "getJob">, id: string): Promise<JobEnd | undefined> {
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
 * Waits for a job's result. BullMQ reads events in the order of their ids, and so misses one that is committed after a
 * later one; therefore the job is polled too. BullMQ's own `waitUntilFinished` leaves a rejection unhandled when the
 * database is down.
 */
export async function finished(
  queue: Pick<Queue, "getJob">,
  events: EventEmitter,
  id: string,
  timeoutMs: number,
): Promise<unknown> {
  const deadline = performance.now() + timeoutMs;
  let onCompleted: (event: { returnvalue: unknown }) => void = () => undefined;
  const completed = new Promise<JobEnd>((resolve) => {
    onCompleted = ({ returnvalue }) => {
      resolve({ result: returnvalue });
    };
  });
  events.once(`completed:${id}`, onCompleted);
  try {
    while (performance.now() < deadline) {
      const end =
        (await Promise.race([completed, readEnd(queue, id)])) ??
        (await pTimeout(completed, { milliseconds: POLL_MS, message: false }));
      if (end === undefined) continue;
      if ("failure" in end) throw new Error(end.failure);
      return end.result;
    }
    throw new Error(`Waiting for a job timed out after ${timeoutMs} ms.`);
  } finally {
    events.off(`completed:${id}`, onCompleted);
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
    async run(data, { id, timeoutMs }) {
      const job = await queue.add(name, data, { ...JOB_OPTIONS, ...(id && { deduplication: { id } }) });
      return (await finished(queue, events, job.id ?? "", timeoutMs)) as Result;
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
