/** Parses YAML in linear time, within the limits that docs/decks.md states. */
import { Composer, isAlias, isCollection, isPair, isScalar, Lexer, LineCounter, Parser, YAMLParseError } from "yaml";
import type { CST, Document, Node } from "yaml";
import { UserError } from "../common/errors.js";

/** The format itself needs five levels. The library recurses, and some thousands would overflow its stack. */
const MAX_NESTING = 50;
const MAX_ADDED_BY_ALIASES = 5_000_000;
/** A value counts as this many characters besides its text, so that empty values count too. */
const SIZE_OF_A_VALUE = 10;
const TOO_DEEP = `this is nested more than ${MAX_NESTING} deep; if it is text, put it in quotes`;

export interface ParsedYaml {
  document: Document;
  /** Gives the place of an offset as `file:line`. */
  at: (offset: number) => string;
}

function* tokensOf(text: string, lines: LineCounter, at: ParsedYaml["at"]): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document and the innermost scalar.
    if (parser.stack.length > MAX_NESTING + 2) throw new UserError(`${at(parser.offset)}: ${TOO_DEEP}`);
  }
  yield* parser.end();
}

/** Syntax errors are left in the document. Nesting past the limit throws a `UserError`. */
export function parseYaml(text: string, file: string): ParsedYaml {
  const lines = new LineCounter();
  const at = (offset: number): string => `${file}:${lines.linePos(offset).line}`;
  // The library compares every key with every other, so `valueOf` looks for repeated keys instead.
  const [document, second] = new Composer({ uniqueKeys: false }).compose(tokensOf(text, lines, at), true, text.length);
  if (document === undefined) throw new Error("The YAML library gave no document.");
  if (second !== undefined) {
    const [start, end] = second.range;
    document.errors.push(new YAMLParseError([start, end], "MULTIPLE_DOCS", "a second document begins here"));
  }
  return { document, at };
}

interface Expanded {
  node: unknown;
  size: number;
  depth: number;
}

/**
 * Gives the document as plain data, or throws a `UserError`. Aliases are replaced here first, since the library searches
 * the whole document for each of them.
 */
export function valueOf({ document, at }: ParsedYaml): unknown {
  const anchors = new Map<string, Expanded>();
  let added = 0;
  const errorAt = (node: Node, message: string): UserError => new UserError(`${at(node.range?.[0] ?? 0)}: ${message}`);

  function checkKeys(items: readonly unknown[]): void {
    const seen = new Set<unknown>();
    for (const item of items) {
      const key = isPair(item) ? item.key : undefined;
      if (!isScalar(key)) continue;
      if (seen.has(key.value)) throw errorAt(key, `\`${String(key.value)}\` is given twice; remove one`);
      seen.add(key.value);
    }
  }

  function expand(node: unknown): Expanded {
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (target === undefined)
        throw errorAt(node, `\`*${node.source}\` names no value above it; if this is text, put it in quotes`);
      added += target.size;
      if (added > MAX_ADDED_BY_ALIASES) throw errorAt(node, "aliases repeat over 5 MB of text; use fewer");
      return target;
    }
    if (!isScalar(node) && !isCollection(node)) return { node, size: SIZE_OF_A_VALUE, depth: 0 };
    const whole = { node, size: SIZE_OF_A_VALUE + (isScalar(node) ? (node.source?.length ?? 0) : 0), depth: 0 };
    const include = (part: unknown): unknown => {
      const inner = expand(part);
      whole.size += inner.size;
      whole.depth = Math.max(whole.depth, inner.depth + 1);
      return inner.node;
    };
    if (isCollection(node)) {
      checkKeys(node.items);
      node.items = node.items.map((item) =>
        isPair(item) ? Object.assign(item, { key: include(item.key), value: include(item.value) }) : include(item),
      );
    }
    if (whole.depth > MAX_NESTING) throw errorAt(node, TOO_DEEP);
    if (node.anchor !== undefined) anchors.set(node.anchor, whole);
    return whole;
  }

  expand(document.contents);
  return document.toJS();
}
