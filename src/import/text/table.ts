/** Parts a text file's rows into titles, a header and cards. */
import { UserError } from "../../common/errors.js";
import { hasCloze } from "../cloze.js";
import type { Draft, ImportContext } from "../model.js";
import { headerAt, sameName } from "./header.js";
import type { Preamble } from "./preamble.js";
import { filledCells, isFilled, type Row } from "./rows.js";

export interface Table {
  /** The names come from the header, if there is one. */
  names?: string[];
  /** These rows stand above the header. */
  titles: Row[];
  rows: Row[];
}

const MAX_COLUMNS = 1000;

export function widthOf({ names = [], rows }: Table): number {
  return rows.reduce((most, { cells }) => Math.max(most, cells.length), Math.max(2, names.length));
}

export function valuesOf({ rows }: Table, column: number): string[] {
  return rows.map(({ cells }) => cells[column]?.trim() ?? "");
}

export function usedColumns(table: Table): number[] {
  const used = new Set<number>();
  for (const { cells } of table.rows)
    for (const [column, cell] of cells.entries()) if (isFilled(cell)) used.add(column);
  return [...used].sort((a, b) => a - b);
}

export function nameOfColumn({ names }: Table, column: number): string {
  return names?.[column]?.replace(/\s+/g, " ") || `column ${column + 1}`;
}

/** Finds the column that the value of a flag names. */
export function chosenColumn(table: Table, flag: string, value: string | undefined): number | undefined {
  if (value === undefined) return undefined;
  const width = widthOf(table);
  const index = /^\d+$/.test(value) ? Number(value) - 1 : (table.names ?? []).findIndex((it) => sameName(it, value));
  if (index >= 0 && index < width) return index;
  throw new UserError(
    `There is no column "${value}" for ${flag}. Give a name from the header, or a number from 1 to ${width}.`,
  );
}

/** With no header, a title is a lone cell with an empty row below it. */
function hasTitle([first, second]: readonly Row[]): boolean {
  if (!first || !second || filledCells(first) > 1 || second.line <= first.line + 1) return false;
  return !hasCloze(first.cells.join(""));
}

export function tableOf(all: Row[], headers: Preamble["headers"], separator: string, context: ImportContext): Table {
  if (all.some(({ cells }) => cells.length > MAX_COLUMNS))
    throw new UserError(
      `${context.fileName} has a row of over ${MAX_COLUMNS} cells. Name what parts its cards with --record-separator.`,
    );
  // Anki's own files have no header row.
  const fromAnki = headers.has("columns") || headers.has("guid column") || headers.has("notetype column");
  const at = headerAt(all, { ...context, header: context.header ?? (fromAnki ? false : undefined) });
  const header = all[at]?.cells ?? headers.get("columns")?.split(separator, MAX_COLUMNS);
  const names = header?.map((name) => name.trim().replace(/^"(.*)"$/, "$1"));
  if (names === undefined && hasTitle(all)) return { titles: all.slice(0, 1), rows: all.slice(1) };
  // Where sheets were joined, the header comes again.
  const repeatsHeader = ({ cells }: Row): boolean =>
    at >= 0 && cells.length > 2 && cells.every((cell, column) => cell === header?.[column]);
  return { names, titles: all.slice(0, Math.max(0, at)), rows: all.slice(at + 1).filter((row) => !repeatsHeader(row)) };
}

/** The cards of a table, and the columns that were used for each of their parts. */
export interface Sheet {
  drafts: Draft[];
  uses: Record<string, readonly (number | undefined)[]>;
  layout?: string;
}
