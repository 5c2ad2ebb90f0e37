import { describe, expect, it } from "vitest";
import { findDecks } from "../../src/decks/folders.js";
import { houseErrors } from "../../src/decks/house-rules.js";
import { loadDecks } from "../../src/decks/load.js";
import { buffer, edit } from "../compiler/repair-cards.js";
import { snippets, writeDeck } from "./fixture.js";

const load = (card: object) => loadDecks(findDecks(writeDeck([card])));
const fill = { kind: "fill", judged: true, expect: "compiles", code: "____ n;", answers: ["int"], rejects: ["void"] };

describe("claims", () => {
  const brief = (card: object) =>
    snippets([card])[0]!.claims.map(
      (claim) => `${"attempt" in claim ? "judged" : "native"}: ${claim.about} ${claim.polarity}`,
    );

  it("covers every repair of a fix card, and none at all", () => {
    expect(brief(buffer)).toEqual([
      "judged: the starting code misses",
      "judged: empty code misses",
      "judged: the fixed code meets",
      "judged: alternative 1 meets",
      "judged: mistake 1 misses",
    ]);
  });

  it("has the bot grade a judged card's answers and rejects too", () => {
    const judged = ["judged: the answer `int` meets", "judged: the rejected answer `void` misses"];
    expect(brief(fill)).toEqual([...judged.map((claim) => claim.replace("judged", "native")), ...judged]);
    expect(brief({ ...fill, checks: buffer.checks })).toEqual(judged);
  });
});

it.each([
  [{ ...buffer, code: undefined }, "a fix card needs `code`"],
  [{ ...buffer, files: { "a.cpp": "int n;" } }, "not `files`"],
  [{ ...buffer, expect: "compiles" }, "no `expect`"],
  [{ ...buffer, std: "c++14" }, "c++17 or later"],
  [{ ...buffer, code: buffer.code.padEnd(3001, "x") }, "the most is 3000"],
  [{ ...buffer, alternatives: [edit("nope", "")] }, "matches 0 times"],
  [{ ...buffer, mistakes: [edit("cells", "")] }, "matches 2 times"],
  [{ ...fill, judged: undefined, checks: buffer.checks }, "need `judged: true`"],
  [{ ...fill, expect: "compile-error" }, "`judged` goes with"],
  [{ ...fill, expect: "prints", output: "1", checks: buffer.checks }, "in place of a `main`"],
])("the format refuses card %#: $1", (card, message) => {
  expect(load(card).errors.map((error) => error.message)).toContainEqual(expect.stringContaining(message));
});

it.each([
  [{}, []],
  [{ fix: undefined }, ["a fix card needs its model `fix`"]],
  [
    { alternatives: [edit("default;", `${buffer.fix[0]!.with}  // again`)] },
    ["give one of `alternatives` that differs from `fix`"],
  ],
  [{ mistakes: [] }, ["give one of `mistakes` that changes the code"]],
])("the house rules find in fix card %# $1", (more, messages) => {
  const errors = houseErrors(load({ ...buffer, hint: "Copy.", ...more }).decks).map(({ message }) => message);
  expect(errors.filter((message) => !/summary|article|topic/.test(message))).toEqual(messages);
});
