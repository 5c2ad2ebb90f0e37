import { basename, extname } from "node:path";
import { digest, idFrom, slug } from "../decks/folders.js";
import type { Topic } from "../decks/model.js";
import type { Card } from "../cards/card.js";
import { shortened } from "./clean.js";
import type { DeckHeading, ImportContext, SourceDeck } from "./model.js";

const MAX_DECK_TITLE = 75;
/** A topic's title may have 100 characters, and a part's number needs some of them. */
const MAX_TOPIC_TITLE = 90;
const MAX_TOPIC_CARDS = 500;
/** The loader takes at most 5 MB for a topic's file. */
const MAX_TOPIC_BYTES = 3_000_000;
const YAML_BYTES_PER_LINE = 10;

export function deckHeading(found: Pick<SourceDeck, "title" | "description">, context: ImportContext): DeckHeading {
  const titles = [context.title ?? found.title ?? "", basename(context.fileName, extname(context.fileName))];
  const title = titles.map((it) => shortened(it, MAX_DECK_TITLE)).find((it) => it !== "") ?? "Imported cards";
  return { id: context.id ?? idFrom(title), title, ...(found.description && { description: found.description }) };
}

/** The digest separates the id from bundled topics, from other decks' topics, and from names with the same slug. */
export function topicId(deckId: string, name: string): string {
  return [slug(deckId, 22), slug(name, 26), digest(`${deckId}/${name}`, 5)].filter((part) => part !== "").join("-");
}

function bytesInYaml(card: Card): number {
  const json = JSON.stringify(card);
  return Buffer.byteLength(json) + YAML_BYTES_PER_LINE * json.split("\\n").length;
}

/** Splits a large topic. The first part keeps the topic's id and article. */
export function splitTopic(topic: Topic): Topic[] {
  const parts: Card[][] = [[]];
  let bytes = 0;
  for (const card of topic.cards) {
    const size = bytesInYaml(card);
    if (bytes > 0 && (parts.at(-1)?.length === MAX_TOPIC_CARDS || bytes + size > MAX_TOPIC_BYTES)) {
      parts.push([]);
      bytes = 0;
    }
    parts.at(-1)?.push(card);
    bytes += size;
  }
  if (parts.length === 1) return [topic];
  return parts.map((cards, index) => {
    const title = `${shortened(topic.title, MAX_TOPIC_TITLE)} (${index + 1})`;
    return index === 0 ? { ...topic, title, cards } : bareTopic(`${topic.id}-${index + 1}`, title, cards);
  });
}

export function bareTopic(id: string, title: string, cards: Card[]): Topic {
  const lists = { aliases: [], questions: [], messages: [], standard: [], related: [], examples: [] };
  return { id, title: shortened(title, 100), imported: true, ...lists, cards };
}
