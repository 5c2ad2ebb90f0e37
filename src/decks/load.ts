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

function loadTopic(file: string, errors: DeckError[], readFile?: ReadFile): LoadedTopic | undefined {
  const id = idOf(file);
  if (!idSchema.safeParse(id).success) {
    errors.push({ where: `${file}:1`, message: `the file's name "${id}" ${BAD_NAME}` });
    return undefined;
  }
  const read = readYamlFile(file, topicSchema, readFile);
  if ("errors" in read) {
    errors.push(...read.errors);
    return undefined;
  }
  const broken = located(violations(read.value), read.locate);
  errors.push(...broken);
  return broken.length === 0 ? { ...read.value, id, locate: read.locate } : undefined;
}

function loadDeck(folder: DeckFolder, errors: DeckError[], readFile?: ReadFile): Deck | undefined {
  const topics = folder.topicFiles.flatMap((file) => loadTopic(file, errors, readFile) ?? []);
  if (folder.deckFile === undefined) {
    errors.push({ where: `${join(folder.path, "deck.yaml")}:1`, message: "this file is missing; it needs a `title:`" });
    return undefined;
  }
  const read = readYamlFile(folder.deckFile, deckSchema, readFile);
  if ("errors" in read) {
    errors.push(...read.errors);
    return undefined;
  }
  const listed = read.value.topics;
  const present = new Set(folder.topicFiles.map(idOf));
  for (const [index, id] of listed.entries()) {
    if (!present.has(id)) errors.push({ where: read.locate(["topics", index]), message: `there is no ${id}.yaml` });
  }
  const rank = (topic: LoadedTopic): number => (listed.includes(topic.id) ? listed.indexOf(topic.id) : listed.length);
  return { ...read.value, id: folder.id, topics: topics.sort((a, b) => rank(a) - rank(b)) };
}

function duplicateIds(folders: readonly DeckFolder[]): DeckError[] {
  const first = new Map<string, string>();
  const named = folders.flatMap((folder) => [
    { name: `deck id "${folder.id}"`, file: folder.deckFile ?? folder.path },
    ...folder.topicFiles.map((file) => ({ name: `topic id "${idOf(file)}"`, file })),
  ]);
  return named.flatMap(({ name, file }) => {
    const earlier = first.get(name);
    if (earlier !== undefined) return { where: `${file}:1`, message: `the ${name} is taken by ${earlier}; rename one` };
    first.set(name, file);
    return [];
  });
}

/** Reads decks that are served together, so their ids must be unique. */
export function loadDecks(folders: readonly DeckFolder[], readFile?: ReadFile): Loaded {
  const errors = duplicateIds(folders);
  const decks = folders.flatMap((folder) => loadDeck(folder, errors, readFile) ?? []);
  return { decks: decks.sort((a, b) => a.order - b.order), errors };
}

/** Lists the first few errors under `heading`. */
export function describeDeckErrors(heading: string, errors: readonly DeckError[]): string {
  const more = errors.length - MAX_ERRORS_SHOWN;
  const shown = errors.slice(0, MAX_ERRORS_SHOWN).map(describeDeckError);
  return [heading, ...shown, ...(more > 0 ? [`And ${more} more.`] : [])].join("\n");
}
