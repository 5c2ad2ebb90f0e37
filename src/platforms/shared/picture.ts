/** Draws a learner's chart as a PNG, with no system font and no native code. */
import { once } from "node:events";
import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import pLimit from "p-limit";
import type { Chart } from "../../chat/view.js";
import { chartSvg } from "./picture-svg.js";

/** A phone has up to three dots to a pixel. */
const ZOOM = 3;
const FONT_WEIGHTS = [400, 600];
const TIMEOUT_MS = 30_000;
/** After this long without a picture, the thread ends and gives its memory back. */
const IDLE_MS = 60_000;

/**
 * On a busy machine a picture takes seconds, in which the main thread could acknowledge nobody. The thread's program is
 * text so that it runs alike from the sources and from a build: a thread cannot load TypeScript.
 */
const RASTERISER = `
  const { readFileSync } = require("node:fs");
  const { parentPort, workerData: { library, wasm, fonts, zoom } } = require("node:worker_threads");
  const { initWasm, Resvg } = require(library);
  const font = { fontBuffers: fonts.map((file) => readFileSync(file)) };
  initWasm(readFileSync(wasm)).then(() => parentPort.on("message", (svg) => {
    const drawing = new Resvg(svg, { fitTo: { mode: "zoom", value: zoom }, font });
    const image = drawing.render();
    parentPort.postMessage(image.asPng());
    image.free();
    drawing.free();
  }));
`;

const oneAtATime = pLimit(1);
let thread: Worker | undefined;
let idleTimer: NodeJS.Timeout | undefined;

function startThread(): Worker {
  const require = createRequire(import.meta.url);
  const workerData = {
    library: require.resolve("@resvg/resvg-wasm"),
    wasm: require.resolve("@resvg/resvg-wasm/index_bg.wasm"),
    fonts: FONT_WEIGHTS.map((weight) => require.resolve(`@fontsource/inter/files/inter-latin-${weight}-normal.woff2`)),
    zoom: ZOOM,
  };
  // A failure reaches the picture that is waiting. With none waiting, it must not end the process.
  return new Worker(RASTERISER, { eval: true, workerData, execArgv: [] }).on("error", () => undefined);
}

function endThread(): void {
  void thread?.terminate();
  thread = undefined;
}

async function rasterise(svg: string): Promise<Buffer> {
  clearTimeout(idleTimer);
  const worker = (thread ??= startThread());
  try {
    worker.ref();
    worker.postMessage(svg);
    const [png] = (await once(worker, "message", { signal: AbortSignal.timeout(TIMEOUT_MS) })) as [Uint8Array];
    worker.unref();
    idleTimer = setTimeout(endThread, IDLE_MS).unref();
    return Buffer.from(png);
  } catch (error) {
    endThread();
    throw error;
  }
}

/** Pictures are drawn one at a time, so acknowledge an event before awaiting this. */
export function renderChart(chart: Chart): Promise<Buffer> {
  return oneAtATime(() => rasterise(chartSvg(chart)));
}
