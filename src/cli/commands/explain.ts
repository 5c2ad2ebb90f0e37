import { UserError } from "../../common/errors.js";
import { MAX_QUERY_LENGTH } from "../../search/lookup.js";
import { referenceSearchUrl } from "../../search/reference-link.js";
import { readConfig } from "../../server/config.js";
import type { Env } from "../../server/env-file.js";
import { print, printJson, type JsonOption } from "../output.js";
import { operatorTopicIndex } from "../../server/topic-index.js";

/** Reads no further than the limit, so an endless pipe is refused too. */
async function readInput(): Promise<string> {
  let text = "";
  for await (const chunk of process.stdin.setEncoding("utf8")) {
    text += String(chunk);
    if (text.length > MAX_QUERY_LENGTH) break;
  }
  return text;
}

export async function explain(env: Env, words: readonly string[], { json }: JsonOption): Promise<number> {
  const typed = words.join(" ");
  const query = typed === "-" ? await readInput() : typed;
  if (query.trim() === "") throw new UserError("Standard input is empty. Pipe in a question or an error message.");
  if (query.length > MAX_QUERY_LENGTH) {
    throw new UserError(`The query is over ${MAX_QUERY_LENGTH} characters. The first error and its notes are enough.`);
  }
  const topicIndex = await operatorTopicIndex(readConfig(env));
  const { topics, sure } = topicIndex.lookup.find(query);
  if (json) {
    const matches = topicIndex.topics(topics).map(({ id, title, summary }) => ({ topic: id, title, summary }));
    printJson({ matches, sure, search: referenceSearchUrl(query) });
    return 0;
  }
  const { answerQuery } = await import("../../bot/features/explain/explain.js");
  const { renderBlocks } = await import("../../platforms/terminal/render.js");
  const { screenOf } = await import("../../platforms/terminal/screen.js");
  const { blocks } = answerQuery(topicIndex, query, { inChannel: false, sessionOpen: false });
  const firstButtons = blocks.findIndex((block) => block.kind === "buttons");
  const shown = blocks.filter(
    (block, index) => block.kind !== "buttons" && (!sure || firstButtons < 0 || index < firstButtons),
  );
  print(renderBlocks(shown, new Map(), screenOf(process.stdout)));
  const others = sure ? [...new Set([...topics.slice(1), ...(topicIndex.topics(topics)[0]?.related ?? [])])] : topics;
  if (others.length > 0) print("", sure ? "See also:" : "Read one:", ...others.map((id) => `  cppdrill explain ${id}`));
  return 0;
}
