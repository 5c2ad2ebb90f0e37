// Imports each public sample, and compares the result with the count in the samples' README.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const [samples, scratch] = process.argv.slice(2);
/** Three cards hide parts of an image, and one asks only a picture. */
const SKIPPED = { "mixed-cloze-anki21.apkg": 3, "czech-anki-export-multiline.txt": 1 };

function deck(...args) {
  return JSON.parse(execFileSync(process.execPath, ["dist/cli/main.js", "deck", ...args, "--json"]));
}

const rows = readFileSync(join(samples, "README.md"), "utf8").split("\n");
const files = readdirSync(samples).filter((name) => /\.(?:apkg|txt)$/.test(name));
assert(files.length > 0, `${samples} has no sample decks.`);
for (const name of files) {
  const stated = /(\d+) (?:cards|records)|no notes/.exec(rows.find((row) => row.startsWith(`| ${name} `)) ?? "");
  assert(stated, `The README gives no count for ${name}.`);
  const folder = join(scratch, name);
  const { cards, skipped } = deck("import", join(samples, name), "--out", folder);
  assert.equal(cards + skipped.length, Number(stated[1] ?? 0), `${name}: cards and skipped`);
  assert.equal(skipped.length, SKIPPED[name] ?? 0, `${name}: skipped`);
  const checked = deck("check", folder);
  assert.deepEqual([checked.cards, checked.warnings], [cards, []], `${name}: deck check`);
  for (const format of cards > 0 ? ["apkg", "csv"] : []) {
    const { file } = deck("export", folder, "--out", `${folder}.${format}`);
    assert.equal(deck("import", file, "--out", `${file}.again`).cards, cards, `${name}: back from ${format}`);
  }
  console.log(`${name}: ${cards} cards, ${skipped.length} skipped.`);
}
