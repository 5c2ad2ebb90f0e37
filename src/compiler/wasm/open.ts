/** The sandbox: a queue in front of one compiler process, which starts on demand and ends when idle. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import pLimit from "p-limit";
import type { Log } from "../../common/log.js";
import type { Result, Sandbox } from "../sandbox.js";
import type { Dialect } from "./flags.js";
import { findCompiler, headersPath, type Compiler } from "./header-cache.js";
import { launch } from "./launch.js";
import { IDLE_SECONDS, MAX_JOB_LENGTH, MAX_QUEUE_LENGTH, overLimit } from "./limits.js";
import type { WasmJob } from "./protocol.js";
import { supervise, type Supervised } from "./supervisor.js";

/** Rough figures for a small server, good enough to tell a person that there will be a wait. */
const LOAD_MS = 1500;
const HEADERS_MS = 12_000;
const JOB_MS = 500;

export function openSandbox({ cacheFolder, log }: { cacheFolder: string; log?: Log }): Sandbox {
  const folder = resolve(cacheFolder);
  const oneAtATime = pLimit(1);
  const jobs = new Set<WasmJob>();
  let installed: Compiler | undefined;
  let child: Supervised | undefined;
  let idle: NodeJS.Timeout | undefined;
  let closed = false;

  const compiler = (): Compiler => (installed ??= findCompiler());

  async function release(): Promise<void> {
    clearTimeout(idle);
    const previous = child;
    child = undefined;
    await previous?.close();
  }

  async function attempt(job: WasmJob): Promise<Result> {
    clearTimeout(idle);
    if (child && !child.isUsable()) await release();
    if (closed) return { outcome: "fault", reason: "the compiler was shut down" };
    child ??= supervise(launch(folder, compiler()), log);
    const result = await child.run(job);
    idle = setTimeout(() => void release(), IDLE_SECONDS * 1000).unref();
    return result;
  }

  function unbuiltHeaders(dialects: Dialect[]): number {
    try {
      const paths = new Set(dialects.map((dialect) => headersPath(folder, compiler().version, dialect)));
      return [...paths].filter((path) => !existsSync(path)).length;
    } catch {
      // With no compiler installed, a job fails at once.
      return 0;
    }
  }

  return {
    async run(request) {
      if (request.source.length > MAX_JOB_LENGTH) return overLimit("source");
      if (jobs.size > MAX_QUEUE_LENGTH) return { outcome: "busy" };
      const job = { ...request };
      jobs.add(job);
      const result = await oneAtATime(attempt, job).catch((error: unknown): Result => ({
        outcome: "fault",
        reason: String(error),
      }));
      jobs.delete(job);
      if (result.outcome === "fault" && !closed) log?.error({ reason: result.reason }, "The compiler gave no verdict");
      return result;
    },
    expectedWaitMs: (job) =>
      (child?.isUsable() ? 0 : LOAD_MS) + unbuiltHeaders([...jobs, job]) * HEADERS_MS + jobs.size * JOB_MS,
    close() {
      closed = true;
      return release();
    },
  };
}
