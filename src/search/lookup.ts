/** Finds the topic for a term, a question or a pasted message. */
import type { Topic } from "../decks/model.js";
import { clean } from "./clean.js";
import { createNames } from "./names.js";
import { buildIndex, createScoring, type Index } from "./scoring.js";

export interface Found {
  /** Holds at most three ids, best first. It is empty when the decks do not cover the query. */
  topics: string[];
  /** The first topic's article can be shown at once, instead of a list to choose from. */
  sure: boolean;
}

export interface Lookup {
  find(query: string): Found;
  /** Returns at most 25 topic ids. An empty text gets the first topics in teaching order. */
  complete(typed: string): string[];
}

export const MAX_QUERY_LENGTH = 32_000;

const MAX_FOUND = 3;
const MAX_COMPLETIONS = 25;
/** A best score below this is taken to be chance. */
const MIN_SCORE = 0.38;
/** A runner-up is offered when it has this share of the best score. */
const MIN_SHARE_OF_BEST = 0.4;
const SURE_SCORE = 0.7;
const SURE_LEAD = 1.3;

/** `topics` come in teaching order, which also settles ties. */
export function createLookup(topics: readonly Topic[], index: Index = buildIndex(topics)): Lookup {
  const names = createNames(topics);
  const score = createScoring(topics, index);
  const idsOf = (indexes: readonly number[], limit: number): string[] =>
    [...new Set(indexes)].slice(0, limit).flatMap((topic) => topics[topic]?.id ?? []);

  function rank(query: string): { indexes: number[]; sure: boolean } {
    const text = clean(query.slice(0, MAX_QUERY_LENGTH)).trim();
    const ranked = Array.from(score(text), (value, topic) => ({ value, topic })).sort((a, b) => b.value - a.value);
    const [best = 0, second = 0] = ranked.map(({ value }) => value);
    const near = best < MIN_SCORE ? [] : ranked.filter(({ value }) => value >= best * MIN_SHARE_OF_BEST);
    const indexes = near.map(({ topic }) => topic);
    const named = names.named(text);
    if (named.length === 0) return { indexes, sure: best >= SURE_SCORE && best >= second * SURE_LEAD };
    const first = ranked.map(({ topic }) => topic).filter((topic) => named.includes(topic));
    return { indexes: [...first, ...indexes], sure: named.length === 1 };
  }

  return {
    find(query) {
      const { indexes, sure } = rank(query);
      return { topics: idsOf(indexes, MAX_FOUND), sure };
    },
    complete(typed) {
      if (typed.trim() === "") return idsOf([...topics.keys()], MAX_COMPLETIONS);
      return idsOf([...names.startingWith(typed), ...rank(typed).indexes], MAX_COMPLETIONS);
    },
  };
}

/** Scores of different indexes cannot be compared, so a sure answer comes first, and otherwise the order given. */
export function joinLookups(lookups: readonly Lookup[]): Lookup {
  return {
    find(query) {
      const found = lookups.map((lookup) => lookup.find(query)).sort((a, b) => Number(b.sure) - Number(a.sure));
      const topics = [...found.flatMap((it) => it.topics.slice(0, 1)), ...found.flatMap((it) => it.topics.slice(1))];
      return { topics: topics.slice(0, MAX_FOUND), sure: found[0]?.sure ?? false };
    },
    complete: (typed) => lookups.flatMap((lookup) => lookup.complete(typed)).slice(0, MAX_COMPLETIONS),
  };
}
