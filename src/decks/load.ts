import { join } from "node:path";
import { idSchema } from "../cards/schema.js";
import { idOf, type DeckFolder } from "./folders.js";
import { describeDeckError, located, type Deck, type DeckError, type LoadedTopic } from "./model.js";
import { violations } from "./rules.js";
import { deckSchema, topicSchema } from "./schema.js";
import { readYamlFile, type ReadFile } from "./yaml-file.js";

export interface Loaded {
  /** In teaching order. A topic with an error is left out. */
  decks: Deck[];
  errors: DeckError[];
}

const MAX_ERRORS_SHOWN = 10;
const BAD_NAME = "is no id; rename it with lower-case letters and digits joined by hyphens, 60 at most";
const NO_DECK_FILE = "this file is missing; it needs a `title:`";

function fileError(file: string, message: string): DeckError {
  return { where: `${file}:1`, message };
}

function loadTopic(file: string, readFile?: ReadFile): { topic?: LoadedTopic; errors: DeckError[] } {
  const id = idOf(file);
  if (!idSchema.safeParse(id).success) return { errors: [fileError(file, `the file's name "${id}" ${BAD_NAME}`)] };
  const read = readYamlFile(file, topicSchema, readFile);
  if ("errors" in read) return read;
  const errors = located(violations(read.value), read.locate);
  return errors.length > 0 ? { errors } : { topic: { ...read.value, id, locate: read.locate }, errors };
}

function loadDeck(folder: DeckFolder, readFile?: ReadFile): { deck?: Deck; errors: DeckError[] } {
  const loaded = folder.topicFiles.map((file) => loadTopic(file, readFile));
  const errors = loaded.flatMap((it) => it.errors);
  if (folder.deckFile === undefined)
    return { errors: [...errors, fileError(join(folder.path, "deck.yaml"), NO_DECK_FILE)] };
  const read = readYamlFile(folder.deckFile, deckSchema, readFile);
  if ("errors" in read) return { errors: [...errors, ...read.errors] };
  const listed = read.value.topics;
  const present = new Set(folder.topicFiles.map(idOf));
  for (const [index, id] of listed.entries()) {
    if (!present.has(id)) errors.push({ where: read.locate(["topics", index]), message: `there is no ${id}.yaml` });
  }
  const places = new Map([...new Set(listed)].map((id, place) => [id, place]));
  const rank = (topic: LoadedTopic): number => places.get(topic.id) ?? places.size;
  const topics = loaded.flatMap(({ topic }) => topic ?? []).sort((a, b) => rank(a) - rank(b));
  return { deck: { ...read.value, id: folder.id, topics }, errors };
}

function duplicateIds(folders: readonly DeckFolder[]): DeckError[] {
  const first = new Map<string, string>();
  const named = folders.flatMap((folder) => [
    { name: `deck id "${folder.id}"`, file: folder.deckFile ?? folder.path },
    ...folder.topicFiles.map((file) => ({ name: `topic id "${idOf(file)}"`, file })),
  ]);
  return named.flatMap(({ name, file }) => {
    const earlier = first.get(name);
    if (earlier !== undefined) return fileError(file, `the ${name} is taken by ${earlier}; rename one`);
    first.set(name, file);
    return [];
  });
}

/** Reads decks that are served together, so their ids must be unique. */
export function loadDecks(folders: readonly DeckFolder[], readFile?: ReadFile): Loaded {
  const loaded = folders.map((folder) => loadDeck(folder, readFile));
  const decks = loaded.flatMap(({ deck }) => deck ?? []).sort((a, b) => a.order - b.order);
  return { decks, errors: [...duplicateIds(folders), ...loaded.flatMap(({ errors }) => errors)] };
}

/** Lists the first few errors under `heading`. */
export function describeDeckErrors(heading: string, errors: readonly DeckError[]): string {
  const more = errors.length - MAX_ERRORS_SHOWN;
  const shown = errors.slice(0, MAX_ERRORS_SHOWN).map(describeDeckError);
  return [heading, ...shown, ...(more > 0 ? [`And ${more} more.`] : [])].join("\n");
}
