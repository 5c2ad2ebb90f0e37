import { expect, it } from "vitest";
import { heading, row, viewOf } from "../../../src/bot/views/parts.js";
import { command, prose, shorten } from "../../../src/bot/views/text.js";

it("joins a sentence's text, and folds its own line breaks but not those of a value", () => {
  const sentence = prose`${3} cards in
    ${"a\n b"}: ${command("quiz now a b")}${[]}`;
  expect(sentence).toEqual([
    { kind: "text", text: "3 cards in a\n b: " },
    { kind: "command", name: "quiz", words: "now a b" },
  ]);
});

it("leaves absent blocks out of a view", () => {
  const view = viewOf("Summary", [false, heading("A"), undefined, row(false), [heading("B")]]);
  expect(view.blocks).toEqual([heading("A"), heading("B")]);
});

it("marks the cut in a text whose start is mostly spaces", () => {
  expect(shorten(`a${" ".repeat(100)}b`, 10)).toBe("a …");
});
