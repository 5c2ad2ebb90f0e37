/** Splits a cell that holds all of a question's options. */
import { share } from "../text/rows.js";

const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/sy;
const LABEL = /(?<![^\s,;|])\(?([a-j]|\d) ?[).:](?=\s)|^\(?([a1])\)/gi;
const SEPARATORS = [/\n/, /(?<!\|)\|(?!\|)/, /;/, /,/];

/** Reads a list or a dictionary as JSON or Python writes it. */
function literalList(cell: string): string[] | undefined {
  if (!/^[[{].*[\]}]$/s.test(cell)) return undefined;
  const items: string[] = [];
  for (let at = 1; at < cell.length - 1;) {
    STRING.lastIndex = at;
    const [string] = STRING.exec(cell) ?? [];
    if (string === undefined && !/[\s,:]/.test(cell.charAt(at))) return undefined;
    if (cell.charAt(at) === ":") items.pop();
    if (string !== undefined) items.push(string.slice(1, -1).replace(/\\(?:u[\da-f]{4}|.)/gis, unescaped));
    at += string?.length ?? 1;
  }
  return items;
}

function unescaped(escape: string): string {
  if (escape.length > 2)
    return String.fromCharCode(Math.max(32, parseInt(escape.slice(2), 16))).replace(/\p{Cc}|\p{Cs}/u, "");
  return escape === "\\n" ? "\n" : escape === "\\t" ? "\t" : escape.slice(1);
}

function isLabel(label: string, index: number): boolean {
  return label.toLowerCase() === "abcdefghij"[index] || label === String(index + 1);
}

/** Splits `a) new b) delete`. The labels must run in order from the start of the cell. */
function labelledList(cell: string): string[] | undefined {
  const labels: RegExpExecArray[] = [];
  for (const match of cell.matchAll(LABEL)) {
    const label = match[1] ?? match[2] ?? "";
    const isSameKind = /\d/.test(label) === /\d/.test(labels[0]?.[0] ?? label);
    if (isSameKind && isLabel(label, labels.length)) labels.push(match);
  }
  if (labels.length < 2 || labels[0]?.index !== 0) return undefined;
  const items = labels.map(({ 0: label, index }, at) => cell.slice(index + label.length, labels[at + 1]?.index).trim());
  // A semicolon that also ends the last option is part of the code.
  const separator = ["|", ",", ";"].find((it) =>
    items.every((item, at) => item.endsWith(it) === at < items.length - 1),
  );
  return items.map((item, at) => (separator !== undefined && at < items.length - 1 ? item.slice(0, -1).trim() : item));
}

/** Returns a function that splits any of these cells, at the separator that most of them have. */
export function listSplitter(cells: readonly string[]): (cell: string) => string[] {
  const filled = cells.filter((cell) => cell !== "");
  const separator = SEPARATORS.find((it) => share(filled, (cell) => it.test(cell)) > 0.5);
  // A space before a cell's opening quote leaves the quotes in the cell.
  const unquoted = (cell: string): string => cell.replace(/^"([^"]*)"$/, "$1");
  return (cell) =>
    literalList(cell) ??
    labelledList(cell) ??
    (separator === undefined ? [cell] : unquoted(cell).split(separator)).map((item) =>
      item.trim().replace(/^[-•] /, ""),
    );
}

/** Takes `A)`, `B)` and so on off options that all have them, since the bot gives its own letters. */
export function withoutLabels(options: readonly string[]): readonly string[] {
  const matches = options.map((option) => /^\(?([a-j]|\d)(?:\) ?| ?[.:] | - )(?=\S)/i.exec(option));
  const isLabelled = matches.every((match, index) => options[index] === "" || isLabel(match?.[1] ?? "", index));
  return isLabelled ? options.map((option, index) => option.slice(matches[index]?.[0].length).trim()) : options;
}
