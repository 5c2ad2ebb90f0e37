/** Reads an uploaded file in a process of its own, so that a huge or hostile one holds up nobody and ends nothing. */
import { fork } from "node:child_process";
import { createRequire } from "node:module";
import { extname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import pLimit from "p-limit";
import { UserError } from "../common/errors.js";
import type { Imported } from "./import.js";

const MAX_SECONDS = 120;
const HEAP_MEGABYTES = 1024;

export interface UploadJob {
  bytes: Uint8Array;
  fileName: string;
  title: string | undefined;
  /** That of the deck which it replaces. */
  id: string | undefined;
  /** Those of `deck import`, as one line. */
  flags: string;
}

export type Answer = { imported: Imported } | { problem: string } | { fault: string };

const oneAtATime = pLimit(1);

function ask(job: UploadJob): Promise<Answer> {
  const extension = extname(import.meta.url);
  const loader =
    extension === ".ts" ? [`--import=${pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href}`] : [];
  const child = fork(fileURLToPath(new URL(`upload-child${extension}`, import.meta.url)), {
    env: {},
    execArgv: [`--max-old-space-size=${HEAP_MEGABYTES}`, ...loader],
    serialization: "advanced",
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    timeout: MAX_SECONDS * 1000,
    killSignal: "SIGKILL",
  });
  return new Promise<Answer>((resolve, reject) => {
    const problem = `Reading it takes more than ${MAX_SECONDS} seconds or ${HEAP_MEGABYTES} MB. Split the deck.`;
    child.once("message", resolve).on("error", reject);
    child.once("close", (code) => {
      resolve(code === 1 ? { fault: "The reader failed to start." } : { problem });
    });
    child.send(job);
  }).finally(() => child.kill("SIGKILL"));
}

/** Rejects with a `Problem` where the fault is the file's. */
export async function readUpload(job: UploadJob): Promise<Imported> {
  const answer = await oneAtATime(() => ask(job));
  if ("imported" in answer) return answer.imported;
  throw "problem" in answer ? new UserError(answer.problem) : new Error(answer.fault);
}
