/** The decks and topics that someone means by their names. */
import { distance } from "fastest-levenshtein";
import { wordsIn } from "../../cards/words.js";
import type { Topic } from "../../decks/model.js";
import { MAX_QUERY_LENGTH } from "../../search/lookup.js";
import { stem } from "../../search/terms.js";
import { STOP_WORDS } from "../../search/vocabulary.js";
import type { Pool } from "../../storage/tables/cards.js";
import { isOperators, type DeckRow, type DeckScope, type TopicRow } from "../../storage/tables/catalog.js";
import { withoutMarkdown } from "../views/markdown.js";
import type { LearnerContext } from "./context.js";
import type { TopicIndex } from "./topics.js";

export interface UnknownSubject {
  /** The part of the text that names nothing. */
  unknown: string;
  nearest: Topic[];
  /** The id of a deck that is spelt almost like it. */
  nearDeck?: string;
}

export type Subject = { pool: Pool; title: string } | UnknownSubject;

type Named = { title: string } & ({ deckId: number } | { topicId: number });

const MAX_NAMES = 10;
/** A longer text is a description of a topic, and may use any word of its article. */
const MAX_WORDS_IN_NAME = 4;
const MAX_WORDS_IN_LISTED_NAME = 3;
const BETWEEN_NAMES = /[,;]| (?:and|[+&]) |(?<=\w)[+&/](?=\w)/i;
const AROUND_NAME =
  /^(?:(?:and|me|on|about|from|for|with|only|just|the|decks?|topics?|["“`]) ?\b){1,4}|(?: (?:only|decks?|topics?|cards|questions)|["”`.!]){1,3}$/gi;

function topicNamed({ id, topic }: TopicRow): Named {
  return { topicId: id, title: withoutMarkdown(topic.title) };
}

function isTypoOf(word: string, known: string): boolean {
  return word.length >= 4 && (known.startsWith(word) || distance(word, known) <= (word.length < 6 ? 1 : 2));
}

/** A search is sure of `crtp tomorrow` as it is of `crtp`. This finds the word that had no part in its answer. */
function strayWord(name: string, topic: Topic): string | undefined {
  const words = wordsIn(name).filter((word) => !STOP_WORDS.has(word) && !/^(?:c|cpp|std)$/.test(word));
  const { id, title, summary = "", aliases, questions, messages, standard, article } = topic;
  const texts = [
    id,
    title,
    summary,
    aliases,
    questions,
    messages,
    standard,
    words.length > MAX_WORDS_IN_NAME && article,
  ];
  const known = [...new Set(wordsIn(JSON.stringify(texts).replaceAll("\\n", " ")))];
  const stems = new Set(known.map(stem));
  const joined = known.join("");
  const isKnown = (word: string): boolean =>
    stems.has(stem(word)) || (word.length >= 6 && joined.includes(word)) || known.some((it) => isTypoOf(word, it));
  return words.length > 1 ? [...new Set(words)].find((word) => !isKnown(word)) : undefined;
}

class Names {
  constructor(
    private readonly topicIndex: TopicIndex,
    private readonly decks: readonly DeckRow[],
    private readonly owner: string | undefined,
  ) {}

  /** By id or by title. */
  exactly(name: string): Named | undefined {
    const wanted = name.trim().toLowerCase();
    return this.withName(wanted) ?? this.withName(wanted.replace(AROUND_NAME, ""));
  }

  bySearch(name: string): Named | UnknownSubject {
    const { topics, sure } = this.topicIndex.lookup.find(name);
    const best = sure ? this.topicIndex.row(topics[0] ?? "") : undefined;
    const bare = name.trim().replace(AROUND_NAME, "");
    const stray = best && strayWord(bare, best.topic);
    if (best !== undefined && stray === undefined) return topicNamed(best);
    const words = bare.split(" ", MAX_NAMES);
    const others = words.filter((word) => this.withName(word.toLowerCase()) === undefined);
    const unknown = others.length > 0 && others.length < words.length ? others.join(" ") : (stray ?? name.trim());
    const nearDeck = this.decks.find(({ slug }) => isTypoOf(unknown.slice(0, 60).toLowerCase(), slug))?.slug;
    return { unknown, nearest: this.topicIndex.topics(topics), nearDeck };
  }

  private withName(wanted: string): Named | undefined {
    const namesakes = this.decks.filter(({ slug, title }) => slug === wanted || title.toLowerCase() === wanted);
    const deck = namesakes.find(({ owner }) => owner === this.owner) ?? namesakes[0];
    const exact = this.topicIndex.row(wanted);
    if (deck !== undefined && (exact === undefined || !isOperators(deck)))
      return { deckId: deck.id, title: deck.title };
    const row =
      exact ?? this.topicIndex.rows.find(({ topic }) => withoutMarkdown(topic.title).toLowerCase() === wanted);
    return row && topicNamed(row);
  }
}

function subjectOf(named: readonly Named[]): Subject {
  const title = [...new Set(named.map((it) => it.title))].join(" + ");
  const deckIds = named.flatMap((it) => ("deckId" in it ? it.deckId : []));
  const topicIds = named.flatMap((it) => ("topicId" in it ? it.topicId : []));
  const [topicId] = topicIds;
  if (topicId === undefined) return { pool: { deckIds }, title };
  return { pool: named.length === 1 ? { topicId } : { deckIds, topicIds }, title };
}

function partsOf(text: string, separator: RegExp): string[] {
  const parts = text.split(separator).filter((part) => part.trim() !== "");
  return parts.length > MAX_NAMES ? [] : parts;
}

/** Each name in `typed` is a deck's id or title, or anything that `/explain` would find a topic for. */
export async function findSubject(context: LearnerContext, scope: DeckScope, typed: string): Promise<Subject> {
  const names = new Names(await context.topicIndex(scope), await context.db.catalog.decks(scope), scope.owner);
  const text = typed.slice(0, MAX_QUERY_LENGTH);
  const listed = partsOf(text, BETWEEN_NAMES);
  for (const parts of [[text], listed, partsOf(text, /[\s,]/)]) {
    const named = parts.flatMap((part) => names.exactly(part) ?? []);
    if (named.length > 0 && named.length === parts.length) return subjectOf(named);
  }
  const found = listed.length > 1 ? listed.map((part) => names.exactly(part) ?? names.bySearch(part)) : [];
  const list =
    found.length === 0
      ? undefined
      : (found.find((it) => "unknown" in it) ?? subjectOf(found.filter((it) => "title" in it)));
  // `copy and swap` is one topic, and so is a sentence with a comma in it. Only short names make a list at once.
  const areNames = listed.every((part) => part.trim().split(" ").length <= MAX_WORDS_IN_LISTED_NAME);
  const hasExactName = listed.some((part) => names.exactly(part));
  if (list !== undefined && areNames && (hasExactName || (text.includes(",") && "pool" in list))) return list;
  const whole = names.bySearch(text);
  return "unknown" in whole ? (list ?? whole) : subjectOf([whole]);
}
