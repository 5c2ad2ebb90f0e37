/** Undoes what phones and chat clients do to typed code. */

const PHONE_PUNCTUATION: readonly [RegExp, string][] = [
  [/[‘’‚‛′]/g, "'"],
  [/[“”„‟″]/g, '"'],
  [/—/g, "--"],
  [/[–−‐‑]/g, "-"],
  [/…/g, "..."],
  [/→/g, "->"],
  // This rule must come before the one for spaces, which would take a byte-order mark for a space.
  [/\p{Default_Ignorable_Code_Point}/gu, ""],
  [/[^\S\n]/g, " "],
];

/** Chinese and Japanese keyboards give `（`, `；` and `１`. */
const FULL_WIDTH = /[\uFF01-\uFF5E]/g;

export function normalizePunctuation(text: string): string {
  const lines = text
    .normalize("NFC")
    .replace(FULL_WIDTH, (wide) => wide.normalize("NFKC"))
    .replace(/\r\n?/g, "\n");
  return PHONE_PUNCTUATION.reduce((rest, [pattern, plain]) => rest.replace(pattern, plain), lines);
}

/** Returns the code inside a fenced block or a pair of backticks. Any other text is only trimmed. */
export function unfence(text: string): string {
  const trimmed = text.trim();
  const ticks = /^`{1,3}/.exec(trimmed)?.[0];
  if (ticks === undefined || !trimmed.endsWith(ticks) || trimmed.length <= 2 * ticks.length) return trimmed;
  const inside = trimmed.slice(ticks.length, -ticks.length);
  return (
    ticks.length === 3 ? inside.replace(/^(?:(?:c|cc|cpp|cxx|c\+\+|text|txt) *\n|cpp )(?=\s*\S)/i, "") : inside
  ).trim();
}
