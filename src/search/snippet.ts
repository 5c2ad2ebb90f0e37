/** Tells code from a question or an error message. */
import { normalizePunctuation, unfence } from "../common/typing.js";

const FENCED = /```(?:[\w+]*[ \t]*\n)?([^]*?)```/g;
const PRINTED_BY_A_TOOL =
  /^[^"\n]{0,400}?(?:\b(?:error|warning|note)(?: [A-Z]+\d+)?: |undefined reference to|Sanitizer:)/m;
const KEYWORDS =
  /\b(?:auto|bool|case|char|class|const|const(?:expr|eval|init)|delete|double|else|enum|explicit|extern|final|float|friend|inline|int|long|mutable|namespace|new|noexcept|operator|override|private|protected|public|requires|return|short|signed|static|struct|template|throw|typedef|typename|unsigned|using|virtual|void|volatile)\b/g;
/** Code never has three plain words in a row once its keywords are gone, and a sentence nearly always does. */
const SENTENCE = /(?:^|\s)[A-Za-z']+,? [a-z']+,? [A-Za-z']+\b/;

function bare(line: string): string {
  return line
    .replace(/(?<!\\)"(?:[^"\\]|\\.)*"/g, '""')
    .replace(/\/\/.*|\/\*.*?(?:\*\/|$)|^\s*\*(?: .*|\/)/g, "")
    .trim();
}

function isProse(line: string): boolean {
  const text = bare(line);
  return !text.startsWith("#") && SENTENCE.test(text.replace(KEYWORDS, "_").slice(0, 500));
}

function isCode(text: string): boolean {
  const lines = text.split("\n").map(bare).filter(Boolean);
  if (PRINTED_BY_A_TOOL.test(lines.join("\n"))) return false;
  return lines.some((line) => /;$|^[^;{]*[;{].*\}$|^\}$|^#\s*include\s*[<"]/.test(line) && !isProse(line));
}

/** Discord's command box turns line breaks into spaces, which would put the program on its first `#include` line. */
function restoreIncludes(code: string): string {
  return code.includes("\n") ? code : code.replace(/(#\s*include\s*(?:<[^<>]*>|"[^"]*")) +/g, "$1\n");
}

/** Sentences before and after the code are blanked, so that its lines keep their numbers. */
function withoutProse(text: string): string {
  if (text.includes("/*")) return text;
  const lines = text.split("\n");
  const isCodeLine = (line: string): boolean => /[;{}#<(]/.test(bare(line)) && !isProse(line);
  const [first, last] = [lines.findIndex(isCodeLine), lines.findLastIndex(isCodeLine)];
  const isAside = (line: string): boolean => isProse(line) || /[?:]$/.test(bare(line));
  return lines.map((line, index) => ((index < first || index > last) && isAside(line) ? "" : line)).join("\n");
}

/** Returns undefined unless the query holds code. */
export function snippetIn(query: string): string | undefined {
  const text = normalizePunctuation(query);
  const fenced = [...text.matchAll(FENCED)].map(([, inside = ""]) => inside.replace(/^\n+|^cpp +/, "").trimEnd());
  if (fenced.length > 0) return fenced.some(isCode) ? restoreIncludes(fenced.filter(isCode).join("\n")) : undefined;
  const code = restoreIncludes(unfence(text));
  return isCode(code) ? withoutProse(code) : undefined;
}
