/// <reference lib="es2024.string" />

/** Puts U+FFFD in place of NUL and of lone surrogates, which PostgreSQL refuses and SQLite mishandles. */
export function storableText(text: string): string {
  return text.toWellFormed().replaceAll("\0", "\uFFFD");
}

/** Does the same for a query's parameter, which may be a text, a list of texts, or anything else. */
export function storableValue(value: unknown): unknown {
  if (typeof value === "string") return storableText(value);
  return Array.isArray(value) ? value.map(storableValue) : value;
}
