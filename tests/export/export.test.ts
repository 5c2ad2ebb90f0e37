import Papa from "papaparse";
import { expect, it } from "vitest";
import { packageOf } from "../../src/export/apkg.js";
import { csvOf } from "../../src/export/csv.js";
import { notesOf } from "../../src/export/notes.js";
import { findDecks } from "../../src/decks/folders.js";
import { importDeck } from "../../src/import/import.js";
import { loadDecks } from "../../src/decks/load.js";
import { cardsOf, fromText, pairsOf, shown } from "../import/support.js";

const NOW = Date.UTC(2027, 0, 1);
const FORMATS = [
  { name: "out.apkg", write: (notes, now = NOW) => packageOf(notes, now) },
  { name: "out.csv", write: csvOf },
];
const { decks } = loadDecks(findDecks("tests/fixtures/decks"));
const cards = decks.flatMap((deck) => deck.topics).flatMap((topic) => topic.cards);
const notes = notesOf(decks);

it.each(FORMATS)("$name gives the same cards back, of every kind", async ({ name, write }) => {
  expect(new Set(cards.map(({ kind }) => kind)).size).toBe(5);
  const imported = await importDeck(await write(notes), name);
  expect(
    cardsOf(imported)
      .map((it) => [it.prompt, it.answer, it.explanation, it.hint].map(shown))
      .sort(),
  ).toEqual(notes.map((it) => [it.question, it.answer, it.explanation, it.hint].map(shown)).sort());
});

it.each(FORMATS)("$name keeps ids when the cards are reworded", async ({ name, write }) => {
  const ids = async (bytes) =>
    cardsOf(await importDeck(await bytes, name))
      .map(({ id }) => id)
      .sort();
  const reworded = notes.map((note) => ({ ...note, question: `${note.question} Why?` })).reverse();
  expect(await ids(write(reworded, NOW + 5000))).toEqual(await ids(write(notes)));
});

const AWKWARD = ["'\\0'", "=1+1", "+x", "-1", "@a", "'=1", "vector<int>", "&lt;", "T** a, *b", "{{c1}}", "a  b"];

it.each(FORMATS)("$name keeps awkward text", async ({ name, write }) => {
  const first = await fromText(AWKWARD.map((text) => `${text}\t${text}.`).join("\n"), { markup: "plain" });
  const again = await importDeck(await write(notesOf([first.deck])), name);
  expect(pairsOf(again)).toEqual(AWKWARD.map((text) => [text, `${text}.`]));
  expect(cardsOf(again)[0].prompt).toBe("'\\0'");
  expect(again.deck.title).toBe(first.deck.title);
});

it("writes no cell that a spreadsheet would run", () => {
  const note = { id: "-1", path: ["=A1"], question: "=1+1", answer: "+x", explanation: "@a", hint: "'\\0'" };
  expect(Papa.parse(String(csvOf([note]))).data[1]).toEqual(["'=1+1", "'+x", "'@a", "'\\0'", "'=A1", "'-1"]);
});

it("gives nothing away on the front", () => {
  const options = ["right", "b", "c", "d"].map((text) => ({ text, correct: text === "right", why: "Because" }));
  const card = { kind: "choice", prompt: "Why?", std: "c++20", before: "hidden", code: "f(); // @here\n", options };
  const topic = { id: "t", title: "T", cards: [..."abcdefgh"].map((id) => ({ ...card, id })) };
  const made = notesOf([{ id: "d", title: "D", topics: [topic] }]);
  expect(made[0].question).toMatch(/^Why\?\n\n```cpp\nf\(\);\n```\n\n\(C\+\+20\)(\n\n\*\*[A-D]\)\*\* \w+){4}$/);
  for (const { question, answer } of made) expect(question).toContain(answer.match(/^.* right$/)[0]);
  expect(new Set(made.map(({ answer }) => answer)).size).toBeGreaterThan(1);
});
