import { expect, it } from "vitest";
import { truncate } from "../../src/common/truncate.js";

it.each([
  ["abcd", 4, "abcd"],
  ["abcde", 4, "abc…"],
  ["ab😀cd", 4, "ab…"],
  ["a😀cd", 4, "a😀…"],
  ["abc", 1, "…"],
])("truncates %s to %i units", (text, max, expected) => {
  expect(truncate(text, max)).toBe(expected);
});
