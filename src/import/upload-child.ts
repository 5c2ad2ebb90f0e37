/** The process in which an upload is read. It takes one job, answers and ends. */
import { messageOf, UserError } from "../common/errors.js";
import { importDeck, optionsFromText } from "./import.js";
import type { Answer, UploadJob } from "./upload.js";

async function answer({ bytes, fileName, title, id, flags }: UploadJob): Promise<Answer> {
  try {
    const options = optionsFromText(flags);
    return {
      imported: await importDeck(Buffer.from(bytes), fileName, { ...options, id, title: title ?? options.title }),
    };
  } catch (error) {
    return error instanceof UserError ? { problem: error.message } : { fault: messageOf(error) };
  }
}

process.once("message", (job: UploadJob) => void answer(job).then((it) => process.send?.(it)));
// Keeps the channel, and with it the process, until the parent has the whole answer or is gone.
process.once("disconnect", () => process.exit());
