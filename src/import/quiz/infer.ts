/** Recognises a quiz by its cells, where no header names the options. */
import { UserError } from "../../common/errors.js";
import type { ImportContext } from "../model.js";
import { asksQuestions, isCategory, likeliestQuestion, MAX_CANDIDATES } from "../text/columns.js";
import { isHeaderWord, isKeyName, rolesOf } from "../text/names.js";
import { isFilled, share } from "../text/rows.js";
import { chosenColumn, nameOfColumn, usedColumns, valuesOf, type Table } from "../text/table.js";
import { markOf } from "./marks.js";
import type { QuizColumns } from "./model.js";

const SAMPLE_ROWS = 500;
const USUAL_OPTIONS = 4;
const MOST = 0.8;

function sampleOf(table: Table): Table {
  return { ...table, rows: table.rows.slice(0, SAMPLE_ROWS) };
}

function holdsLetters(values: readonly string[]): boolean {
  return share(values, (value) => /^[a-e](?:[,; ]{1,2}[a-e])*$/i.test(value)) >= MOST;
}

function holdsNumbers(values: readonly string[], most: number): boolean {
  return share(values, (value) => /^\d(?:[,; ]{1,2}\d)*$/.test(value) && parseInt(value) <= most) >= MOST;
}

function repeatsOneOf(table: Table, key: number, options: readonly number[]): boolean {
  const repeats = (cells: string[]): boolean =>
    isFilled(cells[key]) && options.some((column) => cells[column]?.trim() === cells[key]?.trim());
  return share(table.rows, ({ cells }) => repeats(cells)) >= MOST;
}

/** Finds the column that names the right option by letter or by text. A column of numbers could hold the points. */
export function keyAmong(whole: Table, columns: readonly number[], options: readonly number[]): number | undefined {
  const table = sampleOf(whole);
  const keys = columns.filter((it) => holdsLetters(valuesOf(table, it)) || repeatsOneOf(table, it, options));
  return keys.length === 1 ? keys[0] : undefined;
}

/** A column that is no option would shift every letter, or be offered as an answer. */
function areOnlyOptions(table: Table, options: readonly number[], key: number): boolean {
  const places = valuesOf(table, key).map((value) => "abcde".indexOf(value.slice(-1).toLowerCase()) + 1);
  if (isCategory(valuesOf(table, options[0] ?? 0))) return false;
  return options.length <= USUAL_OPTIONS || options.length === Math.max(...places);
}

/** Returns the columns that `key` picks from, or nothing if it is no key. Refuses a column that only may be one. */
function optionsOfKey(
  table: Table,
  after: readonly number[],
  key: number,
  context: ImportContext,
): number[] | undefined {
  const before = after.filter((column) => column < key);
  const options = before.length > 0 ? before : after.filter((column) => column > key);
  if (options.length < 2) return undefined;
  const values = valuesOf(table, key);
  const isKey = holdsLetters(values) || (options.length > 2 && repeatsOneOf(table, key, options));
  // Small numbers may as well be answers or levels.
  const mayBeKey = holdsNumbers(values, options.length) && (options.length > 2 || table.names === undefined);
  const [first, second] = options.map((column) => isCategory(valuesOf(table, column)));
  const hasTags = options.length === 2 && first === false && second === true && context.key === undefined;
  if (!isKey && (!mayBeKey || hasTags)) return undefined;
  if ((isKey || context.key !== undefined) && areOnlyOptions(table, options, key)) return options;
  throw new UserError(
    `In ${context.fileName}, ${nameOfColumn(table, key)} may say which of several options is right. Name the columns with --front, --back and any --options, or begin the file with a header such as "question,a,b,c,d,correct".`,
  );
}

function hasMarkedOptions(table: Table, front: number, options: readonly number[]): boolean {
  if (options.length > USUAL_OPTIONS + 1 || !asksQuestions(valuesOf(table, front))) return false;
  const mark = markOf(table.rows.map(({ cells }) => options.map((column) => cells[column]?.trim() ?? "")));
  // An answer in bold, with remarks after it, is no quiz.
  return mark !== undefined && mark.name !== "bold";
}

export function inferredQuiz(whole: Table, named: number | undefined, context: ImportContext): QuizColumns | undefined {
  if (context.back !== undefined && context.key === undefined) return undefined;
  const table = sampleOf(whole);
  const { names = [] } = table;
  const namedKey =
    chosenColumn(table, "--back", context.back) ??
    (names.some(isKeyName) ? names.findIndex(isKeyName) : rolesOf(names).back);
  const used = usedColumns(table).filter((it) => it === named || it === namedKey || !isHeaderWord(names[it] ?? ""));
  if (used.length < 4 || used.length > MAX_CANDIDATES) return undefined;
  const front = named ?? likeliestQuestion(table, used);
  if (front === undefined) return undefined;
  const after = used.filter((column) => column > front);
  for (const key of namedKey === undefined ? after.toReversed() : [namedKey]) {
    const options = optionsOfKey(table, after, key, context);
    if (options !== undefined) return { front, options, key };
  }
  return namedKey === undefined && hasMarkedOptions(table, front, after) ? { front, options: after } : undefined;
}
