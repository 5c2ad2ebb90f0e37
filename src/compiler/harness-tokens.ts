/** Splits C++ into tokens as the preprocessor does, to find answers that would affect the code around them. */

export interface Token {
  /** `open` is a comment or raw string that never ends. A quote with no partner is a `mark`, to the end of its line. */
  kind: "comment" | "open" | "literal" | "word" | "mark";
  text: string;
  line: number;
}

const SPLICE = /\\[ \t\v\f]*\n/g;
const TOKEN = new RegExp(
  [
    /(?<comment>\/\/[^\n]*|\/\*[^]*?\*\/)/,
    /(?<raw>(?:u8|[uUL])?R"(?<fence>[^\s()\\]{0,16})\([^]*?\)\k<fence>")/,
    /(?<open>(?:\/\*|(?:u8|[uUL])?R"[^\s()\\]{0,16}\()[^]*)/,
    /(?<literal>"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\d(?:'?\w|\.(?!\.))*)/,
    /(?<word>[\p{ID_Continue}$]+)/u,
    /<%|%>|%:|<::(?![:>])|::|<:|:>|["'].*|\S/,
  ]
    .map((part) => part.source)
    .join("|"),
  "gu",
);
/** Clang also skips a NUL and every Unicode space, even one that is spelt as an escape. */
const SPACE = String.raw`[\s\0\x85\u180e]|\\u\w{4}|\\U\w{8}|\\[uN]\{[^{}]*\}`;
const DIRECTIVE_START = String.raw`(?:#|%:|\*/)(?:${SPACE})*`;
const GAP = String.raw`(?:${SPACE}|/\*(?:[^*]|\*(?!/))*\*/)`;
const MACRO_CHANGE = new RegExp(
  String.raw`${DIRECTIVE_START}(?:define|undef)(?=${GAP}+([\p{ID_Start}_$][\p{ID_Continue}$]*))`,
  "gu",
);
const EMBED = new RegExp(String.raw`${DIRECTIVE_START}embed\b`, "u");
const NEVER_MACROS = /^(?:defined|(?:and|or|xor|not)(?:_eq)?|bitand|bitor|compl)$/;
const DIGRAPHS: Record<string, string> = { "<%": "{", "%>": "}", "<:": "[", ":>": "]", "%:": "#" };
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

export function withUnixLines(code: string): string {
  return code.replace(/\r\n?/g, "\n");
}

export function tokensOf(code: string): Token[] {
  const lines = withUnixLines(code);
  let removed = 0;
  const spliced = [...lines.matchAll(SPLICE)].map(
    ({ index, 0: text }) => index - (removed += text.length) + text.length,
  );
  const joined = lines.replace(SPLICE, "");
  const breaks = [...spliced, ...[...joined.matchAll(/\n/g)].map(({ index }) => index + 1)].sort((a, b) => a - b);
  let passed = 0;
  return [...joined.matchAll(TOKEN)].map(({ index, 0: text, groups = {} }) => {
    while ((breaks[passed] ?? Infinity) <= index) passed += 1;
    const named = (["comment", "open", "literal", "word"] as const).find((kind) => groups[kind] !== undefined);
    const kind = named ?? (groups.raw === undefined ? "mark" : "literal");
    return { kind, text: kind === "mark" ? (DIGRAPHS[text] ?? text) : text, line: passed + 1 };
  });
}

/** The macros defined or undefined. Comments and strings are searched too, since a missed one could rewrite the checks. */
export function macrosOf(code: string): string[] {
  const found = withUnixLines(code).replace(SPLICE, "").matchAll(MACRO_CHANGE);
  return [...found].map(([, name = ""]) => name).filter((name) => !NEVER_MACROS.test(name));
}

/** The line of an `#embed`, even in what looks like a comment, since a header's name can hide where a comment starts. */
export function lineOfEmbed(code: string): number | undefined {
  const joined = withUnixLines(code).replace(SPLICE, "");
  const found = EMBED.exec(joined);
  return found ? joined.slice(0, found.index).split("\n").length : undefined;
}

/** Each `#` that starts a line, with the two tokens after it: `pragma` and `once`. */
export function directivesOf(code: string): { name: string; subject: Token | undefined; line: number }[] {
  const tokens = tokensOf(code).filter(({ kind }) => kind !== "comment");
  return tokens.flatMap(({ text, line }, index) =>
    text === "#" && tokens[index - 1]?.line !== line
      ? { name: tokens[index + 1]?.text ?? "", subject: tokens[index + 2], line }
      : [],
  );
}

/** Finds the unmatched brackets, and the tokens outside all brackets, which include the outermost brackets. */
export function nesting(tokens: readonly Token[]): { unmatched: Token[]; outermost: Token[] } {
  const open: Token[] = [];
  const unopened: Token[] = [];
  const outermost: Token[] = [];
  for (const token of tokens) {
    const mark = token.kind === "mark" ? token.text : "";
    if (mark === CLOSERS[open.at(-1)?.text ?? ""]) open.pop();
    else if (Object.values(CLOSERS).includes(mark)) unopened.push(token);
    if (open.length === 0) outermost.push(token);
    if (mark in CLOSERS) open.push(token);
  }
  return { unmatched: [...unopened, ...open], outermost };
}
