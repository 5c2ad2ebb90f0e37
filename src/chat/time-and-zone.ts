import { parseTime } from "../scheduling/time-text.js";
import { withoutEmpty, type Options } from "./commands.js";

const MAX_TIME_WORDS = 5;

/** Both parts may hold spaces (`9:30 pm New York`), may stand in either order, and may be missing. */
export function readTimeAndZone(text: string): Options {
  const words = text.split(/,?\s+/);
  const split = (time: string[], zone: string[]): Options =>
    withoutEmpty({ time: time.join(" ").replace(/^at /i, ""), zone: zone.join(" ").replace(/^in /i, "") });
  for (let length = Math.min(MAX_TIME_WORDS, words.length); length > 0; length--) {
    if (parseTime(words.slice(0, length).join(" ")) !== undefined)
      return split(words.slice(0, length), words.slice(length));
  }
  for (let length = Math.min(MAX_TIME_WORDS, words.length); length > 0; length--) {
    if (parseTime(words.slice(-length).join(" ")) !== undefined)
      return split(words.slice(-length), words.slice(0, -length));
  }
  return /^\d/.test(text) ? split(words.slice(0, 1), words.slice(1)) : split([], words);
}
