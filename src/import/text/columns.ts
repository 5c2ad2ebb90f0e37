/** Works out which column of a table holds what, where its rows have no options. */
import { UserError } from "../../common/errors.js";
import type { ImportContext } from "../model.js";
import { isKeyName, plainName, rolesOf, type Roles } from "./names.js";
import { isFromAnki, type Preamble } from "./preamble.js";
import { isFilled, share } from "./rows.js";
import { chosenColumn, usedColumns, valuesOf, widthOf, type Table } from "./table.js";

export interface Columns extends Roles {
  front: number;
  back: number;
  /** These columns have no role. */
  others: number[];
}

/** Only this many columns are examined for what they hold. */
export const MAX_CANDIDATES = 16;
const MIN_ROWS_OF_CATEGORY = 6;
const MIN_ROWS_TO_COMPARE = 5;
const MAX_RATIO_OF_OPTIONS = 2.5;
/** Such a column is the answer where no other is named so, and it is the first one left. */
const MAY_ANSWER = /^(?:description|details|purpose|summary|output|result|reply)$/;

function declared(headers: Preamble["headers"]): Roles {
  const keys = { id: "guid", notetype: "notetype", deck: "deck", tags: "tags" };
  const numbers = Object.entries(keys).map(
    ([role, key]) => [role, parseInt(headers.get(`${key} column`) ?? "") - 1] as const,
  );
  return Object.fromEntries(numbers.filter(([, index]) => index >= 0));
}

/** A column of row numbers or ids is no question. */
function isCounter(values: readonly string[]): boolean {
  return values.length > 2 && values.slice(1).every((value) => /^(?:q?\d+\.?)$/i.test(value));
}

/** A column that has the same few values over and over names a subject or a level. */
export function isCategory(values: readonly string[]): boolean {
  const filled = values.filter(isFilled);
  const distinct = new Set(filled).size;
  return distinct === 1 ? filled.length > 2 : filled.length >= MIN_ROWS_OF_CATEGORY && distinct <= filled.length / 3;
}

export function asksQuestions(values: readonly string[]): boolean {
  return share(values, (value) => /[?？]|___/.test(value)) >= 0.5;
}

function isYesOrNo(values: readonly string[]): boolean {
  return values.every((value) => /^(?:true|false|yes|no|[tf01]?)$/i.test(value));
}

/** Beside answers in words, numbers under a name such as `right` or `wrong` count a learner's tries. */
export function isTally(table: Table, column: number, back: number | undefined): boolean {
  const areNumbers = (at: number): number => share(valuesOf(table, at), (value) => /^[\d.%]*$/.test(value));
  return back !== undefined && areNumbers(column) === 1 && areNumbers(back) < 0.5;
}

/** Options are about as long as each other, which an answer, a remark and a link are not. */
function hasThreeAlike(columns: readonly (readonly string[])[]): boolean {
  if ((columns[0]?.length ?? 0) < MIN_ROWS_TO_COMPARE) return columns.length > 2;
  const lengths = columns.map((values) => values.reduce((sum, { length }) => sum + length, 0)).sort((a, b) => a - b);
  return lengths.some((length, at) => (lengths[at + 2] ?? Infinity) <= MAX_RATIO_OF_OPTIONS * length);
}

export function likeliestQuestion(table: Table, columns: readonly number[]): number | undefined {
  const possible = columns
    .map((column) => ({ column, values: valuesOf(table, column) }))
    .filter(({ values }) => !isCounter(values) && !isCategory(values) && !values.every((it) => /^\d*$/.test(it)));
  return (possible.find(({ values }) => asksQuestions(values)) ?? possible[0])?.column;
}

/** Says why the first two of these columns may not be a question and its answer. */
function doubtAbout(table: Table, columns: readonly number[], hasFront: boolean): string | undefined {
  const [first = [], second = [], ...rest] = columns.map((column) => valuesOf(table, column));
  const mayAnswer = MAY_ANSWER.test(plainName(table.names?.[columns[0] ?? 0] ?? ""));
  if (hasFront) return columns.length > 1 && !mayAnswer ? "no column is named as the answer" : undefined;
  if (rest.length === 0) return undefined;
  if (isCounter(first)) return "its first column holds only numbers";
  if (isCategory(first)) return "its first column repeats a few values, as a category does";
  if (!asksQuestions(first)) return asksQuestions(second) ? "its questions are not in the first column" : undefined;
  if (isCategory(second) && !isYesOrNo(second)) return "its second column repeats a few values, as a category does";
  const full = rest.filter((values) => share(values, isFilled) >= 0.8 && !isCategory(values));
  return hasThreeAlike([second, ...full]) ? "its rows may list options, and none is marked as right" : undefined;
}

/** Returns the columns that the header, Anki's headers and the flags name. */
function namedRoles(table: Table, headers: Preamble["headers"], context: ImportContext): Roles {
  const { names = [] } = table;
  const roles = { ...rolesOf(names), ...declared(headers) };
  const [front, back] = [chosenColumn(table, "--front", context.front), chosenColumn(table, "--back", context.back)];
  const key = names.findIndex(isKeyName);
  // Beside a column "answer", a column "correct" may hold the true answer, or only say whether that one was right.
  if (key >= 0 && (roles.back === undefined || !(isYesOrNo(valuesOf(table, key)) || isTally(table, key, roles.back))))
    roles.back = key;
  return {
    ...roles,
    front: front ?? (back !== undefined && roles.front === back ? roles.back : roles.front),
    back: back ?? (front !== undefined && roles.back === front ? roles.front : roles.back),
  };
}

export function columnsOf(table: Table, headers: Preamble["headers"], context: ImportContext): Columns {
  const width = widthOf(table);
  const taken = namedRoles(table, headers, context);
  const used = new Set(usedColumns(table));
  const free = [...Array(width).keys()].filter((column) => !Object.values(taken).includes(column));
  // A table need not begin in the first column.
  while (free.length > 2 && !used.has(free[0] ?? 0)) free.shift();
  const candidates = free.filter((column) => used.has(column)).slice(0, MAX_CANDIDATES);
  const isSettled =
    isFromAnki(headers) ||
    taken.back !== undefined ||
    (taken.front !== undefined && (context.front ?? context.header) !== undefined);
  const doubt = isSettled ? undefined : doubtAbout(table, candidates, taken.front !== undefined);
  if (doubt !== undefined)
    throw new UserError(
      `It is not clear which columns of ${context.fileName} to use: ${doubt}. Name them with --front and --back, and any options with --options. Or begin the file with a header such as "question,answer" or "question,a,b,c,d,correct".`,
    );
  if (taken.front === undefined && taken.back !== undefined) {
    // In a file of two columns, such as "Answer,Explanation", the first asks and the second answers.
    if (candidates.length === 0 && taken.extra !== undefined) [taken.front, taken.back] = [taken.back, taken.extra];
    else if (candidates.length > 1) taken.front = likeliestQuestion(table, candidates);
  }
  const rest = free.filter((column) => column !== taken.front);
  taken.front ??= rest.shift() ?? width;
  taken.back ??= rest.shift() ?? taken.extra ?? width;
  return { ...taken, front: taken.front, back: taken.back, others: rest.filter((column) => used.has(column)) };
}
