/** Anki separates a deck from its subdeck with `::`, which also occurs in titles such as "std::move". */
const LOOKALIKE = "\u2237";

export function deckName(path: readonly string[]): string {
  return path.map((part) => part.replaceAll("::", LOOKALIKE)).join("::");
}

export function deckPath(name: string): string[] {
  if (name === "Default") return [];
  return name.split("::").flatMap((part) => part.replaceAll(LOOKALIKE, "::").trim() || []);
}
