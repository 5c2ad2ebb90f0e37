/** These tests of the commands, the limits and the bundled decks are too slow for `npm test`. */
import { spawnSync } from "node:child_process";
import { readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { packageOf } from "../../src/export/apkg.js";
import { csvOf } from "../../src/export/csv.js";
import { notesOf } from "../../src/export/notes.js";
import { BUNDLED_DECKS, findDecks } from "../../src/decks/folders.js";
import { importDeck } from "../../src/import/import.js";
import { writeDeckFolder } from "../../src/import/write-folder.js";
import { loadDecks } from "../../src/decks/load.js";
import { cardsOf, fromText, scratch, shown, zipOf, zstdOf } from "./support.js";

function cppdrill(...args: string[]) {
  const { status, stdout } = spawnSync(process.execPath, [
    "--import",
    "tsx",
    "src/cli/main.ts",
    "deck",
    ...args,
    "--json",
  ]);
  return { status, ...JSON.parse(String(stdout)) };
}

it("imports, checks, leaves unproven and exports a deck", () => {
  const folder = scratch();
  const [file, deck, out] = ["in.csv", "Our Deck", "out.csv"].map((name) => join(folder, name));
  writeFileSync(file, `a,${"long ".repeat(3000)}\nb,c\nd,\n`);
  const skipped = [{ card: "line 3: d", reason: "its back is empty" }];
  expect(cppdrill("import", file, "--out", deck)).toMatchObject({ status: 0, cards: 2, skipped });
  expect(cppdrill("check", deck, "--strict")).toMatchObject({ status: 0, cards: 2, faults: [], warnings: [] });
  expect(cppdrill("prove", deck)).toMatchObject({ status: 0, proven: 0, imported: 2 });
  expect(cppdrill("export", deck, "--out", out)).toMatchObject({ status: 0, cards: 2, skipped: [] });
  expect(cppdrill("import", file, "--out", deck, "--separator", "tab")).toMatchObject({ status: 1 });
  expect(cppdrill("import", file)).toMatchObject({ status: 2 });
});

it("never counts an imported card with code as proven", () => {
  const folder = scratch();
  const [file, deck] = [join(folder, "a.yaml"), join(folder, "deck")];
  writeFileSync(
    file,
    "title: A\ncards:\n  - {id: a, kind: recall, prompt: a, answer: b, code: int a;, expect: compiles}",
  );
  expect(cppdrill("import", file, "--out", deck)).toMatchObject({ status: 0, cards: 1 });
  expect(cppdrill("prove", deck)).toMatchObject({ status: 0, proven: 0, claims: 0, imported: 1 });
});

it.each([
  { name: "all.apkg", write: (notes) => packageOf(notes, Date.UTC(2027, 0, 1)) },
  { name: "all.csv", write: csvOf },
])("every bundled card comes back from $name", async ({ name, write }) => {
  const notes = notesOf(loadDecks(findDecks(BUNDLED_DECKS)).decks);
  const cards = cardsOf(await importDeck(await write(notes), name));
  expect(cards.map((it) => [it.prompt, it.answer, it.explanation, it.hint].map(shown)).sort()).toEqual(
    notes.map((it) => [it.question, it.answer, it.explanation, it.hint].map(shown)).sort(),
  );
});

it("keeps long cards' files under the loader's limit", async () => {
  const rows = Array.from({ length: 50 }, (_, at) => `q${at},${"字".repeat(40_000)}`);
  const folder = scratch();
  writeDeckFolder(folder, (await fromText(rows.join("\n"), { markup: "markdown" })).deck);
  expect(readdirSync(folder).filter((name) => statSync(join(folder, name)).size > 5e6)).toEqual([]);
  expect(readdirSync(folder).length).toBeGreaterThan(2);
});

it("stops unpacking zstd at the limit", async () => {
  await expect(importDeck(await zipOf({ "collection.anki21b": zstdOf(10e9) }), "a.apkg")).rejects.toThrow(/500 MB/);
});

it("refuses too many rows, and too much text", async () => {
  await expect(fromText("a,b\n".repeat(300_000))).rejects.toThrow(/limit of 200,000 cards/);
  await expect(fromText(Buffer.alloc(101e6, "a,b\n"))).rejects.toThrow(/limit of 100 MB/);
});
