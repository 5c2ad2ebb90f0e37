import type { Block } from "../../chat/view.js";
import type { Topic } from "../../decks/model.js";
import { print } from "../output.js";

export function matchesOf(topics: readonly Topic[]): object[] {
  return topics.map(({ id, title, summary }) => ({ topic: id, title, summary }));
}

/** A command line has no buttons, so the commands that open `topicIds` take their place. */
export async function printAnswer(blocks: Block[], heading: string, topicIds: readonly string[]): Promise<void> {
  const { renderBlocks } = await import("../../platforms/terminal/render.js");
  const { screenOf } = await import("../../platforms/terminal/screen.js");
  const text = blocks.filter((block) => block.kind !== "buttons");
  print(renderBlocks(text, new Map(), screenOf(process.stdout)));
  if (topicIds.length > 0) print("", heading, ...topicIds.map((id) => `  cppdrill explain ${id}`));
}
