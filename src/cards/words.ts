/** The words by which an imported card is found. */
import { stemmer } from "stemmer";

const WORD = /[\p{L}\p{N}]+/gu;
const MAX_WORD_LENGTH = 40;

/** Drops capitals and accents. `RingBuffer` and `ring_buffer` are two words each. */
export function wordsIn(text: string): string[] {
  const split = text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ");
  return split.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().match(WORD) ?? [];
}

export function stemsOf(words: readonly string[]): string[] {
  return [...new Set(words.map((word) => (word.length > MAX_WORD_LENGTH ? word : stemmer(word))))];
}

/** The stored form of a text, in which a search looks for the result of `needleFor`. */
export function searchText(text: string): string {
  return ` ${stemsOf(wordsIn(text)).join(" ")} `;
}

/** Scripts that put no space between words are matched anywhere. */
export function needleFor(stem: string): string {
  return /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u.test(stem) ? stem : ` ${stem} `;
}
