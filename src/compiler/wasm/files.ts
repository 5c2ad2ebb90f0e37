/** The only files that WebAssembly sees: in memory, and read-only. */
import { ConsoleStdout, Directory, File, OpenFile, wasi } from "@bjorn3/browser_wasi_shim";

/** These two classes avoid the copies that the shim makes when a file is created and on every read. */
class OpenReadOnlyFile extends OpenFile {
  override fd_pread(size: number, offset: bigint): { ret: number; data: Uint8Array } {
    return { ret: wasi.ERRNO_SUCCESS, data: this.file.data.subarray(Number(offset), Number(offset) + size) };
  }
}

export class ReadOnlyFile extends File {
  constructor(data: Uint8Array | string) {
    super([], { readonly: true });
    this.data = typeof data === "string" ? Buffer.from(data) : data;
  }

  override path_open(): { ret: number; fd_obj: OpenFile } {
    return { ret: wasi.ERRNO_SUCCESS, fd_obj: new OpenReadOnlyFile(this) };
  }
}

export function addFile(root: Directory, path: string, data: Uint8Array | string): void {
  const [name = "", ...rest] = path.split("/");
  if (rest.length === 0) {
    root.contents.set(name, new ReadOnlyFile(data));
    return;
  }
  const known = root.contents.get(name);
  const folder = known instanceof Directory ? known : new Directory([]);
  root.contents.set(name, folder);
  addFile(folder, rest.join("/"), data);
}

const BLOCK = 512;

/** The files of a ustar archive, as views of it. */
export function* untar(archive: Buffer): Generator<[path: string, data: Buffer]> {
  for (let at = 0; archive[at];) {
    const field = (start: number, length: number): string =>
      archive.toString("latin1", at + start, at + start + length).replace(/\0.*/s, "");
    const size = parseInt(field(124, 12), 8);
    const path = [field(345, 155), field(0, 100)].filter(Boolean).join("/");
    if (field(156, 1) === "0") yield [path, archive.subarray(at + BLOCK, at + BLOCK + size)];
    at += BLOCK + Math.ceil(size / BLOCK) * BLOCK;
  }
}

/** An output stream that keeps its first `capacity` bytes, and calls `overflow` for any write past them. */
export function sink(capacity: number, overflow?: () => void): { fd: ConsoleStdout; bytes: () => Buffer } {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const fd = new ConsoleStdout((chunk) => {
    if (size < capacity && chunk.length > 0) chunks.push(chunk.subarray(0, capacity - size));
    size += chunk.length;
    if (size > capacity) overflow?.();
  });
  return { fd, bytes: () => Buffer.concat(chunks) };
}
