import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { PbfWriter } from "pbf";
import initSqlJs from "sql.js";
import { onTestFinished } from "vitest";
import yazl from "yazl";
import { markdown } from "../../src/bot/views/markdown.js";
import { importDeck, type Imported } from "../../src/import/import.js";

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "cppdrill-import-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Returns what a learner reads, using the bot's own Markdown parser. */
export function shown(text: string | undefined) {
  const words = (spans) => spans.map((span) => span.text).join("");
  const blocks = markdown(text).map((block) => {
    if (block.kind === "code") return block.code;
    return block.kind === "list" ? block.items.map(words).join("\n") : words(block.spans);
  });
  return blocks.join("\n\n");
}

export const cardsOf = ({ deck }: Imported) => deck.topics.flatMap((topic) => topic.cards);
export const pairsOf = (imported: Imported) => cardsOf(imported).map((it) => [shown(it.prompt), shown(it.answer)]);
/** Gives each card as its question and its options, with a tick before the right one, or as its question and answer. */
export const quizOf = (imported: Imported) =>
  cardsOf(imported).map(({ prompt, answer, options }) => [
    shown(prompt),
    ...(options?.map(({ text, correct }) => (correct ? "✓" : "") + shown(text)) ?? [shown(answer)]),
  ]);
export const reasonsOf = ({ skipped }: Imported) => skipped.map(({ reason }) => reason);

export function fromText(text: string | Buffer, options = {}, name = "cards.csv") {
  return importDeck(Buffer.from(text), name, options);
}

export function zipOf(files: Record<string, string | Buffer>) {
  const zip = new yazl.ZipFile();
  for (const [name, content] of Object.entries(files)) zip.addBuffer(Buffer.from(content), name);
  zip.end();
  return buffer(zip.outputStream);
}

/** Builds a valid zstd frame. A Buffer is stored as it is, and a number stands for that many zeros. */
export function zstdOf(content: Buffer | number) {
  const size = typeof content === "number" ? content : content.length;
  const parts = [Buffer.from("28b52ffd0050", "hex")];
  for (let at = 0; at < size; at += 2 ** 17) {
    const length = Math.min(2 ** 17, size - at);
    const header = Buffer.alloc(3);
    header.writeUIntLE(length * 8 + (typeof content === "number" ? 2 : 0) + Number(at + length === size), 0, 3);
    parts.push(header, typeof content === "number" ? Buffer.alloc(1) : content.subarray(at, at + length));
  }
  return Buffer.concat(parts);
}

const BACK = "{{FrontSide}}<hr id=answer>";
export const BASIC = { fields: ["Front", "Back"], templates: [["{{Front}}", `${BACK}{{Back}}`]] };
export const REVERSED = { ...BASIC, templates: [...BASIC.templates, ["{{Back}}", `${BACK}{{Front}}`]] };
export const CLOZE = {
  cloze: true,
  fields: ["Text", "More"],
  templates: [["{{cloze:Text}}", "{{cloze:Text}}<br>{{More}}"]],
};

function protobuf(write: (writer: PbfWriter) => void) {
  const writer = new PbfWriter();
  write(writer);
  return writer.finish();
}

function addTables(db, types, decks) {
  db.run(`CREATE TABLE notetypes (id integer PRIMARY KEY, name text COLLATE nocase, config);
    CREATE TABLE decks (id integer PRIMARY KEY, name text COLLATE nocase, kind);
    CREATE TABLE fields (ntid, ord, name text COLLATE nocase, PRIMARY KEY (ntid, ord)) WITHOUT ROWID;
    CREATE TABLE templates (ntid, ord, name text COLLATE nocase, config, PRIMARY KEY (ntid, ord)) WITHOUT ROWID;
    CREATE UNIQUE INDEX by_name ON fields (name, ntid)`);
  for (const [id, { cloze, fields, templates }] of types.entries()) {
    db.run("INSERT INTO notetypes VALUES (?, 'Ours', ?)", [
      id,
      protobuf((it) => it.writeVarintField(1, cloze ? 1 : 0)),
    ]);
    for (const [ord, name] of fields.entries()) db.run("INSERT INTO fields VALUES (?, ?, ?)", [id, ord, name]);
    for (const [ord, sides] of templates.entries()) {
      const config = protobuf((it) => sides.forEach((side, index) => it.writeStringField(index + 1, side)));
      db.run("INSERT INTO templates VALUES (?, ?, 'Card', ?)", [id, ord, config]);
    }
  }
  for (const [id, name] of decks.entries())
    db.run("INSERT INTO decks VALUES (?, ?, x'')", [id + 1, name.replaceAll("::", "\x1F")]);
  db.run("PRAGMA writable_schema = ON; UPDATE sqlite_master SET sql = replace(sql, 'nocase', 'unicase')");
}

function addJson(db, types, decks) {
  const models = types.map(({ cloze, fields, templates }) => ({
    name: "Ours",
    type: cloze ? 1 : 0,
    flds: fields.map((name) => ({ name })),
    tmpls: templates.map(([qfmt, afmt]) => ({ name: "Card", qfmt, afmt })),
  }));
  const named = Object.fromEntries(decks.map((name, id) => [id + 1, { name }]));
  db.run("CREATE TABLE col (models, decks)");
  db.run("INSERT INTO col VALUES (?, ?)", [JSON.stringify({ ...models }), JSON.stringify(named)]);
}

/** Notes are `{ fields, type, deck, guid, cards }`, where `cards` are ordinals. */
export async function collectionOf(notes, { tables = false, sql = "" } = {}) {
  const db = new (await initSqlJs()).Database();
  const types = [...new Set(notes.map(({ type = BASIC }) => type))];
  const decks = [...new Set(notes.map(({ deck = "Ours" }) => deck))];
  db.run("CREATE TABLE notes (id, guid, mid, tags, flds); CREATE TABLE cards (nid, did, ord, type, due, odid, odue)");
  for (const [id, { fields, type = BASIC, deck = "Ours", guid = `g${id}`, cards = [0] }] of notes.entries()) {
    db.run("INSERT INTO notes VALUES (?, ?, ?, '', ?)", [
      id,
      guid,
      types.indexOf(type),
      Buffer.from(fields.join("\x1F")),
    ]);
    for (const ord of cards)
      db.run("INSERT INTO cards VALUES (?, ?, ?, 0, ?, 0, 0)", [id, decks.indexOf(deck) + 1, ord, id]);
  }
  (tables ? addTables : addJson)(db, types, decks);
  db.exec(sql || "SELECT 1");
  const bytes = Buffer.from(db.export());
  db.close();
  return bytes;
}

export async function fromNotes(notes, options = {}) {
  return importDeck(await zipOf({ "collection.anki2": await collectionOf(notes) }), "ours.apkg", options);
}
