/** Detects what separates a text file's cells and its cards. */
import { UserError } from "../../common/errors.js";
import { hasCloze } from "../cloze.js";
import { nameOfSeparator } from "../flags.js";
import type { ImportContext } from "../model.js";
import { isHeader } from "./header.js";
import { filledCells, isFilled, rowsOf, share, type Dialect, type Row } from "./rows.js";

/** These do not occur inside a sentence or a line of C++, so one that is on most lines is the separator. */
const UNAMBIGUOUS = ["\t", "---"];
const OTHERS = [";", ",", "|", " - ", " – ", " — ", " :: ", " = ", ": "];
const SAMPLE_LENGTH = 200_000;
const MIN_SPLIT_SHARE = 0.6;
/** A separator must score this much more than the next. */
const MIN_LEAD = 0.05;

interface Candidate {
  dialect: Dialect;
  rows: Row[];
  /** This share of the rows has a question and an answer. */
  split: number;
}

function sampleRows(sample: string, dialect: Dialect): Row[] {
  // The sample may end inside a quoted cell.
  for (const text of sample.length < SAMPLE_LENGTH ? [sample] : [sample, `${sample}"`]) {
    try {
      return rowsOf(text, dialect, "");
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    }
  }
  return rowsOf(sample, { ...dialect, quotes: false }, "");
}

function tryDialect(sample: string, dialect: Dialect): Candidate {
  const all = sampleRows(sample, dialect);
  // A title may stand above the table.
  const first = all.slice(0, 3).findIndex((row) => filledCells(row) > 1);
  const rows = all.slice(Math.max(0, first));
  const isCard = (row: Row): boolean => filledCells(row) > 1 || (row.cells.length > 1 && hasCloze(row.cells[0] ?? ""));
  return { dialect, rows, split: share(rows, isCard) - Math.max(0, first) / 100 };
}

/** The right separator gives rows of equal width and no stray quotes. A space after it suggests punctuation. */
function score({ dialect, rows, split }: Candidate): number {
  const widths = new Map<number, number>();
  for (const { cells } of rows) widths.set(cells.length, (widths.get(cells.length) ?? 0) + 1);
  const even = Math.max(...widths.values()) / rows.length;
  const cut = share(rows, ({ cells }) => cells.some((cell) => /^[,;]|^"[^"]*$|^[^"]*"$|"[,;]|[,;]"/.test(cell)));
  const isSpaced = ({ cells }: Row): boolean => dialect.separator !== "|" && cells[1]?.startsWith(" ") === true;
  const loose = dialect.separator.length > 1 ? 0.5 : share(rows, isSpaced);
  const unbalanced = share(rows, ({ cells: [first = ""] }) => /[(<{[][^()<>{}[\]]*$/.test(first.slice(-200)));
  return 2 * split + even / 2 - cut / 2 - loose / 2 - unbalanced / 4;
}

/** Quizlet can put every card on one line, with a semicolon between them. */
function recordSeparatorOf(text: string, separator: string | undefined): string {
  const records = text.trim().split(";", 100).filter(isFilled);
  const oneLine = !text.trim().includes("\n") && records.length > 1 && separator !== ";";
  const isSplit = (by: string): boolean => records.every((record) => record.includes(by));
  return oneLine && (separator === undefined ? ["\t", ","] : [separator]).some(isSplit) ? ";" : "\n";
}

/** Quizlet can also put an empty line between cards, whose answers then run over several lines. */
function withParagraphs(sample: string, dialect: Dialect): Dialect {
  const blocks = sample.trim().split(/\n{2,}/);
  const paragraphs = blocks.map((block) => block.split("\n"));
  const isCard = ([first = "", ...rest]: string[]): boolean =>
    first.includes(dialect.separator) && !rest.some((line) => line.trim().includes(dialect.separator));
  const fits =
    paragraphs.length > 1 && paragraphs.slice(0, sample.length < SAMPLE_LENGTH ? undefined : -1).every(isCard);
  const quoted = sample.includes(`${dialect.separator}"`) || /^"/m.test(sample);
  const hasLongAnswer = paragraphs.some((lines) => lines.length > 1);
  return fits && !quoted && hasLongAnswer ? { ...dialect, recordSeparator: "\n\n" } : dialect;
}

export function dialectOf(text: string, separator: string | undefined, context: ImportContext): Dialect {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const recordSeparator = context.recordSeparator ?? recordSeparatorOf(sample, separator);
  if (separator === recordSeparator) throw new UserError("--separator and --record-separator must differ.");
  const dialectWith = (it: string): Dialect => {
    const dialect = { separator: it, recordSeparator, quotes: context.quotes ?? true };
    return context.recordSeparator === undefined ? withParagraphs(sample, dialect) : dialect;
  };
  if (separator !== undefined) return dialectWith(separator);
  const present = [...UNAMBIGUOUS, ...OTHERS].filter((it) => it !== recordSeparator && sample.includes(it));
  const candidates = present.map((it) => tryDialect(sample, dialectWith(it)));
  const plain =
    candidates.find(({ rows }) => rows.slice(0, 3).some(isHeader)) ??
    candidates.find(({ dialect, split }) => UNAMBIGUOUS.includes(dialect.separator) && split >= MIN_SPLIT_SHARE);
  if (plain !== undefined) return plain.dialect;
  // A list of clozes needs no second column, and its commas are then text.
  const lines = sample.split("\n").filter(isFilled);
  const isTable = ({ dialect, rows }: Candidate): boolean =>
    dialect.separator.length === 1 &&
    rows.every(({ cells: [, second] }) => second !== undefined && !/^ |\}\}/.test(second));
  if (lines.every(hasCloze) && !candidates.some(isTable)) return dialectWith("\t");
  const [best, next] = candidates.filter(({ split }) => split > 0.4).sort((a, b) => score(b) - score(a));
  if (best === undefined)
    throw new UserError(
      `Nothing parts question from answer on most lines of ${context.fileName}. Name what does with --separator, or put a tab between the two.`,
    );
  if (next !== undefined && score(best) - score(next) < MIN_LEAD) {
    const [one, other] = [best, next].map(({ dialect }) => `--separator ${nameOfSeparator(dialect.separator)}`);
    throw new UserError(
      `The lines of ${context.fileName} can be split in two ways. Add ${one ?? ""} or ${other ?? ""}, or begin the file with a header such as "question;answer".`,
    );
  }
  return best.dialect;
}
