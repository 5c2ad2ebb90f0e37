/** Writes an imported deck as YAML. Only files that begin with `MARK` are ever replaced or removed. */
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { stringify } from "yaml";
import { codeOf, messageOf, UserError } from "../common/errors.js";
import { findDecks } from "../decks/folders.js";
import type { ImportedDeck } from "./model.js";

const MARK = "# Written by `cppdrill deck import`. Importing again replaces this file.";
const DECK_FILE = "deck.yaml";
const DEFAULTS: Record<string, unknown> = { level: 1, std: "c++17", correct: false };

function yamlOf(value: object): string {
  const withoutDefaults = (key: unknown, inner: unknown): unknown =>
    inner === DEFAULTS[String(key)] || (Array.isArray(inner) && inner.length === 0) ? undefined : inner;
  return `${MARK}\n${stringify(value, withoutDefaults, { lineWidth: 0, aliasDuplicateObjects: false })}`;
}

function isImported(file: string): boolean {
  // A byte order mark may have been put in front by an editor.
  const length = MARK.length + 3;
  return statSync(file).isFile() && readFileSync(file).toString("utf8", 0, length).includes(MARK);
}

/** Lists the topic files of an earlier import. Throws if the folder holds a deck that no import wrote. */
export function earlierImport(folder: string): string[] {
  if (!existsSync(folder)) return [];
  if (!statSync(folder).isDirectory()) throw new UserError(`${folder} is a file. --out takes a folder for the deck.`);
  const [deck] = findDecks(folder);
  if (deck === undefined) return [];
  // An import that was cut short has written topics and no deck.yaml yet.
  const evidence = deck.deckFile === undefined ? deck.topicFiles : [deck.deckFile];
  if (deck.path !== folder || !evidence.every(isImported)) {
    throw new UserError(
      `${folder} holds decks or YAML files that no import wrote there. Give --out a new folder, such as ${join(folder, "imported")}.`,
    );
  }
  return deck.topicFiles.filter(isImported).map((file) => basename(file));
}

function replaceFiles(folder: string, deck: ImportedDeck, onTopic?: (done: number) => void): void {
  const temporary = mkdtempSync(join(folder, ".import-"));
  try {
    const names = deck.topics.map(({ id, ...topic }, index) => {
      writeFileSync(join(temporary, `${id}.yaml`), yamlOf(topic));
      onTopic?.(index + 1);
      return `${id}.yaml`;
    });
    const { title, description, topics } = deck;
    writeFileSync(join(temporary, DECK_FILE), yamlOf({ title, description, topics: topics.map(({ id }) => id) }));
    // In this order the folder is a valid deck after every step.
    for (const name of [...names, DECK_FILE]) renameSync(join(temporary, name), join(folder, name));
  } finally {
    rmSync(temporary, { recursive: true, force: true });
  }
}

/** Returns the names of the files that it removed. */
export function writeDeckFolder(folder: string, deck: ImportedDeck, onTopic?: (done: number) => void): string[] {
  const earlier = new Set(earlierImport(folder));
  const names = new Set(deck.topics.map(({ id }) => `${id}.yaml`));
  const foreign = [...names].find((name) => !earlier.has(name) && existsSync(join(folder, name)));
  if (foreign !== undefined)
    throw new UserError(`${join(folder, foreign)} was not written by an import, and is in the way. Rename it.`);
  const gone = [...earlier].filter((name) => !names.has(name));
  try {
    mkdirSync(folder, { recursive: true });
    replaceFiles(folder, deck, onTopic);
    // The old deck.yaml lists these topics, so they are removed last.
    for (const name of gone) rmSync(join(folder, name));
  } catch (error) {
    throw new UserError(`Cannot write in ${folder} (${codeOf(error) ?? messageOf(error)}). Give --out another folder.`);
  }
  return gone;
}
