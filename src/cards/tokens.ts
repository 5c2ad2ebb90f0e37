/** A comment that never ends is one token, and it is not dropped. */
const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/;
const WHOLE_COMMENT = /^\/\/|^\/\*[^]*\*\/$/;
const TOKEN = new RegExp(
  [
    COMMENT,
    /(?:u8|[uUL])?(?<!\\)"(?:[^"\\\n]|\\.)*"/,
    /(?:u8|[uUL])?(?<!\\)'(?:[^'\\\n]|\\.)*'/,
    /\d(?:'?\w|\.(?!\.))*/,
    /[\p{L}\p{N}_]+/u,
    /\.\.\.|<=>|->\*|<<=|>>?=?|::|->|\+\+|--|&&|\|\||<<|\.\*|[-+*/%^&|<=!]=/,
    /\S/,
  ]
    .map((part) => part.source)
    .join("|"),
  "gu",
);

/** Drops comments. A `>>` that closes two template argument lists is two tokens, like `> >`, and a shift is one. */
export function cppTokens(code: string): string[] {
  const tokens = (code.match(TOKEN) ?? []).filter((token) => !WHOLE_COMMENT.test(token));
  let openLists = 0;
  return tokens.flatMap((token, index) => {
    if (token === "<") openLists++;
    if (!token.startsWith(">")) return token;
    // A list may have been opened before the blank.
    const closes = openLists > 0 || (token === ">>" && index > 0 && !/^[\w(]/.test(tokens[index + 1] ?? ""));
    if (!closes) return token;
    openLists = Math.max(0, openLists - token.replace("=", "").length);
    return Array.from(token);
  });
}
