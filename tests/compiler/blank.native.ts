import { expect, it } from "vitest";
import { checkBlank } from "../../src/compiler/blank.js";
import { fillCard } from "./repair-cards.js";
import { sandbox } from "./shared-sandbox.js";

const cards = {
  compiles: fillCard(),
  dependent: fillCard({ code: "template <class T> void f() { ____ T::type n{}; }", answers: ["typename"] }),
  prints: fillCard({
    expect: "prints",
    output: "4",
    code: 'int main() { std::printf("%d\\n", ____); }',
    answers: ["4"],
  }),
  checks: fillCard({
    code: "int twice(int n) { return ____; }",
    answers: ["2 * n"],
    checks: [{ that: "it doubles", code: "CHECK(twice(2) == 4);\nCHECK(twice(5) == 10);" }],
  }),
};

it.each([
  ["compiles", "const long", "right"],
  ["compiles", "long", "wrong"],
  ["dependent", "const typename", "right"],
  ["dependent", "const", "wrong"],
  ["prints", "2 + 2", "right"],
  ["prints", "2 + 3", "wrong"],
  ["prints", "*new int(4)", "wrong"],
  ["checks", "n + n;", "right"],
  ["checks", "n * n", "wrong"],
  ["checks", "(std::exit(0), 0)", "wrong"],
] as const)("on a card of the kind %s, %j is %s", async (kind, answer, verdict) => {
  expect(await checkBlank(sandbox, cards[kind], answer)).toBe(verdict);
});
