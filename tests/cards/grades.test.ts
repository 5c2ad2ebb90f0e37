import { expect, it } from "vitest";
import { DONT_KNOW, gradeAnswer, REGRADES, regradesFor, SELF_GRADES, gradeRepair } from "../../src/cards/grades.js";

it("grades not knowing 0, a wrong answer 1, a right one 4, and 3 after a hint", () => {
  const grades = [false, true].flatMap((right) => [false, true].map((hinted) => gradeAnswer({ right, hinted })));
  expect([DONT_KNOW, ...grades]).toEqual([0, 1, 1, 4, 3]);
});
it("grades a recall card and regrades by the table", () => {
  expect(SELF_GRADES).toEqual({ again: 1, hard: 3, good: 4, easy: 5 });
  expect(REGRADES).toEqual({ guessed: 2, easy: 5, right: 4 });
});
it.each([
  ["choice", 4, ["guessed", "easy"]],
  ["choice", 3, ["guessed"]],
  ["choice", 1, []],
  ["fill", 1, ["right"]],
  ["output", 1, ["right"]],
  ["fill", 0, []],
  ["fix", 4, ["easy"]],
  ["fix", 3, []],
  ["recall", 4, []],
] as const)("offers a %s card graded %i the regrades %j", (kind, grade, offered) => {
  expect(regradesFor(kind, grade)).toEqual(offered);
});

it("grades a repair 4 at once, 3 by the third try or with a hint, and 2 later", () => {
  expect([1, 2, 3, 4].map((tries) => gradeRepair({ tries, hinted: false }))).toEqual([4, 3, 3, 2]);
  expect(gradeRepair({ tries: 1, hinted: true })).toBe(3);
});
