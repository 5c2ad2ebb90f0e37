import { optionsOf, type Card } from "../../cards/card.js";

/** The indexes of a card's options, in a random order. */
export function optionOrder(card: Card, random: () => number): number[] {
  const keyed = optionsOf(card).map((_, index) => ({ index, key: random() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ index }) => index);
}
