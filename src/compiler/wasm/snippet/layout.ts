/** Makes a translation unit of a snippet that may hold bare statements, with every line left at its own number. */

export const SNIPPET_FILE = "snippet.cpp";

const COMMENT = String.raw`\/\/(?:\\\n|.)*|\/\*[^]*?(?:\*\/|$)`;
const RAW_STRING = String.raw`(?:u8|[uUL])?R"([^\s()]{0,16})\([^]*?(?:\)\1"|$)`;
const QUOTED = String.raw`"(?:\\[^]|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?`;
const DIRECTIVE = String.raw`#(?:\\\n|${COMMENT}|${QUOTED}|.)*`;
const TOKEN = new RegExp(String.raw`${COMMENT}|${RAW_STRING}|${QUOTED}|${DIRECTIVE}|\d[\w.']*|\w+|::|->|\S`, "g");

/** These limits keep the patterns below quick, and the program short, on code that is one endless line. */
const MAX_OUTLINE_LENGTH = 400;
const MAX_INDENT = 120;

interface Token {
  text: string;
  at: number;
}

function tokenise(code: string): Token[] {
  return [...code.matchAll(TOKEN)]
    .map((match) => ({ text: match[0], at: match.index }))
    .filter(({ text }) => !/^\/[/*]/.test(text));
}

const plain = (token: string): string => (/^(\w*"|')/.test(token) ? '""' : token);

/** The tokens, one space apart, without comments, directives and the insides of literals. */
export function plainCode(code: string): string {
  const tokens = tokenise(code).filter(({ text }) => !text.startsWith("#"));
  return tokens.map(({ text }) => plain(text)).join(" ");
}

/** A declaration, a statement or a directive. Its outline is its tokens with every pair of brackets emptied. */
interface Part {
  start: number;
  outline: string;
}

const CONTROL = /^(if|else|for|while|do|switch|try|catch|\{)( |$)/;
const TYPE_DEFINITION = /^(template .* )?(typedef )?(struct|class|union|enum) [^(=]*\{ \}/;
const FUNCTION_HEAD = /^(template |[^=]*\boperator\b|[^=]*\( \))/;

/** Whether the part is complete at its closing brace, with no semicolon to come. */
function endsAtBrace(outline: string, next: string): boolean {
  if (/^[;,{]$/.test(next) && !CONTROL.test(outline)) return false;
  if (CONTROL.test(outline) || /^((inline )?namespace|extern "")/.test(outline)) return true;
  return FUNCTION_HEAD.test(outline) && !TYPE_DEFINITION.test(outline) && !/^[.()]|^->/.test(next);
}

function extend(outline: string, token: string): string {
  const longer = outline === "" ? token : `${outline} ${token}`;
  const half = MAX_OUTLINE_LENGTH / 2;
  return longer.length > MAX_OUTLINE_LENGTH ? longer.slice(0, half) + longer.slice(-half) : longer;
}

function split(code: string): Part[] {
  const tokens = tokenise(code);
  const parts: Part[] = [];
  let open: Part | undefined;
  let depth = 0;
  for (const [index, { text, at }] of tokens.entries()) {
    if (text.startsWith("#")) {
      if (!open) parts.push({ start: at, outline: text.replace(/^#\s*(\w*)[^]*/, "#$1") });
      continue;
    }
    if (!open) parts.push((open = { start: at, outline: "" }));
    if (")]}".includes(text)) depth = Math.max(0, depth - 1);
    if (depth === 0) open.outline = extend(open.outline, plain(text));
    if ("([{".includes(text)) depth += 1;
    if (depth > 0) continue;
    if (text === ";" || (text === "}" && endsAtBrace(open.outline, tokens[index + 1]?.text ?? ""))) open = undefined;
  }
  return parts;
}

const NAME = String.raw`(:: )?\w+( < .* >)?( :: \w+( < .* >)?)?( :: \w+)*`;
const EXPRESSION = new RegExp(
  String.raw`^(\+ \+|- -|[*(!]|\[ \] [({]|${NAME} (\( \) ;|(\( \) )?(\.|->|\[|=|< <|> >|\+|-|[*/%&|^] =)))`,
);
const JUMP = /^(return|throw|delete|new|co_\w+|break|continue|goto)\b/;
const NOT_AN_EXPRESSION =
  /^(static_assert|template|using|namespace|typedef|extern|(const )?auto)\b|\boperator\b|= (default|delete) ;$/;

function isStatement({ outline }: Part): boolean {
  if (CONTROL.test(outline) || JUMP.test(outline)) return true;
  return !NOT_AN_EXPRESSION.test(outline) && !isFunction(outline) && EXPRESSION.test(outline);
}

function isFunction(outline: string): boolean {
  return !CONTROL.test(outline) && /^\S.*\( \).*\{ \}$/.test(outline) && FUNCTION_HEAD.test(outline);
}

/** What cannot stand in a function, or may mean less there: a local class has no templates and no static data. */
function needsFileScope({ outline }: Part): boolean {
  const keyword = /^(#include$|(template|namespace|inline|extern|concept)\b)|^[^=]*\boperator\b|= (default|delete) ;$/;
  const staticMember = /^\w.* \w+ :: \w+ (=|;|\{)/.test(outline) && !/< <|> >|^(using|return)/.test(outline);
  return keyword.test(outline) || staticMember || TYPE_DEFINITION.test(outline) || isFunction(outline);
}

/** The code from `start` to `end`, at the line and column that it had. */
function excerpt(code: string, start: number, end: number): string {
  const lines = code.slice(0, start).split("\n");
  const indent = " ".repeat(Math.min(lines.at(-1)?.length ?? 0, MAX_INDENT));
  return `#line ${lines.length} "${SNIPPET_FILE}"\n${indent}${code.slice(start, end)}\n\n`;
}

function inFunction(code: string, parts: Part[], firstStatement: number): string {
  const bodyStart = parts.slice(0, firstStatement).findLastIndex(needsFileScope) + 1;
  const texts = { outside: "", inside: "" };
  const sides = parts.map((part, index) => (index < bodyStart || needsFileScope(part) ? "outside" : "inside"));
  let start = 0;
  for (const [index, side] of sides.entries()) {
    if (sides[index + 1] === side) continue;
    const end = parts[index + 1]?.start ?? code.length;
    texts[side] += excerpt(code, start, end);
    start = end;
  }
  // `auto`, so that the statements may return whatever they like.
  return `${texts.outside}auto snippet(...) {\n${texts.inside}}\n`;
}

export function hasMain(code: string): boolean {
  return split(code).some(({ outline }) => /\bmain \( \)/.test(outline) && isFunction(outline));
}

/** The ways to read the snippet, the likeliest first. */
export function layouts(code: string): [string, ...string[]] {
  const asWritten = excerpt(code, 0, code.length);
  if (hasMain(code)) return [asWritten];
  const parts = split(code);
  const firstStatement = parts.findIndex(isStatement);
  if (firstStatement >= 0) return [inFunction(code, parts, firstStatement), asWritten];
  const last = parts.at(-1);
  return last && !needsFileScope(last) ? [asWritten, inFunction(code, parts, parts.length)] : [asWritten];
}
