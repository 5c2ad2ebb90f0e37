import { describe, expect, it } from "vitest";
import { headersToPrecompile } from "../../src/prove/headers.js";
import { abiDependence, markedLines, sourcesOf } from "../../src/prove/sources.js";
import { snippets } from "./fixture.js";

const claims = (card: object) => snippets([card])[0]!.claims;
const brief = (card: object) =>
  claims(card).map(({ polarity, expectation, program }) => [program.code, polarity, expectation.outcome]);

describe("claims", () => {
  it("leaves out a card with no code, and claims nothing without `expect`", () => {
    expect(snippets([{}, { code: "int n;" }])).toMatchObject([{ name: "traps/card-2", claims: [] }]);
  });

  it("takes an output card to print its output", () => {
    expect(claims({ kind: "output", code: "x", output: "007" })).toMatchObject([
      { expectation: { outcome: "prints", output: "007" } },
    ]);
  });

  it.each([
    ["compile-error", { outcome: "compiles" }],
    ["link-error", { outcome: "runs", valgrind: false }],
    ["throws", { outcome: "runs", valgrind: false }],
    ["leaks", { outcome: "runs", valgrind: true }],
    ["undefined", { outcome: "runs", valgrind: true }],
  ])("holds the fix of %s to be clean", (outcome, expectation) => {
    const [, fix] = claims({ expect: outcome, code: "bad // here", fix: [{ replace: "bad", with: "good" }] });
    expect(fix).toMatchObject({ program: { code: "good" }, expectation, polarity: "meets" });
  });

  it("puts every answer and reject in the blank", () => {
    expect(brief({ kind: "fill", expect: "compiles", code: "(____)", answers: ["a", "b"], rejects: ["c"] })).toEqual([
      ["(a)", "meets", "compiles"],
      ["(b)", "meets", "compiles"],
      ["(c)", "misses", "compiles"],
    ]);
  });

  it("holds a wrong option of a compile error to compile, wherever the mark is", () => {
    const options = [{ code: "a;\nb;", correct: true }, { code: "c;" }];
    const [right, wrong] = claims({ kind: "choice", expect: "compile-error", code: "x\n____ // here", options });
    expect(markedLines(right!.program).map(({ line }) => line)).toEqual([2, 3]);
    expect(wrong).toMatchObject({ polarity: "misses", expectation: { atMark: false } });
  });
});

describe("sources", () => {
  it("numbers each part from 1", () => {
    expect(sourcesOf({ std: "c++17", before: "a", code: "b\n" })).toEqual({
      "program.cpp": '#line 1 "before.cpp"\na\n#line 1 "code.cpp"\nb\n',
    });
  });

  it.each([
    ["#include <memory>\n#include <map>\n#include <iostream>", ["iostream", "memory"]],
    ["#include <vector>\nint n;", ["vector"]],
    ["#define NDEBUG\n#include <iostream>", []],
    ["// #include <iostream>", []],
  ])("precompiles only what %j includes first", (source, headers) => {
    expect(headersToPrecompile(source)).toEqual(headers);
  });

  it.each([
    ["std::cout << sizeof(Node);", "sizeof(Node)"],
    ["std::cout << sizeof(char*) << 1;", "sizeof(char*)"],
    ["std::cout << typeid(*shape).name();", "typeid(*shape).name()"],
    ["std::cout << sizeof(char) << sizeof...(Ts);", undefined],
    ["std::cout << sizeof(cells) / sizeof(int);", undefined],
    ["std::cout << (sizeof(Left) == sizeof(Right));", undefined],
  ])("knows whether %s rests on the ABI", (code, found) => {
    expect(abiDependence({ std: "c++17", code })).toBe(found);
  });
});
