/** One BullMQ queue on PostgreSQL: any process adds a job and waits for it, and any worker does it. */
import { Queue, QueueEvents, Worker } from "bullmq";
import type { EventEmitter } from "node:events";
import pTimeout from "p-timeout";
import { messageOf } from "../common/errors.js";
import type { Log } from "../common/log.js";
import { storableText } from "../common/storable-text.js";
import { openQueueDatabase, type QueueDatabase } from "./queue-database.js";

/** A killed worker's jobs go to another worker within about twice this time. */
const LOCK_MS = 5000;
/** BullMQ would idle for 15 seconds after losing the database. */
const RECONNECT_MS = 1000;
const POLL_MS = 1000;
const LOG_EVERY_MS = 10_000;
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

/** BullMQ stores jsonb, which refuses NUL and lone surrogates. Within a JSON text they are escaped, and arrive unchanged. */
function pack(value: unknown): { json: string } | undefined {
  return value === undefined ? undefined : { json: JSON.stringify(value) };
}

/** A job that version 1 left in the queue is not packed. */
function unpack(stored: unknown): unknown {
  const { json } = (stored ?? {}) as { json?: string };
  return json === undefined ? stored : JSON.parse(json);
}

/** BullMQ also stores a failure's message and stack, and could not end the job if those were refused. */
function storableError(error: unknown): Error {
  const stack = error instanceof Error ? error.stack : undefined;
  return Object.assign(new Error(storableText(messageOf(error))), { stack: storableText(stack ?? "") });
}

/** Every running job and every connection reports an outage, which would fill the log. */
function logErrors({ log, name }: QueueOptions): (err: Error) => void {
  let quietUntil = 0;
  return (err) => {
    if (performance.now() < quietUntil) return;
    quietUntil = performance.now() + LOG_EVERY_MS;
    log.warn({ err, queue: name }, "The queue met an error, and goes on");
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

/** Gives the function that closes the parts. If they cannot start, they are closed, or they would keep the process alive. */
async function whenReady(
  parts: readonly { waitUntilReady(): Promise<unknown>; close(force?: boolean): Promise<void> }[],
  database: QueueDatabase,
): Promise<() => Promise<void>> {
  try {
    for (const part of parts) await part.waitUntilReady();
  } catch (error) {
    await Promise.allSettled(parts.map((part) => part.close(true)));
    await database.close();
    throw error;
  }
  return async () => {
    await Promise.all(parts.map((part) => part.close()));
    await database.close();
  };
}

export async function openProducer<Data, Result>(options: QueueOptions): Promise<Producer<Data, Result>> {
  const database = await openQueueDatabase(options.url, options.name);
  const { name, backend } = database;
  const queue = new Queue(name, database.options, backend);
  const events = new QueueEvents(name, database.options, backend);
  for (const part of [queue, events] as EventEmitter[]) part.on("error", logErrors(options)).setMaxListeners(0);
  const close = await whenReady([queue, events], database);
  return {
    async run(data, { id, timeoutMs }) {
      const job = await queue.add(name, pack(data), { ...JOB_OPTIONS, ...(id && { deduplication: { id } }) });
      return unpack(await finished(queue, events, job.id ?? "", timeoutMs)) as Result;
    },
    waiting: () => queue.getWaitingCount(),
    close,
  };
}

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it names what the queue's producers send
export async function openWorker<Data>(
  options: QueueOptions,
  concurrency: number,
  work: (data: Data) => Promise<unknown>,
): Promise<{ close(): Promise<void> }> {
  const database = await openQueueDatabase(options.url, options.name);
  const settings = {
    ...database.options,
    concurrency,
    lockDuration: LOCK_MS,
    stalledInterval: LOCK_MS,
    maxStalledCount: 3,
    runRetryDelay: RECONNECT_MS,
  };
  const runJob = async ({ data }: { data: unknown }): Promise<unknown> => {
    try {
      return pack(await work(unpack(data) as Data));
    } catch (error) {
      throw storableError(error);
    }
  };
  const worker = new Worker(database.name, runJob, settings, database.backend);
  worker.on("error", logErrors(options));
  return { close: await whenReady([worker], database) };
}
