/** A spreadsheet runs a cell that begins like a formula, and shows it as text after an apostrophe. */

/** A file with this column is ours: its cells are Markdown, and guarded. */
export const OWN_ID_COLUMN = "cppdrill id";

/** Apostrophes of its own count too, or `'=1` could not be told from a guarded `=1`. */
const FORMULA = /^'*[=+\-@\t\r＝＋－＠]/;

export function guarded(cell: string): string {
  return FORMULA.test(cell) ? `'${cell}` : cell;
}

export function unguarded(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
