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

/** Gets tasks done, in this process or in any. */
export interface TaskRunner {
  /** How many sends are worth a task. They keep their places in the lane until the slowest is over. */
  readonly sendsInTask: number;
  /** How many batches of a duty it can work on side by side. */
  readonly batchesAtOnce: number;
  /** Resolves when the task is done. */
  run(task: Task): Promise<void>;
  close(): Promise<void>;
}

/** A failure is reported only once the others are over, or a clean stop would not wait for them. */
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
