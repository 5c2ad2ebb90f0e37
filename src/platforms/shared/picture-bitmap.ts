/** Pixels in memory: laying one bitmap over another, and writing a PNG. */
import { crc32, deflateSync } from "node:zlib";

export interface Bitmap {
  width: number;
  height: number;
  /** Red, green, blue and alpha for each pixel, row by row. The colours are premultiplied. The bytes fill their buffer. */
  bytes: Uint8Array;
}

const PNG_SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");
/** Eight bits each of red, green, blue and alpha, with no interlacing. */
const PNG_FORMAT = [8, 6, 0, 0, 0];

/** Whatever falls outside the canvas is cut off. */
export function drawOver(canvas: Bitmap, { width, height, bytes }: Bitmap, left: number, top: number): void {
  const below = canvas.bytes;
  const [pixels, pixelsBelow] = [new Uint32Array(bytes.buffer), new Uint32Array(below.buffer)];
  const [firstX, endX] = [Math.max(0, -left), Math.min(width, canvas.width - left)];
  for (let y = Math.max(0, -top); y < Math.min(height, canvas.height - top); y++) {
    for (let x = firstX; x < endX; x++) {
      const from = y * width + x;
      const to = (top + y) * canvas.width + left + x;
      const alpha = bytes[4 * from + 3] ?? 0;
      if (alpha === 255) pixelsBelow[to] = pixels[from] ?? 0;
      else if (alpha > 0)
        for (let part = 0; part < 4; part++)
          below[4 * to + part] = (bytes[4 * from + part] ?? 0) + ((below[4 * to + part] ?? 0) * (255 - alpha)) / 255;
    }
  }
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(name: string, ...parts: Uint8Array[]): Buffer {
  const body = Buffer.concat([Buffer.from(name), ...parts]);
  return Buffer.concat([uint32(body.length - name.length), body, uint32(crc32(body))]);
}

/** A PNG's colours are not premultiplied. */
function unpremultiply(row: Uint8Array): void {
  for (let at = 0; at < row.length; at += 4) {
    const alpha = row[at + 3] ?? 0;
    if (alpha === 0 || alpha === 255) continue;
    for (let part = 0; part < 3; part++) row[at + part] = ((row[at + part] ?? 0) * 255) / alpha;
  }
}

/** The rasteriser's own encoder takes ten times as long as zlib's fastest level, for a file of the same size. */
export function toPng({ width, height, bytes }: Bitmap): Buffer {
  const rowLength = 4 * width;
  // Each row begins with a zero byte, which says that it is not filtered.
  const rows = new Uint8Array(height * (rowLength + 1));
  for (let y = 0; y < height; y++) {
    const row = rows.subarray(y * (rowLength + 1) + 1, (y + 1) * (rowLength + 1));
    row.set(bytes.subarray(y * rowLength, (y + 1) * rowLength));
    unpremultiply(row);
  }
  return Buffer.concat([
    PNG_SIGNATURE,
    chunk("IHDR", uint32(width), uint32(height), Buffer.from(PNG_FORMAT)),
    chunk("IDAT", deflateSync(rows, { level: 1 })),
    chunk("IEND"),
  ]);
}
