/** Finds the topic for a term, a question or a pasted message. */
import type { Topic } from "../decks/model.js";
import { clean } from "./clean.js";
import { createNames } from "./names.js";
import { buildIndex, createScoring, type Index } from "./scoring.js";

export interface Found {
  /** Ids, best first, at most 3. Empty when the decks do not cover the query. */
  topics: string[];
  /** The first topic's article can be shown at once, in place of an offer of the few. */
  sure: boolean;
}

export interface Lookup {
  find(query: string): Found;
  /** Topic ids, at most 25. For "", the first in teaching order. */
  complete(typed: string): string[];
}

/** In characters. The lookup reads no further. */
export const MAX_QUERY_LENGTH = 32_000;

const MAX_FOUND = 3;
const MAX_COMPLETIONS = 25;
const MAX_NAME_LENGTH = 200;
/** Below this, the best topic is taken for chance. */
const MIN_SCORE = 0.38;
/** A runner-up is offered when it has this share of the best score. */
const MIN_SHARE_OF_BEST = 0.4;
const SURE_SCORE = 0.7;
const SURE_LEAD = 1.3;

/** `topics` come in teaching order, which also settles ties. */
export function createLookup(topics: readonly Topic[], index: Index = buildIndex(topics)): Lookup {
  const names = createNames(topics);
  const score = createScoring(topics, index);
  const idsOf = (places: readonly number[], limit: number): string[] =>
    [...new Set(places)].slice(0, limit).flatMap((place) => topics[place]?.id ?? []);

  function rank(query: string): { places: number[]; sure: boolean } {
    const text = clean(query.slice(0, MAX_QUERY_LENGTH)).trim();
    const ranked = Array.from(score(text), (value, place) => ({ value, place })).sort((a, b) => b.value - a.value);
    const [best = 0, second = 0] = ranked.map(({ value }) => value);
    const near = best < MIN_SCORE ? [] : ranked.filter(({ value }) => value >= best * MIN_SHARE_OF_BEST);
    const places = near.map(({ place }) => place);
    const titled = text.length > MAX_NAME_LENGTH ? [] : names.titled(text);
    const named = text.length > MAX_NAME_LENGTH || titled.length > 0 ? titled : names.aliased(text);
    if (named.length === 0) return { places, sure: best >= SURE_SCORE && best >= second * SURE_LEAD };
    const first = ranked.map(({ place }) => place).filter((place) => named.includes(place));
    return { places: [...first, ...places], sure: named.length === 1 };
  }

  return {
    find(query) {
      const { places, sure } = rank(query);
      return { topics: idsOf(places, MAX_FOUND), sure };
    },
    complete(typed) {
      if (typed.trim() === "") return idsOf([...topics.keys()], MAX_COMPLETIONS);
      const begun = typed.length > MAX_NAME_LENGTH ? [] : names.begun(typed);
      return idsOf([...begun, ...rank(typed).places], MAX_COMPLETIONS);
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
