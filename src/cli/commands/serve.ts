import { readEnv } from "../../server/env-file.js";
import { withoutOptimising } from "../../server/v8-flags.js";

/** Supervisors commonly allow 30 s before they kill a process. */
const STOP_DEADLINE_MS = 25_000;

export async function serve(): Promise<void> {
  const server = await withoutOptimising(async () => (await import("../../server/server.js")).startServer(readEnv()));
  const { log } = server.services;
  // The SDKs leave some failures of their sockets unhandled. They reconnect, so these must not end the process.
  process.on("unhandledRejection", (error) => {
    log.error({ err: error }, "A failure that nothing was waiting for");
  });
  // The handlers are set before "ready" is logged, since a supervisor may signal as soon as it reads that.
  const stopping = new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  await withoutOptimising(() => server.services.topicCache.warmUp(server.services.store.read));
  server.ticker?.start();
  log.info({ platforms: [...server.platforms.keys()] }, "cppdrill is ready");
  const deadlineMs = server.drainMs + STOP_DEADLINE_MS;
  log.info({ signal: await stopping, deadlineSeconds: deadlineMs / 1000 }, "Stopping");
  setTimeout(() => {
    log.error("Stopped at the deadline with work unfinished; unsent messages stay in the outbox");
    process.exit(1);
  }, deadlineMs).unref();
  await server.stop();
}
