/** Reads what names the right options: their text, their letters, or their numbers from 0 or from 1. */
import { UserError } from "../../common/errors.js";
import { shortened } from "../clean.js";
import { KEY_STYLES, type KeyStyle } from "../model.js";

export interface Keyed {
  line: number;
  key: string;
  /** An empty text keeps the place of an option that the row does not have. */
  options: readonly string[];
}

/** One reading must fit this many times more of the rows on which two readings differ. */
const MIN_LEAD = 5;
const MAX_LIST = 300;
const NAMED = /^(?:option|opt|choice|answer|ans)[ _-]?([a-j]|\d{1,2})$/i;
const LABELLED = /^\(?([a-j])(?: ?[).:]| [-–—]) ?(\S.*)$/is;

function loosely(text: string): string {
  return text.toLowerCase().replace(/\s+/g, " ").replace(/\.$/, "").trim();
}

function byText(key: string, options: readonly string[]): number | undefined {
  if (options.includes(key)) return options.indexOf(key);
  const wanted = loosely(key);
  const alike = options.filter((option) => loosely(option) === wanted);
  return new Set(alike).size === 1 ? options.indexOf(alike[0] ?? "") : undefined;
}

function byLetter(key: string, options: readonly string[]): number | undefined {
  const [, letter, text] =
    LABELLED.exec(key) ?? /^(?:(?:option|opt|choice|answer|ans)[ _-]?)?\(?([a-j])[).]?$/i.exec(key) ?? [];
  if (letter === undefined) return undefined;
  const index = "abcdefghij".indexOf(letter.toLowerCase());
  // In "B) delete" the letter and the text must agree.
  return text === undefined || loosely(text) === loosely(options[index] ?? "") ? index : undefined;
}

function byNumber(key: string, first: number): number | undefined {
  // A spreadsheet may write 2 as "2.0" or "2E+00".
  const number = /^\d{1,2}(?:\.0*|\))?(?:E\+0+)?$/i.exec(key.normalize("NFKC"))?.[0];
  return number === undefined ? undefined : parseInt(number) - first;
}

function oneOption(key: string, options: readonly string[], style: KeyStyle): number | undefined {
  if (style === "text") return byText(key, options);
  if (style === "letter") return byLetter(key, options);
  // "Option 2" names a column, and columns are counted from 1.
  return byNumber((style === "from-1" ? NAMED.exec(key)?.[1] : undefined) ?? key, style === "from-0" ? 0 : 1);
}

function partsOf(key: string, style: KeyStyle): string[][] {
  if (key.length > MAX_LIST) return [];
  const bare = key.replace(/^\[(.*)\]$/s, "$1");
  const unquoted = (part: string): string => part.trim().replace(/^(["'])(.*)\1$/s, "$2");
  const separators = style === "text" ? [/\n/, /\|/, /;/, /,/] : [/[\n|;,/&+]|\band\b/, / /];
  const lists = separators.map((separator) => bare.split(separator).map(unquoted).filter(Boolean));
  return style === "letter" && /^A?B?C?D?E?F?$/.test(bare) ? [bare.split("")] : lists;
}

/** Returns the indexes of the right options, or none if the key does not fit this style. */
export function rightOptions({ key, options }: Omit<Keyed, "line">, style: KeyStyle): number[] {
  if (key === "") return [];
  for (const parts of [[key], ...partsOf(key, style)]) {
    const indexes = parts.map((part) => oneOption(part, options, style) ?? -1);
    const isValid = indexes.every((index) => (options[index] ?? "") !== "") && new Set(indexes).size === indexes.length;
    if (isValid && indexes.length > 0) return indexes;
  }
  return [];
}

export const KEY_DESCRIPTIONS: Record<KeyStyle, string> = {
  text: "its text",
  letter: "its letter",
  "from-0": "its number, from 0",
  "from-1": "its number, from 1",
};

/**
 * Chooses one style for the whole sheet, since a single "2" could be the second option, the third, or the text "2".
 * Returns nothing if no style fits half of the rows, and refuses a sheet that two styles fit with different results.
 */
export function keyStyleOf(rows: readonly Keyed[], fileName: string, ruledOut?: KeyStyle): KeyStyle | undefined {
  const readings = KEY_STYLES.filter((style) => style !== ruledOut).map((style) => {
    const picks = rows.map((row) =>
      rightOptions(row, style)
        .map((index) => row.options[index])
        .join("\n"),
    );
    return { style, picks, fitting: picks.filter(Boolean).length };
  });
  const [best, ...rivals] = readings.sort((a, b) => b.fitting - a.fitting);
  if (best === undefined || best.fitting === 0 || best.fitting < rows.length / 2) return undefined;
  for (const rival of rivals) {
    const row = rows.find((_, at) => best.picks[at] && rival.picks[at] && best.picks[at] !== rival.picks[at]);
    const onlyRival = rival.picks.filter((pick, at) => pick && !best.picks[at]).length;
    const onlyBest = best.fitting - (rival.fitting - onlyRival);
    if (row === undefined || onlyBest > MIN_LEAD * onlyRival) continue;
    const [one, other] = [best, rival].map(
      ({ style, picks }) => `"${shortened(picks[rows.indexOf(row)] ?? "", 40)}" (--key ${style})`,
    );
    throw new UserError(
      `${fileName}:${row.line}: the answer "${shortened(row.key, 40)}" may mean ${one ?? ""} or ${other ?? ""}. Add one of these flags, or write each right answer as a letter.`,
    );
  }
  return best.style;
}
