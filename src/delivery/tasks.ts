/** A piece of clock-driven work, as plain JSON. The database says what is due, so a task that is lost or run twice does no harm. */
import type { Services } from "../bot/core/context.js";
import type { PlatformName } from "../chat/request.js";
import { runDueJob } from "./due-jobs.js";
import { sendPaced } from "./outbox.js";

export interface Task {
  platform: PlatformName;
  /** `send`, or the name of a due job. */
  kind: string;
  /** The keys of outbox messages, or the job's own ids. */
  ids: readonly (string | number)[];
}

/** Runs tasks, either in this process or through a queue that all workers share. */
export interface TaskRunner {
  /** How many sends go into one task. They all count as under way until the slowest is over. */
  readonly sendsInTask: number;
  /** How many batches of a due job can run at once. */
  readonly batchesAtOnce: number;
  run(task: Task): Promise<void>;
  close(): Promise<void>;
}

/** Rejects only once all the work is over, so that a clean stop waits for all of it. */
export async function settleAll(work: readonly Promise<void>[]): Promise<void> {
  await Promise.allSettled(work);
  await Promise.all(work);
}

export async function runTask(services: Services, task: Task): Promise<void> {
  if (task.kind !== "send") return runDueJob(services, task.platform, task.kind, task.ids);
  await settleAll(task.ids.map((key) => sendPaced(services, task.platform, String(key))));
}

export function localTaskRunner(services: Services): TaskRunner {
  return { sendsInTask: 1, batchesAtOnce: 1, run: (task) => runTask(services, task), close: () => Promise.resolve() };
}
