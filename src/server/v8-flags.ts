/** Settings of V8 for this process. The C++ compiler runs in a process of its own, and has its own. */
import { setFlagsFromString } from "node:v8";

// Optimising Prisma's WebAssembly takes 50 MB that are never given back, for code that runs once for each kind of query.
setFlagsFromString("--no-wasm-dynamic-tiering");
setFlagsFromString("--no-wasm-tier-up");
// V8 would let garbage grow to four times the live heap before collecting it, which nearly doubles a busy process.
setFlagsFromString("--heap-growing-percent=30");

/** Runs start-up work with the optimising compiler off. Optimising code that runs once leaves 10 MB allocated. */
export async function withoutOptimising<T>(work: () => Promise<T>): Promise<T> {
  setFlagsFromString("--no-opt");
  try {
    return await work();
  } finally {
    setFlagsFromString("--opt");
  }
}
