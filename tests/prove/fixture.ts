import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { stringify } from "yaml";
import { findDecks } from "../../src/decks/folders.js";
import { loadDecks } from "../../src/decks/load.js";
import { snippetsOf } from "../../src/prove/claims.js";
import { findCompilers } from "../../src/prove/compilers.js";
import { prove, type ProveOptions } from "../../src/prove/prove.js";

export function newFolder() {
  return mkdtempSync(join(process.env.TEST_SCRATCH!, "folder-"));
}

/** A deck with the one topic `traps`. Cards are `recall` and named `card-1`, `card-2` unless they say otherwise. */
export function writeDeck(cards: object[], examples: object[] = []) {
  const folder = join(newFolder(), "deck");
  mkdirSync(folder);
  const whole = cards.map((card, index) => ({
    id: `card-${index + 1}`,
    kind: "recall",
    prompt: "What happens?",
    explanation: "This does.",
    ...card,
  }));
  writeFileSync(join(folder, "deck.yaml"), "title: Deck\n");
  writeFileSync(join(folder, "traps.yaml"), stringify({ title: "Traps", examples, cards: whole }));
  return folder;
}

/** Proves the cards in one run, which probes the compilers once and fills both cores. Gives each card's failures. */
export async function failuresOf(cards: object[], options: Omit<ProveOptions, "compilers" | "jobs">) {
  const all = snippets(cards);
  expect(all.filter(({ claims }) => claims.length > 0)).toHaveLength(cards.length);
  const { failures } = await prove(all, { ...options, compilers: await findCompilers(), jobs: 2 });
  return new Map(cards.map((card, at) => [card, failures.filter(({ snippet }) => snippet === all[at].name)]));
}

export function snippets(cards: object[], examples: object[] = []) {
  const { decks, errors } = loadDecks(findDecks(writeDeck(cards, examples)));
  expect(errors).toEqual([]);
  return snippetsOf(decks);
}
