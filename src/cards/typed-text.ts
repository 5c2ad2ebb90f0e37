/** What the kinds with a typed answer share. */
import { normalizePunctuation, unfence } from "../common/typing.js";
import { BLANK, listings } from "./program.js";
import type { Program } from "./schema.js";
import { cppTokens } from "./tokens.js";

export const MAX_ANSWER_LENGTH = 500;

/** What the learner may have meant, the likeliest first. Slack escapes three characters, and backticks may be output. */
export function interpretations(typed: string): string[] {
  const text = normalizePunctuation(typed);
  const unescaped = text.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
  return [unfence(unescaped), unfence(text), unescaped, text];
}

/** Phones capitalise the first letter of a line, also behind an opening quote or bracket. */
export function uncapitalised(text: string): string {
  return text.replace(/^[\s"'([]*\p{Lu}/u, (start) => start.toLowerCase());
}

export function codeTokens(program: Program): string[] {
  return listings(program).flatMap(({ code }) => cppTokens(code.replace(BLANK, " ")));
}
