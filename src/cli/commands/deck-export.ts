import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import { cannot, UserError } from "../../common/errors.js";
import { notesOf } from "../../export/notes.js";
import { BUNDLED_DECKS, deckIdOf, findDecks } from "../../decks/folders.js";
import { describeDeckErrors } from "../../decks/load.js";
import { counted, printResult, type JsonOption } from "../output.js";
import { decksIn } from "./deck-common.js";

type Format = "apkg" | "csv";

interface DeckExportOptions extends JsonOption {
  out?: string;
  format?: Format;
}

function folderOf(name: string): string {
  const bundled = findDecks(BUNDLED_DECKS);
  const match = bundled.find(({ id }) => id === name);
  if (existsSync(name) && (match === undefined || findDecks(name).length > 0)) return name;
  if (match !== undefined) return match.path;
  throw new UserError(
    `There is no deck "${name}". Name a folder, or one of ${bundled.map(({ id }) => id).join(", ")}.`,
  );
}

function formatOf(file: string): Format {
  const extension = extname(file).slice(1).toLowerCase();
  if (extension === "apkg" || extension === "csv") return extension;
  throw new UserError(`The name ${file} does not say the format. End it in .apkg or .csv, or add --format.`);
}

function write(file: string, bytes: Buffer): void {
  const temporary = `${file}.${process.pid}`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(temporary, bytes);
    renameSync(temporary, file);
  } catch (error) {
    if (existsSync(temporary)) rmSync(temporary);
    throw cannot(`write ${file}`, error, "Give --out another file.");
  }
}

export async function deckExport(name: string | undefined, options: DeckExportOptions): Promise<void> {
  const file = options.out ?? `${name === undefined ? "cppdrill" : deckIdOf(name)}.${options.format ?? "apkg"}`;
  const format = options.format ?? formatOf(file);
  const { decks, errors } = decksIn(name === undefined ? undefined : folderOf(name));
  if (errors.length > 0)
    throw new UserError(describeDeckErrors("The deck has faults, so nothing is exported:", errors));
  const notes = notesOf(decks);
  if (format === "csv") write(file, (await import("../../export/csv.js")).csvOf(notes));
  else write(file, await (await import("../../export/apkg.js")).packageOf(notes, Date.now()));
  const summary = `Exported ${counted(notes.length, "card")} to ${file}.`;
  printResult(options, { file, format, cards: notes.length, skipped: [] }, [summary]);
}
