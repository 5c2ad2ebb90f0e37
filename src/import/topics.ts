/** The names and sizes of imported topics. */
import { basename, extname } from "node:path";
import { digest, slug } from "../decks/folders.js";
import type { Topic } from "../decks/model.js";
import type { Card } from "../cards/card.js";
import { shortened } from "./clean.js";

const MAX_DECK_TITLE = 75;
/** Leaves room for a part's number in a topic's 100. */
const MAX_TOPIC_TITLE = 90;
const MAX_TOPIC_CARDS = 500;
/** Well under the 5 MB that a topic's file may have. */
const MAX_TOPIC_BYTES = 3_000_000;
const YAML_BYTES_PER_LINE = 10;

export function deckTitle(given: string | undefined, fileName: string): string {
  const titles = [given ?? "", basename(fileName, extname(fileName))].map((it) => shortened(it, MAX_DECK_TITLE));
  return titles.find((title) => title !== "") ?? "Imported cards";
}

/** The digest keeps it apart from bundled topics, from other decks' and from names that differ only in what an id cannot hold. */
export function topicId(deckId: string, name: string): string {
  return [slug(deckId, 22), slug(name, 26), digest(`${deckId}/${name}`, 5)].filter((part) => part !== "").join("-");
}

function bytesInYaml(card: Card): number {
  const json = JSON.stringify(card);
  return Buffer.byteLength(json) + YAML_BYTES_PER_LINE * json.split("\\n").length;
}

/** The first part keeps the topic's id and article. */
export function inParts(topic: Topic): Topic[] {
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
