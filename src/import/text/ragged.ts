/** Repairs rows that have too many cells because a separator in their text was not quoted. */
import type { Table } from "./columns.js";
import { isFilled, type Row } from "./rows.js";

function isOpen(text: string): boolean {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return count(/[([{]|\w<(?![<=])/g) > count(/[)\]}>]/g);
}

/** `pair<int,int>,two values, in order` is a question and an answer. */
function rejoined({ line, cells }: Row, separator: string): Row {
  const filled = cells.slice(0, cells.findLastIndex(isFilled) + 1);
  const upTo = (end: number): string => filled.slice(0, end).join(separator);
  const end = [1, 2, 3, 4, 5, 6].find((it) => it < filled.length && !isOpen(upTo(it))) ?? 1;
  return { line, cells: [upTo(end), filled.slice(end).join(separator)] };
}

export function withRejoinedRows(table: Table, separator: string): { table: Table; warnings: string[] } {
  const { columns, rows } = table;
  const isWide = ({ cells }: Row): boolean => cells.slice(2).some(isFilled);
  const twoColumns = columns.names
    ? columns.names.slice(2).join("") === ""
    : rows.some(({ cells }) => cells.length === 2);
  const wide = rows.filter(isWide);
  if (separator === "\t" || !twoColumns || columns.front !== 0 || columns.back !== 1 || wide[0] === undefined)
    return { table, warnings: [] };
  const repaired = rows.map((row) => (isWide(row) ? rejoined(row, separator) : row));
  const warning = `Rows with more than one "${separator}" were split once, at the first outside brackets: ${wide.length}, the first on line ${wide[0].line}. To split elsewhere, put the cell in quotes.`;
  return { table: { ...table, columns: { ...columns, others: [] }, rows: repaired }, warnings: [warning] };
}
