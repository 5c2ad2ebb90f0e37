import { expect, it } from "vitest";
import { fixBlocks } from "../../../src/bot/views/listing.js";
import { inlineMarkdown, markdown } from "../../../src/bot/views/markdown.js";
import { paragraph } from "../../../src/bot/views/parts.js";
import { htmlOf } from "../../../src/export/html.js";

const emphasised = (depth: number) => `${"*a ".repeat(depth)}x${" a*".repeat(depth)}`;

it.each([
  ["8,000 levels of emphasis", emphasised(8000)],
  ["21 levels of emphasis", emphasised(21)],
  ["6,000 levels of quotes", `${"> ".repeat(6000)}deep`],
  ["21 levels of lists", `${"- ".repeat(21)}deep`],
  ["over 100,000 characters", `*a* ${"b".repeat(100_000)}`],
  ["a link that is too long to send", `[a](https://example.com/${"x".repeat(3000)})`],
  ["C++ that looks like links", "[&]() and calls[*p](*q), <std::byte> and ![a](b)"],
  ["tags and entities", "vector<int> &amp; <b>"],
])("shows and exports %s as written", (_, text) => {
  expect(markdown(text)).toEqual([paragraph(text)]);
  expect(htmlOf(text)).toBe(`<p>${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;")}</p>`);
});

it("reads markup that is nested as deep as the limit", () => {
  expect(inlineMarkdown(emphasised(20))[20]).toEqual({ kind: "text", text: " a", italic: true });
  expect(markdown(`${"> ".repeat(20)}deep`)).toEqual([paragraph("deep")]);
  expect(htmlOf(`${"- ".repeat(20)}deep`)).toContain("<li>deep</li>");
});

it("continues a quote for 20 lines that have no mark, and loses none of the rest", () => {
  const words = (count: number) => Array(count).fill("a").join(" ");
  expect(markdown(`${"> a\n".repeat(30)}${"a\n".repeat(25)}`)).toEqual([paragraph(words(50)), paragraph(words(5))]);
});

it("shows the whole code after a fix of hundreds of lines", () => {
  const [before, after] = ["a;\n".repeat(300), "b;\n".repeat(300)];
  const blocks = fixBlocks({ std: "c++17", code: `kept;\n${before}`, fix: [{ replace: before, with: after }] }, "Fix");
  expect(blocks[1]).toMatchObject({ code: `kept;\n${after}`.trimEnd() });
});
