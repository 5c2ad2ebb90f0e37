/** The messages between the bot and the compiler's process. */
import type { Job, Result } from "../sandbox.js";

export interface WasmJob extends Job {
  /** Leaves the common headers out, so that the source has only what it includes. That is slower for large ones. */
  bare?: boolean;
}

/** `prepare` is loading the compiler or its headers, which no limit on a job counts. */
export type Phase = "prepare" | "compile" | "run";

export type Report = { phase: Phase } | { warning: string } | { result: Result };
