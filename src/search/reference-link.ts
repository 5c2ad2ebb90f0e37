import { clean, withoutPaths } from "./clean.js";
import { MAX_QUERY_LENGTH } from "./lookup.js";
import { readPaste } from "./paste.js";
import { signatureOf, wordsOf } from "./signature.js";

/** cppreference's own box used this search while its wiki's search was off. Unlike the wiki's, it takes sentences. */
const SEARCH = "https://duckduckgo.com/?sites=cppreference.com&q=";
const MAX_URL_LENGTH = 399;

/** Also escapes what would end a Markdown link or start emphasis in it. */
function encode(word: string): string {
  const wellFormed = word.replace(/\p{Surrogate}/gu, "");
  return encodeURIComponent(wellFormed).replace(/[!'()*~]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
}

function searchWords(query: string): string[] {
  const text = clean(query.slice(0, MAX_QUERY_LENGTH));
  const first = readPaste(text).diagnostics[0];
  const words = first === undefined ? withoutPaths(text.replaceAll("`", " ")) : wordsOf(signatureOf(first.text));
  // The search engine takes a word with a "!" as an order to go to another site.
  return words.replace(/!(?!=)/g, "").match(/[^ ]+/g) ?? [];
}

/** For a pasted message, the link carries the first error's wording and no file path. */
export function referenceSearchUrl(query: string): string {
  let search = "";
  for (const word of searchWords(query)) {
    const longer = search === "" ? encode(word) : `${search}+${encode(word)}`;
    if (SEARCH.length + longer.length > MAX_URL_LENGTH) break;
    search = longer;
  }
  return SEARCH + (search === "" ? encode("C++") : search);
}
