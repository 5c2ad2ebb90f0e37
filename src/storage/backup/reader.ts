import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { isDeepStrictEqual } from "node:util";
import { createGunzip } from "node:zlib";
import { z } from "zod";
import { codeOf, UserError } from "../../common/errors.js";
import { PROVIDERS } from "../migrations.js";
import { FORMAT, FORMAT_VERSION, type Counts, type Row } from "./format.js";

const MAX_LINE_BYTES = 64 << 20;
const BATCH_BYTES = 1 << 19;
const NEWLINE = Buffer.from("\n");
const SPACE = 0x20;
const GZIP_MARK = Buffer.from([0x1f, 0x8b]);
const BYTE_ORDER_MARK = Buffer.from("\uFEFF");

const signature = z.object({ format: z.literal(FORMAT), version: z.int().positive() });
const header = z.object({
  createdAt: z.iso.datetime(),
  migrations: z.array(z.string()).min(1),
  // The backups of version 1 have neither a provider nor checksums.
  provider: z.enum(PROVIDERS).optional(),
  checksums: z.record(z.string(), z.string()).optional(),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()), lastId: z.int().nullable() })),
});
const marker = z.union([
  z.object({ table: z.string() }),
  z.object({ counts: z.record(z.string(), z.int()), sha256: z.string() }),
]);

export interface Batch {
  table: string;
  rows: Row[];
}

export interface Backup extends z.infer<typeof header> {
  file: string;
  /** Iterating throws if the file is damaged, but perhaps only after the last batch. */
  batches: AsyncIterable<Batch>;
  /** The number of rows that have been read so far, by table. */
  counts: Counts;
}

export function damaged(file: string): UserError {
  return new UserError(`${file} is cut short or damaged, so nothing was restored. Use another backup.`);
}

export function tooNew(file: string, sign: string): UserError {
  return new UserError(`${file} comes from a newer cppdrill (${sign}). Upgrade cppdrill to restore it.`);
}

/** A browser may have unpacked the file. */
async function* bytesOf(file: string): AsyncGenerator<Buffer> {
  const chunks = createReadStream(file)[Symbol.asyncIterator]() as AsyncGenerator<Buffer, undefined>;
  const { value: first = Buffer.alloc(0) } = await chunks.next();
  async function* all(): AsyncGenerator<Buffer> {
    yield first.subarray(startsWith(first, BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0);
    yield* chunks;
  }
  try {
    if (startsWith(first, GZIP_MARK)) yield* pipeline(all(), createGunzip(), () => undefined);
    else yield* all();
    // The last line may have lost its line break.
    yield NEWLINE;
  } finally {
    await chunks.return(undefined);
  }
}

function startsWith(bytes: Buffer, mark: Buffer): boolean {
  return bytes.subarray(0, mark.length).equals(mark);
}

/** Gives a line as it was written, whatever an editor has put at its end. A blank one gives nothing. */
function asWritten(line: Buffer): Buffer[] {
  const end = line.findLastIndex((byte) => byte > SPACE) + 1;
  return end === 0 ? [] : [Buffer.concat([line.subarray(0, end), NEWLINE])];
}

/** Node's readline is not used, because it has no limit on a line's length and may also break a line at U+2028. */
async function* linesOf(file: string): AsyncGenerator<Buffer, undefined> {
  let parts: Buffer[] = [];
  let partBytes = 0;
  try {
    for await (const chunk of bytesOf(file)) {
      let start = 0;
      for (let end; (end = chunk.indexOf(NEWLINE, start) + 1) > 0; start = end) {
        yield* asWritten(Buffer.concat([...parts, chunk.subarray(start, end)]));
        parts = [];
        partBytes = 0;
      }
      parts.push(chunk.subarray(start));
      partBytes += chunk.length - start;
      if (partBytes > MAX_LINE_BYTES) return;
    }
  } catch (error) {
    const code = codeOf(error);
    if (code === undefined) throw error;
    if (!code.startsWith("Z_")) throw new UserError(`Cannot read ${file} (${code}). Check its name and permissions.`);
    throw damaged(file);
  }
}

function parseLine(line: Buffer | undefined): unknown {
  try {
    return JSON.parse(line?.toString() ?? "");
  } catch {
    return undefined;
  }
}

function isRow(row: unknown[], columns: readonly string[]): row is Row {
  return row.length === columns.length && row.every((value) => value === null || typeof value !== "object");
}

async function* batchesOf(
  { file, tables, counts }: Pick<Backup, "file" | "tables" | "counts">,
  first: Buffer,
  lines: AsyncGenerator<Buffer, undefined>,
): AsyncGenerator<Batch> {
  const hash = createHash("sha256").update(first);
  let index = -1;
  let rows: Row[] = [];
  let bytes = 0;
  for await (const line of lines) {
    const value = parseLine(line);
    const table = tables[index];
    if (table !== undefined && rows.length > 0 && (bytes >= BATCH_BYTES || !Array.isArray(value))) {
      counts[table.name] = (counts[table.name] ?? 0) + rows.length;
      yield { table: table.name, rows };
      rows = [];
      bytes = 0;
    }
    if (Array.isArray(value)) {
      if (table === undefined || !isRow(value, table.columns)) break;
      rows.push(value);
      bytes += line.length;
    } else {
      const found = marker.safeParse(value).data;
      if (found === undefined) break;
      if ("sha256" in found) {
        const whole = found.sha256 === hash.digest("hex") && isDeepStrictEqual(found.counts, counts);
        if (whole && (await lines.next()).done) return;
        break;
      }
      if (found.table !== tables[++index]?.name) break;
    }
    hash.update(line);
  }
  throw damaged(file);
}

export async function readBackup<T>(file: string, use: (backup: Backup) => Promise<T>): Promise<T> {
  const lines = linesOf(file);
  try {
    const first = (await lines.next()).value;
    const value = parseLine(first);
    const version = signature.safeParse(value).data?.version;
    if (first === undefined || version === undefined)
      throw new UserError(`${file} is not a cppdrill backup. Give a file that \`cppdrill backup\` wrote.`);
    if (version > FORMAT_VERSION) throw tooNew(file, `format ${version}`);
    const contents = header.safeParse(value).data;
    if (contents === undefined) throw damaged(file);
    const backup = { ...contents, file, counts: Object.fromEntries(contents.tables.map(({ name }) => [name, 0])) };
    return await use({ ...backup, batches: batchesOf(backup, first, lines) });
  } finally {
    await lines.return(undefined);
  }
}
