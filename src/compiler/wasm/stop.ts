import type { Result } from "../sandbox.js";

/** Ends a job with its result, from any depth: also from a call that WebAssembly is in the middle of. */
export class Stop extends Error {
  constructor(readonly result: Result) {
    super(result.outcome);
  }
}
