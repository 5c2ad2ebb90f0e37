/**
 * Tasks are shared among the workers of a PostgreSQL deployment. Every worker ticks and equal tasks merge, so no leader
 * is needed.
 */
import type { Services } from "../bot/core/context.js";
import type { PlatformName } from "../chat/request.js";
import { openProducer, openWorker, type Producer } from "./queue.js";
import { runTask, type Task, type TaskRunner } from "./tasks.js";

/**
 * A send mostly waits, for its slot and then for the platform. Sends to a workspace that does not answer wait until
 * they time out, so the limit must be far above one workspace's share.
 */
const TASKS_AT_ONCE = 250;
/** Sends are grouped, because a queue job costs the database more than a send does. */
const SENDS_IN_TASK = 12;
/** With one batch at a time, all workers but one would be idle. */
const BATCHES_AT_ONCE = 4;
const TIMEOUT_MS = 30_000;

function idOf(task: Task): string {
  return `${task.kind}-${task.ids.join("-")}`;
}

/** A platform has its own queue, so that a worker gets only what it has a token for. */
export async function sharedTaskRunner(services: Services, url: string): Promise<TaskRunner> {
  const producers = new Map<PlatformName, Producer<Task, void>>();
  const workers: { close(): Promise<void> }[] = [];
  const close = async (): Promise<void> => {
    await Promise.all(workers.map((worker) => worker.close()));
    await Promise.all([...producers.values()].map((producer) => producer.close()));
  };
  try {
    for (const platform of services.apis.keys()) {
      const options = { url, name: platform, log: services.log };
      producers.set(platform, await openProducer(options));
      workers.push(await openWorker(options, TASKS_AT_ONCE, (task: Task) => runTask(services, task)));
    }
  } catch (error) {
    // The queues that did open would keep a failed start from exiting.
    await close();
    throw error;
  }
  return {
    sendsInTask: SENDS_IN_TASK,
    batchesAtOnce: BATCHES_AT_ONCE,
    run: async (task) => producers.get(task.platform)?.run(task, { id: idOf(task), timeoutMs: TIMEOUT_MS }),
    close,
  };
}
