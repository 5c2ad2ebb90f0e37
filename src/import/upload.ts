/** An upload is read in a child process, so that a huge or hostile file can neither block nor crash the bot. */
import { fork } from "node:child_process";
import { createRequire } from "node:module";
import { extname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import pLimit from "p-limit";
import { UserError } from "../common/errors.js";
import type { Topic } from "../decks/model.js";
import type { Imported } from "./model.js";

const MAX_SECONDS = 120;
const HEAP_MEGABYTES = 1024;

export interface UploadJob {
  bytes: Uint8Array;
  fileName: string;
  title: string | undefined;
  /** An upload that replaces a deck takes that deck's id. */
  id: string | undefined;
  /** The flags are those of `deck import`, on one line. */
  flags: string;
}

export type UploadResult = { imported: Imported } | { userError: string } | { crash: string };

/** The topics come one by one before the result, since unpacking one huge message would block the event loop. */
export type UploadMessage = { topic: Topic } | UploadResult;

const oneAtATime = pLimit(1);

function runChild(job: UploadJob): Promise<UploadResult> {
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
  return new Promise<UploadResult>((resolve, reject) => {
    const userError = `Reading it takes more than ${MAX_SECONDS} seconds or ${HEAP_MEGABYTES} MB. Split the deck.`;
    const topics: Topic[] = [];
    child.on("error", reject).on("message", (message: UploadMessage) => {
      if ("imported" in message) message.imported.deck.topics = topics;
      if ("topic" in message) topics.push(message.topic);
      else resolve(message);
    });
    child.once("close", (code) => {
      resolve(code === 1 ? { crash: "The reader failed to start." } : { userError });
    });
    child.send(job);
  }).finally(() => child.kill("SIGKILL"));
}

/** Rejects with a `UserError` if the file is at fault. */
export async function readUpload(job: UploadJob): Promise<Imported> {
  const result = await oneAtATime(() => runChild(job));
  if ("imported" in result) return result.imported;
  throw "userError" in result ? new UserError(result.userError) : new Error(result.crash);
}
