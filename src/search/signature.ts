/** A message's signature is what stays the same from one program to the next. */
import { withoutPaths } from "./clean.js";
import { KEYWORDS, PLAIN_TYPES } from "./vocabulary.js";

export interface Signature {
  /** Holds the tool's own words in order, with `CODE` where it quotes the program. */
  wording: string[];
  /** Describes the quoted code: keywords, tokens, names from `std`, and the keys of `FORMS`. */
  details: string[];
}

export const CODE = "_";

const QUOTED = /(?<![\w'])(?:'[^']*'|`[^`']*['`]|"[^"]*")/g;
const OPTION_OR_ALIAS = /\[-[Wf][\w+=,#-]{1,80}\]|[{(]aka '[^']{0,2000}'[})]|\(\?[\w?@$]{1,2000}\)/g;
const BINDINGS = /\[with [^\]]{0,2000}\]/g;
const LIBRARY_NAMESPACE = /\b__(?:cxx11|cxx1998|debug|1)::/g;
const CODE_TOKEN = /std::\w+|operator ?(?:\(\)|[^\w\s(]{1,3})|\w+|::\*|::|->|\.\.\.|>>|&&|[<>*&~(){};=.,]/g;
const LOOKS_LIKE_CODE = /::|[<>_]|\w\(|[a-z][A-Z]/;
const TOOL_NAME = /^\W?\w{0,20}Sanitizer/;
const MAX_CODE_LENGTH = 400;
const MAX_WORDS = 60;
/** These library names say what went wrong, even as a template's argument or without `std::`. */
const KEY_NAME =
  /enable_if|const_iterator|iterator_traits|_Bit_|unique_ptr|is_base_of|derived_from|mutex|variant|vector|\bm(?:ax|in)\b/g;

/** These patterns keep what would be lost with the user's names. They are tested without template arguments. */
const FORMS: Record<string, RegExp> = {
  constructor: /\b(\w+)(?:<>)?::\1\(/,
  copy: /\b(\w+)(?:<>)?::(?:\1|operator ?=)\((?:const )?(?:\w+::)?\1\b/,
  "member of a template": /<>::/,
  "template parameter": /^[TUV]$/,
  vtable: /^(?:vtable|typeinfo) for |^virtual /,
  "free operator": /(?<!::)\boperator\b/,
  "default constructor": /\b(\w+)(?:<>)?::\1\(\)/,
  "function template": /\w<>\(/,
  "type in a template": /^(?!std::)[\w ]+<>::\w+$/,
  "namespace std": /^std$/,
  iterator: /iter/i,
  lambda: /lambda/,
  "pointer to pointer": /\* ?\*/,
  "entry point": /^_?(?:w?main|WinMain)\b/,
  "own template": /(?<![:\w])\w+<>/,
};

/**
 * Puts the messages that many topics share into the words of GCC and GNU ld. The decks have most samples in those
 * words, and it takes a sample's code to tell such topics apart.
 */
const REWORDINGS: [theirs: RegExp, ours: string][] = [
  [/^(?:LNK\d{4}: )?unresolved external symbol (?:"([^"]*)"|(\S+)(?!\S)).*/, "undefined reference to `$1$2'"],
  [/^Undefined symbols for [^"]*"([^"]*)".*/, "undefined reference to `$1'"],
  [/^undefined symbol: (.*)/, "undefined reference to `$1'"],
  [/^duplicate symbol(?:: (.*)| '([^']*)'.*)/, "multiple definition of `$1$2'"],
  [/^C(?:2440|2664): .{0,600}?cannot convert (?:\w+ \d+ )?from ('[^']*' to '[^']*').*/, "cannot convert $1"],
  [/^C2065: ('[^']*') ?: undeclared identifier.*/, "$1 was not declared in this scope"],
  [/^C2672: ('[^']*') ?: no matching overloaded.*/, "no matching function for call to $1"],
  [/^C267[689]: binary '([^']*)' ?:[^']*('[^']*').*/, "no match for 'operator$1' (operand types are $2 and $2)"],
  [/\b(?:public|protected|private): |__(?:cdecl|thiscall|stdcall) /g, ""],
];

function withoutTemplateArguments(code: string): string {
  let depth = 0;
  let outer = "";
  for (const character of code.replace(/(?<=operator) ?[<>]+|->/g, "")) {
    if (character === ">" && depth > 0) depth--;
    if (depth === 0) outer += character;
    if (character === "<") depth++;
  }
  return outer;
}

function detailsOf(quoted: string): string[] {
  const code = quoted.replace(BINDINGS, "").replace(LIBRARY_NAMESPACE, "").slice(0, MAX_CODE_LENGTH);
  const tokens = (code.match(CODE_TOKEN) ?? []).map((token) => token.replace(" ", ""));
  const kept = tokens.filter((token) => /\W/.test(token) || (KEYWORDS.has(token) && !PLAIN_TYPES.has(token)));
  const outer = withoutTemplateArguments(code);
  const forms = Object.keys(FORMS).filter((name) => FORMS[name]?.test(outer));
  if (tokens.length === 1) forms.push(kept.length === 0 ? "plain name" : `just ${code}`);
  return [...kept, ...forms, ...(code.match(KEY_NAME) ?? [])];
}

/** People put quotes round a whole message too. */
function isSentence(quoted: string): boolean {
  const opening = /^([a-z]+) ([a-z]+) [a-z']+(?: |$)/i.exec(quoted);
  return opening !== null && opening.slice(1).every((word) => !KEYWORDS.has(word) && word !== "for");
}

export function signatureOf(message: string): Signature {
  const wording: string[] = [];
  const details = new Set<string>();
  const addCode = (code: string): void => {
    if (wording.length >= MAX_WORDS) return;
    if (wording.at(-1) !== CODE) wording.push(CODE);
    for (const detail of detailsOf(code)) details.add(detail);
  };
  const addWords = (text: string): void => {
    for (const word of withoutPaths(text).split(" ", MAX_WORDS)) {
      if (LOOKS_LIKE_CODE.test(word) && !TOOL_NAME.test(word) && !/^\w+\(\):$/.test(word)) addCode(word);
      else wording.push(...(word.toLowerCase().match(/\b(?:[a-z]{2,30}|(?:c|lnk)\d{4})\b/g) ?? []));
    }
  };
  const add = (text: string): void => {
    let from = 0;
    for (const { 0: quote, index } of text.matchAll(QUOTED)) {
      if (wording.length >= MAX_WORDS) return;
      addWords(text.slice(from, index));
      const inner = quote.slice(1, -1);
      if (isSentence(inner)) add(inner);
      else addCode(inner);
      from = index + quote.length;
    }
    addWords(text.slice(from));
  };
  const reworded = REWORDINGS.reduce((text, [theirs, ours]) => text.replace(theirs, ours), message);
  add(reworded.replace(OPTION_OR_ALIAS, ""));
  return { wording: wording.slice(0, MAX_WORDS), details: [...details] };
}

/** Gives the message as plain words, for a search that knows no signatures. */
export function wordsOf({ wording, details }: Signature): string {
  const named = details.filter((detail) => detail.startsWith("std::") || KEYWORDS.has(detail));
  return [...wording.filter((word) => word !== CODE), ...named].join(" ");
}
