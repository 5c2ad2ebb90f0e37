/** With the flag `u`, the class of surrogates matches only one that has lost its partner. */
const UNSTORABLE = /[\0\p{Cs}]/gu;

/** Puts U+FFFD in place of NUL and of lone surrogates, which PostgreSQL refuses and SQLite mishandles. */
export function storableText(text: string): string {
  return text.replace(UNSTORABLE, "\uFFFD");
}

/** Does the same for a query's parameter, which may be a text, a list of texts, or anything else. */
export function storableValue(value: unknown): unknown {
  if (typeof value === "string") return storableText(value);
  return Array.isArray(value) ? value.map(storableValue) : value;
}
