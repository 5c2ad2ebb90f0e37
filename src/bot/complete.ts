import type { Choice } from "../chat/view.js";
import type { Topic } from "../decks/model.js";
import { completeZone } from "../scheduling/zone-text.js";
import { PERIODS } from "./challenge/board.js";
import type { LearnerContext } from "./core/context.js";
import { withoutMarkdown } from "./views/markdown.js";
import { clip } from "./views/parts.js";

const MAX_CHOICES = 25;
const MAX_TYPED = 200;

function topicChoice({ id, title }: Topic): Choice {
  return { label: withoutMarkdown(title), value: id };
}

async function choicesFor(context: LearnerContext, option: string, typed: string): Promise<Choice[]> {
  if (option === "zone") return completeZone(typed).map((zone) => ({ label: zone, value: zone }));
  if (option === "period") return PERIODS.map((period) => ({ label: period, value: period }));
  const topicIndex = await context.topicIndex();
  const found = topicIndex.topics(topicIndex.lookup.complete(typed));
  if (option !== "topic") return found.map(topicChoice);
  const holdsTyped = (name: string): boolean => name.toLowerCase().includes(typed.toLowerCase());
  const decks = (await context.db.catalog.decks(context.scope)).filter(({ slug, title }) =>
    holdsTyped(`${slug} ${title}`),
  );
  const imported = topicIndex.rows.flatMap(({ topic }) => (topic.imported && holdsTyped(topic.title) ? topic : []));
  return [
    ...decks.map(({ slug, title }) => ({ label: `Deck: ${title}`, value: slug })),
    ...[...new Set([...found, ...imported])].map(topicChoice),
  ];
}

export async function complete(context: LearnerContext, option: string, typed: string): Promise<Choice[]> {
  const choices = await choicesFor(context, option, typed.slice(0, MAX_TYPED).trim());
  return choices.slice(0, MAX_CHOICES).map((choice) => ({ ...choice, label: clip(choice.label, 75) }));
}
