/** Anki stores note types and decks as JSON in one row up to schema 11, and in tables with protobuf after that. */
import { PbfReader } from "pbf";
import type { SqlValue } from "sql.js";
import { z } from "zod";

export type Select = (table: string, columns: string) => SqlValue[][];

interface NoteType {
  name: string;
  isCloze: boolean;
  fields: string[];
  /** The key is a card's ordinal. */
  templates: Map<number, { name: string; front: string; back: string }>;
}

export interface Catalog {
  noteTypes: Map<number, NoteType>;
  /** A name has `::` before each subdeck. */
  decks: Map<number, { name: string; description: string }>;
}

const CLOZE_KIND = 1;
const PROTOBUF_FIELD = { kind: 1, front: 1, back: 2, normalDeck: 1, description: 4 };

const words = z.string().catch("");
const modelsSchema = z.record(
  z.string(),
  z.object({
    name: words,
    type: z.coerce.number().catch(0),
    flds: z.array(z.object({ name: words })).catch([]),
    tmpls: z.array(z.object({ name: words, qfmt: words, afmt: words })).catch([]),
  }),
);
const decksSchema = z.record(z.string(), z.object({ name: words, desc: words }));

export function catalogFromJson(select: Select): Catalog {
  const [models, decks] = (select("col", "models, decks")[0] ?? []).map((json): unknown => JSON.parse(String(json)));
  const catalog: Catalog = { noteTypes: new Map(), decks: new Map() };
  for (const [id, { name, type, flds, tmpls }] of Object.entries(modelsSchema.parse(models))) {
    const templates = new Map(tmpls.map((it) => ({ name: it.name, front: it.qfmt, back: it.afmt })).entries());
    const fields = flds.map((field) => field.name);
    catalog.noteTypes.set(Number(id), { name, isCloze: type === CLOZE_KIND, fields, templates });
  }
  for (const [id, { name, desc }] of Object.entries(decksSchema.parse(decks)))
    catalog.decks.set(Number(id), { name, description: desc });
  return catalog;
}

function fieldOf<T>(message: SqlValue | undefined, number: number, read: (reader: PbfReader) => T): T | undefined {
  if (!(message instanceof Uint8Array)) return undefined;
  const found: T[] = [];
  new PbfReader(message).readFields((tag, _, reader) => {
    if (tag === number) found.push(read(reader));
  }, undefined);
  return found.at(-1);
}

function stringOf(message: SqlValue | undefined, number: number): string {
  return fieldOf(message, number, (reader) => reader.readString()) ?? "";
}

export function catalogFromTables(select: Select): Catalog {
  const noteTypes = new Map<number, NoteType>();
  for (const [id, name, config] of select("notetypes", "id, name, config")) {
    const isCloze = fieldOf(config, PROTOBUF_FIELD.kind, (reader) => reader.readVarint()) === CLOZE_KIND;
    noteTypes.set(Number(id), { name: String(name), isCloze, fields: [], templates: new Map() });
  }
  for (const [id, , name] of select("fields", "ntid, ord, name").sort((a, b) => Number(a[1]) - Number(b[1])))
    noteTypes.get(Number(id))?.fields.push(String(name));
  for (const [id, ordinal, name, config] of select("templates", "ntid, ord, name, config")) {
    const [front, back] = [stringOf(config, PROTOBUF_FIELD.front), stringOf(config, PROTOBUF_FIELD.back)];
    noteTypes.get(Number(id))?.templates.set(Number(ordinal), { name: String(name), front, back });
  }
  const decks: Catalog["decks"] = new Map();
  for (const [id, name, kind] of select("decks", "id, name, kind")) {
    const normal = fieldOf(kind, PROTOBUF_FIELD.normalDeck, (reader) => reader.readBytes());
    const description = stringOf(normal, PROTOBUF_FIELD.description);
    decks.set(Number(id), { name: String(name).replaceAll("\x1F", "::"), description });
  }
  return { noteTypes, decks };
}
