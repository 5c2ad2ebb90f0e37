import { expect, it } from "vitest";
import { optionsFromText } from "../../src/import/flags.js";
import { importDeck } from "../../src/import/import.js";
import { idSchema } from "../../src/cards/schema.js";
import { topicSchema } from "../../src/decks/schema.js";
import {
  BASIC,
  cardsOf,
  CLOZE,
  collectionOf,
  fromNotes,
  fromText,
  pairsOf,
  reasonsOf,
  REVERSED,
  zipOf,
  zstdOf,
} from "./support.js";

const NOTES = [
  { fields: ["RAII", "Cleanup in destructors"], type: REVERSED, cards: [0, 1], deck: "C++::Idioms" },
  { fields: ["{{c1::std::move}} is a {{c2::cast}}", "It moves nothing"], type: CLOZE, cards: [0, 1], deck: "C++" },
];

const withTemplate = (front: string, back: string, fields: string[]) =>
  fromNotes([{ fields, type: { fields: ["A", "B", "C"], templates: [[front, back]] } }]);

it.each([
  ["collection.anki2", () => collectionOf(NOTES)],
  ["collection.anki21", () => collectionOf(NOTES)],
  ["collection.anki21b", async () => zstdOf(await collectionOf(NOTES, { tables: true }))],
])("takes the cards of %s, and not the one that says to update", async (name, make) => {
  const files = { "collection.anki2": await collectionOf([{ fields: ["Update Anki", "now"] }]), [name]: await make() };
  const imported = await importDeck(await zipOf(files), "ours.apkg");
  expect(pairsOf(imported)).toEqual([
    ["[...] is a cast", "std::move"],
    ["std::move is a [...]", "cast"],
    ["RAII", "Cleanup in destructors"],
    ["Cleanup in destructors", "RAII"],
  ]);
  expect(cardsOf(imported)[0].explanation).toBe("**std::move** is a cast\\\nIt moves nothing");
  expect(imported.deck).toMatchObject({ id: "cpp", title: "C++", topics: [{ title: "C++" }, { title: "Idioms" }] });
  for (const { id, ...topic } of imported.deck.topics) {
    expect(id).toMatch(/^cpp-/);
    expect(topicSchema.parse(topic)).toEqual({ ...topic, imported: true });
  }
});

it.each([
  ["{{c1::std::move}}", "[...]", "std::move"],
  ["{{c1::int x{}}}", "[...]", "int x{}"],
  ["{{c1::int a[1][1]{{1}}}};", "[...];", "int a[1][1]{{1}}"],
  ["f({{c1::P{{1, 2}} p}})", "f([...])", "P{{1, 2}} p"],
  ["T x{ {{c1::1}}};", "T x{ [...]};", "1"],
  ["{{c1::std::move::a cast}}", "[a cast]", "std::move"],
  ["{{c1::std::chrono::seconds}}", "[...]", "std::chrono::seconds"],
  ["{{c1::vector&lt;int&gt;::iterator}}", "[...]", "vector<int>::iterator"],
  ["{{c1::Base::~Base()}}", "[...]", "Base::~Base()"],
  ["{{c1::typename T::type}}", "[...]", "typename T::type"],
  ["{{c1::::count}}", "[...]", "::count"],
  ["{{c1::::}}", "[...]", "::"],
  ["{{c1::<b>std</b>::<i>swap</i>}}", "[...]", "std::swap"],
  ["C++ calls {{c1::Base::draw}}", "C++ calls [...]", "Base::draw"],
  ["{{c1::virtual::keyword}} in C++", "[keyword] in C++", "virtual"],
  ["{{c1::Lima::city}}", "[city]", "Lima"],
  ["{{c1::a {{c2::b}}}} c", "[...] c", "a b"],
  ["{{c2::a {{c1::b}}}} c", "a [...] c", "b"],
  ["{{c1,2::a}} {{c1::b}} {{c1::a}}", "[...] [...] [...]", "a, b"],
  ["<pre>if (p)\n  {{c1::*p = 1;}}</pre>", "if (p)\n  [...]", "*p = 1;"],
])("reads the cloze %s", async (text, prompt, answer) => {
  expect(pairsOf(await fromNotes([{ fields: [text], type: CLOZE }]))).toEqual([[prompt, answer]]);
});

it("names the flag where :: may be either, and obeys it", async () => {
  const notes = [{ fields: ["Use {{c1::net::send}}"], type: CLOZE }];
  expect((await fromNotes(notes)).warnings).toEqual([expect.stringMatching(/"net::send".*--double-colon scope/)]);
  expect(pairsOf(await fromNotes(notes, { doubleColon: "scope" }))).toEqual([["Use [...]", "net::send"]]);
});

it.each([
  ["sections", "{{A}}{{#B}} b{{/B}}{{^C}} no c{{/C}}{{#C}} c{{/C}}", "{{B}}", ["a", "b", "<br>"], "a b no c", "b"],
  ["a typed answer", "{{A}}{{type:B}}", "{{A}}<hr id=answer>{{type:B}}", ["a", "b"], "a", "b"],
  ["a typed answer that only the front names", "{{A}}{{type:B}}", "{{FrontSide}}", ["a", "b"], "a", "b"],
  ["a front repeated with no rule", "{{A}}", "{{A}}<br>{{B}}", ["a", "b"], "a", "b"],
  ["an answer that begins like the front", "{{A}}", "{{B}}", ["int", "integer"], "int", "integer"],
  ["readings", "{{kanji:A}}", "{{furigana:A}} {{kana:A}}", ["型[かた]"], "型", "型(かた) かた"],
  ["scripts and comments", "<!-- {{B}} --><script>f('{{B}}')</script>{{A}}", "{{B}}", ["a", "b"], "a", "b"],
  ["a field that only a script shows", "Q<script>show(`{{A}}`)</script>", "{{B}}", ["a", "b"], "a", "b"],
  ["a field that looks like a template", "{{A}}", "{{text:B}}", ["{{B}}", "<b>$&</b>"], "{{B}}", "$&"],
  ["a NUL", "{{A}}", "{{B}}", ["a\0b", "c&#1;&#xD800;"], "ab", "c\uFFFD"],
])("renders %s", async (_, front, back, fields, prompt, answer) => {
  expect(pairsOf(await withTemplate(front, back, fields))).toEqual([[prompt, answer]]);
});

it("keeps a hint off the front", async () => {
  const [card] = cardsOf(await withTemplate("{{A}}{{hint:C}}", "{{B}}", ["a", "b", "c"]));
  expect(card).toMatchObject({ prompt: "a", hint: "c" });
});

it("marks lost media, and lists each card that cannot do without it", async () => {
  const imported = await fromNotes([
    { fields: ['A vtable <img src="a.png">', "Pointers [sound:a.mp3]"] },
    { fields: ['<img src="a.png">', "b"] },
    { fields: ["a", "[sound:a.mp3]"] },
    { fields: ["[sound:a.mp3]", "b"], type: { ...BASIC, templates: [["Listen: {{Front}}", "{{Back}}"]] } },
    ...["a", "b"].map((it) => ({ fields: [`Which? <img src="${it}.png">`, it] })),
    { fields: ["{{c1::image-occlusion:rect:left=.1}}"], type: CLOZE },
    { fields: ["{{c1::a}}"], type: CLOZE, cards: [1] },
    { fields: ["a", "b"], cards: [3] },
    { fields: ["a", ""] },
  ]);
  expect(pairsOf(imported)).toEqual([["A vtable [image]", "Pointers [sound]"]]);
  expect(imported.warnings).toEqual([expect.stringMatching(/Cards with a mark: 1,/)]);
  expect(reasonsOf(imported).sort()).toEqual([
    "it hides part of an image",
    "its back is empty",
    "its back is only an image or a sound",
    ...Array(2).fill("its front is only an image or a sound"),
    "its note has no cloze of that number",
    "its template is not in the file",
    ...Array(2).fill("only an image or a sound tells its question from another card's"),
  ]);
});

it("keeps a card's id when it is reworded, moved or exported as text", async () => {
  const ids = (imported) => cardsOf(imported).map(({ id }) => id);
  const note = { fields: ["a", "b"], type: REVERSED, cards: [0, 1], guid: "x!1" };
  const first = ids(await fromNotes([note]));
  expect(new Set(first).size).toBe(2);
  expect(ids(await fromNotes([{ ...note, fields: ["c", "d"], deck: "Other" }]))).toEqual(first);
  expect(ids(await fromText("#guid column:1\n#notetype column:2\nx!1\tBasic (and reversed card)\ta\tb"))).toEqual(
    first,
  );
});

it("gives valid and distinct ids to decks in other scripts", async () => {
  const decks = ["Си::Шаблоны", "Си::Классы", "Си::模板", `Си::${"long ".repeat(40)}`];
  const { deck } = await fromNotes(decks.map((name) => ({ fields: [name, "b"], deck: name })));
  expect(new Set([deck, ...deck.topics].map(({ id }) => idSchema.parse(id))).size).toBe(5);
  expect(deck.topics.map(({ title }) => title)).toContain("Шаблоны");
});

it("skips a card that is too long or too deep, and keeps the rest", async () => {
  const backs = ["x".repeat(50_001), `${"<div>".repeat(300)}x`, "x".repeat(40_000)];
  const imported = await fromNotes(backs.map((back) => ({ fields: ["a", back] })));
  expect(reasonsOf(imported)).toEqual([expect.stringMatching(/over 50,000/), expect.stringMatching(/nested/)]);
  expect(imported.cards).toBe(1);
});

const ENDLESS = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n";
const packed = async (sql: string) => zipOf({ "collection.anki2": await collectionOf(NOTES, { sql }) });

/** Overwrites a field of the file's entry in the zip's central directory. */
async function declaring(field: "crc" | "size", value: number) {
  const zip = await packed("");
  zip.writeUInt32LE(value, zip.lastIndexOf("PK\x01\x02") + { crc: 16, size: 24 }[field]);
  return zip;
}

it.each([
  ["no zip", async () => Buffer.from("<html>"), /not a zip/],
  ["a zip cut short", async () => (await packed("")).subarray(0, 200), /damaged or cut short/],
  ["a size past the limit", () => declaring("size", 600e6), /limit of 500 MB/],
  ["a false size", () => declaring("size", 10), /damaged/],
  ["a false checksum", () => declaring("crc", 10), /damaged .*a checksum is wrong/],
  ["no database", () => zipOf({ "collection.anki2": "x".repeat(999) }), /collection .* is damaged/],
  ["damaged zstd", () => zipOf({ "collection.anki21b": zstdOf(9).fill(0xff, 6) }), /cannot be unpacked/],
  ["a later format", () => zipOf({ "collection.anki2": "", "collection.anki22": "" }), /newer format/],
  ["a package in a zip", () => zipOf({ "a/b.apkg": "" }), /Unpack it, and import b.apkg/],
  ["a workbook", () => zipOf({ "[Content_Types].xml": "" }), /Save it as CSV/],
  ["an endless view", () => packed(`DROP TABLE cards; CREATE VIEW cards AS ${ENDLESS}) SELECT * FROM n`), /no table/],
  ["too many cards", () => packed(`${ENDLESS} LIMIT 200000) INSERT INTO cards (nid) SELECT 0 FROM n`), /200,000 cards/],
])("refuses %s", async (_, make, cause) => {
  const refusal = { name: "UserError", message: expect.stringMatching(cause) };
  await expect(importDeck(await make(), "ours.apkg")).rejects.toMatchObject(refusal);
});

it.each(["{{type:cloze:Text}}", "{{cloze:Text}}{{type:cloze:Text}}"])("asks the sentence of %s once", async (side) => {
  const type = { ...CLOZE, templates: [[side, side]] };
  const imported = await fromNotes([{ type, fields: ["Free it with {{c1::delete}}", ""] }]);
  expect(pairsOf(imported)).toEqual([["Free it with [...]", "delete"]]);
});

it("refuses a package with no cards", async () => {
  await expect(fromNotes([])).rejects.toThrow("ours.apkg has no cards.");
});

it("takes a package with the options that no flag gives", async () => {
  expect((await fromNotes([{ fields: ["a", "b"] }], optionsFromText(""))).cards).toBe(1);
});
