/** Reads any command's options from plain text. Each word goes to an option, is harmless, or is handed back as unread. */

/** By option name, as text. An option that was left out is absent. */
export type Options = Record<string, string>;

/** Gives the option's value if a few words, taken together, are one. */
export type Reader = (words: string) => string | undefined;

/** An option is given by name, as `level 2`, `level=2`, `level:2` or `--level 2`, or in the ways declared here. */
export interface OptionSyntax {
  name: string;
  otherNames?: readonly string[];
  /** Reads the words after the option's name. */
  value?: Reader;
  /** Reads words that can only be this option, such as `3 questions`. */
  phrase?: Reader;
  /** Reads words that no name and no phrase took, such as a lone `3`. */
  bare?: Reader;
  /** It takes the words that are left. The handler must then refuse those that it cannot use. */
  takesRest?: boolean;
  /** It takes the whole text exactly as it was typed. */
  takesAll?: boolean;
  /** The words of its usual values, which are suggested for a mistyped word. */
  words?: readonly string[];
}

export interface Syntax {
  options: readonly OptionSyntax[];
  /** Words that add nothing to this command, such as `now` after `stop`. */
  harmless?: readonly string[];
}

interface Word {
  text: string;
  /** The word is a name that was written as `name=`, `name:` or `--name`, so the next word is its value. */
  isLabel?: boolean;
  /** The word follows the name of the option that takes the rest, so no other option may have it. */
  isReserved?: boolean;
  isTaken?: boolean;
}

interface Match {
  option: OptionSyntax;
  value: string;
  length: number;
}

/** Each word is tried with every option, so a longer text is refused unread. */
const MAX_WORDS = 40;
/** Free text may be a pasted error message. */
const MAX_TEXT_LENGTH = 6000;
const MAX_WORDS_IN_VALUE = 14;
const MAX_VALUE_LENGTH = 100;
const MAX_COURTESY_LENGTH = 40;

const COURTESIES = "please|pls|plz|kindly|thanks|thank you|thx";
const LEADING_COURTESY = new RegExp(String.raw`^(?:${COURTESIES})[,.!]*(?:\s|$)`, "i");
const TRAILING_COURTESY = new RegExp(String.raw`,?(?:\s(?:${COURTESIES})[,.!]{0,3}){1,3}$`, "i");
const ALWAYS_HARMLESS = new Set(["", ...COURTESIES.split(/[| ]/)]);
const ASKS_FOR_HELP = /^(?:-{0,2}help|—help|-h|\?|usage)$/i;

export function asksForHelp(text: string): boolean {
  return ASKS_FOR_HELP.test(text);
}

export function withoutCourtesies(typed: string): string {
  const text = typed.trim().replace(LEADING_COURTESY, "").trim();
  return text.slice(0, -MAX_COURTESY_LENGTH) + text.slice(-MAX_COURTESY_LENGTH).replace(TRAILING_COURTESY, "");
}

function optionsNamed(options: readonly OptionSyntax[], word: string): OptionSyntax[] {
  const name = word.toLowerCase();
  return options.filter((it) => it.name === name || it.otherNames?.includes(name));
}

function wordsOf(text: string, options: readonly OptionSyntax[]): Word[] {
  const pieces = text.match(/(?:[a-z]{1,20}[=:])?["“][^"“”]{1,100}["”](?!\S)|\S+/gi) ?? [];
  return pieces.flatMap((piece): Word[] => {
    const [, flag, label, value = ""] =
      /^(?:(?:--|—)([a-z]{1,20})(?:=|$)|([a-z]{1,20})[=:](?!:))(.*)$/is.exec(piece) ?? [];
    const name = flag ?? label ?? "";
    if (optionsNamed(options, name).length === 0) return [{ text: piece }];
    return [{ text: name, isLabel: true }, ...(value === "" ? [] : [{ text: value.replace(/^["“](.*)["”]$/s, "$1") }])];
  });
}

function textOf(words: readonly Word[]): string {
  return words.map((word) => word.text).join(" ");
}

function withoutPunctuation(text: string): string {
  return text.replace(/[,;.!]{1,3}$/, "");
}

/** The longest run of free words from `start` on that `read` accepts. */
function readAt(words: readonly Word[], start: number, option: OptionSyntax, read: Reader | undefined): Match[] {
  const window = words.slice(start, start + MAX_WORDS_IN_VALUE);
  const end = window.findIndex((word) => word.isTaken ?? word.isReserved ?? word.isLabel);
  for (let length = end < 0 ? window.length : end; read !== undefined && length > 0; length--) {
    const text = textOf(window.slice(0, length));
    const value = text.length > MAX_VALUE_LENGTH ? undefined : read(withoutPunctuation(text));
    if (value !== undefined) return [{ option, value, length }];
  }
  return [];
}

/** After `name=`, a value that cannot be read is taken all the same, so that the handler can say what is wrong with it. */
function namedAt(words: readonly Word[], at: number, options: readonly OptionSyntax[]): Match[] {
  const [word, next] = words.slice(at, at + 2);
  if (word === undefined || word.isTaken || word.isReserved || next === undefined || next.isLabel) return [];
  const named = optionsNamed(options, word.text).filter((option) => option.value !== undefined || !option.takesRest);
  const read = named.flatMap((option) => readAt(words, at + 1, option, option.value ?? oneWord));
  const unreadable = word.isLabel ? named.map((option) => ({ option, value: next.text, length: 1 })) : [];
  return (read.length > 0 ? read : unreadable).map((match) => ({ ...match, length: match.length + 1 }));
}

function oneWord(words: string): string | undefined {
  return words.includes(" ") ? undefined : words;
}

/** A number after these words is part of a topic's name (`rule of 5`) or a time (`at 9`), and counts nothing. */
function continuesPhrase(words: readonly Word[], at: number): boolean {
  const before = words[at - 1];
  return before !== undefined && !before.isTaken && /^(?:of \w+|at \d+)$/i.test(textOf(words.slice(at - 1, at + 1)));
}

/** Goes through the words from the left, and gives each option that is still open its longest match. */
function take(words: readonly Word[], found: Options, matchesAt: (at: number) => Match[]): void {
  for (const at of words.keys()) {
    const [best] = matchesAt(at).sort((a, b) => b.length - a.length);
    if (best === undefined) continue;
    found[best.option.name] = best.value;
    for (const word of words.slice(at, at + best.length)) word.isTaken = true;
  }
}

function reserveFor(rest: OptionSyntax, words: readonly Word[]): void {
  for (const [at, word] of words.entries()) {
    const next = words[at + 1];
    if (next === undefined || word.isReserved || optionsNamed([rest], word.text).length === 0) continue;
    // In `the crtp deck 90s` and in a title such as `Team deck 2`, the word names no option.
    if (!word.isLabel && at > 0 && !/^[a-z]/i.test(next.text)) continue;
    word.isTaken = next.isReserved = true;
  }
}

/** The runs of words that no option took, without those that are wholly harmless. */
function runsLeft(words: readonly Word[], harmless: readonly string[]): Word[][] {
  const runs: Word[][] = [[]];
  for (const word of words) {
    if (word.isTaken) runs.push([]);
    else runs.at(-1)?.push(word);
  }
  return runs.filter((run) => !run.every((word) => isHarmless(word, harmless)));
}

function isHarmless({ text, isLabel, isReserved }: Word, harmless: readonly string[]): boolean {
  const word = withoutPunctuation(text).toLowerCase();
  return !isLabel && !isReserved && (ALWAYS_HARMLESS.has(word) || harmless.includes(word));
}

/** A word such as `levle=2` or `--force` is a mistaken option, and no part of a topic's name. */
function looksLikeOption({ text, isLabel }: Word): boolean {
  return isLabel ?? /^(?:[a-z]+=\w|(?:--|—)[a-z])/i.test(text);
}

export function readOptions({ options, harmless = [] }: Syntax, typed: string): { options: Options; unread?: string } {
  const whole = options.find((option) => option.takesAll);
  if (whole !== undefined) return { options: typed === "" ? {} : { [whole.name]: typed } };
  const text = withoutCourtesies(typed);
  if (text.length > MAX_TEXT_LENGTH) return { options: {}, unread: text };
  const words = wordsOf(text, options);
  const hasReaders = options.some((option) => option.value ?? option.phrase ?? option.bare);
  if (asksForHelp(text) || (hasReaders && words.length > MAX_WORDS)) return { options: {}, unread: text };

  const found: Options = {};
  const open = (): OptionSyntax[] => options.filter((option) => !(option.name in found));
  const unnamed = (at: number, way: "phrase" | "bare"): Match[] =>
    continuesPhrase(words, at) ? [] : open().flatMap((option) => readAt(words, at, option, option[way]));
  const rest = options.find((option) => option.takesRest);
  if (rest !== undefined && rest.value === undefined) reserveFor(rest, words);
  take(words, found, (at) => [...namedAt(words, at, open()), ...unnamed(at, "phrase")]);
  take(words, found, (at) => unnamed(at, "bare"));

  const runs = runsLeft(words, harmless);
  const [first] = runs;
  if (first === undefined) return { options: found };
  const mistaken = runs.find((run) => run.some(looksLikeOption));
  if (mistaken === undefined && rest !== undefined && !(rest.name in found))
    return { options: { ...found, [rest.name]: runs.map((run) => textOf(run).replace(/,$/, "")).join(", ") } };
  const run = mistaken ?? first;
  const matters = (word: Word): boolean => !isHarmless(word, harmless);
  const from = run.findIndex(mistaken ? looksLikeOption : matters);
  return { options: found, unread: textOf(run.slice(from, run.findLastIndex(matters) + 1)) };
}
