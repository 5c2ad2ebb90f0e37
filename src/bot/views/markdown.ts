/** A deck's Markdown as blocks of a view. */
import type { Block, Rich } from "../../chat/view.js";
import { parseInlineMarkdown, parseMarkdown, type Inline, type MarkdownBlock } from "../../common/markdown-tree.js";
import { plain } from "./text.js";

/** A fence that names no language holds C++ too. */
const CPP_FENCE = /^(?:c|cc|cpp|cxx|c\+\+|)$/i;
const MAX_LINE_SOURCE = 2000;

interface Style {
  bold?: boolean;
  italic?: boolean;
}

function spansOf(inlines: readonly Inline[], style: Style = {}): Rich {
  return inlines.flatMap((inline): Rich => {
    switch (inline.kind) {
      case "text":
        return [{ kind: "text", text: inline.text, ...style }];
      case "code":
        return [{ kind: "code", text: inline.text }];
      case "break":
        return [{ kind: "text", text: "\n" }];
      case "strong":
        return spansOf(inline.children, { ...style, bold: true });
      case "em":
        return spansOf(inline.children, { ...style, italic: true });
      case "link":
        return [{ kind: "link", text: plain(spansOf(inline.children)) || inline.url, url: inline.url }];
    }
  });
}

/** An item of a view's list holds only spans, so each block inside it becomes a line. */
function itemSpans(blocks: readonly Block[]): Rich {
  return blocks.flatMap((block, index): Rich => {
    if (block.kind === "list") return block.items.flatMap((item) => [{ kind: "text", text: "\n– " }, ...item]);
    const spans: Rich =
      block.kind === "code" ? [{ kind: "code", text: block.code }] : "spans" in block ? block.spans : [];
    return index === 0 ? spans : [{ kind: "text", text: "\n" }, ...spans];
  });
}

function blocksOf(blocks: readonly MarkdownBlock[]): Block[] {
  return blocks.flatMap((block): Block[] => {
    switch (block.kind) {
      case "paragraph":
        return [{ kind: "paragraph", spans: spansOf(block.children) }];
      case "heading":
        return [{ kind: "paragraph", spans: spansOf(block.children, { bold: true }) }];
      case "listing":
        return [{ kind: "code", code: block.code, language: CPP_FENCE.test(block.language) ? "cpp" : "text" }];
      case "quote":
        return blocksOf(block.blocks);
      case "list":
        return [{ kind: "list", ordered: block.start !== undefined, items: block.items.map(blocksOf).map(itemSpans) }];
    }
  });
}

export function markdown(text = ""): Block[] {
  return blocksOf(parseMarkdown(text));
}

/** Parses text that goes inside a larger paragraph, such as an option or a hint. */
export function inlineMarkdown(text: string): Rich {
  return spansOf(parseInlineMarkdown(text));
}

export function withoutMarkdown(text: string): string {
  return plain(inlineMarkdown(text));
}

/** Flattens the start of any Markdown to one line, for a summary or a label. */
export function oneLine(text: string): string {
  const lines = markdown(text.slice(0, MAX_LINE_SOURCE)).map((block) => {
    if (block.kind === "code") return block.code;
    return block.kind === "list" ? block.items.map(plain).join("; ") : "spans" in block ? plain(block.spans) : "";
  });
  return lines.join(" ").replace(/\s+/g, " ").trim() || "…";
}
