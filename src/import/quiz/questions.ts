/** Reads the options of each row of a quiz, and which of them are right. */
import { UserError } from "../../common/errors.js";
import { shortened } from "../clean.js";
import type { ImportContext, KeyStyle } from "../model.js";
import { trimmed } from "../text/cells.js";
import { commonest, share, type Row } from "../text/rows.js";
import { nameOfColumn, valuesOf, type Table } from "../text/table.js";
import { KEY_DESCRIPTIONS, keyStyleOf, rightOptions } from "./answer-key.js";
import { MAX_LETTERS, type Choice } from "./choice.js";
import { isMarked, markOf, verdictOf, withoutMark } from "./marks.js";
import type { QuizColumns } from "./model.js";
import { listSplitter, withoutLabels } from "./option-list.js";

/** The texts of its choices are cells, not yet Markdown. */
export interface Question extends Row {
  choices: Choice[];
}

export interface Questions {
  questions: Question[];
  /** Says how the right option is named. */
  namedBy?: string;
}

/** Only a comma or a semicolon may also stand inside an option. */
const CLEARLY_PARTED = /[\n|]|^[[{]|^\(?[a1] ?[).:]/i;
const LOOKS_LIKE_KEY = /^(?:option ?)?[a-j\d](?:[,; ]{1,2}[a-j\d])*[.)]?$/i;

function cellOf({ cells }: Row, column: number | undefined): string {
  return trimmed(cells[column ?? -1]);
}

/** Each row gets the options in the columns, or in the one column's cell. */
function withOptions(table: Table, columns: readonly number[], isList = columns.length === 1): Question[] {
  const split = isList ? listSplitter(valuesOf(table, columns[0] ?? 0)) : undefined;
  const lists = table.rows.map((row) => {
    const cells = columns.map((column) => cellOf(row, column));
    // One option past the limit is enough for the card to be skipped.
    return (split?.(cells.join("")) ?? cells).slice(0, MAX_LETTERS + 1);
  });
  const usual = commonest(lists.map(({ length }) => length)) ?? 0;
  return table.rows.map((row, index) => {
    const texts = lists[index] ?? [];
    const choices = texts.map((text) => ({ text, correct: false }));
    const mayBeCut = isList && texts.length > usual && !CLEARLY_PARTED.test(cellOf(row, columns[0]));
    const fault = mayBeCut ? `its options may be cut at a comma or a semicolon; put "|" between them` : undefined;
    return { ...row, choices, fault: row.fault ?? fault };
  });
}

function textsOf({ choices }: Question): string[] {
  return choices.map(({ text }) => text);
}

function decided(question: Question, texts: readonly string[], isRight: (index: number) => boolean): Question {
  return { ...question, choices: withoutLabels(texts).map((text, index) => ({ text, correct: isRight(index) })) };
}

/** `0,1,0,0` and `false,true` say of each option whether it is right. */
function maskOf(key: string, options: number): boolean[] | undefined {
  const verdicts = key
    .replace(/^\[|\]$/g, "")
    .split(/^[01]{3,}$/.test(key) ? "" : /[,;|]/, options + 1)
    .map((it) => verdictOf(it.trim()));
  return verdicts.length === options && options > 2 && !verdicts.includes(undefined)
    ? verdicts.map(Boolean)
    : undefined;
}

function byKey(table: Table, all: Question[], quiz: QuizColumns, context: ImportContext): Questions | undefined {
  const keyed = (question: Question): { line: number; key: string; options: readonly string[] } => {
    const [key, texts] = [cellOf(question, quiz.key), textsOf(question)];
    return { line: question.line, key, options: texts.includes(key) ? texts : withoutLabels(texts) };
  };
  const sound = all.filter(({ fault }) => fault === undefined).map(keyed);
  const rows = sound.filter(({ key, options }) => key !== "" && options.some(Boolean));
  if (context.key === undefined && share(rows, ({ key, options }) => maskOf(key, options.length) !== undefined) > 0.8) {
    const masked = (it: Question): Question =>
      decided(it, textsOf(it), (index) => maskOf(cellOf(it, quiz.key), it.choices.length)?.[index] === true);
    return { questions: all.map(masked), namedBy: "true or false" };
  }
  const style: KeyStyle | undefined = context.key ?? keyStyleOf(rows, context.fileName, quiz.ruledOut);
  if (style === undefined) {
    if (rows.length > 0 && share(rows, ({ key }) => LOOKS_LIKE_KEY.test(key)) >= 0.5)
      throw new UserError(
        `In ${context.fileName}, "${nameOfColumn(table, quiz.key ?? 0)}" names options that the rows do not have. Name the columns with --options and --back, or write each right answer as a letter.`,
      );
    return undefined;
  }
  const questions = all.map((question): Question => {
    const row = keyed(question);
    const isLabel = style !== "text" && LOOKS_LIKE_KEY.test(row.key);
    // A row with no options is a plain question.
    if (!row.options.some(Boolean) && !isLabel) return decided(question, [row.key], () => true);
    const found = rightOptions(row, style);
    const right = found.length > 0 || isLabel ? found : rightOptions(row, "text");
    const fault =
      row.key !== "" && right.length === 0
        ? `its answer, "${shortened(row.key, 40)}", is none of its options`
        : undefined;
    return { ...decided(question, row.options, (index) => right.includes(index)), fault: question.fault ?? fault };
  });
  return { questions, namedBy: KEY_DESCRIPTIONS[style] };
}

function byMark(all: Question[], { fileName }: ImportContext): Questions {
  const mark = markOf(all.map(textsOf).filter((texts) => texts.some(Boolean)));
  if (mark === undefined)
    throw new UserError(
      `${fileName} has options, and nothing says which is right. Name the column that does with --back (if that is one of the options, it is always the right one), or add a column "correct" with each right option's letter.`,
    );
  const questions = all.map((question) => {
    const texts = textsOf(question);
    const marked = texts.filter((text) => isMarked(text, mark));
    const mayBeCode = mark.mayBeCode === true && marked.length > 1 && !marked.every((text) => /^. | .$/.test(text));
    const fault = mayBeCode
      ? `several options have ${mark.name}, which may be code; put a space after each that is a mark`
      : undefined;
    const bare = texts.map((text) => withoutMark(text, mark));
    return { ...decided(question, bare, (at) => isMarked(texts[at] ?? "", mark)), fault: question.fault ?? fault };
  });
  return { questions, namedBy: mark.name };
}

function byVerdicts(all: Question[], verdicts: readonly number[]): Question[] {
  return all.map((question) => {
    const found = verdicts.map((column) => verdictOf(cellOf(question, column)));
    const fault = found.includes(undefined) ? "a cell that should say true or false says neither" : undefined;
    return { ...decided(question, textsOf(question), (at) => found[at] === true), fault: question.fault ?? fault };
  });
}

/** Joins the rows of one question, which either repeat it or leave it empty. */
function grouped(rows: readonly Question[], front: number): Question[] {
  const questions: Question[] = [];
  for (const row of rows) {
    const last = questions.at(-1);
    if (last === undefined || !["", cellOf(last, front)].includes(cellOf(row, front))) questions.push(row);
    else {
      last.choices.push(...row.choices);
      last.fault ??= row.fault;
    }
  }
  return questions;
}

/** Returns nothing if the key column holds answers in its own words, which name no option. */
export function questionsOf(table: Table, quiz: QuizColumns, context: ImportContext): Questions | undefined {
  const { options, verdicts, right, wrong = [] } = quiz;
  if (right !== undefined) {
    const isList = wrong.length === 1 && /s$/i.test(nameOfColumn(table, wrong[0] ?? 0));
    const questions = withOptions(table, wrong, isList).map((question) => {
      const rights = right.map((column) => ({ text: cellOf(question, column), correct: true }));
      return { ...question, choices: [...rights, ...question.choices] };
    });
    return { questions };
  }
  const all = withOptions(table, options, options.length === 1 && !quiz.rowPerOption);
  if (verdicts === undefined) return quiz.key === undefined ? byMark(all, context) : byKey(table, all, quiz, context);
  const questions = byVerdicts(all, verdicts);
  return { questions: quiz.rowPerOption ? grouped(questions, quiz.front) : questions, namedBy: "true or false" };
}
