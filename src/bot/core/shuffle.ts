import type { Card } from "../../cards/card.js";

/** The indexes of a choice card's options, in a random order; none for another kind. */
export function optionOrder(card: Card, random: () => number): number[] {
  const keyed = (card.kind === "choice" ? card.options : []).map((_, index) => ({ index, key: random() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ index }) => index);
}
