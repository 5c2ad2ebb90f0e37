/** A deck's Markdown as blocks of a view. There is no HTML in it: `vector<int>` is text. */
import { Marked, type MarkedToken, type Token } from "marked";
import type { Block, Rich } from "../../chat/view.js";
import { paragraph } from "./parts.js";
import { plain, rich } from "./text.js";

const nothing = (): undefined => undefined;
const marked = new Marked({ gfm: false, tokenizer: { html: nothing, tag: nothing, def: nothing } });

/** A fence that names no language holds C++ too. */
const CPP_FENCE = /^(?:c|cc|cpp|cxx|c\+\+|)$/i;
const MAX_URL = 1000;
const MAX_LINE_SOURCE = 2000;

interface Style {
  bold?: boolean;
  italic?: boolean;
}

function spansOf(tokens: readonly Token[], style: Style): Rich {
  return (tokens as MarkedToken[]).flatMap((token): Rich => {
    switch (token.type) {
      case "codespan":
      case "code":
        return [{ kind: "code", text: token.text }];
      case "strong":
        return spansOf(token.tokens, { ...style, bold: true });
      case "em":
        return spansOf(token.tokens, { ...style, italic: true });
      case "link":
        if (!/^https?:\/\/[^\s|]+$/.test(token.href) || token.href.length > MAX_URL || !URL.canParse(token.href))
          return [{ kind: "text", text: token.raw, ...style }];
        return [{ kind: "link", text: plain(spansOf(token.tokens, {})) || token.href, url: token.href }];
      case "br":
      case "space":
        return [{ kind: "text", text: "\n" }];
      case "list":
        return token.items.flatMap((item) => [{ kind: "text", text: "\n– " }, ...spansOf(item.tokens, style)]);
      case "paragraph":
      case "text":
        if (token.tokens !== undefined) return spansOf(token.tokens, style);
        return [{ kind: "text", text: token.raw.replaceAll("\n", " "), ...style }];
      default:
        return [{ kind: "text", text: token.type === "escape" ? token.text : token.raw, ...style }];
    }
  });
}

function blocksOf(tokens: readonly Token[]): Block[] {
  return (tokens as MarkedToken[]).flatMap((token): Block[] => {
    switch (token.type) {
      case "space":
        return [];
      case "heading":
        return [{ kind: "paragraph", spans: spansOf(token.tokens, { bold: true }) }];
      case "code":
        return [{ kind: "code", code: token.text, language: CPP_FENCE.test(token.lang ?? "") ? "cpp" : "text" }];
      case "list":
        return [{ kind: "list", ordered: token.ordered, items: token.items.map((item) => spansOf(item.tokens, {})) }];
      case "blockquote":
        return blocksOf(token.tokens);
      default:
        return [{ kind: "paragraph", spans: spansOf([token], {}) }];
    }
  });
}

/** Markup that is nested thousands deep overflows the parser's stack, and is then shown as it was written. */
function orAsWritten<T>(parse: () => T, asWritten: T): T {
  try {
    return parse();
  } catch (error) {
    if (error instanceof RangeError) return asWritten;
    throw error;
  }
}

export function markdown(text = ""): Block[] {
  return orAsWritten(() => blocksOf(marked.lexer(text)), [paragraph(text)]);
}

/** Parses text that goes inside a larger paragraph, such as an option or a hint. */
export function inlineMarkdown(text: string): Rich {
  return orAsWritten(() => spansOf(new marked.Lexer(marked.defaults).inlineTokens(text), {}), rich(text));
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
