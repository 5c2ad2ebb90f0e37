/** Parses a deck's Markdown in linear time. It has no HTML, entities or link definitions: `vector<int>` is text. */
import { createRequire } from "node:module";
import type { default as MarkdownItClass, MarkdownIt, Token } from "markdown-it";

/** Text whose quotes, lists, emphasis and links nest deeper is left as it was written. docs/decks.md states this. */
const MAX_NESTING = 20;
/** Longer text is left as it was written too. Only an article can be as long, since an import limits its cards. */
const MAX_LENGTH = 100_000;
/** A quote's paragraph may go on for so many lines after the first that has no `>`. */
const MAX_UNMARKED_LINES = 20;
const MAX_URL = 1000;

export type Inline =
  | { kind: "text" | "code"; text: string }
  | { kind: "break" }
  | { kind: "strong" | "em"; children: Inline[] }
  | { kind: "link"; url: string; children: Inline[] };

export type MarkdownBlock =
  /** The paragraphs of a list with no blank lines are tight. */
  | { kind: "paragraph"; children: Inline[]; tight?: boolean }
  | { kind: "heading"; level: number; children: Inline[] }
  | { kind: "listing"; code: string; language: string }
  | { kind: "quote"; blocks: MarkdownBlock[] }
  /** Only a numbered list has a start. */
  | { kind: "list"; start?: number; items: MarkdownBlock[][] };

/** A token, with the tokens between it and its closing token. */
interface Branch {
  token: Token;
  inner: Branch[];
  closing?: Token;
}

class TooDeep extends Error {}

/** Makes an inline rule store its source in the last token that it adds, since `handlers[i](x)` is no link. */
function keepSource({ inline: { ruler } }: MarkdownIt, name: string): void {
  ruler.enableOnly(name);
  const [rule] = ruler.getRules("");
  ruler.at(name, (state, silent) => {
    const start = state.pos;
    if (rule?.(state, silent) !== true) return false;
    const last = state.tokens.at(-1);
    if (!silent && last !== undefined) last.content = state.src.slice(start, state.pos);
    return true;
  });
}

/** The library looks through every following line for each quote, even one that ends at once, which is quadratic. */
function limitQuotes(parser: MarkdownIt, spare: MarkdownIt): void {
  spare.block.ruler.enableOnly("blockquote");
  const [rule] = spare.block.ruler.getRules("");
  const limited: NonNullable<typeof rule> = (state, start, end, silent) => {
    const isMarked = (line: number): boolean =>
      state.src[(state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0)] === ">";
    let line = start;
    while (!silent && line < end && isMarked(line)) line++;
    return rule?.(state, start, Math.min(end, line + MAX_UNMARKED_LINES), silent) ?? false;
  };
  parser.block.ruler.at("blockquote", limited, { alt: ["paragraph", "blockquote", "list"] });
}

function createParser(): MarkdownIt {
  // This build is one file with its dependencies in it, and it loads several times faster.
  const Parser = createRequire(import.meta.url)("markdown-it/browser") as typeof MarkdownItClass;
  // The library drops what is nested deeper than its own limit, for which a list and its item are two levels.
  const parser = new Parser("commonmark", { html: false, maxNesting: 2 * (MAX_NESTING + 1) });
  const linkRules = ["link", "image", "autolink"];
  for (const name of linkRules) keepSource(parser, name);
  parser.inline.ruler.enableOnly(["text", "newline", "escape", "backticks", "emphasis", ...linkRules]);
  limitQuotes(parser, new Parser());
  parser.block.ruler.disable("reference");
  parser.validateLink = () => true;
  parser.normalizeLink = parser.normalizeLinkText = (url) => url;
  return parser;
}

let loaded: MarkdownIt | undefined;

/** The library is loaded when the first text is parsed, which most commands of the CLI never do. */
function parser(): MarkdownIt {
  return (loaded ??= createParser());
}

const NESTS = new Set(["blockquote", "li", "strong", "em", "a"]);

function branchesOf(tokens: readonly Token[]): Branch[] {
  const top: Branch[] = [];
  const open: Branch[] = [];
  let depth = 0;
  for (const token of tokens) {
    if (NESTS.has(token.tag)) depth += token.nesting;
    if (depth > MAX_NESTING) throw new TooDeep();
    const parent = token.nesting < 0 ? open.pop() : open.at(-1);
    if (token.nesting < 0 && parent !== undefined) parent.closing = token;
    else {
      const branch = { token, inner: [] };
      (parent?.inner ?? top).push(branch);
      if (token.nesting > 0) open.push(branch);
    }
  }
  return top;
}

function isWebAddress(url: string): boolean {
  return url.length <= MAX_URL && /^https?:\/\/[^\s|]+$/.test(url) && URL.canParse(url);
}

function inlineOf({ token, inner, closing }: Branch): Inline {
  switch (token.type) {
    case "code_inline":
      return { kind: "code", text: token.content };
    case "hardbreak":
      return { kind: "break" };
    case "softbreak":
      return { kind: "text", text: " " };
    case "strong_open":
      return { kind: "strong", children: inlinesOf(inner) };
    case "em_open":
      return { kind: "em", children: inlinesOf(inner) };
    case "link_open": {
      const url = String(token.attrGet("href") ?? "");
      if (isWebAddress(url)) return { kind: "link", url, children: inlinesOf(inner) };
      return { kind: "text", text: closing?.content ?? "" };
    }
    default:
      return { kind: "text", text: token.content };
  }
}

function inlinesOf(branches: readonly Branch[]): Inline[] {
  const inlines: Inline[] = [];
  for (const inline of branches.map(inlineOf)) {
    const last = inlines.at(-1);
    if (inline.kind === "text" && last?.kind === "text") last.text += inline.text;
    else if (inline.kind !== "text" || inline.text !== "") inlines.push(inline);
  }
  return inlines;
}

function childrenOf(inline: Token | undefined): Inline[] {
  return inlinesOf(branchesOf(inline?.children ?? []));
}

function blockOf({ token, inner }: Branch): MarkdownBlock {
  switch (token.type) {
    case "heading_open":
      return { kind: "heading", level: Number(token.tag.slice(1)), children: childrenOf(inner[0]?.token) };
    case "fence":
    case "code_block":
      return { kind: "listing", code: token.content.replace(/\n$/, ""), language: token.info.trim() };
    case "blockquote_open":
      return { kind: "quote", blocks: inner.map(blockOf) };
    case "bullet_list_open":
    case "ordered_list_open": {
      const start = token.tag === "ol" ? Number(token.attrGet("start") ?? 1) : undefined;
      return { kind: "list", start, items: inner.map((item) => item.inner.map(blockOf)) };
    }
    case "hr":
      return { kind: "paragraph", children: [{ kind: "text", text: token.markup }] };
    default:
      return { kind: "paragraph", children: childrenOf(inner[0]?.token), tight: token.hidden };
  }
}

function withinLimits<T>(text: string, parse: () => T, asWritten: T): T {
  if (text.length > MAX_LENGTH) return asWritten;
  try {
    return parse();
  } catch (error) {
    if (error instanceof TooDeep) return asWritten;
    throw error;
  }
}

export function parseMarkdown(text: string): MarkdownBlock[] {
  const asWritten: MarkdownBlock = { kind: "paragraph", children: [{ kind: "text", text }] };
  return withinLimits(text, () => branchesOf(parser().parse(text, {})).map(blockOf), [asWritten]);
}

/** Parses text that goes inside a larger paragraph, so it has no blocks. */
export function parseInlineMarkdown(text: string): Inline[] {
  return withinLimits(text, () => childrenOf(parser().parseInline(text, {})[0]), [{ kind: "text", text }]);
}
