/** Extracts the collection from an .apkg or a .colpkg. */
import { UserError } from "../../common/errors.js";
import { checkBytes, MAX_UNPACKED_BYTES } from "../limits.js";
import type { ZipEntry } from "../zip.js";

/** The newest format comes first: beside it, `collection.anki2` only holds a card that says to update Anki. */
const COLLECTIONS = ["collection.anki21b", "collection.anki21", "collection.anki2"];
const ZSTD_MAGIC = "28b52ffd";
const MAX_EMPTY_CHUNKS = 16;

async function unzstd(bytes: Buffer, fileName: string): Promise<Buffer> {
  const decoder = new (await import("zstddec/stream")).ZSTDDecoder();
  await decoder.init();
  const chunks: Uint8Array[] = [];
  let [size, emptyChunks] = [0, 0];
  try {
    for (const chunk of decoder.decodeStreaming([bytes])) {
      size += chunk.length;
      checkBytes(`Unpacked, ${fileName}`, size, MAX_UNPACKED_BYTES);
      // On damaged data the decoder does not throw: it gives empty chunks for ever.
      if (chunk.length === 0 && ++emptyChunks > MAX_EMPTY_CHUNKS) throw new Error("no progress");
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(`The collection in ${fileName} is damaged, and cannot be unpacked. Export it again.`);
  }
  return Buffer.concat(chunks);
}

export async function readPackage(entries: readonly ZipEntry[], fileName: string): Promise<Buffer> {
  const collections = entries.filter(({ name }) => /^collection\.anki\w+$/.test(name));
  const [entry] = COLLECTIONS.flatMap((wanted) => collections.filter(({ name }) => name === wanted));
  if (entry === undefined || collections.some(({ name }) => !COLLECTIONS.includes(name))) {
    throw new UserError(
      `${fileName} is in a newer format of Anki's than cppdrill reads. Export it with "Support older Anki versions".`,
    );
  }
  const bytes = await entry.read();
  return bytes.toString("hex", 0, 4) === ZSTD_MAGIC ? unzstd(bytes, fileName) : bytes;
}
