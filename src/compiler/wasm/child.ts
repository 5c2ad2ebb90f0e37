/** The compiler's process. It takes one job at a time, and its parent enforces the time limits. */
import { Worker } from "node:worker_threads";
import { LRUCache } from "lru-cache";
import type { Result } from "../sandbox.js";
import { precompileCommand, type Dialect } from "./flags.js";
import { headersPath, readHeaders, writeHeaders } from "./header-cache.js";
import { runJob, type CompileEnvironment } from "./pipeline.js";
import type { Report, WasmJob } from "./protocol.js";
import { EarlyResult } from "./early-result.js";
import { loadToolchain } from "./toolchain.js";

const [cacheFolder = "", compilerFolder = "", version = ""] = process.argv.slice(2);
const HEADERS_IN_MEMORY = 3;
const USAGE_REPORT_MS = 100;

/** Usage is reported from a second thread, since a job blocks the main one. A failed write means the parent is gone. */
const USAGE_REPORTER = `
  const { writeSync } = require("node:fs");
  setInterval(() => {
    const { user, system } = process.cpuUsage();
    try {
      writeSync(1, process.memoryUsage.rss() + " " + (user + system) + "\\n");
    } catch (error) {
      if (error.code !== "EAGAIN") process.kill(process.pid, "SIGKILL");
    }
  }, ${USAGE_REPORT_MS});`;
new Worker(USAGE_REPORTER, { eval: true, execArgv: [] }).unref();

function report(message: Report): Promise<void> {
  return new Promise((resolve) =>
    process.send?.(message, () => {
      resolve();
    }),
  );
}

const tool = loadToolchain(compilerFolder);
const loaded = new LRUCache<string, Buffer>({ max: HEADERS_IN_MEMORY });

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
  loaded.set(path, found);
  return found;
}

const environment: CompileEnvironment = { tool, headers, enter: (phase) => report({ phase }) };

function failure(error: unknown): Result {
  return error instanceof EarlyResult ? error.result : { outcome: "fault", reason: String(error) };
}

process.on("message", (job: WasmJob) => {
  void runJob(environment, job)
    .catch(failure)
    .then((result) => report({ result }))
    // An instance's memory goes back to the system only when it is collected.
    .then(() => globalThis.gc?.());
});
