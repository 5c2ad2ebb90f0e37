import { expect, it } from "vitest";
import { cardSchema, KINDS } from "../../src/cards/card.js";
import { CHALLENGE_KINDS, COMPILER_KINDS, storedKind } from "../../src/cards/stored-kind.js";

const CHECKS = [{ that: "it works", code: "CHECK(f());" }];
const OWN_FIELDS = {
  choice: { options: [{ text: "a", correct: true }, { text: "b" }] },
  output: { output: "1" },
  fill: { code: "____", answers: ["a"] },
  fix: { code: "bool f();", checks: CHECKS },
  recall: { answer: "a" },
};
const LONG = { prompt: "x".repeat(2001) };

function card(kind: keyof typeof OWN_FIELDS, more = {}) {
  return cardSchema.parse({ ...OWN_FIELDS[kind], prompt: "?", id: "a", kind, ...more });
}

it.each(Object.entries(KINDS))("lists the %s kind under the name that its schema asks for", (name, { schema }) => {
  const { error } = schema.safeParse({ kind: name });
  expect(error!.issues.map(({ path }) => path[0])).not.toContain("kind");
});

it("orders a card's fields as the stored hashes have them, whatever their order in the file", () => {
  const fields = Object.keys(card("fill", { explanation: "E", hint: "H", expect: "compiles", judged: true }));
  expect(fields.join(" ")).toBe("kind id level prompt std code expect hint explanation answers rejects judged");
});

it.each([
  [
    "choice",
    {
      options: [
        { text: "a", correct: true },
        { text: "b", correct: true },
      ],
    },
    "options",
    "2 options are",
  ],
  ["choice", { options: [{ text: "a", correct: true }, {}] }, "options.1", "either `text` or `code`"],
  ["choice", { options: [{ code: "a", correct: true }, { code: "b" }] }, "options", "need one blank"],
  ["output", { output: " " }, "", "needs `output`"],
  ["fill", { code: "____ ____" }, "code", "needs one blank"],
  ["fill", { checks: CHECKS }, "checks", "need `judged: true`"],
  ["fix", { std: "c++11" }, "std", "a fix card needs c++17"],
  ["fix", { mistakes: [[{ replace: "int", with: "" }]] }, "mistakes.0.0", "matches 0 times"],
  ["recall", { answer: undefined }, "", "needs `answer` or `explanation`"],
] as const)("refuses a %s card with %j", (kind, more, path, message) => {
  expect([...KINDS[kind].violations(card(kind))]).toEqual([]);
  const found = [...KINDS[kind].violations(card(kind, more))].map((it) => [it.path.join("."), it.message]);
  expect(found).toEqual([[path, expect.stringContaining(message)]]);
});

it.each([
  ["choice", {}, "choice", "choice"],
  ["choice", LONG, "choice", "long"],
  ["output", {}, "output", "output"],
  ["fill", {}, "fill", "fill"],
  ["fill", { ...LONG, judged: true }, "judged-fill", "judged-fill"],
  ["fix", LONG, "fix", "fix"],
  ["recall", {}, "recall", "matching"],
  ["recall", { answer: undefined }, "recall", "recall"],
  ["recall", LONG, "recall", "long"],
] as const)("stores a %s card under the kind that queries expect (case %#)", (kind, more, own, imported) => {
  expect([storedKind(card(kind, more), false), storedKind(card(kind, more), true)]).toEqual([own, imported]);
});

it("asks in a challenge only what is graded at once, and needs the compiler only for a fix card", () => {
  expect(CHALLENGE_KINDS).toEqual(["choice", "output", "fill", "matching"]);
  expect(COMPILER_KINDS).toEqual(["fix"]);
});
