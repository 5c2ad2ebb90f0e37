import { UserError } from "../../common/errors.js";
import { MAX_QUERY_LENGTH } from "../../search/lookup.js";
import { referenceSearchUrl } from "../../search/reference-link.js";
import { readConfig } from "../../server/config.js";
import { operatorTopicIndex } from "../../server/topic-index.js";
import { printJson, type JsonOption } from "../output.js";
import { matchesOf, printAnswer } from "./explain-output.js";

/** Reads no further than the limit, so an endless pipe is refused too. */
async function readInput(): Promise<string> {
  let text = "";
  for await (const chunk of process.stdin.setEncoding("utf8")) {
    text += String(chunk);
    if (text.length > MAX_QUERY_LENGTH) break;
  }
  return text;
}

export async function explain(words: readonly string[], { json }: JsonOption): Promise<void> {
  const typed = words.join(" ");
  const query = typed === "-" ? await readInput() : typed;
  if (query.trim() === "") throw new UserError("Standard input is empty. Pipe in a question or an error message.");
  if (query.length > MAX_QUERY_LENGTH) {
    throw new UserError(`The query is over ${MAX_QUERY_LENGTH} characters. The first error and its notes are enough.`);
  }
  const topicIndex = await operatorTopicIndex(readConfig());
  const { topics, sure } = topicIndex.lookup.find(query);
  if (json) {
    printJson({ matches: matchesOf(topicIndex.topics(topics)), sure, search: referenceSearchUrl(query) });
    return;
  }
  const { answerQuery } = await import("../../bot/features/explain/explain.js");
  const { blocks } = answerQuery(topicIndex, query, { inChannel: false, sessionOpen: false });
  const firstButtons = blocks.findIndex((block) => block.kind === "buttons");
  const shown = sure && firstButtons >= 0 ? blocks.slice(0, firstButtons) : blocks;
  const others = sure ? [...new Set([...topics.slice(1), ...(topicIndex.topics(topics)[0]?.related ?? [])])] : topics;
  await printAnswer(shown, sure ? "See also:" : "Read one:", others);
}
