import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { findDecks, fingerprint } from "../../src/decks/folders.js";
import { loadDecks } from "../../src/decks/load.js";
import { RECORD_FILE } from "../../src/prove/record.js";
import { command, json, sound, unsound, wrappedCompiler } from "./command.js";
import { writeDeck } from "./fixture.js";

const QUICK = { compiler: ["g++"], cache: false };
const prove = (dir: string, record: string, more = {}) => json(dir, { ...QUICK, record, ...more });
const fileOf = (dir: string) => join(dir, RECORD_FILE);
const linesOf = (dir: string) => readFileSync(fileOf(dir), "utf8").trimEnd().split("\n");
const entriesOf = (dir: string) => linesOf(dir).filter((line) => !line.startsWith("#"));
const namesIn = (dir: string) => entriesOf(dir).map((line) => line.split(" ")[0]);
const setCards = (dir: string, cards: object[]) =>
  copyFileSync(join(writeDeck(cards), "traps.yaml"), join(dir, "traps.yaml"));

/** This g++ has the real one's version, and finds every card false. */
const refusing = () => [wrappedCompiler('case "$*" in *-fsyntax-only*) echo "a:1: error: no" >&2; exit 1;; esac')];

async function recorded(cards: object[]) {
  const dir = writeDeck(cards);
  expect(await prove(dir, "update")).toMatchObject({ ok: true });
  return dir;
}

describe("--record update", () => {
  it("records the true snippets in order, and no false or unproven one", async () => {
    const dir = writeDeck([{ ...sound, id: "z" }, unsound, { code: "nope" }, { ...sound, id: "a" }]);
    expect(await prove(dir, "update")).toMatchObject({ ok: false, proven: 2, failed: 1 });
    expect(namesIn(dir)).toEqual(["traps/a", "traps/z"]);
  });

  it("proves only what changed, and drops what is gone or has become false", async () => {
    const dir = await recorded([sound, sound, sound, sound]);
    const before = entriesOf(dir);
    setCards(dir, [sound, { ...sound, std: "c++20" }, unsound]);
    expect(await prove(dir, "update")).toMatchObject({ proven: 1, failed: 1, record: { trusted: 1 } });
    expect(namesIn(dir)).toEqual(["traps/card-1", "traps/card-2"]);
    expect(entriesOf(dir).map((line) => before.includes(line))).toEqual([true, false]);
    setCards(dir, [{}]);
    await prove(dir, "update");
    expect(existsSync(fileOf(dir))).toBe(false);
  });

  it("with --only, keeps the other entries and adds none that it did not prove", async () => {
    const dir = await recorded([sound]);
    setCards(dir, [sound, sound, unsound]);
    expect(await prove(dir, "update", { only: "traps/card-2" })).toMatchObject({ ok: true, proven: 1 });
    expect(namesIn(dir)).toEqual(["traps/card-1", "traps/card-2"]);
  });

  it("resolves a merge conflict with no new proof", async () => {
    const dir = await recorded([sound, sound]);
    const lines = linesOf(dir);
    const conflict = [...lines.slice(0, 2), "<<<<<<< ours", lines[3], "=======", lines[2], ">>>>>>> theirs"];
    writeFileSync(fileOf(dir), conflict.join("\n"));
    expect(await prove(dir, "update")).toMatchObject({ ok: true, claims: 0 });
    expect(linesOf(dir)).toEqual(lines);
  });

  it("changes neither the loaded deck nor its fingerprint", async () => {
    const dir = writeDeck([sound]);
    const read = () => [fingerprint(findDecks(dir)), JSON.stringify(loadDecks(findDecks(dir)))];
    const before = read();
    await prove(dir, "update");
    expect([namesIn(dir), read()]).toEqual([["traps/card-1"], before]);
  });
});

describe("--record check", () => {
  it("passes with no build where nothing changed", async () => {
    const result = await prove(await recorded([sound, sound]), "check");
    expect(result).toMatchObject({ ok: true, builds: { built: 0 }, record: { trusted: 2, faults: [] } });
  });

  it("fails for a true card that the record lacks, says what to do, and writes nothing", async () => {
    const dir = await recorded([sound, sound]);
    const before = linesOf(dir);
    setCards(dir, [sound, { ...sound, code: "long size;" }]);
    const { code, stdout } = await command(dir, { ...QUICK, record: "check" });
    expect(stdout).toMatch(/traps\.yaml:\d+: traps\/card-2: new or changed.*\n.*out of date.*--record update/);
    expect([code, linesOf(dir)]).toEqual([1, before]);
  });

  it("fails where there is no record", async () => {
    expect(await prove(writeDeck([sound]), "check")).toMatchObject({ ok: false, proven: 1 });
  });

  it("proves a false card that was given another's hash", async () => {
    const dir = await recorded([sound]);
    setCards(dir, [sound, unsound]);
    writeFileSync(fileOf(dir), [...linesOf(dir), entriesOf(dir)[0].replace("card-1", "card-2")].join("\n"));
    expect(await prove(dir, "check")).toMatchObject({ ok: false, failures: [{ snippet: "traps/card-2" }] });
  });

  it.each<[string, (lines: string[]) => string[], RegExp]>([
    ["a changed hash", (lines) => lines.with(2, `${lines[2]}0`), /card-1: new or changed/],
    ["a removed line", (lines) => lines.slice(0, -1), /card-2: new or changed/],
    ["an added line", (lines) => [...lines, lines[3].replace("card-2", "card-3")], /matches no snippet/],
    ["a repeated line", (lines) => [...lines, lines[3]], /not as the prover writes/],
    ["another order", (lines) => lines.toReversed(), /not as the prover writes/],
    ["a removed heading", (lines) => lines.slice(2), /not as the prover writes/],
  ])("notices %s", async (_, edit, message) => {
    const dir = await recorded([sound, sound]);
    writeFileSync(fileOf(dir), edit(linesOf(dir)).join("\n"));
    const faults = [{ message: expect.stringMatching(message) }];
    expect(await prove(dir, "check")).toMatchObject({ ok: false, record: { faults } });
  });
});

describe("a recorded snippet is proven again", () => {
  it("in a sample that the seed picks", async () => {
    const dir = await recorded(Array(8).fill(sound));
    const compiler = refusing();
    const sample = async (seed: string) =>
      (await prove(dir, "check", { compiler, sample: 3, seed })).failures.map(({ snippet }) => snippet);
    const first = await sample("one");
    expect(first).toHaveLength(3);
    expect(await sample("one")).toEqual(first);
    expect(await sample("two")).not.toEqual(first);
  });

  it("and loses its entry if it then fails", async () => {
    const dir = await recorded([sound, sound]);
    expect(await prove(dir, "update", { compiler: refusing(), sample: 1 })).toMatchObject({ ok: false });
    expect(namesIn(dir)).toHaveLength(1);
  });

  it("by a rebuild, and by a run without --record, which leaves the file alone", async () => {
    const dir = await recorded([sound, sound]);
    expect(await json(dir, { ...QUICK, compiler: refusing() })).toMatchObject({ failed: 2 });
    expect(namesIn(dir)).toHaveLength(2);
    expect(await prove(dir, "rebuild")).toMatchObject({ proven: 2, record: { trusted: 0 } });
  });
});

it("changes to other compilers only with a rebuild", async () => {
  const dir = await recorded([sound]);
  const both = { compiler: undefined };
  for (const mode of ["check", "update"])
    await expect(prove(dir, mode, both)).rejects.toThrow(/proven with gcc \d+, valgrind, but .*clang.*rebuild/);
  await prove(dir, "rebuild", both);
  expect(await prove(dir, "check", both)).toMatchObject({ ok: true, record: { trusted: 1 } });
});
