import { createReadStream } from "node:fs";
import { noVerdictSentence } from "../../bot/core/compiler.js";
import { reportOnSnippet, snippetView, type SnippetReport } from "../../bot/features/explain/snippet.js";
import { cannot, UserError } from "../../common/errors.js";
import { decodeText } from "../../common/text-file.js";
import { MAX_SOURCE_LENGTH } from "../../compiler/sandbox.js";
import { SNIPPET_JOB } from "../../compiler/snippet.js";
import { readConfig } from "../../server/config.js";
import { sandboxFor } from "../../server/services.js";
import { operatorTopicIndex } from "../../server/topic-index.js";
import { printJson, type JsonOption } from "../output.js";
import { matchesOf, printAnswer } from "./explain-output.js";

/** UTF-32 takes four bytes for a character, and a line end may be two of them. */
const MAX_BYTES = 8 * MAX_SOURCE_LENGTH;
const NOTICE_AFTER_MS = 4000;

/** The code page of a source file cannot matter: outside comments and literals, C++ is ASCII. */
function decodeSource(bytes: Buffer, file: string): string {
  try {
    return decodeText(bytes, file);
  } catch {
    return decodeText(Buffer.from(bytes.toString("latin1")), file);
  }
}

/** Reading stops once the file is over the limit, so an endless pipe is refused too. */
async function readSource(file: string): Promise<string> {
  let bytes = Buffer.alloc(0);
  try {
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      bytes = Buffer.concat([bytes, chunk as Buffer]);
      if (bytes.length > MAX_BYTES) break;
    }
  } catch (error) {
    throw cannot(`read ${file}`, error, "Name a C++ source file.");
  }
  return decodeSource(bytes, file);
}

function asJson({ result, topics }: SnippetReport): object {
  const matches = matchesOf(topics);
  if ("diagnostics" in result) return { matches, outcome: result.outcome, diagnostics: result.diagnostics };
  const message =
    result.outcome === "unsupported" ? noVerdictSentence(result) : "message" in result ? result.message : "";
  const limit = result.outcome === "limit" ? result.limit : "unsupported";
  return { matches, outcome: "limit", diagnostics: [], limit, message };
}

export async function explainFile(file: string, { json }: JsonOption): Promise<void> {
  const config = readConfig();
  const code = await readSource(file);
  if (code.trim() === "") throw new UserError(`${file} is empty. Name a C++ source file.`);
  const topicIndex = await operatorTopicIndex(config);
  const sandbox = sandboxFor(config);
  if (sandbox === undefined) throw new UserError("CPPDRILL_COMPILER is off, so no file can be compiled. Unset it.");
  try {
    if (process.stderr.isTTY && sandbox.expectedWaitMs(SNIPPET_JOB) >= NOTICE_AFTER_MS)
      process.stderr.write("Getting the compiler ready…\n");
    const report = await reportOnSnippet(sandbox, topicIndex, code);
    if (report.result.outcome === "fault")
      throw new UserError(`The compiler failed, not because of your code: ${report.result.reason}`);
    const topicIds = report.topics.map(({ id }) => id);
    if (json) printJson(asJson(report));
    else await printAnswer(snippetView(report).blocks, "Read one:", topicIds);
  } finally {
    await sandbox.close();
  }
}
