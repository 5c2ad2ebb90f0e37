// Imports each public sample, and compares the result with the count in the samples' README.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const [samples, scratch] = process.argv.slice(2);
/** Three cards hide parts of an image, and one asks only a picture. */
const SKIPPED = { "mixed-cloze-anki21.apkg": 3, "czech-anki-export-multiline.txt": 1 };
/** Each file in misread/ has a number of cards, and the answers of its first three. */
const MISREAD = {
  "comment-line.txt": [2, "cleanup bound to a scope", "one definition"],
  "q-and-a.md": [2, "Cleanup bound to a scope", "One definition in a program"],
  "quiz-letters.csv": [2, "delete", "auto"],
  "semicolons-in-code.txt": [4, "for (int i = 0; i < n; ++i)", "cleanup bound to a scope", "one definition"],
  "siblings.txt": [6, "new", "delete", "cleanup bound to a scope"],
  "stray-quotes.tsv": [4, '" opens it', "4", 'another "'],
  "type-cloze.apkg": [1, "delete"],
};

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
  if (stated[1] === undefined) {
    const args = ["dist/cli/main.js", "deck", "import", join(samples, name), "--out", folder];
    const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
    assert.deepEqual([status, /has no cards/.test(stderr), existsSync(folder)], [1, true, false], `${name}: refused`);
    console.log(`${name}: refused, as it has no cards.`);
    continue;
  }
  const { cards, skipped } = deck("import", join(samples, name), "--out", folder);
  assert.equal(cards + skipped.length, Number(stated[1]), `${name}: cards and skipped`);
  assert.equal(skipped.length, SKIPPED[name] ?? 0, `${name}: skipped`);
  const checked = deck("check", folder);
  assert.deepEqual([checked.cards, checked.warnings], [cards, []], `${name}: deck check`);
  for (const format of ["apkg", "csv"]) {
    const { file } = deck("export", folder, "--out", `${folder}.${format}`);
    assert.equal(deck("import", file, "--out", `${file}.again`).cards, cards, `${name}: back from ${format}`);
  }
  console.log(`${name}: ${cards} cards, ${skipped.length} skipped.`);
}

for (const name of readdirSync(join(samples, "misread"))) {
  const { cards, skipped, firstCards } = deck("import", join(samples, "misread", name), "--out", join(scratch, name));
  assert.deepEqual([cards, ...firstCards.map(({ answer }) => answer), ...skipped], MISREAD[name], name);
  console.log(`misread/${name}: ${cards} cards.`);
}
