/** This child process reads one upload and sends back the result. */
import { messageOf, UserError } from "../common/errors.js";
import { optionsFromText } from "./flags.js";
import { importDeck } from "./import.js";
import type { UploadJob, UploadMessage, UploadResult } from "./upload.js";

async function read({ bytes, fileName, title, id, flags }: UploadJob): Promise<UploadResult> {
  try {
    const options = optionsFromText(flags);
    options.title = title ?? options.title;
    return { imported: await importDeck(Buffer.from(bytes), fileName, { ...options, id }) };
  } catch (error) {
    return error instanceof UserError ? { userError: error.message } : { crash: messageOf(error) };
  }
}

function send(result: UploadResult): void {
  const topics = "imported" in result ? result.imported.deck.topics.splice(0) : [];
  const messages: UploadMessage[] = [...topics.map((topic) => ({ topic })), result];
  for (const message of messages) process.send?.(message);
}

process.once("message", (job: UploadJob) => void read(job).then(send));
// This listener keeps the process alive until the parent has the whole result or is gone.
process.once("disconnect", () => process.exit());
