import { readFileSync, statSync } from "node:fs";
import { isMap, isNode, isScalar, visit, type Document, type YAMLError } from "yaml";
import type { z } from "zod";
import { KINDS } from "../cards/card.js";
import type { Path, RuleViolation } from "../cards/rules.js";
import { messageOf, UserError } from "../common/errors.js";
import { decodeText } from "../common/text-file.js";
import { located, type DeckError } from "./model.js";
import { parseYaml, valueOf, type ParsedYaml } from "./yaml-document.js";

const MAX_FILE_BYTES = 5_000_000;
/** Under any other key, `42`, `1.50` and `true` are the text that was written: `output: 007` must keep its zeros. */
const NON_TEXT_KEYS = new Set(
  ["level", "order", "imported", "gcc", "clang"].concat(...Object.values(KINDS).map((kind) => kind.nonTextFields)),
);
const DIRECTIVE = /^(?:include|define|undef|pragma|if|ifdef|ifndef|elif|else|endif|error)\b/;

export type ReadFile = (file: string) => Buffer;

type YamlFile<T> = { value: T; locate: (path: Path) => string } | { errors: DeckError[] };

function keepScalarsAsWritten(document: Document): void {
  visit(document, {
    Pair: (_, { key, value }) => {
      if (!isScalar(key) || !NON_TEXT_KEYS.has(String(key.value))) return undefined;
      if (isScalar(value) && typeof value.value === "string" && /^(?:\d+|true|false)$/.test(value.value))
        value.value = JSON.parse(value.value);
      return visit.SKIP;
    },
    Scalar: (_, scalar) => {
      if (typeof scalar.value !== "string") scalar.value = scalar.source;
    },
  });
}

/** Finds unquoted C++ that is valid YAML and would lose a word: `&x is const`, `!done`, `use #include`. */
function droppedWords(document: Document): { offset: number; word: string }[] {
  const aliases = new Set<string>();
  visit(document, { Alias: (_, alias) => void aliases.add(alias.source) });
  const found: { offset: number; word: string }[] = [];
  visit(document, {
    Scalar: (_, { anchor, tag, comment, type, range }) => {
      const directive = type === "PLAIN" ? DIRECTIVE.exec(comment ?? "")?.[0] : undefined;
      const offset = range?.[0] ?? 0;
      if (anchor !== undefined && !aliases.has(anchor)) found.push({ offset, word: `&${anchor}` });
      if (tag?.startsWith("!")) found.push({ offset, word: tag });
      if (directive !== undefined) found.push({ offset, word: `#${directive}` });
    },
  });
  return found;
}

function describeSyntaxError(text: string, { code, message, pos }: YAMLError): string {
  if (text.startsWith("```")) return "remove the ``` lines around the file";
  const line = text.slice(text.lastIndexOf("\n", pos[0]) + 1).split("\n", 1)[0] ?? "";
  if (line.includes("\u00A0")) return "this line has a no-break space; retype it as a plain one";
  const quotable = ["BLOCK_AS_IMPLICIT_KEY", "BAD_SCALAR_START", "UNEXPECTED_TOKEN"].includes(code);
  return `not valid YAML: ${message}${quotable ? "; if this is text, put it in quotes" : ""}`;
}

function offsetOf(document: Document, path: Path): number {
  if (path.length === 0) return 0;
  const parent: unknown = document.getIn(path.slice(0, -1), true);
  const node: unknown = isMap(parent)
    ? parent.items.find((pair) => isScalar(pair.key) && pair.key.value === path.at(-1))?.key
    : document.getIn(path, true);
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, path.slice(0, -1));
}

function describeIssue(issue: z.core.$ZodIssue): RuleViolation {
  const path = issue.path.filter((key) => typeof key !== "symbol");
  const field = path.findLast((key) => typeof key === "string");
  if (issue.code === "unrecognized_keys") {
    return { path: [...path, ...issue.keys.slice(0, 1)], message: `unknown field \`${issue.keys.join("`, `")}\`` };
  }
  if (field === undefined) return { path, message: "the file must hold fields, such as `title:`" };
  if (issue.code === "invalid_type" && issue.input === undefined) return { path, message: `\`${field}\` is missing` };
  const advice = issue.code === "invalid_type" && issue.expected === "string" ? "; put the text in quotes" : "";
  return { path, message: `\`${field}\`: ${issue.message.replace(/^Invalid input: /, "")}${advice}` };
}

function checkSize(file: string, bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new UserError(`${file}:1: the file is over 5 MB; split the topic`);
}

function fromDisk(file: string): Buffer {
  checkSize(file, statSync(file).size);
  return readFileSync(file);
}

/** A parsed document takes many times the memory of its text, so the file is parsed again when a line is asked for. */
function locator(text: string, file: string): (path: Path) => string {
  let parsed: ParsedYaml | undefined;
  return (path) => {
    parsed ??= parseYaml(text, file);
    return parsed.at(offsetOf(parsed.document, path));
  };
}

/** Reads one YAML file against a schema. Every error names its line. */
export function readYamlFile<T>(file: string, schema: z.ZodType<T>, readFile: ReadFile = fromDisk): YamlFile<T> {
  try {
    const bytes = readFile(file);
    checkSize(file, bytes.length);
    const text = decodeText(bytes, file, { relevantPart: (it) => it.replace(/^#.*$/gm, "") });
    const yaml = parseYaml(text, file);
    const { document, at } = yaml;
    const locate = locator(text, file);
    // Later syntax errors mostly follow from the first.
    const [error] = document.errors;
    if (error) return { errors: [{ where: at(error.pos[0]), message: describeSyntaxError(text, error) }] };
    const errors = droppedWords(document).map(({ offset, word }) => ({
      where: at(offset),
      message: `YAML would drop \`${word}\` from this text; put the text in quotes`,
    }));
    if (errors.length > 0) return { errors };
    keepScalarsAsWritten(document);
    const parsed = schema.safeParse(valueOf(yaml), { reportInput: true });
    if (parsed.success) return { value: parsed.data, locate };
    return { errors: located(parsed.error.issues.map(describeIssue), locate) };
  } catch (error) {
    const [, line = "1", message = messageOf(error)] = /^:(\d+): (.*)$/s.exec(messageOf(error).replace(file, "")) ?? [];
    return { errors: [{ where: `${file}:${line}`, message }] };
  }
}
