/** Imports cppdrill's own YAML: one topic, or a zip of a deck's folder. */
import { posix } from "node:path";
import { UserError } from "../common/errors.js";
import { decodeText } from "../common/text-file.js";
import { deckOf, idOf, isYaml } from "../decks/folders.js";
import { describeDeckErrors, loadDecks } from "../decks/load.js";
import type { Deck, LoadedTopic, Topic } from "../decks/model.js";
import type { Path } from "../cards/rules.js";
import { shortened, UNSTORABLE } from "./clean.js";
import { checkBytes, checkCount, formatCount, MAX_CARD_LENGTH, MAX_TEXT_BYTES } from "./limits.js";
import type { ImportContext, Imported } from "./model.js";
import { deckHeading, splitTopic, topicId } from "./topics.js";
import type { ZipEntry } from "./zip.js";

function* stringsIn(value: unknown, path: Path = []): Generator<[Path, string]> {
  if (typeof value === "string") yield [path, value];
  if (typeof value !== "object" || value === null) return;
  for (const [key, inner] of Object.entries(value))
    yield* stringsIn(inner, [...path, Array.isArray(value) ? Number(key) : key]);
}

/** YAML is written by hand, so bad text is reported to its author and never silently changed. */
function checkText(topic: LoadedTopic): void {
  const errorAt = (path: Path, message: string): UserError => new UserError(`${topic.locate(path)}: ${message}`);
  for (const [path, text] of stringsIn(topic)) {
    if (UNSTORABLE.test(text))
      throw errorAt(path, "this text has a control character. For a backslash, use single quotes.");
  }
  const lengths = topic.cards.map((card) => [...stringsIn(card)].reduce((sum, [, text]) => sum + text.length, 0));
  const long = lengths.findIndex((length) => length > MAX_CARD_LENGTH);
  if (long >= 0) throw errorAt(["cards", long], `the card is over ${formatCount(MAX_CARD_LENGTH)} characters long.`);
}

function renamed(deck: Deck, deckId: string): Topic[] {
  const ids = new Map(deck.topics.map(({ id }) => [id, topicId(deckId, id)]));
  return deck.topics.map((loaded) => {
    const topic: Topic & { locate?: unknown } = { ...loaded };
    delete topic.locate;
    const related = topic.related.map((id) => ids.get(id) ?? id);
    return { ...topic, id: ids.get(topic.id) ?? topic.id, imported: true, related };
  });
}

function load(files: ReadonlyMap<string, Buffer>, context: ImportContext): Imported {
  const folder = deckOf("upload", [...files.keys()].sort());
  const { fileName, encoding, onProgress } = context;
  let done = 0;
  const read = (file: string): Buffer => {
    const bytes = files.get(file);
    if (bytes === undefined) return Buffer.from("title: none");
    onProgress?.((done += 1), files.size);
    return encoding === undefined ? bytes : Buffer.from(decodeText(bytes, file, { encoding }));
  };
  const { decks, errors } = loadDecks([{ ...folder, deckFile: folder.deckFile ?? "deck.yaml" }], read);
  const [deck] = decks;
  if (deck === undefined || errors.length > 0)
    throw new UserError(describeDeckErrors(`${fileName} has faults:`, errors));
  const cards = deck.topics.reduce((sum, topic) => sum + topic.cards.length, 0);
  checkCount(fileName, "cards", cards);
  deck.topics.forEach(checkText);
  const onlyTopic = deck.topics.length === 1 ? deck.topics[0] : undefined;
  const title = (folder.deckFile === undefined ? onlyTopic : deck)?.title;
  const heading = deckHeading({ title, description: shortened(deck.description ?? "", 1000) }, context);
  const topics = renamed(deck, heading.id).flatMap(splitTopic);
  return { deck: { ...heading, topics }, cards, skipped: [], warnings: [] };
}

export function importTopic(bytes: Buffer, context: ImportContext): Imported {
  if (idOf(context.fileName).toLowerCase() === "deck")
    throw new UserError(`${context.fileName} holds no cards. Import a topic's file, or a .zip of the deck's folder.`);
  // The file's own name is not used, because it changes between uploads: "casts (1).yaml", "casts-v2.yaml".
  return load(new Map([["topic.yaml", bytes]]), context);
}

export async function importZippedDeck(entries: readonly ZipEntry[], context: ImportContext): Promise<Imported> {
  const { fileName } = context;
  const wanted = entries.filter(({ name }) => isYaml(name) && !/(?:^|\/)(?:\.[^/]|__MACOSX\/)/.test(name));
  const folders = [...new Set(wanted.map(({ name }) => posix.dirname(name)))];
  if (folders.length === 0) throw new UserError(`${fileName} holds only hidden YAML files. Zip a deck's folder.`);
  const listed = shortened(folders.join(", "), 100);
  if (folders.length > 1) throw new UserError(`${fileName} has YAML in several folders (${listed}). Zip one deck.`);
  checkCount(fileName, "topics", wanted.length - 1);
  const size = wanted.reduce((sum, entry) => sum + entry.size, 0);
  checkBytes(`The YAML in ${fileName}`, size, MAX_TEXT_BYTES);
  const files = new Map<string, Buffer>();
  for (const entry of wanted) files.set(entry.name, await entry.read());
  return load(files, context);
}
