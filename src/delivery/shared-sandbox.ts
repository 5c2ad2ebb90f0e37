/** Compile jobs shared among the workers of a PostgreSQL deployment. */
import { messageOf } from "../common/errors.js";
import type { Log } from "../common/log.js";
import type { Job, Result, Sandbox } from "../compiler/sandbox.js";
import { openProducer, openWorker, type Producer } from "./queue.js";

const MAX_WAITING = 50;
const TIMEOUT_MS = 5 * 60_000;

/** `own` is this process's compiler, where it is a worker. */
export async function sharedSandbox(url: string, log: Log, own: Sandbox | undefined): Promise<Sandbox> {
  const options = { url, name: "compile", log };
  const worker = own && (await openWorker(options, 1, (job: Job) => own.run(job)));
  let opening: Promise<Producer<Job, Result>> | undefined;
  return {
    async run(job) {
      try {
        opening ??= openProducer<Job, Result>(options).catch((error: unknown) => {
          opening = undefined;
          throw error;
        });
        const producer = await opening;
        return (await producer.waiting()) >= MAX_WAITING
          ? { outcome: "busy" }
          : await producer.run(job, { timeoutMs: TIMEOUT_MS });
      } catch (error) {
        return { outcome: "fault", reason: messageOf(error) };
      }
    },
    // Another machine's compiler may be slower to start, in which case the learner gets the usual placeholder.
    expectedWaitMs: (job) => own?.expectedWaitMs(job) ?? 0,
    async close() {
      await worker?.close();
      await (await opening)?.close();
      await own?.close();
    },
  };
}
