/** Finds the code that was typed as ordinary lines, as most code in Anki is. */
import { isBlank, textOfLine, type Line } from "./lines.js";

const MAX_CODE_COLUMNS = 300;
const SURE = [
  /^[^=(<[*&_:+]*[=(<[*&_:+].*;$|^[A-Z]\w* \w+;$/,
  /^(?:return|break|continue|delete|throw|using|int|char|bool|double|float|auto|long)\b.*;$/,
  /^#\s*(?:include\s*[<"]|define \w|ifn?def \w|pragma \w|endif\b|else$)/,
  /^(?:public|private|protected|default|case \S+):$/,
  /^template\s*<.*>$/,
  /^(?:def|class|for|while|if|elif|with) .*[\w)\]]:$(?<=[()[\]=_<>].*)/,
  /[{}]$|^[{}]/,
];
/** Such a line counts as code only before or between lines that surely are code. */
const LIKELY =
  /^(?:\/\/|\/\*|\*\/|\.{3,}$|…$|(?:else|do|try):?$|(?:class|struct|enum|union|namespace|template)\b(?!.*\.$))|^(?=.*[),:]$).*?[\w>]\s?\(./;

type LineKind = "sure" | "likely" | "indented" | "empty" | "prose";

function kindOf(line: Line): LineKind {
  const text = textOfLine(line);
  if (isBlank(line)) return line.language === undefined ? "empty" : "prose";
  if (line.language !== undefined || line.runs.some(({ media }) => media)) return "prose";
  if (line.marker === undefined && line.runs.every((run) => run.code || run.text.trim() === "")) return "sure";
  if (line.marker !== undefined || text.length > MAX_CODE_COLUMNS) return "prose";
  const bare = text
    .replace(/"[^"]*"/g, '""')
    .replace(/(?<=\S)\s*(?:(?<!:)\/\/.*|\/\*(?:(?!\/\*).)*\*\/\s*$)/, "")
    .trim();
  const sentence = !bare.startsWith("//") && /^(?:[-•]|\d+[.)]) |(?<![\p{L},])(?:[\p{L},]+ ){6}|\\[a-z]+\{/u.test(bare);
  if (!sentence && SURE.some((pattern) => pattern.test(bare))) return "sure";
  if (!sentence && (LIKELY.test(bare) || /^\w+(?: \w+)?;$/.test(bare))) return "likely";
  return /^(?: {2}|\t)/.test(text) ? "indented" : "prose";
}

/** Markdown fences that were typed into a field mark code too. */
function withFences(lines: readonly Line[]): Line[] {
  const result = [...lines];
  let opening: { at: number; language: string } | undefined;
  for (const [at, line] of lines.entries()) {
    const language = line.language === undefined ? /^```([\w+#-]*)$/.exec(textOfLine(line).trim())?.[1] : undefined;
    if (language === undefined) continue;
    if (opening === undefined) opening = { at, language };
    else if (language === "" && !lines.slice(opening.at + 1, at).every(isBlank)) {
      for (const [offset, inner] of lines.slice(opening.at, at).entries())
        result[opening.at + offset] = { ...inner, language: opening.language };
      result[opening.at] = result[at] = { runs: [], depth: 0 };
      opening = undefined;
    }
  }
  return result;
}

/** Returns the last line of the block that begins at `first`, and the last line that was examined. */
function extent(lines: readonly Line[], kinds: readonly LineKind[], first: number): { last: number; seen: number } {
  let [last, seen, braces, suite] = [-1, first, 0, false];
  for (let line = lines[seen]; line !== undefined; line = lines[++seen]) {
    const [kind, text] = [kinds[seen], textOfLine(line).trimEnd()];
    if (line.language !== undefined || (kind === "prose" && braces <= 0)) break;
    if (last < 0 && kind === "empty") break;
    if (kind === "sure") {
      braces += text.split("{").length - text.split("}").length;
      suite ||= text.endsWith(":");
    }
    const follows = last >= 0 && ((kind === "likely" && last === seen - 1) || (suite && /^\s{2,}\S/.test(text)));
    if (kind === "sure" || follows) last = seen;
  }
  return { last, seen };
}

export function withCodeBlocks(all: readonly Line[]): Line[] {
  if (all.length < 2) return [...all];
  const lines = withFences(all);
  const kinds = lines.map(kindOf);
  for (let first = 0; first < lines.length; first++) {
    if (kinds[first] !== "sure" && kinds[first] !== "likely") continue;
    const { last, seen } = extent(lines, kinds, first);
    const block = lines.slice(first, Math.max(first, last + 1));
    // Paragraphs that each end in a semicolon or are one piece of inline code are not a listing.
    const joined = block.some((_, at) => at > 0 && kinds[first + at] !== "empty" && kinds[first + at - 1] !== "empty");
    if (joined || (block.length > 2 && block.some((line) => textOfLine(line).trimEnd().endsWith("{"))))
      for (const [offset, line] of block.entries()) lines[first + offset] = { ...line, language: "" };
    first = Math.max(first, seen - 1);
  }
  return lines;
}
