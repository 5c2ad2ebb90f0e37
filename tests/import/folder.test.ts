import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, it } from "vitest";
import { readEnv } from "../../src/server/env-file.js";
import { findDecks } from "../../src/decks/folders.js";
import { importDeck } from "../../src/import/import.js";
import { writeDeckFolder } from "../../src/import/write-folder.js";
import { loadDecks } from "../../src/decks/load.js";
import { fromText, scratch, zipOf } from "./support.js";

const TWO_TOPICS = "front,back,deck\na,b,One\nc,d,Two";
const deckFrom = async (text: string) => (await fromText(text)).deck;
const contents = (folder: string) =>
  readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]);

function topicsIn(folder: string) {
  const { decks, errors } = loadDecks(findDecks(folder));
  expect(errors).toEqual([]);
  return JSON.parse(JSON.stringify(decks[0].topics));
}

it("writes any text so that it is loaded unchanged", async () => {
  const pieces = [..."#&!*:-'\"\n \t\\|>1\u00A0", "#include", "true", "null", "0x1", "---", "'\\0'"];
  const texts = fc.sample(fc.array(fc.constantFrom(...pieces), { minLength: 1 }), { seed: 7, numRuns: 200 });
  const rows = texts.map((parts, at) => `q${at},"${parts.join("").replaceAll('"', '""')}"`);
  const { deck } = await fromText(rows.join("\n"), { markup: "markdown", separator: "," });
  const folder = join(scratch(), "Any Name");
  writeDeckFolder(folder, deck);
  expect(deck.topics[0].cards.length).toBeGreaterThan(170);
  expect(topicsIn(folder)).toEqual(deck.topics);
});

it("removes its own topics that are gone, and no other file", async () => {
  const folder = scratch();
  writeDeckFolder(folder, await deckFrom(TWO_TOPICS));
  writeFileSync(join(folder, "mine.yaml"), "title: Mine\n");
  expect(writeDeckFolder(folder, await deckFrom("front,back,deck\na,new,One\ne,f,Three"))).toEqual([
    expect.stringMatching(/-two-/),
  ]);
  expect(topicsIn(folder)).toMatchObject([{ cards: [{ answer: "new" }] }, { title: "Three" }, { title: "Mine" }]);
});

it.each(["deck.yaml", "compose.yaml", "team/deck.yaml"])("does not write beside someone's %s", async (name) => {
  const folder = scratch();
  mkdirSync(join(folder, "team"));
  writeFileSync(join(folder, name), "title: Mine\n");
  const deck = await deckFrom("a,b");
  expect(() => writeDeckFolder(folder, deck)).toThrow(/no import wrote/);
  expect(readFileSync(join(folder, name), "utf8")).toBe("title: Mine\n");
});

it("leaves the old deck whole when writing fails", async () => {
  const folder = scratch();
  const deck = await deckFrom(TWO_TOPICS);
  writeDeckFolder(folder, deck);
  const before = contents(folder);
  const topics = [
    { ...deck.topics[0], title: "Changed" },
    { ...deck.topics[1], id: "no/such/folder" },
  ];
  expect(() => writeDeckFolder(folder, { ...deck, topics })).toThrow(/Cannot write/);
  expect(contents(folder)).toEqual(before);
});

const TOPIC = "title: Casts\nrelated: [other]\ncards:\n  - {id: first, kind: output, prompt: What, output: 007}\n";

it("takes one topic of our own format", async () => {
  const { deck } = await importDeck(Buffer.from(TOPIC), "My casts (1).yaml");
  expect(deck).toMatchObject({ id: "casts", topics: [{ imported: true, cards: [{ id: "first", output: "007" }] }] });
  expect(structuredClone(deck)).toEqual((await importDeck(Buffer.from(TOPIC), "casts-v2.yaml")).deck);
});

it("takes a zipped deck, with ids that are its own", async () => {
  const files = { "t/deck.yaml": "title: Team\ntopics: [other]", "t/casts.yaml": TOPIC, "t/other.yml": TOPIC };
  const imported = await importDeck(await zipOf({ ...files, "__MACOSX/t/._casts.yaml": "\0" }), "t.zip");
  const [other, casts] = imported.deck.topics;
  expect(other.id).toMatch(/^team-other-/);
  expect(casts.related).toEqual([other.id]);
  expect(other.cards[0].id).toBe(casts.cards[0].id);
});

it.each([
  [{ "a.yaml": TOPIC.replace("output,", "quiz,") }, /has faults:\na.yaml:4: `kind`/],
  [{ "a.yaml": TOPIC.replace("What", '"\\0"') }, /a.yaml:4: .*control character/],
  [{ "a/a.yaml": TOPIC, "b/b.yaml": TOPIC }, /several folders/],
])("refuses the zip %j", async (files, cause) => {
  await expect(importDeck(await zipOf(files), "t.zip")).rejects.toThrow(cause);
});

it.each([
  ["cp1252", "PLACE=C:/Bücher/Größe", "C:/Bücher/Größe"],
  ["cp1251", "PLACE=C:/Карточки", "C:/Карточки"],
  ["cp1250", "# čas\nPLACE=here", "here"],
])("reads a .env in %s", (encoding, text, value) => {
  const file = join(scratch(), ".env");
  writeFileSync(file, iconv.encode(text, encoding));
  expect(readEnv(file).PLACE).toBe(value);
});
