/** Splits Markdown into lines, and says which are code, so that nothing inside code is taken for a card's structure. */
import { UserError } from "../../common/errors.js";
import { labelOf, type Label } from "./labels.js";

export interface Line {
  number: number;
  text: string;
  /** A line is `taken` once it belongs to a card. */
  kind: "blank" | "text" | "code" | "heading" | "rule" | "taken";
  /** Only a line that is written as a heading has a level, and one with a label is of the kind `text`. */
  level?: number;
  label?: Label;
  /** The line stands inside `<details>`. */
  folded?: boolean;
}

const OPENING_FENCE = /^((?:[^`~]{0,40}[\s>:*\]])?)(`{3,}|~{3,}(?!~))[^`]*$/;
const FENCE_PREFIX = /^[\s>]*$|^\s*(?:[-*+]|\d+[.)]|\(?[a-h][.)])? ?(?:\[[ x]\] )?$|:\** ?$/i;
const RULE = /^ {0,3}(?:(?:- ?){3,}|(?:\* ?){3,}|(?:_ ?){3,}|={3,}|%)$/;
/** Obsidian and Logseq keep a card's schedule and id on such lines. */
const BOOKKEEPING = /^\s*(?:\^[\w-]+|(?:card-[\w-]+|id|collapsed|deck|tags):: .*|(?:TARGET DECK|FILE TAGS)\b.*)$/;
const CODE_SPAN = /(?<!`)(?:``(?:[^`]|`(?!`)){1,500}``|`[^`]{1,500}`)(?!`)/g;

/** Replaces each code span with filler of the same length, so that a search finds only prose. */
export function masked(text: string): string {
  return text.replace(CODE_SPAN, (span) => `\`${"x".repeat(span.length - 2)}\``);
}

export function outsideCode(text: string, change: (prose: string) => string): string {
  return text
    .split(new RegExp(`(${CODE_SPAN.source})`))
    .map((piece, index) => (index % 2 === 0 ? change(piece) : piece))
    .join("");
}

export function indentOf({ text }: Line): number {
  return text.length - text.trimStart().length;
}

export function isContent({ kind }: Line): boolean {
  return kind === "text" || kind === "code";
}

export function withoutBlankEnds(lines: readonly Line[]): Line[] {
  const shows = ({ kind, text }: Line): boolean => kind !== "rule" && text.trim() !== "";
  return lines.slice(Math.max(0, lines.findIndex(shows)), lines.findLastIndex(shows) + 1);
}

/** Returns the index of the first line from `from` on for which `holds` is true, or else the number of lines. */
export function nextIndex(lines: readonly Line[], from: number, holds: (line: Line, at: number) => boolean): number {
  let at = from;
  for (let line = lines[at]; line !== undefined && !holds(line, at); line = lines[at]) at += 1;
  return at;
}

/** Blanks front matter, and a fence around the whole text, as a chat assistant writes it. */
function unwrapped(texts: string[]): string[] {
  const first = texts.findIndex((text) => text.trim() !== "");
  if (/^`{3,}(?:markdown|md)$/.test(texts[first] ?? "")) {
    const last = texts.findLastIndex((text) => /^`{3,}$/.test(text));
    return texts.map((text, at) => (at === first || at === last ? "" : text));
  }
  const end = texts[0] === "---" ? texts.indexOf("---", 1) : -1;
  const isYaml =
    end > 1 && texts.slice(1, end).every((text) => /^(?:[a-z][\w-]*:|[\s-]|$)/.test(text) && !labelOf(text));
  return isYaml ? texts.fill("", 0, end + 1) : texts;
}

/** Returns the text outside HTML comments, and whether one is still open at its end. */
function uncommented(text: string, startsInside: boolean): [string, boolean] {
  const searched = startsInside ? text : masked(text);
  let [kept, at, inside] = ["", 0, startsInside];
  for (;;) {
    const mark = inside ? "-->" : "<!--";
    const found = searched.indexOf(mark, at);
    if (!inside) kept += text.slice(at, found < 0 ? undefined : found);
    if (found < 0) return [kept.trimEnd(), inside];
    [at, inside] = [found + mark.length, !inside];
  }
}

function proseLine(number: number, text: string): Line {
  const level = /^ {0,3}(#{1,6}) +\S/.exec(text)?.[1]?.length;
  const label = labelOf(text);
  const kind = text === "" ? "blank" : RULE.test(text) ? "rule" : level && !label ? "heading" : "text";
  return { number, text, kind, level, label };
}

/** A heading or a rule inside `<details>` is part of the answer. */
function markFolded(lines: readonly Line[]): void {
  let [depth, from] = [0, 0];
  for (const [at, { kind, text }] of lines.entries()) {
    if (kind === "code" || !text.includes("details")) continue;
    if (depth === 0) from = at;
    const opened = depth + (masked(text).match(/<details\b/g)?.length ?? 0);
    depth = Math.max(0, opened - (masked(text).match(/<\/details>/g)?.length ?? 0));
    if (opened === 0 || depth > 0) continue;
    for (const line of lines.slice(from + 1, at + 1)) {
      if (line.kind === "heading" || line.kind === "rule") line.kind = "text";
      line.folded = true;
    }
  }
}

export function linesOf(source: string, fileName: string): Line[] {
  const lines: Line[] = [];
  let open: { marks: string; number: number } | undefined;
  let [inComment, inScript] = [false, false];
  for (const [index, written] of unwrapped(
    source
      .replaceAll("\u00A0", " ")
      .split("\n")
      .map((it) => it.trimEnd()),
  ).entries()) {
    const number = index + 1;
    if (open !== undefined) {
      const bare = written.replace(/^[\s>]+/, "");
      if (bare.startsWith(open.marks) && /^[`~]+$/.test(bare)) open = undefined;
      lines.push({ number, text: written, kind: "code" });
      continue;
    }
    // A page's scripts and styles are no more part of its text than its comments are.
    inScript ||= /^<(?:script|style)\b/.test(written);
    if (inScript) {
      inScript = !/<\/(?:script|style)>/.test(written);
      continue;
    }
    let text: string;
    [text, inComment] = uncommented(written, inComment);
    if ((text === "" && written !== "") || BOOKKEEPING.test(text)) continue;
    const [, prefix = "", marks] = OPENING_FENCE.exec(text) ?? [];
    if (marks === undefined || !FENCE_PREFIX.test(prefix)) lines.push(proseLine(number, text));
    else {
      open = { marks, number };
      // In "A: ```cpp" the label and the fence are two lines.
      const hasLead = /[^\s>]/.test(prefix);
      if (hasLead) lines.push(proseLine(number, prefix.trimEnd()));
      lines.push({ number, text: hasLead ? text.slice(prefix.length) : text, kind: "code" });
    }
  }
  if (open !== undefined)
    throw new UserError(`${fileName}:${open.number}: this block of code is never closed. End it with ${open.marks}.`);
  markFolded(lines);
  return lines;
}
