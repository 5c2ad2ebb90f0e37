import { mkdtempSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, it } from "vitest";
import { findDecks } from "../../src/decks/folders.js";
import { loadDecks } from "../../src/decks/load.js";
import { keptLookup } from "../../src/search/index-file.js";
import { createLookup } from "../../src/search/lookup.js";

const folder = mkdtempSync(join(tmpdir(), "cppdrill-index-"));
afterAll(() => rmSync(folder, { recursive: true }));
const { decks } = loadDecks(findDecks(fileURLToPath(new URL("../fixtures/decks", import.meta.url))));
const topics = decks.flatMap((deck) => deck.topics);
const asking = (place: number) =>
  topics.map((topic, index) => (index === place ? { ...topic, questions: ["zebra crossing"] } : topic));
const QUERY = "the zebra crossing";

it("answers from a kept index as from a new one, and leaves the file alone", () => {
  const file = join(folder, "kept");
  keptLookup(file, asking(1));
  utimesSync(file, 0, 0);
  expect(keptLookup(file, asking(1)).find(QUERY)).toEqual(createLookup(asking(1)).find(QUERY));
  expect(statSync(file).mtimeMs).toBe(0);
});

it("never uses the index of other topics", () => {
  const file = join(folder, "stale");
  for (const place of [0, 1]) expect(keptLookup(file, asking(place)).find(QUERY).topics).toEqual([topics[place].id]);
});

it("answers when the file is damaged or cannot be written", () => {
  const file = join(folder, "damaged");
  keptLookup(file, asking(1));
  writeFileSync(file, readFileSync(file, "latin1").replaceAll("zebra", "cobra"), "latin1");
  for (const path of [file, join(folder, "missing", "index")])
    expect(keptLookup(path, asking(1)).find(QUERY).topics).toEqual([topics[1].id]);
});
