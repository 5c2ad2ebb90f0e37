/** The deck or topic that someone means by a name. */
import type { Topic } from "../../decks/model.js";
import { MAX_QUERY_LENGTH } from "../../search/lookup.js";
import type { Pool } from "../../storage/tables/cards.js";
import { isOperators, type DeckScope, type TopicRow } from "../../storage/tables/catalog.js";
import { withoutMarkdown } from "../views/markdown.js";
import type { LearnerContext } from "./context.js";

export type Subject = { pool: Pool; title: string } | { nearest: Topic[] };

function topicSubject({ id, topic }: TopicRow): Subject {
  return { pool: { topicId: id }, title: withoutMarkdown(topic.title) };
}

/** `name` is a deck's id or title, or anything that `/explain` would find a topic for. */
export async function findSubject(context: LearnerContext, scope: DeckScope, name: string): Promise<Subject> {
  const wanted = name.trim().toLowerCase();
  const topicIndex = await context.topicIndex(scope);
  const decks = await context.db.catalog.decks(scope);
  const namesakes = decks.filter(({ slug, title }) => slug === wanted || title.toLowerCase() === wanted);
  const deck = namesakes.find(({ owner }) => owner === scope.owner) ?? namesakes[0];
  const exact = topicIndex.row(wanted);
  if (deck !== undefined && (exact === undefined || !isOperators(deck)))
    return { pool: { deckIds: [deck.id] }, title: deck.title };
  const named = exact ?? topicIndex.rows.find(({ topic }) => withoutMarkdown(topic.title).toLowerCase() === wanted);
  if (named !== undefined) return topicSubject(named);
  const found = topicIndex.lookup.find(name.slice(0, MAX_QUERY_LENGTH));
  const best = found.sure ? topicIndex.row(found.topics[0] ?? "") : undefined;
  return best === undefined ? { nearest: topicIndex.topics(found.topics) } : topicSubject(best);
}
