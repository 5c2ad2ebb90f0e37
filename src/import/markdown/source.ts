/** Reads a Markdown file of cards. The ways of marking a card are tried from the most explicit to the least. */
import { shortened } from "../clean.js";
import { checkCount, formatCount } from "../limits.js";
import type { Draft, ImportContext, SourceDeck } from "../model.js";
import { isHeader } from "../text/header.js";
import { tableSource } from "../text/sheet.js";
import { draftsOf } from "./drafts.js";
import { afterQuestionLabels, beforeAnswers, folded } from "./find-labelled.js";
import { afterQuestions, underHeadings, underItems } from "./find-outline.js";
import { betweenRules } from "./find-rules.js";
import { aroundDividers, atColons, isDeckTag, withClozes, withTags } from "./find-tagged.js";
import { isContent, linesOf, type Line } from "./lines.js";
import type { Found } from "./sides.js";
import { tablesIn, type FoundTable } from "./tables.js";
import { withTopics, type Placed } from "./topics.js";

/** A table or a list that is less of the text than this is part of some heading's answer. */
const MIN_SHARE = 1 / 3;

class Reader {
  readonly placed: Placed[] = [];
  readonly layouts = new Set<string>();
  readonly warnings = new Set<string>();
  columns: SourceDeck["columns"];
  private cards = 0;

  constructor(
    readonly lines: Line[],
    private readonly context: ImportContext,
  ) {}

  private place({ from, to }: Found | FoundTable, drafts: Draft[], layout: string, hasTopic = true): void {
    for (const [offset, line] of this.lines.slice(from, to).entries())
      this.lines[from + offset] = { number: line.number, text: "", kind: "taken", level: line.level };
    checkCount(this.context.fileName, "cards", (this.cards += drafts.length));
    this.placed.push({ from, drafts, hasTopic });
    this.layouts.add(layout);
  }

  take(layout: string, found: readonly Found[], hasTopic = true): void {
    for (const card of found) this.place(card, draftsOf(card, this.context), layout, hasTopic);
  }

  takeTables(tables: readonly FoundTable[]): void {
    for (const table of tables) {
      const { drafts, warnings, columns } = tableSource(table, new Map(), this.context);
      for (const warning of warnings) this.warnings.add(warning);
      this.columns ??= columns;
      this.place(table, drafts, "tables");
    }
  }

  /** Returns these cards if they make up enough of the text that is left. */
  ifMost<T extends { from: number; to: number }>(found: T[]): T[] {
    const inside = found.reduce((sum, { from, to }) => sum + this.lines.slice(from, to).filter(isContent).length, 0);
    return inside >= MIN_SHARE * this.lines.filter(isContent).length ? found : [];
  }
}

function findAll(reader: Reader, context: ImportContext): void {
  const { lines } = reader;
  reader.take("labels such as Q: and A:", afterQuestionLabels(lines));
  reader.take('lines with only "?"', aroundDividers(lines));
  reader.take("#card tags", withTags(lines));
  reader.take("their answers or options", beforeAnswers(lines));
  reader.take("headings", underHeadings(lines, true));
  reader.take("folded answers", reader.ifMost(folded(lines)));
  const isSheet = ({ names = [] }: FoundTable): boolean =>
    context.front !== undefined || isHeader({ line: 0, cells: names });
  reader.takeTables(tablesIn(lines).filter(isSheet));
  const colons = reader.placed.length > 0 ? atColons(lines, context) : reader.ifMost(atColons(lines, context));
  const doubtful = colons.filter(({ betweenWords }) => betweenWords);
  for (const { front } of doubtful.slice(0, 1))
    reader.warnings.add(
      `A "::" between two words was read as the start of an answer. Such lines: ${formatCount(doubtful.length)}, the first is line ${front[0]?.number ?? 0}. If these are C++ names, add --double-colon scope.`,
    );
  // These cards get no topics, so that they keep the ids that they have as rows of a text file.
  reader.take('"::"', colons, false);
  const hasMarked = reader.placed.length > 0;
  reader.take("clozes", withClozes(lines));
  if (hasMarked) return;
  reader.take("list items", reader.ifMost(underItems(lines)));
  reader.takeTables(reader.ifMost(tablesIn(lines).filter(({ names = [] }) => names.length === 2 || names[0] === "#")));
  if (reader.placed.length === 0 || reader.layouts.has("clozes")) reader.take("headings", underHeadings(lines, false));
  if (reader.placed.length === 0) reader.take("rules such as ---", betweenRules(lines));
  if (reader.placed.length === 0) reader.take("question marks", reader.ifMost(afterQuestions(lines)));
}

/** Returns nothing if the text has no cards in any of the ways of Markdown. */
export function markdownSource(text: string, context: ImportContext): SourceDeck | undefined {
  const reader = new Reader(linesOf(text, context.fileName), context);
  findAll(reader, context);
  const { lines, placed, layouts, warnings, columns } = reader;
  if (placed.length === 0) return undefined;
  const drafts = withTopics(lines, placed);
  const left = lines.filter((line) => isContent(line) && line.text.trim() !== "" && !isDeckTag(line));
  for (const { number, text: first } of left.slice(0, 1))
    warnings.add(
      `Lines that are in no card: ${formatCount(left.length)}, the first is line ${number}: ${shortened(first, 60)}`,
    );
  return {
    drafts,
    warnings: [...warnings],
    columns,
    layout: `The cards were found by ${[...layouts].join(", and by ")}`,
  };
}
