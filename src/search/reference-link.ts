import { clean, withoutPaths } from "./clean.js";
import { readPaste } from "./paste.js";
import { shapeOf, wordsOf } from "./shape.js";

/** The search that cppreference's own box went to while its wiki's search was off. Unlike that one, it takes sentences. */
const SEARCH = "https://duckduckgo.com/?sites=cppreference.com&q=";
const MAX_URL_LENGTH = 399;
const MAX_READ_LENGTH = 32_000;

/** Also escapes what would end a Markdown link or start emphasis in it. */
function encode(word: string): string {
  const wellFormed = word.replace(/\p{Surrogate}/gu, "");
  return encodeURIComponent(wellFormed).replace(/[!'()*~]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
}

function searchWords(query: string): string[] {
  const text = clean(query.slice(0, MAX_READ_LENGTH));
  const first = readPaste(text).diagnostics[0];
  const words = first === undefined ? withoutPaths(text.replaceAll("`", " ")) : wordsOf(shapeOf(first.text));
  // The search engine takes a word with a "!" as an order to go to another site.
  return words
    .replace(/!(?!=)/g, "")
    .split(" ")
    .filter(Boolean);
}

/** A search of cppreference. Of a pasted message, it carries the first error's wording and no path. */
export function referenceSearchUrl(query: string): string {
  let search = "";
  for (const word of searchWords(query)) {
    const longer = search === "" ? encode(word) : `${search}+${encode(word)}`;
    if (SEARCH.length + longer.length > MAX_URL_LENGTH) break;
    search = longer;
  }
  return SEARCH + (search === "" ? encode("C++") : search);
}
