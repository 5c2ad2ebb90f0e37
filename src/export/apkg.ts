import { createHash } from "node:crypto";
import { buffer } from "node:stream/consumers";
import initSqlJs, { type Database } from "sql.js";
import yazl from "yazl";
import { digest } from "../decks/folders.js";
import { deckName } from "../import/anki/deck-names.js";
import { textOf } from "../import/html/convert.js";
import { CREATE_TABLES, DEFAULT_DECK, jsonColumns, NOTE_TYPE_ID, SCHEMA_VERSION } from "./anki-schema.js";
import { htmlOf } from "./html.js";
import type { Note } from "./notes.js";

const GUID_LENGTH = 16;

function deckIds(notes: readonly Note[], nowMs: number): Map<string, number> {
  const names = new Set(notes.flatMap(({ path }) => [deckName(path.slice(0, 1)), deckName(path)]));
  return new Map([...names].map((name, index) => [name, nowMs + index])).set("Default", DEFAULT_DECK);
}

/** Anki matches notes by guid and keeps the newer one. It reads an id as the time of creation. */
function writeCollection(database: Database, notes: readonly Note[], nowMs: number): void {
  const seconds = Math.floor(nowMs / 1000);
  const decks = deckIds(notes, nowMs);
  const collection = [seconds, nowMs, nowMs, SCHEMA_VERSION, ...jsonColumns(decks, notes.length, seconds)];
  database.run(`BEGIN; ${CREATE_TABLES}`);
  database.run("INSERT INTO col VALUES (1, ?, ?, ?, ?, 0, 0, 0, ?, ?, ?, ?, '{}')", collection);
  const addNote = database.prepare(
    `INSERT INTO notes VALUES (?, ?, ${NOTE_TYPE_ID}, ${seconds}, -1, '', ?, ?, ?, 0, '')`,
  );
  const addCard = database.prepare(
    `INSERT INTO cards VALUES (?, ?, ?, 0, ${seconds}, -1, 0, 0, ?, 0, 0, 0, 0, 0, 0, 0, 0, '')`,
  );
  for (const [index, note] of notes.entries()) {
    const id = nowMs - notes.length + index;
    const fields = [note.question, note.answer, note.explanation, note.hint].map(htmlOf);
    const sortField = textOf(fields[0] ?? "");
    const checksum = createHash("sha1").update(sortField).digest().readUInt32BE();
    addNote.run([id, digest(`cppdrill ${note.id}`, GUID_LENGTH), fields.join("\x1F"), sortField, checksum]);
    addCard.run([id, id, decks.get(deckName(note.path)) ?? DEFAULT_DECK, index + 1]);
  }
  database.run("COMMIT");
}

export async function packageOf(notes: readonly Note[], nowMs: number): Promise<Buffer> {
  const database = new (await initSqlJs()).Database();
  const zip = new yazl.ZipFile();
  try {
    writeCollection(database, notes, nowMs);
    zip.addBuffer(Buffer.from(database.export()), "collection.anki2");
  } finally {
    database.close();
  }
  zip.addBuffer(Buffer.from("{}"), "media");
  zip.end();
  return buffer(zip.outputStream);
}
