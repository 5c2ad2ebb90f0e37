import fc from "fast-check";
import { expect, it } from "vitest";
import { markdown } from "../../../src/bot/views/markdown.js";
import { paged } from "../../../src/bot/views/pages.js";
import { button, row } from "../../../src/bot/views/parts.js";
import { plain } from "../../../src/bot/views/text.js";
import type { Block, View } from "../../../src/chat/view.js";
import * as discord from "../../../src/platforms/discord/limits.js";
import * as slack from "../../../src/platforms/slack/limits.js";

const run = fc
  .tuple(fc.constantFrom("word ", "*_~|", "😀", "<@", "`a` ", "x", "[l](https://example.com/) "), fc.nat(1500))
  .map(([unit, times]) => unit.repeat(times));
const source = fc.array(
  fc.oneof(
    run,
    run.map((text) => `\`\`\`\n${text}\n  ${text}\n\`\`\``),
    fc.nat(200).map((items) => "- an item\n".repeat(items)),
    fc.nat(80).map((count) => "p\n\n".repeat(count)),
  ),
  { maxLength: 4 },
);

function textOf(blocks: Block[]) {
  const texts = blocks.map((block) => {
    if (block.kind === "list") return block.items.map(plain).join("");
    return block.kind === "code" ? block.code : block.kind === "paragraph" ? plain(block.spans) : "";
  });
  return texts.join("").replace(/[\s•]/g, "");
}

it.each(Object.entries({ discord, slack }))("shows all of any text in pages that fit %s", (_, { overflow }) => {
  fc.assert(
    fc.property(source, (parts) => {
      const closing = row(button("Done", { verb: "quiz" }));
      const view: View = { summary: "s", blocks: [...markdown(parts.join("\n\n")), ...closing] };
      const actionFor = (page: number) => ({ verb: "card", card: 1, page }) as const;
      const pages: View[] = [];
      do pages.push(paged(view, { fits: (it) => overflow(it) === undefined, page: pages.length + 1, actionFor }));
      while (JSON.stringify(pages.at(-1)).includes("Next page"));
      for (const page of pages) expect([overflow(page), page.blocks.at(-1)]).toEqual([undefined, closing[0]]);
      expect(pages.map(({ blocks }) => textOf(blocks)).join("")).toBe(textOf(view.blocks));
    }),
    { seed: 20_270_104, numRuns: 12 },
  );
});
