/** A spreadsheet runs a cell that begins like a formula, and shows it as text after an apostrophe. */

/** cppdrill exported a file with this column, so its cells are Markdown and have their formulas escaped. */
export const OWN_ID_COLUMN = "cppdrill id";

/** A cell's own apostrophes count too, or `'=1` could not be told from an escaped `=1`. */
const FORMULA = /^'*[=+\-@\t\r＝＋－＠]/;

export function escapeFormula(cell: string): string {
  return FORMULA.test(cell) ? `'${cell}` : cell;
}

export function unescapeFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
