/** Detects a file's format and imports it. Each reader is loaded only when it is needed. */
import { basename, extname } from "node:path";
import { UserError } from "../common/errors.js";
import { assemble } from "./assemble.js";
import { checkBytes, MAX_FILE_BYTES, MAX_TEXT_BYTES } from "./limits.js";
import type { ImportContext, Imported, ImportOptions } from "./model.js";

export type { Imported, ImportOptions } from "./model.js";

const FORMATS = "an Anki package (.apkg, .colpkg), text (.csv, .tsv, .txt, .md), a topic's .yaml, or a .zip of a deck";
const MAX_REASONS = 3;
const SAVE_AS_CSV = "is a spreadsheet or a document. Save it as CSV, and import that.";

const TEXT_OPTIONS = [
  "separator",
  "recordSeparator",
  "header",
  "quotes",
  "front",
  "back",
  "options",
  "key",
  "markup",
] as const;

/** Warns of the options that only a text file has a use for, and of one more that this format has none for either. */
function warnOfUnused(
  imported: Imported,
  context: ImportContext,
  format: string,
  other: keyof ImportOptions,
): Imported {
  const warnings = [...TEXT_OPTIONS, other]
    // Commander sets `quotes` to true unless `--no-quotes` is given.
    .filter((name) => (name === "quotes" ? context[name] === false : context[name] !== undefined))
    .map((name) => `--${context[name] === false ? "no-" : ""}${name.replace(/[A-Z]/, (it) => `-${it.toLowerCase()}`)}`)
    .map((flag) => `${flag} has no effect on ${context.fileName}, which is ${format}.`);
  return { ...imported, warnings: [...warnings, ...imported.warnings] };
}

async function importZip(bytes: Buffer, context: ImportContext): Promise<Imported> {
  const { fileName } = context;
  const entries = await (await import("./zip.js")).readZip(bytes, fileName);
  const names = entries.map(({ name }) => name);
  if (names.some((name) => /^collection\.anki\w+$/.test(name))) {
    const { readPackage } = await import("./anki/package.js");
    return importCollection(await readPackage(entries, fileName), context);
  }
  if (names.some((name) => /\.ya?ml$/i.test(name))) {
    const { importZippedDeck } = await import("./own-format.js");
    return warnOfUnused(await importZippedDeck(entries, context), context, "a deck already", "doubleColon");
  }
  if (names.includes("[Content_Types].xml") || names.includes("mimetype"))
    throw new UserError(`${fileName} ${SAVE_AS_CSV}`);
  const inner = names.find((name) => /\.(?:apkg|colpkg|zip|csv|tsv|txt|anki2\w*)$/i.test(name));
  if (inner !== undefined) throw new UserError(`${fileName} is an archive. Unpack it, and import ${basename(inner)}.`);
  throw new UserError(`${fileName} holds neither an Anki collection nor a deck's YAML files. Import ${FORMATS}.`);
}

async function importCollection(database: Buffer, context: ImportContext): Promise<Imported> {
  const { readCollection } = await import("./anki/collection.js");
  const { collectionSource } = await import("./anki/cards.js");
  const source = collectionSource(await readCollection(database, context.fileName), context);
  return warnOfUnused(assemble(source, context), context, "an Anki collection", "encoding");
}

async function importFile(bytes: Buffer, fileName: string, options: ImportOptions): Promise<Imported> {
  checkBytes(fileName, bytes.length, MAX_FILE_BYTES);
  if (bytes.length === 0) throw new UserError(`${fileName} is empty.`);
  const context = { ...options, fileName };
  const extension = extname(fileName).toLowerCase();
  const head = bytes.toString("latin1", 0, 16);
  if (head.startsWith("PK\x03\x04") || head.startsWith("PK\x05\x06")) return importZip(bytes, context);
  if (head === "SQLite format 3\0") return importCollection(bytes, context);
  if (/^\.(?:apkg|colpkg|zip)$/.test(extension))
    throw new UserError(`${fileName} is not a zip archive, as its name says. Download or export it again.`);
  if (head.startsWith("\xD0\xCF\x11\xE0") || head.startsWith("{\\rtf"))
    throw new UserError(`${fileName} ${SAVE_AS_CSV}`);
  if (/^\.(?:jsonl?|xml|html?|pdf)$/.test(extension) || head.startsWith("%PDF-"))
    throw new UserError(`${fileName} is in no format that cppdrill reads. Import ${FORMATS}.`);
  checkBytes(fileName, bytes.length, MAX_TEXT_BYTES);
  if (/^\.ya?ml$/.test(extension)) {
    const { importTopic } = await import("./own-format.js");
    return warnOfUnused(importTopic(bytes, context), context, "a deck already", "doubleColon");
  }
  return assemble((await import("./text-source.js")).textSource(bytes, context), context);
}

/** Throws a `UserError` that names the cause, and the flag that would fix it. A file that gives no card is refused. */
export async function importDeck(bytes: Buffer, fileName: string, options: ImportOptions = {}): Promise<Imported> {
  const imported = await importFile(bytes, fileName, options);
  if (imported.cards > 0) return imported;
  const { skipped } = imported;
  if (skipped.length === 0) throw new UserError(`${fileName} has no cards.`);
  const reasons = skipped.slice(0, MAX_REASONS).map(({ card, reason }) => `Skipped, since ${reason}: ${card}`);
  const more = skipped.length > MAX_REASONS ? [`And ${skipped.length - MAX_REASONS} more.`] : [];
  throw new UserError([`No card of ${fileName} can be imported.`, ...reasons, ...more].join("\n"));
}
