/** The words by which an imported card is found. */
import { stemmer } from "stemmer";

const WORD = /[\p{L}\p{N}]+/gu;
const MAX_WORD_LENGTH = 40;

/** In lower case and without accents. `RingBuffer` and `ring_buffer` are two words each. */
export function wordsIn(text: string): string[] {
  const parted = text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ");
  return parted.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().match(WORD) ?? [];
}

export function stemsOf(words: readonly string[]): string[] {
  return [...new Set(words.map((word) => (word.length > MAX_WORD_LENGTH ? word : stemmer(word))))];
}

/** What is stored, for `needleFor` to be looked for in. */
export function searchText(text: string): string {
  return ` ${stemsOf(wordsIn(text)).join(" ")} `;
}

/** Scripts that put no space between words are matched anywhere. */
export function needleFor(stem: string): string {
  return /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u.test(stem) ? stem : ` ${stem} `;
}
