import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import iconv from "iconv-lite";
import { expect, it, onTestFinished } from "vitest";
import { deckIdOf, findDecks, fingerprint } from "../../src/decks/folders.js";
import { loadDecks } from "../../src/decks/load.js";
import { describeDeckError } from "../../src/decks/model.js";
import { idSchema } from "../../src/cards/schema.js";

const TOPIC = `title: Café casts
cards:
  - id: first
    kind: choice
    prompt: Which one?
    options:
      - text: This
        correct: true
      - text: That
`;

function load(topic: string | Buffer, deck = "title: Ours\n") {
  const root = mkdtempSync(join(tmpdir(), "cppdrill-deck-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const folder = join(root, "ours");
  mkdirSync(folder);
  writeFileSync(join(folder, "deck.yaml"), deck);
  writeFileSync(join(folder, "casts.yaml"), topic);
  const { decks, errors } = loadDecks(findDecks(root));
  return {
    folder,
    topic: decks[0]?.topics[0],
    errors: errors.map((it) => describeDeckError(it).replace(folder + sep, "")),
  };
}

it.each([
  ["a byte-order mark and CRLF", Buffer.from(`\uFEFF${TOPIC.replaceAll("\n", "\r\n")}`)],
  ["UTF-16", iconv.encode(TOPIC, "utf-16")],
  ["UTF-16 with no mark", iconv.encode(TOPIC, "utf-16be")],
  ["a Windows code page", iconv.encode(TOPIC, "cp1252")],
  ["a quoted true", TOPIC.replace("true", '"true"')],
  ["comments", TOPIC.replace("choice", "choice # if in doubt")],
])("reads a topic with %s", (_name, file) => {
  const options = [{ correct: true }, { correct: false }];
  expect(load(file)).toMatchObject({ errors: [], topic: { title: "Café casts", cards: [{ options }] } });
});

it("keeps numbers in text as written", () => {
  const { topic } = load("title: T\ncards:\n  - {id: a, kind: output, prompt: 1.50, output: 007}\n");
  expect(topic?.cards[0]).toMatchObject({ prompt: "1.50", output: "007" });
});

it("lets an anchor share text", () => {
  expect(load("title: &name Casts\nsummary: *name\n").topic?.summary).toBe("Casts");
});

it.each([
  ["Which one?", "Which: one?", /^casts.yaml:5: not valid YAML.*quotes/],
  ["Which one?", "What does #include do?", /^casts.yaml:5: YAML would drop `#include`/],
  ["That", "&x is const", /^casts.yaml:9: YAML would drop `&x`/],
  ["That", "!done is true", /^casts.yaml:9: YAML would drop `!done`/],
  ["That", "This", /^casts.yaml:9: this option repeats/],
  ["    prompt: Which one?\n", "", /^casts.yaml:3: `prompt` is missing/],
  ["choice", "quiz", /^casts.yaml:4: `kind`/],
  ["first", "First card", /^casts.yaml:3: `id`/],
  ["true", "false", /^casts.yaml:6: no option is marked correct/],
  ["    options:", "    expect: prints\n    code: x\n    options:", /^casts.yaml:6: `prints` needs `output`/],
  ["title: ", "title:\u00A0", /^casts.yaml:1: .*no-break space/],
  ["title", "```yaml\ntitle", /^casts.yaml:\d+: remove the ```/],
])("names the line where %j became %j", (before, after, error) => {
  expect(load(TOPIC.replace(before, after)).errors).toEqual([expect.stringMatching(error)]);
});

it("shows the text in both code pages where either could be right", () => {
  expect(load(iconv.encode("title: Casts\nsummary: čas\n", "cp1250")).errors).toEqual([
    expect.stringMatching(/^casts.yaml:2: .*"čas" in windows-1250.*Save it as UTF-8/),
  ]);
});

it("needs no code page for a comment", () => {
  expect(load(iconv.encode("# čas\ntitle: Casts\n", "cp1250")).topic?.title).toBe("Casts");
});

it("reads that a topic is imported", () => {
  expect(load(`imported: true\n${TOPIC}`).topic?.imported).toBe(true);
});

it("makes an id of any folder's name", () => {
  expect(["team", "My C++ Deck", "tmp.X1"].map(deckIdOf)).toEqual(["team", "my-cpp-deck", "tmp-x1"]);
  const ids = ["Колода", "卡片", "…", "x".repeat(80), "x".repeat(81)].map(deckIdOf);
  expect(new Set(ids.map((id) => idSchema.parse(id))).size).toBe(5);
});

it("names a listed topic that has no file", () => {
  expect(load(TOPIC, "title: Ours\ntopics:\n  - gone\n").errors).toEqual(["deck.yaml:3: there is no gone.yaml"]);
});

it("names a deck file that cannot be read", () => {
  const { folder } = load(TOPIC);
  symlinkSync(join(folder, "nowhere"), join(folder, "moved.yaml"));
  expect(() => fingerprint(findDecks(folder))).toThrow(/Cannot read the deck file .*moved\.yaml/);
});

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join("");
const TOO_DEEP = "this is nested more than 50 deep; if it is text, put it in quotes";
const TOO_MANY = "aliases repeat over 5 MB of text; use fewer";
const tenfold = (first: string) =>
  `a0: &a0 ${first}\n${lines(9, (n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(10)}]`)}`;

it.each([
  ["brackets", `title: T\nsummary: ${"[".repeat(100_000)}`, `2: ${TOO_DEEP}`],
  ["dashes", `title: T\ncards:\n  ${"- ".repeat(100_000)}x`, `3: ${TOO_DEEP}`],
  ["indentation", lines(200, (n) => `${" ".repeat(n)}a:`), `52: ${TOO_DEEP}`],
  ["a chain of aliases", `a: &a x\n${lines(200, (n) => `b${n}: &a [*a]`)}`, `52: ${TOO_DEEP}`],
  ["aliases that multiply text", tenfold("text"), `7: ${TOO_MANY}`],
  ["aliases that multiply an empty list", tenfold("[]"), `7: ${TOO_MANY}`],
  [
    "an alias inside itself",
    "title: T\ncards: &a [*a]",
    "2: `*a` names no value above it; if this is text, put it in quotes",
  ],
  ["a repeated key", "title: T\nsummary: S\ntitle: U", "3: `title` is given twice; remove one"],
  ["two documents", "title: T\n---\ntitle: U", "2: not valid YAML: a second document begins here"],
])("refuses YAML with %s, and names the line", (_name, file, error) => {
  expect(load(file).errors).toEqual([`casts.yaml:${error}`]);
});

it("reads aliases, also inside a value that is itself repeated", () => {
  const first = "  - {id: a, kind: choice, prompt: &p Which?, options: &o [{text: *p, correct: true}, {text: 1.50}]}\n";
  const { topic } = load(`title: T\ncards:\n${first}  - {id: b, kind: choice, prompt: *p, options: *o}`);
  const card = { prompt: "Which?", options: [{ text: "Which?", correct: true }, { text: "1.50" }] };
  expect(topic?.cards).toMatchObject([card, card]);
});
