import { join } from "node:path";
import { idOf, type DeckFolder } from "./folders.js";
import { describeDeckError, type Deck, type DeckError, type LoadedTopic } from "./model.js";
import { violations } from "./rules.js";
import { deckSchema, idSchema, topicSchema } from "./schema.js";
import { readYamlFile, type ReadFile } from "./yaml-file.js";

export interface Loaded {
  /** In teaching order. A topic with a fault is left out. */
  decks: Deck[];
  faults: DeckError[];
}

const MAX_FAULTS_SHOWN = 10;
const BAD_NAME = "is no id; rename it with lower-case letters and digits joined by hyphens, 60 at most";

function loadTopic(file: string, faults: DeckError[], readFile?: ReadFile): LoadedTopic | undefined {
  const id = idOf(file);
  if (!idSchema.safeParse(id).success) {
    faults.push({ where: `${file}:1`, message: `the file's name "${id}" ${BAD_NAME}` });
    return undefined;
  }
  const read = readYamlFile(file, topicSchema, readFile);
  if ("faults" in read) {
    faults.push(...read.faults);
    return undefined;
  }
  const broken = [...violations(read.value)];
  faults.push(...broken.map(({ path, message }) => ({ where: read.locate(path), message })));
  return broken.length === 0 ? { ...read.value, id, locate: read.locate } : undefined;
}

function loadDeck(folder: DeckFolder, faults: DeckError[], readFile?: ReadFile): Deck | undefined {
  const topics = folder.topicFiles.flatMap((file) => loadTopic(file, faults, readFile) ?? []);
  if (folder.deckFile === undefined) {
    faults.push({ where: `${join(folder.path, "deck.yaml")}:1`, message: "this file is missing; it needs a `title:`" });
    return undefined;
  }
  const read = readYamlFile(folder.deckFile, deckSchema, readFile);
  if ("faults" in read) {
    faults.push(...read.faults);
    return undefined;
  }
  const listed = read.value.topics;
  const present = new Set(folder.topicFiles.map(idOf));
  for (const [index, id] of listed.entries()) {
    if (!present.has(id)) faults.push({ where: read.locate(["topics", index]), message: `there is no ${id}.yaml` });
  }
  const rank = (topic: LoadedTopic): number => (listed.includes(topic.id) ? listed.indexOf(topic.id) : listed.length);
  return { ...read.value, id: folder.id, topics: topics.sort((a, b) => rank(a) - rank(b)) };
}

function clashes(folders: readonly DeckFolder[]): DeckError[] {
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

/** Reads decks that are served together, so their ids must not clash. */
export function loadDecks(folders: readonly DeckFolder[], readFile?: ReadFile): Loaded {
  const faults = clashes(folders);
  const decks = folders.flatMap((folder) => loadDeck(folder, faults, readFile) ?? []);
  return { decks: decks.sort((a, b) => a.order - b.order), faults };
}

/** The first few, for a message that refuses a deck. */
export function describeDeckErrors(heading: string, faults: readonly DeckError[]): string {
  const more = faults.length - MAX_FAULTS_SHOWN;
  const shown = faults.slice(0, MAX_FAULTS_SHOWN).map(describeDeckError);
  return [heading, ...shown, ...(more > 0 ? [`And ${more} more.`] : [])].join("\n");
}
