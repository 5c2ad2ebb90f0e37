/** Has a learner's chart drawn as a PNG on another thread, with no system font and no native code. */
import { once } from "node:events";
import { createRequire } from "node:module";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import pLimit from "p-limit";
import type { Chart } from "../../chat/view.js";

export const MAX_WAITING_PICTURES = 500;
/** This includes the wait for earlier pictures. */
const TIMEOUT_MS = 30_000;
/** After this long without a picture, the thread ends and gives its memory back. */
const IDLE_MS = 60_000;

/** Where the product runs from its sources, a thread must load the TypeScript loader itself. */
const FROM_SOURCES = `
  const { workerData: { loader, program } } = require("node:worker_threads");
  require(loader);
  require(program);
`;

const oneAtATime = pLimit(1);
let thread: Worker | undefined;
let idleTimer: NodeJS.Timeout | undefined;

function startThread(): Worker {
  const extension = extname(import.meta.url);
  const program = new URL(`picture-thread${extension}`, import.meta.url);
  if (extension === ".js") return new Worker(program, { execArgv: [] });
  const workerData = { loader: createRequire(import.meta.url).resolve("tsx/cjs"), program: fileURLToPath(program) };
  return new Worker(FROM_SOURCES, { eval: true, workerData, execArgv: [] });
}

function endThread(): void {
  void thread?.terminate();
  thread = undefined;
}

async function drawOnThread(chart: Chart, signal: AbortSignal): Promise<Buffer> {
  signal.throwIfAborted();
  clearTimeout(idleTimer);
  // A failure reaches the picture that is waiting. With none waiting, it must not end the process.
  const worker = (thread ??= startThread().on("error", () => undefined));
  try {
    worker.ref();
    worker.postMessage(chart);
    const [png] = (await once(worker, "message", { signal })) as [Uint8Array];
    worker.unref();
    idleTimer = setTimeout(endThread, IDLE_MS).unref();
    return Buffer.from(png);
  } catch (error) {
    endThread();
    throw error;
  }
}

/** Pictures are drawn one at a time, so acknowledge an event before awaiting this. If it rejects, send the alt text. */
export async function renderChart(chart: Chart): Promise<Buffer> {
  if (oneAtATime.pendingCount >= MAX_WAITING_PICTURES) throw new Error("Too many pictures are waiting to be drawn.");
  return oneAtATime(drawOnThread, chart, AbortSignal.timeout(TIMEOUT_MS));
}
