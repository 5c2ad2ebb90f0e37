/** docs/importing.md states each of these. */
import { UserError } from "../common/errors.js";

const MB = 1_000_000;

/** A package is mostly media, which is never unpacked. */
export const MAX_FILE_BYTES = 2000 * MB;
export const MAX_TEXT_BYTES = 100 * MB;
export const MAX_UNPACKED_BYTES = 500 * MB;
export const MAX_CARDS = 200_000;
export const MAX_TOPICS = 5000;
/** Of all the cards' text together: a small template can repeat a large field on every card. */
export const MAX_DECK_LENGTH = 200_000_000;
export const MAX_CARD_LENGTH = 50_000;
/** Before conversion, so with its markup and any images written into it. */
export const MAX_HTML_LENGTH = 5_000_000;
/** Of HTML elements, of clozes, and of a template's conditions. */
export const MAX_NESTING = 200;

export function figure(count: number): string {
  return count.toLocaleString("en");
}

export function checkBytes(what: string, bytes: number, limit: number): void {
  if (bytes > limit) throw new UserError(`${what} is over the limit of ${figure(limit / MB)} MB. Import it in parts.`);
}

export function checkCount(fileName: string, things: string, count: number, limit: number): void {
  if (count > limit)
    throw new UserError(`${fileName} is over the limit of ${figure(limit)} ${things}. Import it in parts.`);
}
