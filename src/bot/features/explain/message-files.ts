/** "Explain this" on a message with text files. Discord makes a file of every long paste. */
import type { Upload } from "../../../chat/request.js";
import type { View } from "../../../chat/view.js";
import { messageOf } from "../../../common/errors.js";
import { decodeText } from "../../../common/text-file.js";
import { MAX_QUERY_LENGTH } from "../../../search/lookup.js";
import type { RequestContext } from "../../core/context.js";
import { mapView, type Outcome } from "../../core/deferred.js";
import { button, message, note, prepend, privately } from "../../views/parts.js";
import { quoted, rich } from "../../views/text.js";
import { explainQuery } from "./explain.js";

const MAX_FILES = 3;
/** PowerShell saves a log as UTF-16, with two bytes to a character. */
const MAX_FILE_BYTES = 2 * MAX_QUERY_LENGTH;
const TOO_LONG = `With it, the message is over ${MAX_QUERY_LENGTH.toLocaleString("en")} characters.`;

async function readFile({ services, account, place }: RequestContext, file: Upload): Promise<string> {
  if (file.bytes > MAX_FILE_BYTES) throw new Error(TOO_LONG);
  const bytes = await services.apis.get(account.platform)?.download(account, place, file, MAX_FILE_BYTES);
  return bytes === undefined ? "" : decodeText(bytes, file.name).trimEnd();
}

/** Explains the text together with its files. The reply names the first file that could not be read, and says why. */
export async function explainWithFiles(context: RequestContext, text: string, files: Upload[]): Promise<Outcome> {
  let query = text;
  let unread: { name: string; why: string } | undefined;
  for (const [index, file] of files.slice(0, MAX_FILES + 1).entries()) {
    try {
      if (index === MAX_FILES) throw new Error(`I read only the first ${MAX_FILES} files.`);
      const content = await readFile(context, file);
      const longer = `${query}\n${content.includes("```") ? content : `\`\`\`\n${content}\n\`\`\``}`.trim();
      if (longer.length > MAX_QUERY_LENGTH) throw new Error(TOO_LONG);
      if (content !== "") query = longer;
    } catch (error) {
      unread ??= { name: file.name, why: messageOf(error) };
    }
  }
  if (unread === undefined) return explainQuery(context, query);
  const sentence = rich("I did not read ", quoted(unread.name), `. ${unread.why}`);
  if (query === "") return privately(message(sentence, button("Paste the part in question", { verb: "lookup" })));
  return mapView(await explainQuery(context, query), (view): View => prepend(view, note(sentence)));
}
