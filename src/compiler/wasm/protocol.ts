/** What the bot and the compiler's process say to each other. */
import type { Job, Result } from "../sandbox.js";

export interface WasmJob extends Job {
  /** Leaves the common headers out, so that the source has only what it includes. Slower, with large headers. */
  bare?: boolean;
}

/** `prepare` is loading the compiler or its headers, which no limit on a job counts. */
export type Phase = "prepare" | "compile" | "run";

export type Report = { phase: Phase } | { warning: string } | { result: Result };
