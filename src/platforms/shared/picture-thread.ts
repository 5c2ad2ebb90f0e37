/** The thread that draws pictures. It answers each chart that it is sent with a PNG. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { parentPort } from "node:worker_threads";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { LRUCache } from "lru-cache";
import type { Chart } from "../../chat/view.js";
import { drawOver, toPng, type Bitmap } from "./picture-bitmap.js";
import { chartShapes, HEIGHT, WIDTH, type Shape } from "./picture-svg.js";

/** A phone has up to three dots to a pixel. */
const ZOOM = 3;
const MAX_KEPT_BYTES = 12_000_000;

function packaged(file: string): Buffer {
  return readFileSync(createRequire(import.meta.url).resolve(file));
}

function rasterise({ svg, fontWeight }: Shape): Bitmap {
  const fontBuffers =
    fontWeight === undefined ? [] : [packaged(`@fontsource/inter/files/inter-latin-${fontWeight}-normal.woff2`)];
  const drawing = new Resvg(svg, { fitTo: { mode: "zoom", value: ZOOM }, font: { fontBuffers } });
  const image = drawing.render();
  const bitmap = { width: image.width, height: image.height, bytes: image.pixels };
  image.free();
  drawing.free();
  return bitmap;
}

/** All pictures are made of nearly the same shapes, and copying a shape is many times faster than rasterising it. */
const drawn = new LRUCache<string, Bitmap, Shape>({
  maxSize: MAX_KEPT_BYTES,
  sizeCalculation: ({ bytes }) => bytes.length,
  memoMethod: (_svg, _stale, { context }) => rasterise(context),
});

function draw(chart: Chart): Buffer {
  const [width, height] = [ZOOM * WIDTH, ZOOM * HEIGHT];
  const canvas = { width, height, bytes: new Uint8Array(4 * width * height) };
  for (const [index, shape] of chartShapes(chart).entries()) {
    const bitmap = drawn.memo(shape.svg, { context: shape });
    // The first shape is the background, which has the size of the canvas.
    if (index === 0) canvas.bytes.set(bitmap.bytes);
    else drawOver(canvas, bitmap, Math.round(ZOOM * shape.left), Math.round(ZOOM * shape.top));
  }
  return toPng(canvas);
}

void initWasm(packaged("@resvg/resvg-wasm/index_bg.wasm")).then(() =>
  parentPort?.on("message", (chart: Chart) => parentPort?.postMessage(draw(chart))),
);
