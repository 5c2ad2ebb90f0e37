import { expect, it } from "vitest";
import { BUNDLED_DECKS, findDecks } from "../../src/decks/folders.js";
import { loadDecks } from "../../src/decks/load.js";
import { isRight } from "../../src/cards/card.js";

it("accepts every bundled card's answers and refuses its rejects", () => {
  const cards = loadDecks(findDecks(BUNDLED_DECKS)).decks.flatMap((deck) =>
    deck.topics.flatMap((topic) => topic.cards),
  );
  const typed = cards.filter((card) => card.kind === "fill" || card.kind === "output");
  const misgraded = typed.flatMap((card) => {
    const [right, wrong] = card.kind === "fill" ? [card.answers, card.rejects] : [[card.output ?? ""], []];
    return [...right.filter((text) => !isRight(card, text)), ...wrong.filter((text) => isRight(card, text))];
  });
  expect(typed.length).toBeGreaterThan(0);
  expect(misgraded).toEqual([]);
});
