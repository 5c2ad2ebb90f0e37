/** Enforces the time and memory limits of one compiler process, and reports its exit. */
import type { ChildProcess } from "node:child_process";
import { readFileSync } from "node:fs";
import type { Socket } from "node:net";
import { createInterface } from "node:readline";
import type { Log } from "../../common/log.js";
import type { Result } from "../sandbox.js";
import { IDLE_MEGABYTES, MEGABYTE, overLimit, PHASE_SECONDS, PROCESS_MEGABYTES } from "./limits.js";
import type { Phase, Report, WasmJob } from "./protocol.js";

/** A job that had less of a processor than this ran out of time through no fault of its own. */
const MIN_CPU_SHARE = { compile: 0.5, run: 0.1 };
const STDERR_LENGTH = 2000;

export interface Supervised {
  run(job: WasmJob): Promise<Result>;
  /** Whether the process is alive and small enough for another job. */
  isUsable(): boolean;
  close(): Promise<void>;
}

const fault = (reason: string): Result => ({ outcome: "fault", reason });

const TICK_MS = 10;

/** Only Linux gives this time, which leaves out the threads that optimise the compiler's code as it runs. */
function mainThreadCpuMs(pid: number): number | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/task/${pid}/stat`, "utf8");
    const [user = 0, system = 0] = stat.slice(stat.lastIndexOf(")")).split(" ").slice(12, 14).map(Number);
    return (user + system) * TICK_MS;
  } catch {
    return undefined;
  }
}

export function supervise(child: ChildProcess, log?: Log): Supervised {
  let resolveJob: ((result: Result) => void) | undefined;
  let timer: NodeJS.Timeout | undefined;
  let phase: Phase = "prepare";
  let compileMs = 0;
  let since = { ms: 0, cpuMs: 0 };
  let cpuMs = 0;
  let megabytes = 0;
  let stderr = "";
  let alive = true;

  const jobCpuMs = (): number => mainThreadCpuMs(child.pid ?? 0) ?? cpuMs;

  function finish(result: Result): void {
    clearTimeout(timer);
    if (result.outcome === "limit" || result.outcome === "fault") {
      alive = false;
      child.kill("SIGKILL");
    }
    resolveJob?.(result);
    resolveJob = undefined;
  }

  function onTimeout(): void {
    if (phase === "prepare") finish(fault(`the compiler was not ready within ${PHASE_SECONDS.prepare} seconds`));
    else if (jobCpuMs() - since.cpuMs < MIN_CPU_SHARE[phase] * (performance.now() - since.ms))
      finish(fault("the machine is too busy"));
    else finish(overLimit(`${phase}-time`));
  }

  /** The child is unreferenced, so this timer alone keeps the parent alive, and only while a job runs. */
  function enter(next: Phase): void {
    if (phase === "compile") compileMs += performance.now() - since.ms;
    phase = next;
    since = { ms: performance.now(), cpuMs: jobCpuMs() };
    clearTimeout(timer);
    const armed = setTimeout(
      // After a stall of this process, a result may be waiting to be read.
      () =>
        setImmediate(() => {
          if (resolveJob && timer === armed) onTimeout();
        }),
      PHASE_SECONDS[next] * 1000 - (next === "compile" ? compileMs : 0),
    );
    timer = armed;
  }

  child.on("message", (report: Report) => {
    if (!resolveJob) return;
    if ("phase" in report) enter(report.phase);
    else if ("warning" in report) log?.warn(report.warning);
    else finish(report.result);
  });
  child.stderr?.on("data", (chunk: Buffer) => (stderr = (stderr + chunk.toString()).slice(0, STDERR_LENGTH)));
  if (child.stdout) {
    createInterface(child.stdout).on("line", (usage) => {
      const [bytes = 0, microseconds = 0] = usage.split(" ").map(Number);
      megabytes = bytes / MEGABYTE;
      cpuMs = microseconds / 1000;
      if (megabytes <= PROCESS_MEGABYTES) return;
      finish(phase === "prepare" ? fault("the compiler ran out of memory") : overLimit(`${phase}-memory`));
    });
  }
  const ended = new Promise<void>((resolve) => {
    const end = (why: string): void => {
      finish(fault(`the compiler's process ${why} ${stderr}`.trim()));
      resolve();
    };
    child.on("error", (error) => {
      end(`failed: ${error.message}`);
    });
    child.on("close", (code, signal) => {
      end(`ended with ${signal ?? String(code)}`);
    });
  });
  const handles = [child, child.channel, child.stdout as Socket | null, child.stderr as Socket | null];
  for (const handle of handles) handle?.unref();

  return {
    run: (job) =>
      new Promise((resolve) => {
        resolveJob = resolve;
        enter("prepare");
        compileMs = 0;
        child.send(job);
      }),
    isUsable: () => alive && megabytes <= IDLE_MEGABYTES,
    async close() {
      finish(fault("the compiler was shut down"));
      for (const handle of handles) handle?.ref();
      await ended;
    },
  };
}
