import Papa from "papaparse";
import { UserError } from "../../common/errors.js";
import { checkCount } from "../limits.js";

export interface Row {
  line: number;
  cells: string[];
  /** A row with a fault is skipped, and the fault is listed as the reason. */
  fault?: string;
}

export interface Dialect {
  separator: string;
  recordSeparator: string;
  quotes: boolean;
}

/** Titles and a header are rows too. */
const SPARE_ROWS = 100;

export function isFilled(cell = ""): boolean {
  return cell.trim() !== "";
}

export function filledCells({ cells }: Row): number {
  return cells.filter(isFilled).length;
}

export function share<T>(items: readonly T[], holds: (item: T) => boolean): number {
  return items.filter(holds).length / Math.max(1, items.length);
}

/** Of values that are equally common, the least is returned. */
export function commonest<T extends number | string>(values: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([a, ofA], [b, ofB]) => ofB - ofA || (a < b ? -1 : 1))[0]?.[0];
}

function lineEnds(text: string): number {
  return text.includes("\n") ? text.split("\n").length - 1 : 0;
}

class RowCollector {
  readonly rows: Row[] = [];
  line = 1;

  constructor(private readonly fileName: string) {}

  add(cells: string[], end: string): void {
    const row = { line: this.line, cells };
    this.line += cells.reduce((sum, cell) => sum + lineEnds(cell), lineEnds(end));
    if (filledCells(row) > 0) checkCount(this.fileName, "cards", this.rows.push(row) - SPARE_ROWS);
  }
}

/** A separator of several characters, as Quizlet allows, splits a card once. */
function unquotedRows(text: string, { separator, recordSeparator }: Dialect, fileName: string): Row[] {
  const collector = new RowCollector(fileName);
  for (const record of text.split(recordSeparator)) {
    const [first = "", ...rest] = record.split(separator);
    collector.add(separator.length === 1 ? [first, ...rest] : [first, rest.join(separator)], recordSeparator);
  }
  return collector.rows;
}

function quotedRows(text: string, delimiter: string, fileName: string): { rows: Row[]; errorLine?: number } {
  const collector = new RowCollector(fileName);
  let errorLine: number | undefined;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    fastMode: false,
    step({ data, errors }, parser) {
      if (errors.length === 0) collector.add(data, "\n");
      else {
        errorLine = collector.line;
        parser.abort();
      }
    },
  });
  return { rows: collector.rows, errorLine };
}

/** Detects a space after each separator, as in `a, "b, c"`. */
function isPadded(rows: readonly Row[]): boolean {
  const seconds = rows.flatMap(({ cells }) => cells[1] || []);
  return (
    rows.some(({ cells }) => cells.some((cell) => cell.startsWith(' "'))) &&
    seconds.filter((cell) => cell.startsWith(" ")).length > 0.8 * seconds.length
  );
}

export function rowsOf(text: string, dialect: Dialect, fileName: string): Row[] {
  const { separator, recordSeparator, quotes } = dialect;
  // Only Quizlet and people use other separators, and they quote nothing.
  if (!quotes || separator.length > 1 || separator === '"' || recordSeparator !== "\n")
    return unquotedRows(text, dialect, fileName);
  const tight = quotedRows(`${text}\n`, separator, fileName);
  const { rows, errorLine } = isPadded(tight.rows) ? quotedRows(`${text}\n`, `${separator} `, fileName) : tight;
  if (errorLine === undefined) return rows;
  const lines = text.split("\n").filter(isFilled);
  if (separator === "\t" && lines.every((line) => line.includes("\t"))) return unquotedRows(text, dialect, fileName);
  throw new UserError(
    `${fileName}:${errorLine}: a cell here begins with a quote and does not end with one. Mend it, or add --no-quotes.`,
  );
}
