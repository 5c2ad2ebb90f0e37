import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { BUNDLED_DECKS, findDecks } from "../../src/decks/folders.js";
import { loadDecks } from "../../src/decks/load.js";

const shipped = (name: string) => JSON.parse(readFileSync(new URL(`../../schemas/${name}`, import.meta.url), "utf8"));

it("bundles the cards on DerivedA and this->template", () => {
  const topics = loadDecks(findDecks(BUNDLED_DECKS)).decks.flatMap((deck) => deck.topics);
  const prompts = topics.flatMap((topic) => topic.cards.map((card) => card.prompt));
  expect(prompts).toContain("Why is `DerivedA` incomplete here?");
  expect(prompts).toContain("What does `this->template` disambiguate?");
});

it("lets an editor accept the bundled topics, and flag a misspelt field", () => {
  const validate = new Ajv({ allowUnionTypes: true }).compile(shipped("topic.schema.json"));
  const files = findDecks(BUNDLED_DECKS).flatMap((deck) => deck.topicFiles);
  expect(files.filter((file) => !validate(parse(readFileSync(file, "utf8"))))).toEqual([]);
  expect(validate({ title: "T", cards: [{ id: "a", kind: "recall", prompt: "P", anwser: "A" }] })).toBe(false);
});
