/** Tasks shared among the workers of a PostgreSQL deployment. Each of them ticks, and equal tasks merge, so none is the leader. */
import type { Services } from "../bot/core/context.js";
import type { PlatformName } from "../chat/request.js";
import { openProducer, openWorker, type Producer } from "./queue.js";
import { runTask, type Task, type TaskRunner } from "./tasks.js";

/**
 * Most of a send is waiting: for its turn in the lane, then for the platform. A workspace that does not answer keeps its
 * few places until the time-out, so there must be many more than that.
 */
const TASKS_AT_ONCE = 250;
/** A job costs the database more than a send does. */
const SENDS_IN_TASK = 12;
/** A batch's statements wait for one another, so one at a time would leave all workers but one idle. */
const BATCHES_AT_ONCE = 4;
const PATIENCE_MS = 30_000;

function idOf(task: Task): string {
  return `${task.kind}-${task.ids.join("-")}`;
}

/** A platform has its own queue, so that a worker gets only what it has a token for. */
export async function sharedTaskRunner(services: Services, url: string): Promise<TaskRunner> {
  const producers = new Map<PlatformName, Producer<Task, void>>();
  const workers: { close(): Promise<void> }[] = [];
  for (const platform of services.apis.keys()) {
    const options = { url, name: platform, log: services.log };
    producers.set(platform, await openProducer(options));
    workers.push(await openWorker(options, TASKS_AT_ONCE, (task: Task) => runTask(services, task)));
  }
  return {
    sendsInTask: SENDS_IN_TASK,
    batchesAtOnce: BATCHES_AT_ONCE,
    run: async (task) => producers.get(task.platform)?.run(task, { id: idOf(task), patienceMs: PATIENCE_MS }),
    async close() {
      await Promise.all(workers.map((worker) => worker.close()));
      await Promise.all([...producers.values()].map((producer) => producer.close()));
    },
  };
}
