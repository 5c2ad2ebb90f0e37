/** Scores topics by how much of a question their text accounts for. */
import type { Topic } from "../decks/model.js";
import { OFF_TOPIC_WORDS } from "./off-topic.js";
import { addPosting, bestByTopic, compare, eachPosting, idf, indexSamples } from "./samples.js";
import type { Postings, Samples, Scores, Vector } from "./samples.js";
import { wordsOf, type Signature } from "./signature.js";
import { createSpelling } from "./spelling.js";
import { createTermReader, stem, type Term, type TermReader } from "./terms.js";

const KIND_WEIGHTS: Record<Term["kind"], number> = { word: 1, symbol: 0.8, name: 0.6, pair: 0.3 };
/** A term that no topic has counts this much against a match, since it suggests another subject. */
const UNKNOWN_WEIGHTS: Record<Term["kind"], number> = { word: 0.9, symbol: 0.2, name: 0.15, pair: 0 };
/** At this sum of field weights, a term's strength in a topic is one half. */
const HALF_STRENGTH = 1.5;
/** This share of the score comes from the nearest question, name or alias, and the rest from the whole topic. */
const NEAREST_SHARE = 0.12;
/** Past about this many rare words, a question is not expected to match in full. */
const FULL_MATCH_WORDS = 1.5;
/** A topic loses this share for each off-topic word in the query that it never mentions. */
const OFF_TOPIC_COST = 0.45;
/** Multiplies the squared share of unknown words: one unknown word is normal, but many mean another subject. */
const UNKNOWN_COST = 2.2;

interface Field {
  weight: number;
  texts: Term[][];
  /** Each text is one way to ask for the topic. */
  isPhrasing?: boolean;
}

function fieldsOf(topic: Topic, messages: readonly Signature[], read: TermReader): Field[] {
  const withPairs = (texts: (string | undefined)[]): Term[][] => texts.map((text) => read(text ?? "", true));
  const cardTexts = topic.cards.flatMap((card) => [card.prompt, card.explanation ?? ""]);
  return [
    { weight: 2.5, texts: withPairs([topic.title, topic.id]), isPhrasing: true },
    { weight: 2, texts: withPairs(topic.aliases), isPhrasing: true },
    { weight: 0.7, texts: withPairs(topic.questions), isPhrasing: true },
    { weight: 1, texts: withPairs([topic.summary]) },
    { weight: 0.4, texts: withPairs([...new Set(messages.map(wordsOf))]) },
    { weight: 0.5, texts: withPairs([topic.article?.replace(/\{\{example \d+\}\}/g, "")]) },
    // Pairs from the cards would be most of the index, and of the time that it takes to build.
    { weight: 0.3, texts: cardTexts.map((text) => read(text, false)) },
  ];
}

function weightedCounts(fields: readonly Field[]): Map<string, number> {
  const sums = new Map<string, number>();
  for (const { weight, texts } of fields) {
    for (const terms of texts) for (const { key } of terms) sums.set(key, (sums.get(key) ?? 0) + weight);
  }
  return sums;
}

/** Says how much a topic is about a term, from 0 to 1. */
function strength(count: number): number {
  return count / (count + HALF_STRENGTH);
}

/** The index is plain data, so that it can be cached in a file. */
export interface ProseIndex {
  /** Lists the topics that have each term, with the term's weighted count in them. */
  entries: Postings;
  /** A phrasing is a name, an alias or a question of a topic. */
  phrasings: Samples;
  phrasingTopics: number[];
}

function vectorOf(terms: readonly Term[], entries: Postings, topicCount: number): Vector {
  const weigh = ({ key, kind }: Term): number => {
    // A passing mention makes a term less common than a title does.
    let spread = 0;
    eachPosting(entries, key, (_, count) => (spread += strength(count)));
    return idf(spread, topicCount) * (entries.has(key) ? KIND_WEIGHTS : UNKNOWN_WEIGHTS)[kind];
  };
  return new Map(terms.map((term) => [term.key, weigh(term)]));
}

export function indexProse(topics: readonly Topic[], messages: readonly (readonly Signature[])[]): ProseIndex {
  const read = createTermReader();
  const entries: Postings = new Map();
  const samples = topics.flatMap((own, topic) => {
    const fields = fieldsOf(own, messages[topic] ?? [], read);
    for (const [key, count] of weightedCounts(fields)) addPosting(entries, key, topic, count);
    return fields.flatMap(({ texts, isPhrasing }) => (isPhrasing ? texts.map((terms) => ({ topic, terms })) : []));
  });
  return {
    entries,
    phrasings: indexSamples(samples.map(({ terms }) => vectorOf(terms, entries, topics.length))),
    phrasingTopics: samples.map(({ topic }) => topic),
  };
}

/** The scores run from 0 to about 1. */
export function createProseScoring(topics: readonly Topic[], index: ProseIndex): (text: string) => Scores {
  const { entries, phrasings, phrasingTopics } = index;
  const maxIdf = idf(1, topics.length);
  const spelt = topics.flatMap((topic) => [topic.id, topic.title, topic.summary, ...topic.aliases, ...topic.questions]);
  const offTopicWords = new Set([...OFF_TOPIC_WORDS].map((word) => (word.includes("_") ? word : stem(word))));
  const newSpeller = createSpelling(spelt.join(" "), (key) => entries.has(key) || offTopicWords.has(key));

  return (text) => {
    const terms = createTermReader(newSpeller())(text, true);
    const query = vectorOf(terms, entries, topics.length);
    const matched = new Float64Array(topics.length);
    let queryWeight = 0;
    for (const [key, weight] of query) {
      // A pair of words can only raise a score, since most pairs of a fair question are in no deck.
      if (!key.includes(" ")) queryWeight += weight;
      eachPosting(entries, key, (topic, count) => {
        matched[topic] = (matched[topic] ?? 0) + weight * strength(count);
      });
    }
    if (queryWeight === 0) return matched;
    const expected = Math.min(queryWeight, Math.sqrt(queryWeight * maxIdf * FULL_MATCH_WORDS));
    const nearest = bestByTopic(compare(phrasings, query), phrasingTopics, topics.length);
    const words = terms.filter(({ kind }) => kind === "word");
    const unknownShare = words.filter(({ key }) => !entries.has(key)).length / Math.max(words.length, 1);
    const familiarity = Math.max(0, 1 - UNKNOWN_COST * unknownShare ** 2);
    const offTopic = terms.filter(({ key, kind }) => offTopicWords.has(key) && (kind === "word" || key.includes("_")));
    const scores = matched.map(
      (sum, topic) => (((1 - NEAREST_SHARE) * sum) / expected + NEAREST_SHARE * (nearest[topic] ?? 0)) * familiarity,
    );
    return [...new Set(offTopic.map(({ key }) => key))].reduce((left, key) => {
      const counts = new Float64Array(topics.length);
      eachPosting(entries, key, (topic, count) => (counts[topic] = count));
      return left.map((score, topic) => score * (1 - OFF_TOPIC_COST * (1 - strength(counts[topic] ?? 0))));
    }, scores);
  };
}
