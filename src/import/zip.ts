import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import yauzl from "yauzl";
import { messageOf, UserError } from "../common/errors.js";
import { shortened } from "./clean.js";
import { checkBytes, checkCount, MAX_UNPACKED_BYTES } from "./limits.js";

export interface ZipEntry {
  name: string;
  /** `read` fails if the entry unpacks to more than this size. */
  size: number;
  read: () => Promise<Buffer>;
}

/** Lists an archive. Nothing is unpacked until it is read, and nothing is written to disk. */
export async function readZip(bytes: Buffer, fileName: string): Promise<ZipEntry[]> {
  const damaged = (error: unknown): never => {
    if (error instanceof UserError) throw error;
    const detail = shortened(messageOf(error).split(". ")[0] ?? "", 100);
    throw new UserError(`${fileName} is damaged or cut short (${detail}). Download or export it again.`);
  };
  const zip = await yauzl.fromBufferPromise(bytes).catch(damaged);
  checkCount(fileName, "files in an archive", zip.entryCount);

  async function unpack(entry: yauzl.Entry): Promise<Buffer> {
    if (entry.isEncrypted()) throw new UserError(`${fileName} has a password. Pack it again without one.`);
    checkBytes(`Unpacked, ${fileName}`, entry.uncompressedSize, MAX_UNPACKED_BYTES);
    const content = await buffer(await zip.openReadStreamPromise(entry));
    if (crc32(content) !== entry.crc32) throw new Error("a checksum is wrong");
    return content;
  }

  const entries: ZipEntry[] = [];
  try {
    for await (const entry of zip.eachEntry())
      entries.push({ name: entry.fileName, size: entry.uncompressedSize, read: () => unpack(entry).catch(damaged) });
  } catch (error) {
    damaged(error);
  }
  return entries;
}
