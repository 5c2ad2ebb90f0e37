/** Reads an Anki collection's SQLite file. sql.js confines a hostile file to WebAssembly. */
import initSqlJs, { type Database, type SqlValue } from "sql.js";
import { messageOf, UserError } from "../../common/errors.js";
import { shortened } from "../clean.js";
import { checkBytes, checkCount, MAX_UNPACKED_BYTES } from "../limits.js";
import { catalogFromJson, catalogFromTables, type Catalog, type Select } from "./catalog.js";

export interface CardRow {
  noteId: number;
  deckId: number;
  ordinal: number;
  /** New cards are ordered by this. A card that has been studied has -1. */
  position: number;
}

interface NoteRow {
  guid: string;
  typeId: number;
  tags: string;
  /** The fields are separated by U+001F. */
  fields: string;
}

export interface Collection extends Catalog {
  cards: CardRow[];
  notes: Map<number, NoteRow>;
}

/** Anki sorts names by a collation of its own, without which SQLite refuses to read those tables. */
const FORGET_COLLATION = `PRAGMA writable_schema = ON;
  UPDATE sqlite_master SET sql = replace(sql, 'COLLATE unicase', '') WHERE sql LIKE '%unicase%';
  PRAGMA writable_schema = RESET`;

/** A text is read as bytes, since sql.js would end it at a NUL. */
function textFrom(value: SqlValue | undefined): string {
  return value instanceof Uint8Array ? Buffer.from(value.buffer, value.byteOffset, value.length).toString() : "";
}

function read(database: Database, fileName: string): Collection {
  const rows = (sql: string): SqlValue[][] => database.exec(sql)[0]?.values ?? [];
  database.exec(FORGET_COLLATION);
  // A view or a computed column of the same name could run for ever.
  const plainTables = `SELECT name FROM sqlite_master AS m WHERE type = 'table' AND rootpage > 0
    AND name IN ('col', 'notes', 'cards', 'notetypes', 'fields', 'templates', 'decks')
    AND NOT EXISTS (SELECT 1 FROM pragma_table_xinfo(m.name) WHERE hidden)`;
  const tables = new Set(rows(plainTables).flat());
  const select: Select = (table, columns) => {
    if (!tables.has(table)) throw new UserError(`${fileName} is not an Anki collection: it has no table "${table}".`);
    const count = Number(rows(`SELECT count(*) FROM ${table} NOT INDEXED`)[0]?.[0]);
    checkCount(fileName, "cards", count, table);
    return rows(`SELECT ${columns} FROM ${table} NOT INDEXED`);
  };
  // A card in a filtered deck keeps its own deck and place in `odid` and `odue`.
  const cards = select("cards", "nid, iif(odid, odid, did), ord, iif(type, -1, iif(odid, odue, due))")
    .map((row) => row.map(Number))
    .map(([noteId = 0, deckId = 0, ordinal = 0, position = 0]) => ({ noteId, deckId, ordinal, position }));
  const notes = new Map<number, NoteRow>();
  for (const [id, guid, typeId, tags, fields] of select("notes", "id, guid, mid, tags, CAST(flds AS BLOB)")) {
    const note = { guid: String(guid ?? ""), typeId: Number(typeId), tags: String(tags ?? "") };
    notes.set(Number(id), { ...note, fields: textFrom(fields) });
  }
  return { cards, notes, ...(tables.has("notetypes") ? catalogFromTables(select) : catalogFromJson(select)) };
}

export async function readCollection(bytes: Buffer, fileName: string): Promise<Collection> {
  checkBytes(fileName, bytes.length, MAX_UNPACKED_BYTES);
  const sqlite = await initSqlJs();
  // sql.js would write into a Buffer that it is given, and copies any other array.
  const database = new sqlite.Database(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length));
  try {
    return read(database, fileName);
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(
      `The collection in ${fileName} is damaged (${shortened(messageOf(error), 100)}). Run Tools > Check Database in Anki, and export it again.`,
    );
  } finally {
    database.close();
  }
}
