import { beforeAll, describe, expect, it } from "vitest";
import { createGrader } from "../../src/compiler/claim-grader.js";
import type { Sandbox } from "../../src/compiler/sandbox.js";
import { findCompilers } from "../../src/prove/compilers.js";
import { prove, type Failure } from "../../src/prove/prove.js";
import { buffer, edit, NO_VERDICTS, scripted } from "../compiler/repair-cards.js";
import { sandbox } from "../compiler/shared-sandbox.js";
import { failuresOf, newFolder, snippets } from "./fixture.js";

const two = {
  kind: "fix",
  code: "int two() { return 1; }",
  checks: [{ that: "it is two", code: "CHECK(two() == 2);" }],
  fix: edit("1", "2"),
};
const fill = { kind: "fill", judged: true, expect: "compiles", code: "static_assert(____ == 4);", answers: ["4"] };
const wasmMacro = "#ifdef __wasm__\n#define WASM 1\n#else\n#define WASM 0\n#endif";
const checked = { ...fill, code: "int two() { return ____; }", checks: two.checks, answers: ["2"], rejects: ["3"] };

const TRUE_CARDS = [two, buffer, { ...fill, rejects: ["5"] }, checked];
const FALSE_CARDS: [object, string][] = [
  [
    { ...two, code: "int two() { return 2; }", fix: undefined },
    "the sandbox: the starting code should fail, but passes",
  ],
  [{ ...two, fix: edit("1", "3") }, "the sandbox: the fixed code should pass, but fails"],
  [{ ...two, alternatives: [edit("1", "nope")] }, "the sandbox: alternative 1 should pass, but fails"],
  [{ ...two, mistakes: [edit("1", "1 + 1")] }, "the sandbox: mistake 1 should fail, but passes"],
  [
    { ...two, code: "nope", fix: undefined, checks: [{ that: "a", code: "CHECK(true);" }] },
    "the sandbox: empty code should fail, but passes",
  ],
  [{ ...two, fix: edit("1", "sizeof(void*) / 2") }, "g++: the fixed code should pass, but fails"],
  [{ ...two, mistakes: [edit("1", "sizeof(void*) / 4")] }, "g++: mistake 1 should fail, but passes"],
  [
    { ...two, fix: edit("return 1", "int* p; { int n = 2; p = &n; } return *p") },
    "g++: the fixed code should pass, but fails",
  ],
  [{ ...fill, before: wasmMacro, answers: ["4 - WASM"] }, "the sandbox: the answer `4 - WASM` should pass, but fails"],
  [
    { ...fill, before: wasmMacro, rejects: ["3 + WASM"] },
    "the sandbox: the rejected answer `3 + WASM` should fail, but passes",
  ],
  [{ ...checked, rejects: ["1 + 1"] }, "the sandbox: the rejected answer `1 + 1` should fail, but passes"],
  // This mistake fails only because the sandbox lacks exceptions.
  [{ ...two, mistakes: [edit("return 1", "throw 1")] }, "the sandbox: mistake 1 could not be judged"],
];

const cacheFolder = newFolder();
let failures: Awaited<ReturnType<typeof failuresOf>>;
beforeAll(async () => {
  const cards = [...TRUE_CARDS, ...FALSE_CARDS.map(([card]) => card)];
  failures = await failuresOf(cards, { grader: createGrader(sandbox, cacheFolder), cacheFolder });
});

const proof = async (card: object, gradedBy: Sandbox, sandboxCache: string) =>
  prove(snippets([card]), {
    compilers: await findCompilers(),
    grader: createGrader(gradedBy, sandboxCache),
    jobs: 2,
    cacheFolder,
  });
const messages = (found: Failure[]) =>
  found.map(({ compiler, message }) => `${compiler?.replace(/-\d+$/, "")}: ${message}`);

describe("a true card is proven", () => {
  it.each(TRUE_CARDS)("%#", (card) => {
    expect(failures.get(card)).toEqual([]);
  });

  it("from the cache, the second time", async () => {
    expect(await proof(two, scripted({ outcome: "busy" }), cacheFolder)).toMatchObject({
      proven: 1,
      builds: { built: 0 },
    });
  });
});

describe("a false card is refused", () => {
  it.each(FALSE_CARDS)("%#: $1", (card, message) => {
    expect(messages(failures.get(card)!)).toEqual([message]);
  });

  it.each(NO_VERDICTS)("where the sandbox says $outcome, which is not cached", async (result) => {
    const [card, cache] = [{ ...two, fix: undefined }, newFolder()];
    expect(messages((await proof(card, scripted(result), cache)).failures)).toEqual([
      "the sandbox: the starting code could not be judged",
      "the sandbox: empty code could not be judged",
    ]);
    expect((await proof(card, sandbox, cache)).failures).toEqual([]);
  });
});
