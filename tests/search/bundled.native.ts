import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { BUNDLED_DECKS, findDecks } from "../../src/decks/folders.js";
import { loadDecks } from "../../src/decks/load.js";
import { createLookup, MAX_QUERY_LENGTH } from "../../src/search/lookup.js";
import { referenceSearchUrl } from "../../src/search/reference-link.js";
import { measure, MEASURES, readRows } from "./rates.js";

const read = (name) => parse(readFileSync(new URL(name, import.meta.url), "utf8"));
const topics = loadDecks(findDecks(BUNDLED_DECKS)).decks.flatMap((deck) => deck.topics);
const lookup = createLookup(topics);
const tuning = readRows("table/tuning.yaml");
const pastes = read("pastes.yaml");

describe("the lookup over the bundled decks", () => {
  const pasteRows = pastes.map(({ text, topic }) => [text, topic]);

  it.each([
    ["why is DerivedA incomplete here?", "crtp-incomplete-derived"],
    ["what does this->template disambiguate?", "template-disambiguator"],
  ])("is sure that %s asks for %s", (query, topic) => {
    const found = lookup.find(query);
    expect([found.topics[0], found.sure]).toEqual([topic, true]);
  });

  it.each(MEASURES)("meets $target on the tuning half: $name", (wanted) => {
    const { right, total } = measure(lookup, tuning, wanted);
    expect(right / total).toBeGreaterThanOrEqual(wanted.target);
  });

  it.each([
    { places: 1, target: 0.85 },
    { places: 3, target: 0.95 },
  ])("puts the topic among the first $places for a share of $target of the whole pastes", ({ places, target }) => {
    const missed = pasteRows.filter(([query, topic]) => !lookup.find(query).topics.slice(0, places).includes(topic));
    expect(1 - missed.length / pasteRows.length, missed.join("\n")).toBeGreaterThanOrEqual(target);
  });

  it.each([
    [">>", "closing-angle-brackets"],
    ["::template", "template-disambiguator"],
    ["this -> template", "template-disambiguator"],
    ["decltype(auto)", "return-type-deduction"],
    ["two-phse lokup", "dependent-base-lookup"],
    ["LNK2019 with a class template", "templates-in-headers"],
  ])("reads %s as %s", (query, topic) => {
    expect(lookup.find(query).topics[0]).toBe(topic);
  });

  it("is never sure of the wrong topic for a paste", () => {
    const sure = pasteRows.filter(([text]) => lookup.find(text).sure);
    expect(sure.length).toBeGreaterThan(0);
    expect(sure.map(([text]) => [text, lookup.find(text).topics[0]])).toEqual(sure);
  });

  it("is sure of each topic by its id and by its title", () => {
    for (const { id, title } of topics) {
      for (const query of [id, title]) {
        const found = lookup.find(query);
        expect([found.topics[0], found.sure], query).toEqual([id, true]);
      }
    }
  });

  it("gives a well-formed answer to any input", () => {
    const ids = topics.map(({ id }) => id);
    const piece = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.constantFrom("error: ", "note: ", "'", "`", '"', "<", ">", "::", "\n", "\ud800", "constructor", "__proto__"),
      fc.constantFrom(...pastes.map(({ text }) => text)),
    );
    const short = fc.array(piece).map((pieces) => pieces.join(""));
    const long = piece.map((text) => "".padEnd(MAX_QUERY_LENGTH, text));
    fc.assert(
      fc.property(fc.oneof({ arbitrary: short, weight: 5 }, { arbitrary: long, weight: 1 }), (query) => {
        const found = lookup.find(query);
        expect(found.topics.length).toBeLessThanOrEqual(3);
        expect(found.topics.length).toBeGreaterThanOrEqual(found.sure ? 1 : 0);
        expect(ids).toEqual(expect.arrayContaining([...found.topics, ...lookup.complete(query)]));
        expect(new URL(referenceSearchUrl(query)).href.length).toBeLessThan(400);
      }),
      { seed: 20, numRuns: 300 },
    );
  });
});
