import Papa from "papaparse";
import { deckName } from "../import/anki/deck-names.js";
import { escapeFormula, OWN_ID_COLUMN } from "../common/formulas.js";
import type { Note } from "./notes.js";

const HEADER = ["question", "answer", "explanation", "hint", "deck", OWN_ID_COLUMN];

export function csvOf(notes: readonly Note[]): Buffer {
  const rows = notes.map(({ question, answer, explanation, hint, path, id }) =>
    [question, answer, explanation, hint, deckName(path), id].map(escapeFormula),
  );
  const text = Papa.unparse([HEADER, ...rows], { newline: "\r\n", quotes: (cell: string) => /[\s;]/.test(cell) });
  // Excel reads UTF-8 only after a byte-order mark.
  return Buffer.from(`\uFEFF${text}\r\n`);
}
