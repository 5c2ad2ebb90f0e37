import { beforeAll, describe, expect, it } from "vitest";
import { findCompilers, type Compiler } from "../../src/prove/compilers.js";
import { prove } from "../../src/prove/prove.js";
import { createGrader } from "../../src/compiler/claim-grader.js";
import { buffer, edit, NO_VERDICTS, scripted } from "../compiler/repair-cards.js";
import { sandbox } from "../compiler/repair-sandbox.js";
import { newFolder, snippets } from "./fixture.js";

const cacheFolder = newFolder();
let compilers: Compiler[];
beforeAll(async () => {
  compilers = await findCompilers();
});

const proof = (card: object, checkClaim = sandbox, cache = cacheFolder) =>
  prove(snippets([card]), { compilers, grader: createGrader(checkClaim, cache), jobs: 2, cacheFolder });
const mismatches = async (...args: Parameters<typeof proof>) =>
  (await proof(...args)).failures.map(({ compiler, message }) => `${compiler?.replace(/-\d+$/, "")}: ${message}`);

const two = {
  kind: "fix",
  code: "int two() { return 1; }",
  checks: [{ that: "it is two", code: "CHECK(two() == 2);" }],
  fix: edit("1", "2"),
};
const fill = { kind: "fill", judged: true, expect: "compiles", code: "static_assert(____ == 4);", answers: ["4"] };
const apart = "#ifdef __wasm__\n#define WASM 1\n#else\n#define WASM 0\n#endif";
const checked = { ...fill, code: "int two() { return ____; }", checks: two.checks, answers: ["2"], rejects: ["3"] };

describe("a true card is proven", () => {
  it.each([buffer, { ...fill, rejects: ["5"] }, checked])("%#", async (card) => {
    expect(await mismatches(card)).toEqual([]);
  });

  it("from the cache, the second time", async () => {
    await proof(two);
    expect(await proof(two, scripted({ outcome: "busy" }))).toMatchObject({ proven: 1, builds: { built: 0 } });
  });
});

describe("a false card is refused", () => {
  it.each([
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
    [{ ...fill, before: apart, answers: ["4 - WASM"] }, "the sandbox: the answer `4 - WASM` should pass, but fails"],
    [
      { ...fill, before: apart, rejects: ["3 + WASM"] },
      "the sandbox: the rejected answer `3 + WASM` should fail, but passes",
    ],
    [{ ...checked, rejects: ["1 + 1"] }, "the sandbox: the rejected answer `1 + 1` should fail, but passes"],
  ])("%#: $1", async (card, mismatch) => {
    expect(await mismatches(card)).toEqual([mismatch]);
  });

  it("where a mistake fails only for what the sandbox lacks", async () => {
    expect(await mismatches({ ...two, mistakes: [edit("return 1", "throw 1")] })).toEqual([
      "the sandbox: mistake 1 could not be judged",
    ]);
  });

  it.each(NO_VERDICTS)("where the sandbox says $outcome, which is not cached", async (result) => {
    const [card, cache] = [{ ...two, fix: undefined }, newFolder()];
    expect(await mismatches(card, scripted(result), cache)).toEqual([
      "the sandbox: the starting code could not be judged",
      "the sandbox: empty code could not be judged",
    ]);
    expect(await mismatches(card, sandbox, cache)).toEqual([]);
  });
});
