/** Tells a `"` that is text from one that encloses a cell, where both readings are valid CSV. */
import { commonest, isFilled, type Dialect, type Row } from "./rows.js";

interface Checked {
  rows: Row[];
  warnings: string[];
}

/** Returns the lines of a row as rows of their own, if each has as many cells as the other rows have. */
function swallowedRows(row: Row, lines: readonly string[], separator: string, width: number): Row[] {
  const count = row.cells.join("").split("\n").length;
  const rows = lines
    .slice(row.line - 1, row.line - 1 + count)
    .map((text, offset) => ({ line: row.line + offset, cells: text.split(separator) }))
    .filter(({ cells }) => cells.some(isFilled));
  const isPadded = (cell = ""): boolean => cell.startsWith(" ");
  const isCard = ({ cells }: Row): boolean =>
    cells.length === width &&
    isFilled(cells[0]) &&
    isFilled(cells[1]) &&
    (separator === "\t" || isPadded(cells[1]) === isPadded(rows[0]?.cells[1]));
  return rows.length > 1 && rows.every(isCard) ? rows : [];
}

/** A program that writes tabs quotes either every cell, or only those with a tab, a quote or a line end. */
function needlessQuotes(lines: readonly string[]): string[] {
  const isQuoted = (cell: string): boolean => /^"[^"]+"$/.test(cell) && !/[,;]/.test(cell);
  const isBare = (cell: string): boolean => /^[^"]*$/.test(cell) && /\p{L}/u.test(cell);
  const at = lines.findIndex((line) => line.split("\t").some(isQuoted) && line.split("\t").some(isBare));
  return at < 0
    ? []
    : [`The quotes around a cell were taken off, first on line ${at + 1}. To keep them, add --no-quotes.`];
}

export function withoutStrayQuotes(rows: Row[], text: string, dialect: Dialect): Checked {
  const { separator, recordSeparator, quotes } = dialect;
  if (!quotes || recordSeparator !== "\n" || separator.length > 1 || !text.includes('"')) return { rows, warnings: [] };
  const lines = text.split("\n");
  const isLong = ({ cells }: Row): boolean => cells.some((cell) => cell.includes("\n"));
  const width = commonest(rows.flatMap((row) => (isLong(row) || row.cells.length < 2 ? [] : row.cells.length)));
  const [split, doubtful]: [number[], number[]] = [[], []];
  const checked = rows.flatMap((row) => {
    const apart = isLong(row) ? swallowedRows(row, lines, separator, width ?? row.cells.length) : [];
    if (apart.length === 0) {
      if (separator === "\t" && row.cells.some((cell) => cell.includes("\n") && /\S\t\w/.test(cell)))
        doubtful.push(row.line);
      return [row];
    }
    // Two lines of code may each hold a comma, so there it takes a space inside the quote to decide.
    const isStray = separator === "\t" || row.cells.some((cell) => cell.includes("\n") && /^ \S| $/.test(cell));
    (isStray ? split : doubtful).push(row.line);
    return isStray ? apart : [row];
  });
  const warnings = [
    ...split
      .slice(0, 1)
      .map((line) => `The quote on line ${line} was read as text, since the lines after it are cards.`),
    ...doubtful
      .slice(0, 1)
      .map((line) => `A quote on line ${line} joins several lines into one card. If each is a card, add --no-quotes.`),
  ];
  const tookQuotesOff = separator === "\t" && !rows.some(({ cells }) => cells.some((cell) => /^"[^"]+"$/.test(cell)));
  return { rows: checked, warnings: [...warnings, ...(tookQuotesOff ? needlessQuotes(lines) : [])] };
}
