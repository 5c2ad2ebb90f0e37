import { distance } from "fastest-levenshtein";
import { stem, type Respell } from "./terms.js";

/** Shorter words have too many neighbours that are words themselves: "cake", "case". */
const MIN_LENGTH_FOR_A_TYPO = 6;
const MIN_LENGTH_FOR_TWO_TYPOS = 9;
const MIN_LENGTH_FOR_A_SWAP = 4;
const MIN_PART_LENGTH = 3;
const MAX_RESPELT_WORDS = 12;

function isSwap(typed: string, word: string): boolean {
  if (typed.length !== word.length) return false;
  let at = 0;
  while (at < typed.length && typed[at] === word[at]) at++;
  return typed[at] === word[at + 1] && typed[at + 1] === word[at] && typed.slice(at + 2) === word.slice(at + 2);
}

function typosAllowed(typed: string, word: string): number {
  if (typed.length >= MIN_LENGTH_FOR_TWO_TYPOS) return 2;
  return Math.max(typed.length, word.length) >= MIN_LENGTH_FOR_A_TYPO ? 1 : 0;
}

function nearest(typed: string, candidates: readonly string[]): string {
  let best = { word: typed, typos: Infinity };
  for (const word of candidates) {
    const allowed = typosAllowed(typed, word);
    if (Math.abs(word.length - typed.length) > allowed) continue;
    if (isSwap(typed, word)) return word;
    const typos = distance(typed, word);
    if (typos <= allowed && typos < best.typos) best = { word, typos };
  }
  return best.word;
}

/** Splits "typetraits" if the decks have the two words side by side. */
function split(typed: string, isKnown: (key: string) => boolean): string {
  for (let at = MIN_PART_LENGTH; at <= typed.length - MIN_PART_LENGTH; at++) {
    const parts = [typed.slice(0, at), typed.slice(at)];
    if (isKnown(parts.map(stem).join(" "))) return parts.join(" ");
  }
  return typed;
}

/**
 * Corrects unknown words to words of `text`. The first letter is trusted, or "cooking" would become "looking". Each
 * query gets its own speller, which limits the work for that query.
 */
export function createSpelling(text: string, isKnown: (key: string) => boolean): () => Respell {
  const byInitial = new Map<string, string[]>();
  for (const word of new Set(text.toLowerCase().match(/[a-z_]{4,}/g))) {
    const group = byInitial.get(word.charAt(0)) ?? [];
    byInitial.set(word.charAt(0), group);
    group.push(word);
  }
  return () => {
    let respelt = 0;
    return (word) => {
      if (word.length < MIN_LENGTH_FOR_A_SWAP || isKnown(stem(word)) || isKnown(word)) return word;
      if (respelt++ >= MAX_RESPELT_WORDS) return word;
      const meant = nearest(word, byInitial.get(word.charAt(0)) ?? []);
      return meant === word ? split(word, isKnown) : meant;
    };
  };
}
