/** docs/importing.md states each of these limits. */
import { UserError } from "../common/errors.js";
import { UnusableCard } from "./model.js";

const MB = 1_000_000;

/** A package is mostly media, which is never unpacked. */
export const MAX_FILE_BYTES = 2000 * MB;
export const MAX_TEXT_BYTES = 100 * MB;
export const MAX_UNPACKED_BYTES = 500 * MB;
const MAX_COUNTS = {
  cards: 200_000,
  topics: 5000,
  "files in an archive": 500_000,
  // The text of all cards is limited too, since a small template can repeat a large field on every card.
  "characters of text": 200_000_000,
};
export const MAX_CARD_LENGTH = 50_000;
/** HTML is measured before conversion, with its markup and embedded images. */
const MAX_HTML_LENGTH = 5_000_000;
const MAX_NESTING = 200;

export function formatCount(count: number): string {
  return count.toLocaleString("en");
}

export function checkBytes(what: string, bytes: number, limit: number): void {
  if (bytes > limit)
    throw new UserError(`${what} is over the limit of ${formatCount(limit / MB)} MB. Import it in parts.`);
}

export function checkCount(fileName: string, kind: keyof typeof MAX_COUNTS, count: number, noun: string = kind): void {
  const limit = MAX_COUNTS[kind];
  if (count > limit)
    throw new UserError(`${fileName} is over the limit of ${formatCount(limit)} ${noun}. Import it in parts.`);
}

export function checkCardLength(length: number): void {
  if (length > MAX_CARD_LENGTH) throw new UnusableCard(`it is over ${formatCount(MAX_CARD_LENGTH)} characters long`);
}

export function checkHtmlLength({ length }: string): void {
  if (length > MAX_HTML_LENGTH)
    throw new UnusableCard(`its HTML is over ${formatCount(MAX_HTML_LENGTH)} characters long`);
}

export function checkNesting(subject: string, depth: number): void {
  if (depth > MAX_NESTING) throw new UnusableCard(`${subject} nested more than ${MAX_NESTING} deep`);
}
