/** Reads Anki's text export, CSV, TSV and Quizlet's export. */
import { UserError } from "../../common/errors.js";
import { deckPath } from "../anki/deck-names.js";
import { nameOfSeparator } from "../flags.js";
import { hasCloze } from "../cloze.js";
import type { ImportContext, SourceDeck } from "../model.js";
import { withoutComments } from "./comments.js";
import { dialectOf } from "./dialect.js";
import { withoutUnknownHeader } from "./header.js";
import { readPreamble } from "./preamble.js";
import { withRejoinedRows } from "./ragged.js";
import { filledCells, rowsOf } from "./rows.js";
import { tableSource } from "./sheet.js";
import { withoutStrayQuotes } from "./stray-quotes.js";
import { tableOf } from "./table.js";

export function rowsSource(text: string, context: ImportContext): SourceDeck {
  const { fileName } = context;
  const { headers, separator: declared, body } = readPreamble(text, context);
  if (body.trim() === "") throw new UserError(`${fileName} has no cards.`);
  const dialect = dialectOf(body, declared, context);
  const { separator } = dialect;
  const all = rowsOf(body, dialect, fileName);
  if (!all.some((row) => filledCells(row) > 1 || row.cells.some(hasCloze))) {
    throw new UserError(
      `No line of ${fileName} has a question and an answer with ${nameOfSeparator(separator)} between them. Name the separator with --separator.`,
    );
  }
  // Anki quotes every cell that needs it, and writes no comments.
  const fromAnki = headers.has("html");
  const unquoted = fromAnki ? { rows: all, warnings: [] } : withoutStrayQuotes(all, body, dialect);
  const uncommented = fromAnki ? unquoted : withoutComments(unquoted.rows, separator);
  const table = tableOf(uncommented.rows, headers, separator, context);
  if (table.rows.length === 0)
    throw new UserError(`${fileName} has a header and no cards. If that row is a card, add --no-header.`);
  const isSettled = table.names !== undefined || fromAnki || context.header === false;
  const { rows: cards, warnings: doubts } = isSettled
    ? { ...table, warnings: [] }
    : withoutUnknownHeader(table.rows, context);
  const columnNumbers = [context.front, context.back, ...(context.options ?? [])].map(Number);
  const picksColumns =
    columnNumbers.some((number) => number > 2) || [...headers.keys()].some((it) => it.endsWith(" column"));
  const { rows, warnings: splits } = withRejoinedRows({ ...table, rows: cards }, separator, picksColumns);
  const source = tableSource({ ...table, rows }, headers, context);
  const title = source.columns?.topic === undefined ? deckPath(headers.get("deck") ?? "").join(" / ") : "";
  const warnings = [...unquoted.warnings, ...uncommented.warnings, ...doubts, ...source.warnings, ...splits];
  return { ...source, title: title || undefined, warnings };
}
