/** Decides whether a text file has a header, and which row it is. */
import { UserError } from "../../common/errors.js";
import { shortened } from "../clean.js";
import type { ImportContext, ImportOptions } from "../model.js";
import { listKindOf, seriesIn } from "../quiz/series.js";
import { isHeaderWord, isKeyName, namesSide, plainName, rolesOf } from "./names.js";
import { filledCells, isFilled, share, type Row } from "./rows.js";

const MAX_TITLE_ROWS = 10;
const SAMPLE_ROWS = 200;

export function sameName(one: string, other: string): boolean {
  const keyOf = (name: string): string => name.trim().toLowerCase();
  return keyOf(one) === keyOf(other) || (plainName(one) !== "" && plainName(one) === plainName(other));
}

function namesOptions(cells: readonly string[]): boolean {
  const hasSide = rolesOf(cells).front !== undefined || cells.some(isKeyName);
  if (hasSide && cells.some((cell) => listKindOf(cell) !== undefined)) return true;
  // A question's options may well be 1, 2, 3 or "Option 1", "Option 2".
  const hasNoQuestion = cells.every((cell) => plainName(cell) !== "" || !isFilled(cell));
  return seriesIn(cells).some(({ stem, columns }) => {
    const isLettered = stem === "" && columns.length > 2 && !/\d/.test(cells[columns[0] ?? 0] ?? "");
    return hasSide || (hasNoQuestion && (isLettered ? cells.every((it) => it.length < 20) : stem !== ""));
  });
}

export function isHeader({ cells }: Row): boolean {
  const { front, back, extra } = rolesOf(cells);
  return (front !== undefined && ((back ?? extra) !== undefined || cells.some(isKeyName))) || namesOptions(cells);
}

/** Returns -1 for a file with no header. */
export function headerAt(rows: readonly Row[], { header, front, back, options = [] }: ImportOptions): number {
  if (header === false) return -1;
  const top = rows.slice(0, MAX_TITLE_ROWS);
  const wanted = [front, back, ...options].flatMap((name) => (name === undefined || /^\d+$/.test(name) ? [] : name));
  const hasWanted = ({ cells }: Row): boolean =>
    wanted.length > 0 && wanted.every((name) => cells.some((cell) => sameName(cell, name)));
  const known = top.findIndex((row) => hasWanted(row) || isHeader(row));
  const firstWide = top.findIndex((row) => filledCells(row) > 1);
  const found = top[known]?.cells ?? [];
  // Further down, "question,answer" is a card like any other.
  const belowTitle = known === firstWide + 1 && found.every((cell) => cell.trim().length !== 1);
  const isQuiz = rolesOf(found).front !== undefined && namesOptions(found);
  if (known >= 0 && (known <= firstWide || belowTitle || isQuiz)) return known;
  const cells = top[firstWide]?.cells.filter(isFilled) ?? [];
  const roles = Object.keys(rolesOf(cells)).length;
  const namesSeveral =
    cells.length > 2 && (roles > 1 || (cells.some(namesSide) && cells.filter(isHeaderWord).length > 1));
  const onlyNames = cells.every(isHeaderWord) && !cells.every((cell) => cell.trim().length === 1);
  return header === true || wanted.length > 0 || namesSeveral || onlyNames ? firstWide : -1;
}

function looksLikeName(cell: string): boolean {
  return /^\p{L}[\p{L}\p{M}\d _-]{0,30}$/u.test(cell.trim()) && cell.trim().split(" ").length <= 3;
}

/** Questions, numbers and sentences are unlike the name above them. */
function differsFromName(values: readonly string[]): boolean {
  const kinds = [/[?？]$/, /^[\d.-]+$/, /^(?:\S{1,40} ){4}/];
  return values.length >= 3 && kinds.some((kind) => share(values, (value) => kind.test(value.trim())) >= 0.8);
}

/** `Idiom,Definition` begins no card, but `front,first element` does. */
function isLikelyHeader(cells: readonly string[], sample: readonly Row[], differing: number): boolean {
  const isWord = (cell: string): boolean => !cell.trim().includes(" ");
  if (!cells.some(namesSide)) return differing > 1 && cells.every(isWord);
  const listsSuchWords = sample.some((row) => namesSide(row.cells[0] ?? ""));
  return !listsSuchWords && cells.every((cell) => isWord(cell) || /^\s*\p{Lu}/u.test(cell));
}

/** Leaves out a first row that is likely a header with unknown names, and warns of one that may be a header. */
export function withoutUnknownHeader(rows: Row[], { fileName }: ImportContext): { rows: Row[]; warnings: string[] } {
  const [first, ...sample] = rows.slice(0, SAMPLE_ROWS);
  const cells = first?.cells.filter(isFilled) ?? [];
  if (first === undefined || sample.length === 0 || cells.length < 2 || !cells.every(looksLikeName))
    return { rows, warnings: [] };
  const differing = first.cells.filter((_, column) => differsFromName(sample.map((row) => row.cells[column] ?? "")));
  const shown = shortened(cells.join(", "), 80);
  if (!isLikelyHeader(cells, sample, differing.length)) {
    const mayBeHeader = differing.length > 0 || cells.some((cell) => cell.length > 2 && isHeaderWord(cell));
    const warning = `The first row, "${shown}", was read as a card. If it names the columns, add --header.`;
    return { rows, warnings: mayBeHeader ? [warning] : [] };
  }
  // Of more than two columns, the names may say that the second is not the answer.
  if (cells.length > 2 && rolesOf(cells).back !== 1)
    throw new UserError(
      `${fileName}:${first.line}: is "${shown}" a header or a card? Add --header or --no-header, or begin the file with a row that names its columns "question" and "answer".`,
    );
  const warning = `The first row, "${shown}", was left out as a header. If it is a card, add --no-header.`;
  return { rows: rows.slice(1), warnings: [warning] };
}
