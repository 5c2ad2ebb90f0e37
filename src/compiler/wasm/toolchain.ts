/** Clang and its linker: one WebAssembly module, compiled once and instantiated afresh for every command. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Directory, OpenFile, PreopenDirectory, WASI, type Inode } from "@bjorn3/browser_wasi_shim";
import { addFile, sink, untar, ReadOnlyFile } from "./files.js";
import { FILES, LINK_COMMAND, PRELUDE } from "./flags.js";
import { ARTEFACT_MEGABYTES, MEGABYTE, overLimit } from "./limits.js";
import { callsThatReserveMemory } from "./reserve.js";
import { EarlyResult } from "./early-result.js";

export interface ToolResult {
  succeeded: boolean;
  artefact: Buffer;
  log: string;
}

export type Toolchain = (command: string[], files: Record<string, Uint8Array | string>) => ToolResult;

const LOG_BYTES = MEGABYTE;
const OUT_OF_MEMORY = /out of memory|allocation failed|bad_alloc|bad_array_new_length/i;
/** A full V8 stack gives the first message. Clang's own stack ends at address zero, and gives the second. */
const FULL_STACK = /call stack size|memory access out of bounds/;

function systemFiles(folder: string): Directory {
  const usr = new Directory([]);
  for (const [path, data] of untar(readFileSync(join(folder, "llvm-resources.tar")))) {
    // This header asserts 32-bit layouts for system calls, which a check with 64-bit pointers never makes.
    const layouts = path.endsWith("/wasi/api.h");
    addFile(usr, path, layouts ? data.toString().replace(/^_Static_assert\([^;]*;/gm, "") : data);
  }
  addFile(usr, "include/bits/stdc++.h", PRELUDE);
  return usr;
}

/** The package's own runner rebuilds its file tree for every command, so only its data files are used. */
export function loadToolchain(folder: string): Toolchain {
  const llvm = new WebAssembly.Module(readFileSync(join(folder, "llvm.core.wasm")));
  const usr = systemFiles(folder);
  const tooLarge = (): never => {
    throw new EarlyResult(overLimit("compile-memory"));
  };

  return (command, files) => {
    const root = new Map<string, Inode>([["usr", usr]]);
    for (const [name, data] of Object.entries({ [FILES.prelude]: PRELUDE, ...files }))
      root.set(name, new ReadOnlyFile(data));
    const artefact = sink(ARTEFACT_MEGABYTES * MEGABYTE, tooLarge);
    const log = sink(LOG_BYTES);
    const fds = [new OpenFile(new ReadOnlyFile("")), artefact.fd, log.fd, new PreopenDirectory("/", root)];
    const system = new WASI(command, [], fds, { debug: false });
    // The linker needs little memory, so reserving would only cost it a garbage collection.
    const calls = command === LINK_COMMAND ? system.wasiImport : callsThatReserveMemory(system);
    try {
      const status = system.start(new WebAssembly.Instance(llvm, { wasi_snapshot_preview1: calls }));
      return { succeeded: status === 0, artefact: artefact.bytes(), log: log.bytes().toString() };
    } catch (error) {
      if (error instanceof EarlyResult) throw error;
      const logTail = log.bytes().subarray(-300).toString();
      if (FULL_STACK.test(String(error)) || OUT_OF_MEMORY.test(logTail)) tooLarge();
      throw new Error(`the compiler crashed (${String(error)}): ${logTail}`, { cause: error });
    }
  };
}
