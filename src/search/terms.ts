/** Turns prose with bits of C++ in it into the terms that are searched. */
import { stemmer } from "stemmer";
import { KEYWORDS, PHRASES, STOP_WORDS, SYNONYMS } from "./vocabulary.js";

export interface Term {
  key: string;
  /** A `name` looks like the user's own identifier, so it matters little if no deck has it. */
  kind: "word" | "name" | "symbol" | "pair";
}

/** Returns the word that was probably meant, or two words with a space between them. */
export type Respell = (word: string) => string;

export type TermReader = (text: string, withPairs: boolean) => Term[];

const ACCESSORS = new Set(["::", "->", ".", "<"]);
const TOKEN =
  /[\p{L}_][\p{L}\d_]*(?:'[a-z]{1,2}\b)?|->\*?|\.\.\.|\.\*|::\*?|<<|>>|<>|<T>|&&|\*[*&]|= ?0\b|\{\}|\.(?=[a-z])|[<(&*~=]/gu;
const NAME_PART = /[A-Z]?[a-z]+|[A-Z]{1,40}(?![a-z])/g;
const MAX_WORD_LENGTH = 40;

export function stem(word: string): string {
  const american = word.replace(/(?<=[a-z]{3}[iy])s(?=e[ds]?$|ers?$|ing$|ations?$)/, "z").replace("iour", "ior");
  return stemmer(SYNONYMS.get(american) ?? american);
}

function isFiller(word: string): boolean {
  return word.length < 2 || word.length > MAX_WORD_LENGTH || STOP_WORDS.has(word) || word === "std";
}

function wordTerms(token: string, respell: Respell): Term[] {
  const lower = token.toLowerCase();
  if (lower.endsWith("n't")) return [];
  const word = lower.includes("'") ? lower.slice(0, lower.indexOf("'")) : lower;
  if (isFiller(word)) return [];
  const meant = respell(word);
  if (!/_|[a-z][A-Z]/.test(token)) {
    return meant.split(" ").flatMap((part) => (isFiller(part) ? [] : { key: stem(part), kind: "word" }));
  }
  const parts = (token.match(NAME_PART) ?? []).map((part) => part.toLowerCase()).filter((part) => !isFiller(part));
  return [word.includes("_") ? meant : stem(meant), ...parts.map(stem)].map((key) => ({ key, kind: "name" }));
}

interface Token {
  text: string;
  role: "keyword" | "word" | "symbol";
  terms: Term[];
}

function readToken(token: string, respell: Respell): Token {
  const text = token.toLowerCase().replace(" ", "");
  if (/^[\p{L}_]/u.test(token)) {
    return { text, role: KEYWORDS.has(text) ? "keyword" : "word", terms: wordTerms(token, respell) };
  }
  return { text, role: "symbol", terms: text.length > 1 ? [{ key: text, kind: "symbol" }] : [] };
}

/** A keyword beside a symbol, as in `->template`, `const&` or `decltype(`, means more than the two do apart. */
function isIdiom(first: Token, second: Token): boolean {
  return first.role === "keyword" ? second.role === "symbol" : first.role === "symbol" && second.role === "keyword";
}

/** A word after `std::` is a library name, but one after any other accessor is the user's own. */
function termsAfter(token: Token, before: Token | undefined, earlier: Token | undefined): Term[] {
  if (token.role === "symbol") return before?.text === "std" ? [] : token.terms;
  if (before?.role !== "symbol" || !ACCESSORS.has(before.text)) return token.terms;
  const kind = earlier?.text === "std" || token.role === "keyword" ? "word" : "name";
  return token.terms.map((term, index) => (index === 0 ? { key: term.key, kind } : term));
}

/** The reader remembers each token, as the decks repeat a few thousand of them many times over. */
export function createTermReader(respell: Respell = (word) => word): TermReader {
  const known = new Map<string, Token>();
  return (text, withPairs) => {
    const terms: Term[] = [];
    let before: Token | undefined;
    let earlier: Token | undefined;
    let lastWord: string | undefined;
    const phrased = PHRASES.reduce((sofar, [phrase, meaning]) => sofar.replace(phrase, meaning), text);
    for (const raw of phrased.match(TOKEN) ?? []) {
      let token = known.get(raw);
      if (token === undefined) known.set(raw, (token = readToken(raw, respell)));
      if (before !== undefined && isIdiom(before, token)) terms.push({ key: before.text + token.text, kind: "symbol" });
      for (const term of termsAfter(token, before, earlier)) {
        terms.push(term);
        if (!withPairs || term.kind === "symbol" || term.key.includes("_")) continue;
        if (lastWord !== undefined) terms.push({ key: `${lastWord} ${term.key}`, kind: "pair" });
        lastWord = term.key;
      }
      earlier = before;
      before = token;
    }
    return terms;
  };
}
