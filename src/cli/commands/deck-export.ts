import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import { codeOf, messageOf, UserError } from "../../common/errors.js";
import { notesOf } from "../../export/notes.js";
import { BUNDLED_DECKS, deckIdOf, findDecks } from "../../decks/folders.js";
import { describeDeckErrors } from "../../decks/load.js";
import { print, printJson, type JsonOption } from "../output.js";
import { counted, decksIn } from "./deck-common.js";

type Format = "apkg" | "csv";

export interface DeckExportOptions extends JsonOption {
  out?: string;
  format?: Format;
}

function folderOf(name: string): string {
  const bundled = findDecks(BUNDLED_DECKS);
  const own = bundled.find(({ id }) => id === name);
  if (existsSync(name) && (own === undefined || findDecks(name).length > 0)) return name;
  if (own !== undefined) return own.path;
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
  const draft = `${file}.${process.pid}`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(draft, bytes);
    renameSync(draft, file);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw new UserError(`Cannot write ${file} (${codeOf(error) ?? messageOf(error)}). Give --out another file.`);
  }
}

export async function deckExport(name: string | undefined, options: DeckExportOptions): Promise<number> {
  const file = options.out ?? `${name === undefined ? "cppdrill" : deckIdOf(name)}.${options.format ?? "apkg"}`;
  const format = options.format ?? formatOf(file);
  const { decks, errors } = decksIn(name === undefined ? undefined : folderOf(name));
  if (errors.length > 0)
    throw new UserError(describeDeckErrors("The deck has faults, so nothing is exported:", errors));
  const notes = notesOf(decks);
  write(
    file,
    format === "csv"
      ? (await import("../../export/csv.js")).csvOf(notes)
      : await (await import("../../export/apkg.js")).packageOf(notes, Date.now()),
  );
  if (options.json) printJson({ file, format, cards: notes.length, skipped: [] });
  else print(`Exported ${counted(notes.length, "card")} to ${file}.`);
  return 0;
}
