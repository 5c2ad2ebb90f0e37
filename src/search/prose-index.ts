/** Scores topics by how much of a question their text accounts for. */
import type { Topic } from "../decks/model.js";
import { OTHER_SUBJECTS } from "./elsewhere.js";
import {
  bestByTopic,
  compare,
  eachPosting,
  indexSamples,
  post,
  rarity,
  type Postings,
  type Samples,
  type Scores,
  type Vector,
} from "./samples.js";
import { wordsOf, type Shape } from "./shape.js";
import { createSpelling } from "./spelling.js";
import { createTermReader, stem, type Term, type TermReader } from "./terms.js";

const FIELD_WEIGHTS = { name: 2.5, alias: 2, summary: 1, question: 0.7, message: 0.4, article: 0.5, card: 0.3 };
const KIND_WEIGHTS: Record<Term["kind"], number> = { word: 1, symbol: 0.8, name: 0.6, pair: 0.3 };
/** What a term that no topic has counts against a match. An unknown word is the sign of another subject. */
const UNKNOWN_WEIGHTS: Record<Term["kind"], number> = { word: 0.9, symbol: 0.2, name: 0.15, pair: 0 };
/** The sum of field weights at which a topic is half about a term. */
const HALF_STRENGTH = 1.5;
/** The share of the score that comes from the one nearest question, name or alias, not from the whole topic. */
const NEAREST_SHARE = 0.12;
/** Past about this many rare words, a question is not expected to match in full. */
const FULL_MATCH_WORDS = 1.5;
/** What a topic loses for each other subject in the query that it never speaks of. */
const OTHER_SUBJECT_COST = 0.45;
/** Times the squared share of unknown words. One is a way of speaking; a known word among many is a pun. */
const STRANGENESS_COST = 2.2;

interface Field {
  weight: number;
  texts: Term[][];
  /** Each text is one way to ask for the topic. */
  asks: boolean;
}

function fieldsOf(topic: Topic, messages: readonly Shape[], read: TermReader): Field[] {
  const field = (name: keyof typeof FIELD_WEIGHTS, texts: (string | undefined)[], asks = false): Field => ({
    weight: FIELD_WEIGHTS[name],
    // Pairs from the cards would be most of the index, and of the time that it takes to build.
    texts: texts.map((text) => read(text ?? "", name !== "card")),
    asks,
  });
  const cardTexts = topic.cards.flatMap((card) => [card.prompt, card.explanation]);
  return [
    field("name", [topic.title, topic.id], true),
    field("alias", topic.aliases, true),
    field("question", topic.questions, true),
    field("summary", [topic.summary]),
    field("message", [...new Set(messages.map(wordsOf))]),
    field("article", [topic.article?.replace(/\{\{example \d+\}\}/g, "")]),
    field("card", cardTexts),
  ];
}

function weightedCounts(fields: readonly Field[]): Map<string, number> {
  const sums = new Map<string, number>();
  for (const { weight, texts } of fields) {
    for (const terms of texts) for (const { key } of terms) sums.set(key, (sums.get(key) ?? 0) + weight);
  }
  return sums;
}

/** How much a topic is about a term, from 0 to 1. */
function strength(count: number): number {
  return count / (count + HALF_STRENGTH);
}

/** Plain data, so that it can be kept in a file. */
export interface ProseIndex {
  /** The topics that have each term, with its weighted count in them. */
  entries: Postings;
  /** The names, aliases and questions, and the topic of each. */
  asks: Samples;
  askers: { topic: number }[];
}

function vectorOf(terms: readonly Term[], entries: Postings, topicCount: number): Vector {
  const weigh = ({ key, kind }: Term): number => {
    // A passing mention makes a term less common than a title does.
    let spread = 0;
    eachPosting(entries, key, (_, count) => (spread += strength(count)));
    return rarity(spread, topicCount) * (entries.has(key) ? KIND_WEIGHTS : UNKNOWN_WEIGHTS)[kind];
  };
  return new Map(terms.map((term) => [term.key, weigh(term)]));
}

/** `messages` holds those of each topic. */
export function indexProse(topics: readonly Topic[], messages: readonly (readonly Shape[])[]): ProseIndex {
  const read = createTermReader();
  const entries: Postings = new Map();
  const samples = topics.flatMap((own, topic) => {
    const fields = fieldsOf(own, messages[topic] ?? [], read);
    for (const [key, count] of weightedCounts(fields)) post(entries, key, topic, count);
    return fields.flatMap(({ texts, asks }) => (asks ? texts.map((terms) => ({ topic, terms })) : []));
  });
  return {
    entries,
    asks: indexSamples(samples.map(({ terms }) => vectorOf(terms, entries, topics.length))),
    askers: samples.map(({ topic }) => ({ topic })),
  };
}

/** The scores run from 0 to about 1. */
export function createProseScoring(
  topics: readonly Topic[],
  { entries, asks, askers }: ProseIndex,
): (text: string) => Scores {
  const rarest = rarity(1, topics.length);
  const countsOf = (key: string): Float64Array => {
    const counts = new Float64Array(topics.length);
    eachPosting(entries, key, (topic, count) => (counts[topic] = count));
    return counts;
  };
  const spelt = topics.flatMap((topic) => [topic.id, topic.title, topic.summary, ...topic.aliases, ...topic.questions]);
  const otherSubjects = new Set([...OTHER_SUBJECTS].map((word) => (word.includes("_") ? word : stem(word))));
  const newSpeller = createSpelling(spelt.join(" "), (key) => entries.has(key) || otherSubjects.has(key));

  return (text) => {
    const terms = createTermReader(newSpeller())(text, true);
    const query = vectorOf(terms, entries, topics.length);
    const matched = new Float64Array(topics.length);
    let asked = 0;
    for (const [key, weight] of query) {
      // A pair of words only ever adds: most pairs of a fair question stand in no deck.
      if (!key.includes(" ")) asked += weight;
      eachPosting(entries, key, (topic, count) => {
        matched[topic] = (matched[topic] ?? 0) + weight * strength(count);
      });
    }
    if (asked === 0) return matched;
    const expected = Math.min(asked, Math.sqrt(asked * rarest * FULL_MATCH_WORDS));
    const nearest = bestByTopic(compare(asks, query), askers, topics.length);
    const words = terms.filter(({ kind }) => kind === "word");
    const strangeness = words.filter(({ key }) => !entries.has(key)).length / Math.max(words.length, 1);
    const familiarity = Math.max(0, 1 - STRANGENESS_COST * strangeness ** 2);
    const strays = terms.filter(({ key, kind }) => otherSubjects.has(key) && (kind === "word" || key.includes("_")));
    const strayCounts = [...new Set(strays.map(({ key }) => key))].map(countsOf);
    return matched.map((sum, topic) => {
      const score = ((1 - NEAREST_SHARE) * sum) / expected + NEAREST_SHARE * (nearest[topic] ?? 0);
      return strayCounts.reduce((left, counts) => {
        const count = counts[topic] ?? 0;
        return left * (1 - OTHER_SUBJECT_COST * (1 - strength(count)));
      }, score * familiarity);
    });
  };
}
