/** Tells a comment, such as `# chapter 1, part 2`, from a card, such as `# operator,makes a string`. */
import { shortened } from "../clean.js";
import { commonest, filledCells, type Row } from "./rows.js";

function startsLikeComment({ cells: [first = ""] }: Row): boolean {
  return /^(?:#+ |\/\/ |#[A-Z][a-z]+ )/.test(first) && !first.includes("\n");
}

/** A comment is not laid out as the cards are: it has other cells, or other spaces after its separators. */
function shapeOf(row: Row): string {
  return `${Math.min(filledCells(row), 2)} ${String(row.cells[1]?.startsWith(" "))}`;
}

export function withoutComments(rows: Row[], separator: string): { rows: Row[]; warnings: string[] } {
  if (!rows.some(startsLikeComment)) return { rows, warnings: [] };
  const usual = commonest(rows.filter((row) => !startsLikeComment(row)).map(shapeOf));
  const isComment = (row: Row): boolean => usual !== undefined && startsLikeComment(row) && shapeOf(row) !== usual;
  const shown = ({ line, cells }: Row): string => `line ${line}: ${shortened(cells.join(separator), 60)}`;
  const [comments, kept] = [rows.filter(isComment), rows.filter((row) => !isComment(row))];
  const warnings = comments
    .slice(0, 1)
    .map((row) => `Comments left out: ${comments.length}, the first on ${shown(row)}`);
  const doubtful = kept.find(startsLikeComment);
  if (doubtful !== undefined)
    warnings.push(`This was read as a card, so remove it if it is a comment: ${shown(doubtful)}`);
  return { rows: kept, warnings };
}
