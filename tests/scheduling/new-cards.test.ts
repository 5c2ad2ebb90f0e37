import { expect, it } from "vitest";
import { chooseNewCards, coursesOf, interleave } from "../../src/scheduling/new-cards.js";

it("teaches each topic's first card before any topic's second", () => {
  expect(interleave([["a1", "a2", "a3"], [], ["b1", "b2"]])).toEqual(["a1", "b1", "a2", "b2", "a3"]);
});
it("makes one course of the operator's decks, and one of each community's deck", () => {
  const courses = coursesOf(["basics", "team:a", "templates", "team:b"], (deck) => !deck.startsWith("team:"));
  expect(courses).toEqual([["team:a"], ["team:b"], ["basics", "templates"]]);
});
it("takes new cards from the courses in rotation, and goes on when one runs out", () => {
  expect(chooseNewCards([["a1"], ["b1", "b2", "b3", "b4"]], 0, 4)).toEqual(["a1", "b1", "b2", "b3"]);
});
it("reaches every course within days when a session has room for only one", () => {
  const days = [20_000, 20_001, 20_002].flatMap((day) => chooseNewCards([["a"], ["b"], ["c"]], day, 1));
  expect(days).toEqual(["c", "a", "b"]);
});
