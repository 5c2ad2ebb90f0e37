import type { Result } from "../sandbox.js";

/** Thrown to end a job with this result. An exception is the only way out of a running WebAssembly call. */
export class EarlyResult extends Error {
  constructor(readonly result: Result) {
    super(result.outcome);
  }
}
