/** What one job may use, and the message for a job that exceeds it. */
import { MAX_SOURCE_LENGTH, type Limit, type OverLimit } from "../sandbox.js";

export const MEGABYTE = 2 ** 20;

/** A person's code, with a card's hidden parts around it. */
export const MAX_JOB_LENGTH = 3 * MAX_SOURCE_LENGTH;
export const COMPILE_SECONDS = 12;
export const COMPILE_MEGABYTES = 384;
/** The size of an object file, a linked program or precompiled headers. */
export const ARTEFACT_MEGABYTES = 64;
export const RUN_SECONDS = 3;
export const RUN_MEGABYTES = 128;
export const STACK_MEGABYTES = 8;
export const OUTPUT_KILOBYTES = 64;
export const MAX_REPORTS = 10_000;
export const MAX_ERRORS = 20;
export const MAX_DIAGNOSTICS = 100;
export const MAX_MESSAGE_LENGTH = 2000;
/** Jobs that may wait behind the running one. */
export const MAX_QUEUE_LENGTH = 16;

/** The whole child process: Node, the compiler's code, its headers and one job. */
export const PROCESS_MEGABYTES = 900;
/** A child that is still this large after a job is replaced, so that the next job has its full room. */
export const IDLE_MEGABYTES = PROCESS_MEGABYTES - COMPILE_MEGABYTES;
/** `prepare` is the time for loading the compiler and building its headers. */
export const PHASE_SECONDS = { prepare: 240, compile: COMPILE_SECONDS, run: RUN_SECONDS };
export const IDLE_SECONDS = 600;

const MESSAGES: Record<Limit, string> = {
  source: `The program is longer than ${MAX_JOB_LENGTH.toLocaleString("en")} characters.`,
  "compile-time": `Compiling took more than ${COMPILE_SECONDS} seconds. Look for a template, macro or constant expression that runs away.`,
  "compile-memory": `Compiling ran out of stack or of its ${COMPILE_MEGABYTES} MB of memory. Look for a template, macro or array that runs away.`,
  "run-time": `The program was still running after ${RUN_SECONDS} seconds. Look for a loop that never ends.`,
  "run-memory": `The program needed more than ${RUN_MEGABYTES} MB of memory.`,
  output: `The program printed more than ${OUTPUT_KILOBYTES} KB.`,
};

export function overLimit(limit: Limit): OverLimit {
  return { outcome: "limit", limit, message: MESSAGES[limit] };
}
