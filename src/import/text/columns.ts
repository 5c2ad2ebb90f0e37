/** Works out which column of a table holds what, where its rows have no options. */
import { UserError } from "../../common/errors.js";
import type { ImportContext } from "../model.js";
import { isKeyName, rolesOf, type Roles } from "./names.js";
import type { Preamble } from "./preamble.js";
import { isFilled, share } from "./rows.js";
import { chosenColumn, nameOfColumn, usedColumns, valuesOf, widthOf, type Table } from "./table.js";

export interface Columns extends Roles {
  front: number;
  back: number;
  /** These columns have no role. */
  others: number[];
}

/** Only this many columns are examined for what they hold. */
export const MAX_CANDIDATES = 16;
const MIN_ROWS_OF_CATEGORY = 6;

function declared(headers: Preamble["headers"]): Roles {
  const keys = { id: "guid", notetype: "notetype", deck: "deck", tags: "tags" };
  const numbers = Object.entries(keys).map(
    ([role, key]) => [role, parseInt(headers.get(`${key} column`) ?? "") - 1] as const,
  );
  return Object.fromEntries(numbers.filter(([, index]) => index >= 0));
}

/** A column of row numbers or ids is no question. */
export function isCounter(values: readonly string[]): boolean {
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

/** Says why the first two of these columns may not be a question and its answer. */
function doubtAbout(table: Table, columns: readonly number[], hasFront: boolean): string | undefined {
  const [first = [], second = [], ...rest] = columns.map((column) => valuesOf(table, column));
  if (hasFront) return columns.length > 1 ? "no column is named as the answer" : undefined;
  if (rest.length === 0) return undefined;
  if (isCounter(first)) return "its first column holds only numbers";
  if (isCategory(first)) return "its first column repeats a few values, as a category does";
  if (!asksQuestions(first)) return asksQuestions(second) ? "its questions are not in the first column" : undefined;
  if (isCategory(second) && !second.every((value) => /^(?:true|false|yes|no|[tf]?)$/i.test(value)))
    return "its second column repeats a few values, as a category does";
  const full = rest.filter((values) => share(values, isFilled) >= 0.8 && !isCategory(values));
  return full.length > 1 ? "its rows may list options, and none is marked as right" : undefined;
}

export function columnsOf(table: Table, headers: Preamble["headers"], context: ImportContext): Columns {
  const { names = [] } = table;
  const width = widthOf(table);
  const key = names.findIndex(isKeyName);
  const roles = { ...rolesOf(names), ...(key >= 0 && { back: key }), ...declared(headers) };
  const [front, back] = [chosenColumn(table, "--front", context.front), chosenColumn(table, "--back", context.back)];
  const taken = {
    ...roles,
    front: front ?? (back !== undefined && roles.front === back ? roles.back : roles.front),
    back: back ?? (front !== undefined && roles.back === front ? roles.front : roles.back),
  };
  const used = new Set(usedColumns(table));
  const free = [...Array(width).keys()].filter((column) => !Object.values(taken).includes(column));
  // A table need not begin in the first column.
  while (free.length > 2 && !used.has(free[0] ?? 0)) free.shift();
  const candidates = free.filter((column) => used.has(column)).slice(0, MAX_CANDIDATES);
  if (
    headers.size === 0 &&
    taken.back === undefined &&
    (taken.front === undefined || (front ?? context.header) === undefined)
  ) {
    const doubt = doubtAbout(table, candidates, taken.front !== undefined);
    if (doubt !== undefined)
      throw new UserError(
        `It is not clear which columns of ${context.fileName} to use: ${doubt}. Name them with --front and --back, and any options with --options. Or begin the file with a header such as "question,answer" or "question,a,b,c,d,correct".`,
      );
  }
  // In a file of two columns, such as "Answer,Explanation", the first asks and the second answers.
  if (taken.front === undefined && candidates.length === 0 && taken.back !== undefined && taken.extra !== undefined)
    [taken.front, taken.back] = [taken.back, taken.extra];
  if (taken.front === undefined && candidates.length > 1 && taken.back !== undefined) {
    const asking = candidates.find((column) => asksQuestions(valuesOf(table, column)));
    taken.front = asking ?? candidates.find((column) => !isCounter(valuesOf(table, column)));
  }
  const rest = free.filter((column) => column !== taken.front);
  taken.front ??= rest.shift() ?? width;
  taken.back ??= rest.shift() ?? taken.extra ?? width;
  if (
    key >= 0 &&
    back === undefined &&
    valuesOf(table, key).every((value) => /^(?:true|false|yes|no|[01]?)$/i.test(value)) &&
    rolesOf(names).back !== undefined
  )
    throw new UserError(
      `Is the answer in "${nameOfColumn(table, key)}" or in "${nameOfColumn(table, rolesOf(names).back ?? 0)}"? Name the column with --back, or remove the other from ${context.fileName}.`,
    );
  return { ...taken, front: taken.front, back: taken.back, others: rest.filter((column) => used.has(column)) };
}
