/**
 * Gives the compiler all its memory in one step. Left alone it takes 64 KB at a time, and V8 answers each step with a
 * garbage collection: hundreds of them for a program with <regex>.
 *
 * The module exports no allocator. Its C library, though, allocates as much as it is told that the root folder's name
 * needs, reads the name up to its NUL, and frees the block, which then serves every later allocation. Pages that are
 * never touched cost nothing.
 */
import { wasi, type WASI } from "@bjorn3/browser_wasi_shim";
import { COMPILE_MEGABYTES, MEGABYTE } from "./limits.js";

/** This much is left for the allocator's own rounding. */
const SPARE_BYTES = MEGABYTE;
/** The offset of the name's length in WASI's `prestat` structure. */
const NAME_LENGTH_OFFSET = 4;

export function callsThatReserveMemory(system: WASI): WASI["wasiImport"] {
  const describeFolder = system.wasiImport.fd_prestat_get as (fd: number, at: number) => number;
  return {
    ...system.wasiImport,
    fd_prestat_get(fd: number, at: number): number {
      const status = describeFolder(fd, at);
      const { buffer } = system.inst.exports.memory;
      const room = COMPILE_MEGABYTES * MEGABYTE - SPARE_BYTES - buffer.byteLength;
      if (status === wasi.ERRNO_SUCCESS && room > SPARE_BYTES)
        new DataView(buffer).setUint32(at + NAME_LENGTH_OFFSET, room, true);
      return status;
    },
  };
}
