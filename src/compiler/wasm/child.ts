/** The compiler's process. It takes one job at a time, and its parent keeps the clock. */
import { Worker } from "node:worker_threads";
import type { Result } from "../sandbox.js";
import { precompileCommand, type Dialect } from "./flags.js";
import { headersPath, readHeaders, writeHeaders } from "./header-cache.js";
import { runJob, type CompileEnvironment } from "./pipeline.js";
import type { Report, WasmJob } from "./protocol.js";
import { Stop } from "./stop.js";
import { loadToolchain } from "./toolchain.js";

const [cacheFolder = "", compilerFolder = "", version = ""] = process.argv.slice(2);
const HEADERS_IN_MEMORY = 3;
const PULSE_MS = 100;

/** A thread of its own, since a job blocks this one. The write fails once the parent is gone. */
const PULSE = `
  const { writeSync } = require("node:fs");
  setInterval(() => {
    const { user, system } = process.cpuUsage();
    try {
      writeSync(1, process.memoryUsage.rss() + " " + (user + system) + "\\n");
    } catch (error) {
      if (error.code !== "EAGAIN") process.kill(process.pid, "SIGKILL");
    }
  }, ${PULSE_MS});`;
new Worker(PULSE, { eval: true, execArgv: [] }).unref();

function report(message: Report): Promise<void> {
  return new Promise((resolve) =>
    process.send?.(message, () => {
      resolve();
    }),
  );
}

const tool = loadToolchain(compilerFolder);
const loaded = new Map<string, Buffer>();

function buildHeaders(path: string, dialect: Dialect): Buffer {
  const { succeeded, artefact, log } = tool(precompileCommand(dialect), {});
  if (!succeeded) throw new Error(`the standard headers did not compile: ${log.slice(0, 1000)}`);
  try {
    writeHeaders(path, artefact);
  } catch (error) {
    void report({ warning: `Precompiled headers cannot be kept, so each start builds them again: ${String(error)}` });
  }
  globalThis.gc?.();
  return artefact;
}

function headers(dialect: Dialect): Buffer {
  const path = headersPath(cacheFolder, version, dialect);
  const found = loaded.get(path) ?? readHeaders(path) ?? buildHeaders(path, dialect);
  loaded.delete(path);
  loaded.set(path, found);
  for (const stale of [...loaded.keys()].slice(0, -HEADERS_IN_MEMORY)) loaded.delete(stale);
  return found;
}

const environment: CompileEnvironment = { tool, headers, enter: (phase) => report({ phase }) };

function failure(error: unknown): Result {
  return error instanceof Stop ? error.result : { outcome: "fault", reason: String(error) };
}

process.on("message", (job: WasmJob) => {
  void runJob(environment, job)
    .catch(failure)
    .then((result) => report({ result }))
    // An instance's memory goes back to the system only when it is collected.
    .then(() => globalThis.gc?.());
});
