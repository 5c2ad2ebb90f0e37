/** Works out which column of a text file holds what. */
import { UserError } from "../../common/errors.js";
import { OWN_ID_COLUMN } from "../../common/formulas.js";
import { slug } from "../../decks/folders.js";
import type { ImportContext, ImportOptions } from "../model.js";
import type { Preamble } from "./preamble.js";
import { filledCells, isFilled, type Row } from "./rows.js";

const NAMES = {
  front:
    "question questions front prompt term terms q word text side-1 front-side frage vorderseite begriff recto terme pregunta anverso pergunta frente domanda vraag otazka pytanie вопрос термин 问题 正面 質問 問題 表面 질문",
  back: "answer answers back definition definitions a meaning translation response side-2 back-side antwort ruckseite verso reponse respuesta reverso resposta risposta antwoord odpoved odpowiedz ответ определение 答案 背面 答え 解答 裏面 답",
  extra: "explanation extra back-extra",
  hint: "hint",
  id: `guid id ${slug(OWN_ID_COLUMN, Infinity)}`,
  deck: "deck topic",
  notetype: "notetype note-type",
  tags: "tags",
};

type Role = keyof typeof NAMES;

export interface Columns extends Partial<Record<Role, number>> {
  front: number;
  back: number;
  /** These columns have no role. */
  others: number[];
  /** The names come from the header, if there is one. */
  names?: string[];
}

export interface Table {
  columns: Columns;
  /** These rows stand above the header. */
  titles: Row[];
  rows: Row[];
}

const ROLES = new Map(
  Object.entries(NAMES).flatMap(([role, names]) => names.split(" ").map((name) => [name, role as Role])),
);
const MAX_TITLE_ROWS = 10;
const MAX_COLUMNS = 1000;

function keyOf(name: string): string {
  return name.length > 60 ? name : slug(name, Infinity) || name.trim().toLowerCase();
}

function rolesOf(names: readonly string[]): Partial<Record<Role, number>> {
  const roleOf = (name: string): Role | undefined =>
    /^[\p{L}\p{M}\d\s_:-]+$/u.test(name) ? ROLES.get(keyOf(name)) : undefined;
  const named = names.map((name, index) => [roleOf(name), index] as const);
  return Object.fromEntries(named.reverse().flatMap(([role, index]) => (role === undefined ? [] : [[role, index]])));
}

export function isHeader({ cells }: Row): boolean {
  const { front, back, extra } = rolesOf(cells);
  return front !== undefined && (back ?? extra) !== undefined;
}

function headerAt(rows: readonly Row[], { header, front, back }: ImportOptions): number {
  if (header === false) return -1;
  const top = rows.slice(0, MAX_TITLE_ROWS);
  const wanted = [front, back].flatMap((name) => (name === undefined || /^\d+$/.test(name) ? [] : keyOf(name)));
  const hasWanted = ({ cells }: Row): boolean =>
    wanted.length > 0 && wanted.every((name) => cells.map(keyOf).includes(name));
  const known = top.findIndex((row) => hasWanted(row) || isHeader(row));
  const firstWide = top.findIndex((row) => filledCells(row) > 1);
  // Further down, "question,answer" is a card like any other.
  const belowTitle = known === firstWide + 1 && top[known]?.cells.every((cell) => cell.trim().length !== 1) === true;
  if (known >= 0 && (known <= firstWide || belowTitle)) return known;
  const cells = top[firstWide]?.cells ?? [];
  const namesSeveralRoles = Object.keys(rolesOf(cells)).length > 1 && cells.length > 2;
  return header === true || wanted.length > 0 || namesSeveralRoles ? firstWide : -1;
}

function chosen(flag: string, value: string | undefined, names: readonly string[], width: number): number | undefined {
  if (value === undefined) return undefined;
  const index = /^\d+$/.test(value) ? Number(value) - 1 : names.map(keyOf).indexOf(keyOf(value));
  if (index >= 0 && index < width) return index;
  throw new UserError(
    `There is no column "${value}" for ${flag}. Give a name from the header, or a number from 1 to ${width}.`,
  );
}

function declared(headers: ReadonlyMap<string, string>): Partial<Record<Role, number>> {
  const keys = { id: "guid", notetype: "notetype", deck: "deck", tags: "tags" };
  const numbers = Object.entries(keys).map(
    ([role, key]) => [role, parseInt(headers.get(`${key} column`) ?? "") - 1] as const,
  );
  return Object.fromEntries(numbers.filter(([, index]) => index >= 0));
}

/** A column of row numbers or ids is no question. */
function isCounter(rows: readonly Row[], column: number): boolean {
  return rows.length > 2 && rows.slice(1).every(({ cells }) => /^\s*\d+\s*$/.test(cells[column] ?? ""));
}

export function tableOf(all: Row[], headers: Preamble["headers"], separator: string, context: ImportContext): Table {
  // Anki's own files have no header row.
  const fromAnki = headers.has("columns") || headers.has("guid column") || headers.has("notetype column");
  const at = headerAt(all, { ...context, header: context.header ?? (fromAnki ? false : undefined) });
  const header = all[at]?.cells ?? headers.get("columns")?.split(separator);
  const names = header?.map((name) => name.trim().replace(/^"(.*)"$/, "$1"));
  const rows = all.slice(at + 1);
  const width = all.reduce((most, { cells }) => Math.max(most, cells.length), 2);
  if (width > MAX_COLUMNS)
    throw new UserError(
      `${context.fileName} has a row of over ${MAX_COLUMNS} cells. Name what parts its cards with --record-separator.`,
    );
  const roles = { ...rolesOf(names ?? []), ...declared(headers) };
  const front = chosen("--front", context.front, names ?? [], width);
  const back = chosen("--back", context.back, names ?? [], width);
  if (front !== undefined && front === back) throw new UserError("--front and --back must be different columns.");
  const taken = {
    ...roles,
    front: front ?? (roles.front === back ? roles.back : roles.front),
    back: back ?? (roles.back === front ? roles.front : roles.back),
  };
  const used = (column: number): boolean => rows.some(({ cells }) => isFilled(cells[column]));
  const free = [...Array(width).keys()].filter((column) => !Object.values(taken).includes(column));
  // A table need not begin in the first column.
  while (free.length > 2 && !used(free[0] ?? 0)) free.shift();
  if (taken.front === undefined && headers.size === 0 && free.filter(used).length > 2 && isCounter(rows, free[0] ?? 0))
    throw new UserError(
      `The first column of ${context.fileName} holds only numbers. Name the columns with --front and --back, and add --header if the first row names them.`,
    );
  taken.front ??= free.shift() ?? width;
  taken.back ??= free.shift() ?? taken.extra ?? width;
  const columns = { ...taken, front: taken.front, back: taken.back, others: free.filter(used), names };
  return { columns, titles: all.slice(0, Math.max(0, at)), rows };
}
