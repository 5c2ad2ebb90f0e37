/** A row gives one card, or as many as Anki makes of a cloze or a reversed note. */
import { unescapeFormula } from "../../common/formulas.js";
import { deckPath } from "../anki/deck-names.js";
import { clozeNumbers, hasCloze, hiddenIn, parseCloze, renderCloze } from "../cloze.js";
import { unusable, UnusableCard, type Draft, type ImportOptions, type Sides } from "../model.js";
import { basicSides, clozeSides, needText } from "../sides.js";
import { cellHtml, trimmed } from "./cells.js";
import type { Columns } from "./columns.js";
import type { Row } from "./rows.js";

export interface Layout extends ImportOptions {
  columns: Columns;
  /** These columns become the explanation. */
  extras: number[];
  /** Rows that name no note type have this one. */
  noteType: string;
  /** cppdrill's own export escapes cells that a spreadsheet would run as formulas. */
  isOwnExport: boolean;
}

function markdownSides(question: string, answer: string, extras: readonly string[], hint: string): Sides {
  needText("front", question);
  needText("back", answer);
  return { prompt: question.trim(), answer: answer.trim(), explanation: extras.join("\n\n").trim(), hint: hint.trim() };
}

export function draftsOf({ line, cells, fault }: Row, layout: Layout): Draft[] {
  const { columns, markup } = layout;
  const cell = (column: number | undefined): string => {
    const text = trimmed(cells[column ?? -1]);
    return layout.isOwnExport ? unescapeFormula(text) : text;
  };
  const html = (text: string): string => cellHtml(text, markup);
  const [question, answer, hint] = [cell(columns.front), cell(columns.back), cell(columns.hint)];
  const extras = layout.extras.map(cell).filter((text) => text !== "");
  const front = html(question);
  const draft = (ordinal: number, render: () => Sides): Draft => ({
    key: `${cell(columns.id) || question.replace(/\s+/g, " ")}/${ordinal}`,
    location: ordinal === 0 ? `line ${line}` : `line ${line}, card ${ordinal + 1}`,
    excerpt: front || html(answer),
    path: deckPath(cell(columns.deck)),
    render,
  });
  if (fault !== undefined) return [draft(0, unusable(fault))];
  if (markup === "markdown") return [draft(0, () => markdownSides(question, answer, extras, hint))];
  const blocks = (texts: string[]): string =>
    texts.map((text) => (text === "" ? "" : `<div>${html(text)}</div>`)).join("");
  const noteType = cell(columns.notetype) || layout.noteType;
  if (hasCloze(front)) {
    try {
      const cloze = parseCloze(front, layout);
      const shared = { extra: blocks([answer, ...extras]), hint: html(hint) };
      const sides = (number: number): Sides =>
        clozeSides(
          { ...shared, front: renderCloze(cloze, number, "front"), back: renderCloze(cloze, number, "back") },
          hiddenIn(cloze, number),
        );
      const drafts = clozeNumbers(cloze).map((number) => draft(number - 1, () => sides(number)));
      if (drafts.length > 0) return drafts;
    } catch (error) {
      if (!(error instanceof UnusableCard)) throw error;
      return [draft(0, unusable(error.message))];
    }
  }
  // In that note type, the third field only says whether there is a second card.
  const optional = /optional.*revers/i.test(noteType);
  const sides = (from: string, to: string) => (): Sides =>
    basicSides({ front: html(from), back: html(to), extra: optional ? "" : blocks(extras), hint: html(hint) });
  const reversed = (optional ? extras.length > 0 : /revers/i.test(noteType)) && answer !== "";
  return [draft(0, sides(question, answer)), ...(reversed ? [draft(1, sides(answer, question))] : [])];
}
