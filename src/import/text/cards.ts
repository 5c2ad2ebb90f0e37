/** Reads Anki's text export, CSV, TSV and Quizlet's export. */
import { UserError } from "../../common/errors.js";
import { decodeText } from "../../common/text-file.js";
import { OWN_ID_COLUMN } from "../../common/formulas.js";
import { deckPath } from "../anki/deck-names.js";
import { clean } from "../clean.js";
import { nameOfSeparator } from "../flags.js";
import { hasCloze } from "../cloze.js";
import { checkCount } from "../limits.js";
import type { Draft, ImportContext, ImportOptions, SourceDeck } from "../model.js";
import { tableOf, type Table } from "./columns.js";
import { dialectOf } from "./dialect.js";
import { draftsOf, type Layout } from "./drafts.js";
import { readPreamble } from "./preamble.js";
import { withRejoinedRows } from "./ragged.js";
import { filledCells, rowsOf } from "./rows.js";

const DECLARED_MARKUP = new Map<string | undefined, Layout["markup"]>([
  ["true", "html"],
  ["false", "plain"],
]);

function readText(bytes: Buffer, { fileName, encoding }: ImportContext, warnings: string[]): string {
  const onDetected = (page: string): void => {
    warnings.push(
      `The file is not UTF-8, and was read as ${page}. If letters look wrong, name another with --encoding.`,
    );
  };
  const text = decodeText(bytes, fileName, { encoding, flag: "--encoding", onDetected });
  const head = text.slice(0, 4000);
  if ((head.match(/[^\P{Cc}\s]/gu)?.length ?? 0) > 8 + head.length / 20)
    throw new UserError(
      `${fileName} is neither text nor an Anki package. If it is text, name its encoding with --encoding.`,
    );
  return clean(text);
}

function layoutOf({ columns }: Table, headers: ReadonlyMap<string, string>, options: ImportOptions): Layout {
  const { names, extra, back, others } = columns;
  const isOwnExport = names?.some((name) => name.toLowerCase() === OWN_ID_COLUMN) ?? false;
  const declared = DECLARED_MARKUP.get(headers.get("html")?.toLowerCase());
  // A column with an unknown name may hold anything, but one with no name is a further field of the note.
  const fields = others.filter((column) => headers.has("columns") || (names?.[column] ?? "") === "");
  return {
    ...options,
    columns,
    extras: [...(extra === undefined || extra === back ? [] : [extra]), ...(options.back === undefined ? fields : [])],
    noteType: headers.get("notetype") ?? "",
    isOwnExport,
    markup: options.markup ?? (isOwnExport ? "markdown" : declared),
  };
}

function leftOut({ titles, columns: { others, names } }: Table, { extras }: Layout): string[] {
  const unused = others.filter((column) => !extras.includes(column)).map((column) => names?.[column] || column + 1);
  const above = titles.map(({ cells }) => cells.join(" ").trim());
  const warnings = above.length > 0 ? [`Left out, as it stands above the cards: ${above.join(" / ")}`] : [];
  if (unused.length > 0)
    warnings.push(`Columns left out: ${unused.join(", ")}. To use one, name it with --front or --back.`);
  return warnings;
}

/** With no header, a title is a lone cell with an empty row below it. */
function withoutTitle(table: Table): Table {
  const [first, second] = table.rows;
  if (table.columns.names || !first || !second || filledCells(first) > 1 || second.line <= first.line + 1) return table;
  return hasCloze(first.cells.join("")) ? table : { ...table, titles: [first], rows: table.rows.slice(1) };
}

export function textSource(bytes: Buffer, context: ImportContext): SourceDeck {
  const { fileName } = context;
  const warnings: string[] = [];
  const { headers, separator, body } = readPreamble(readText(bytes, context, warnings), context);
  if (body.trim() === "") throw new UserError(`${fileName} has no cards.`);
  const dialect = dialectOf(body, separator, context);
  const all = rowsOf(body, dialect, fileName);
  if (!all.some((row) => filledCells(row) > 1 || row.cells.some(hasCloze))) {
    throw new UserError(
      `No line of ${fileName} has a question and an answer with ${nameOfSeparator(dialect.separator)} between them. Name the separator with --separator.`,
    );
  }
  const found = withoutTitle(tableOf(all, headers, dialect.separator, context));
  const { table, warnings: splits } = withRejoinedRows(found, dialect.separator);
  if (table.rows.length === 0)
    throw new UserError(`${fileName} has a header and no cards. If that row is a card, add --no-header.`);
  const layout = layoutOf(table, headers, context);
  const drafts: Draft[] = [];
  for (const row of table.rows) {
    for (const draft of draftsOf(row, layout)) checkCount(fileName, "cards", drafts.push(draft));
  }
  const title = table.columns.deck === undefined ? deckPath(headers.get("deck") ?? "").join(" / ") : "";
  return { drafts, title: title || undefined, warnings: [...warnings, ...leftOut(table, layout), ...splits] };
}
