/** Repairs rows that have too many cells because a separator in their text was not quoted. */
import { commonest, isFilled, type Row } from "./rows.js";
import type { Table } from "./table.js";

interface Repaired {
  rows: Row[];
  warnings: string[];
}

function depthChange(text: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return count(/[([{]|\w<(?![<=])/g) - count(/[)\]}]|(?<!-)>/g);
}

function filledWidth(cells: readonly string[]): number {
  return cells.findLastIndex(isFilled) + 1;
}

/** Joins a cell that opens a bracket with the cells up to the one that closes it. */
function withBracketsWhole(cells: readonly string[], separator: string): string[] {
  const whole: string[] = [];
  let [from, depth] = [0, 0];
  for (const [index, cell] of cells.entries()) {
    depth = Math.max(0, depth + depthChange(cell));
    if (depth > 0) continue;
    whole.push(cells.slice(from, index + 1).join(separator));
    from = index + 1;
  }
  return [...whole, ...cells.slice(from)];
}

/** `pair<int,int>,two values, in order` is a question and an answer. */
function splitOnce(cells: readonly string[], separator: string): string[] {
  const filled = cells.slice(0, filledWidth(cells));
  const whole = withBracketsWhole(filled, separator);
  const [front = "", ...back] = whole.length > 1 ? whole : filled;
  return [front, back.join(separator)];
}

function asTwoColumns(rows: readonly Row[], separator: string): Repaired {
  const isWide = ({ cells }: Row): boolean => filledWidth(cells) > 2;
  const wide = rows.filter(isWide);
  const warning = `Rows with more than one "${separator}" were split once, at the first outside brackets: ${wide.length}, the first on line ${wide[0]?.line ?? 0}. To split elsewhere, put the cell in quotes.`;
  return {
    rows: rows.map((row) => (isWide(row) ? { ...row, cells: splitOnce(row.cells, separator) } : row)),
    warnings: wide.length > 0 ? [warning] : [],
  };
}

/** In `RAII,cleanup, bound to a scope` the second comma is punctuation, as only it has a space after it. */
function isPunctuated({ cells }: Row): boolean {
  const [, second = "", ...rest] = cells.slice(0, filledWidth(cells));
  return !second.startsWith(" ") && rest.length > 0 && rest.every((cell) => /^ \S/.test(cell));
}

/** A row that is still too wide once its brackets are whole gets a fault, since any of its cells may be cut. */
export function withRejoinedRows({ names, rows }: Table, separator: string, picksColumns: boolean): Repaired {
  if (separator === "\t" || separator.length > 1) return { rows, warnings: [] };
  const hasTwo = names
    ? filledWidth(names) <= 2
    : rows.every(isPunctuated) || commonest(rows.flatMap(({ cells }) => (cells.length > 1 ? cells.length : []))) === 2;
  if (hasTwo && !picksColumns) return asTwoColumns(rows, separator);
  const joined = rows.map(({ cells }) => (cells.length > 2 ? withBracketsWhole(cells, separator) : cells));
  const usual = commonest(joined.flatMap(({ length }) => (length > 1 ? length : []))) ?? 2;
  if (!names && !picksColumns && (usual === 2 || (usual === 3 && rows.some(({ cells }) => cells.length === 2))))
    return asTwoColumns(rows, separator);
  const unnamedColumns = names !== undefined && joined.every(({ length }) => length > names.length);
  const width = names === undefined || unnamedColumns ? usual : names.length;
  const mended: number[] = [];
  const repaired = rows.map((row, index): Row => {
    const cells = joined[index] ?? [];
    if (row.cells.length <= width) return row;
    if (cells.length < row.cells.length && cells.length >= width && filledWidth(cells) <= width) {
      mended.push(row.line);
      return { ...row, cells };
    }
    if (filledWidth(row.cells) <= width) return row;
    const fault = `it has ${filledWidth(row.cells)} cells and the table has ${width}; put quotes around a cell that holds "${separator}"`;
    return { ...row, cells: row.cells.slice(0, width), fault };
  });
  const warning = `A "${separator}" between brackets was read as text. Such rows: ${mended.length}, the first on line ${mended[0] ?? 0}.`;
  return { rows: repaired, warnings: mended.length > 0 ? [warning] : [] };
}
