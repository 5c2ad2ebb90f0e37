/** Makes the cards of a table, whether it comes from a text file or from Markdown. */
import { UserError } from "../../common/errors.js";
import { OWN_ID_COLUMN } from "../../common/formulas.js";
import { shortened } from "../clean.js";
import { checkCount } from "../limits.js";
import type { Draft, ImportContext, SourceDeck } from "../model.js";
import { quizColumnsOf } from "../quiz/columns.js";
import { questionsOf } from "../quiz/questions.js";
import { quizSheet } from "../quiz/sheet.js";
import { hasMarks, hasOtherMarkdown } from "./cells.js";
import { columnsOf } from "./columns.js";
import { draftsOf } from "./drafts.js";
import { rolesOf } from "./names.js";
import { isFromAnki, type Preamble } from "./preamble.js";
import { chosenColumn, nameOfColumn, usedColumns, type Sheet, type Table } from "./table.js";

type Headers = Preamble["headers"];

const DECLARED_MARKUP = new Map<string | undefined, ImportContext["markup"]>([
  ["true", "html"],
  ["false", "plain"],
]);

function isOwnExport({ names = [] }: Table): boolean {
  return names.some((name) => name.toLowerCase() === OWN_ID_COLUMN);
}

function recallSheet(table: Table, headers: Headers, context: ImportContext): Sheet {
  const columns = columnsOf(table, headers, context);
  const { front, back, extra, hint, deck, id, notetype, others } = columns;
  // A column with an unknown name may hold anything, but one with no name is a further field of the note.
  const fields = others.filter((column) => headers.has("columns") || (table.names?.[column] ?? "") === "");
  const extras = [
    ...(extra === undefined || extra === back ? [] : [extra]),
    ...(context.back === undefined ? fields : []),
  ];
  const layout = {
    ...context,
    columns,
    extras,
    noteType: headers.get("notetype") ?? "",
    isOwnExport: isOwnExport(table),
  };
  const drafts: Draft[] = [];
  for (const row of table.rows) {
    for (const draft of draftsOf(row, layout)) checkCount(context.fileName, "cards", drafts.push(draft));
  }
  const uses = { question: [front], answer: [back], explanation: extras, hint: [hint], topic: [deck], id: [id] };
  return { drafts, uses: { ...uses, "note type": [notetype] } };
}

function sheetOf(table: Table, headers: Headers, context: ImportContext, warnings: string[]): Sheet {
  const [front, back] = [chosenColumn(table, "--front", context.front), chosenColumn(table, "--back", context.back)];
  if (front !== undefined && front === back) throw new UserError("--front and --back must be different columns.");
  const quiz = isFromAnki(headers) && !table.names && !context.options ? undefined : quizColumnsOf(table, context);
  if (quiz === undefined) return recallSheet(table, headers, context);
  const questions = questionsOf(table, quiz, context);
  if (questions !== undefined) return quizSheet(table, quiz, questions, context);
  if (usedColumns(table).some((column) => quiz.options.includes(column)))
    warnings.push(
      `The answers are not among the options, so the cards have none. If those are the wrong answers, name their columns "wrong 1", "wrong 2" and so on.`,
    );
  return recallSheet(table, headers, { ...context, front: String(quiz.front + 1), back: String((quiz.key ?? 0) + 1) });
}

function aboutMarkdown(
  { rows }: Table,
  columns: readonly number[],
  given: ImportContext,
  used: ImportContext,
): string[] {
  if (given.markup !== undefined || used.markup === "markdown" || used.markup === "html") return [];
  const lineWith = (holds: (cell: string) => boolean): number | undefined =>
    rows.find(({ cells }) => columns.some((column) => holds(cells[column] ?? "")))?.line;
  const marks = lineWith(hasMarks);
  const unread = lineWith(hasOtherMarkdown) ?? (used.markup === "plain" ? marks : undefined);
  if (unread !== undefined) return [`Line ${unread} looks like Markdown. To show it formatted, add --markup markdown.`];
  if (marks === undefined) return [];
  return [
    `Markdown's marks for code and bold are shown formatted, first on line ${marks}. To keep them, add --markup plain.`,
  ];
}

export function tableSource(table: Table, headers: Headers, given: ImportContext): SourceDeck {
  const declared = isOwnExport(table) ? "markdown" : DECLARED_MARKUP.get(headers.get("html")?.toLowerCase());
  const context = { ...given, markup: given.markup ?? declared };
  const above = table.titles.map(({ cells }) => cells.join(" ").trim());
  const warnings = above.length > 0 ? [`Left out, as it stands above the cards: ${above.join(" / ")}`] : [];
  const { drafts, uses, layout } = sheetOf(table, headers, context, warnings);
  const filled = usedColumns(table);
  const taken = [
    ...Object.values(uses).flat(),
    rolesOf(table.names ?? []).tags,
    parseInt(headers.get("tags column") ?? "") - 1,
  ];
  const named = (columns: readonly number[]): string[] => columns.map((it) => shortened(nameOfColumn(table, it), 40));
  const unused = named(filled.filter((column) => !taken.includes(column)));
  if (unused.length > 0)
    warnings.push(`Columns left out: ${unused.join(", ")}. To use one, name it with --front or --back.`);
  warnings.push(
    ...aboutMarkdown(
      table,
      filled.filter((column) => taken.includes(column)),
      given,
      context,
    ),
  );
  const columns = Object.entries(uses)
    .map(([use, all]) => [use, named(filled.filter((column) => all.includes(column)))] as const)
    .filter(([, names]) => names.length > 0);
  return { drafts, warnings, columns: Object.fromEntries(columns), layout };
}
