/** Short ways to declare a command's options, and the suggestions for those that several commands have. */
import type { Choice } from "../../chat/view.js";
import type { Topic } from "../../decks/model.js";
import { withoutMarkdown } from "../views/markdown.js";
import type { LearnerContext } from "./context.js";
import type { CommandOption, Completer } from "./feature.js";

export function textOption(name: string, description: string, complete?: Completer): CommandOption {
  return { name, description, type: "string", complete };
}

export function integerOption(name: string, description: string): CommandOption {
  return { name, description, type: "integer" };
}

export function topicChoice({ id, title }: Topic): Choice {
  return { label: withoutMarkdown(title), value: id };
}

async function suggestSubjects(context: LearnerContext, typed: string): Promise<Choice[]> {
  const index = await context.topicIndex();
  const found = index.topics(index.lookup.complete(typed));
  const matches = (name: string): boolean => name.toLowerCase().includes(typed.toLowerCase());
  const decks = (await context.db.catalog.decks(context.scope)).filter(({ slug, title }) =>
    matches(`${slug} ${title}`),
  );
  const imported = index.rows.flatMap(({ topic }) => (topic.imported && matches(topic.title) ? topic : []));
  return [
    ...decks.map(({ slug, title }) => ({ label: `Deck: ${title}`, value: slug })),
    ...[...new Set([...found, ...imported])].map(topicChoice),
  ];
}

/** Its handler passes the text to `findSubject`, which accounts for every word. */
export function subjectOption(description: string): CommandOption {
  return {
    ...textOption("topic", description, suggestSubjects),
    otherNames: ["topics", "deck", "decks"],
    takesRest: true,
  };
}
