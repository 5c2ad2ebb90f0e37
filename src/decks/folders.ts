/** Finds deck files. Nothing here parses them, so a start with unchanged decks stays quick. */
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { codeOf, messageOf, UserError } from "../common/errors.js";

export const BUNDLED_DECKS = fileURLToPath(new URL("../../decks", import.meta.url));

const MAX_ID_LENGTH = 60;

export interface DeckFolder {
  id: string;
  path: string;
  /** Absent where the folder has topics and no `deck.yaml`. */
  deckFile?: string;
  topicFiles: string[];
}

export function idOf(file: string): string {
  return basename(file, extname(file));
}

/** A hash of `text` in lower-case letters and digits. */
export function digest(text: string, length: number): string {
  const number = BigInt(`0x${createHash("sha256").update(text).digest("hex")}`);
  return number.toString(36).slice(-length);
}

function unaccented(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

/** The part of `name` that an id can hold. It is empty for a name with no Latin letter or digit. */
export function slug(name: string, length: number): string {
  const latin = unaccented(name).replaceAll("c++", "cpp");
  const words = latin.match(/[a-z0-9]+/g) ?? [];
  return words.join("-").slice(0, length).replace(/-$/, "");
}

/** Makes an id of any name, in any script. A name that is an id stays as it is. */
export function idFrom(name: string): string {
  const whole = slug(name, Infinity);
  if (whole !== "" && whole.length <= MAX_ID_LENGTH && !/(?![a-z])\p{L}/u.test(unaccented(name))) return whole;
  return `${slug(name, MAX_ID_LENGTH - 7) || "deck"}-${digest(name.normalize(), 6)}`;
}

export function deckIdOf(folder: string): string {
  return idFrom(basename(resolve(folder)));
}

export function isYaml(file: string): boolean {
  return /\.ya?ml$/i.test(file);
}

function entries(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => !name.startsWith("."));
  return names.sort().map((name) => join(folder, name));
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

export function deckOf(path: string, files: readonly string[]): DeckFolder {
  const deckFile = files.find((file) => idOf(file).toLowerCase() === "deck");
  return { id: deckIdOf(path), path, deckFile, topicFiles: files.filter((file) => file !== deckFile) };
}

function asDeck(path: string): DeckFolder {
  const files = entries(path).filter((file) => isYaml(file) && !isFolder(file));
  return deckOf(path, files);
}

/** `root` is one deck, or a folder of decks. */
export function findDecks(root: string): DeckFolder[] {
  if (isYaml(root) && existsSync(root) && !isFolder(root))
    throw new UserError(`${root} is one file of a deck. Name its folder, ${dirname(root)}.`);
  if (!isFolder(root)) throw new UserError(`There is no folder ${root}. Name a deck's folder, or a folder of decks.`);
  const own = asDeck(root);
  if (own.deckFile !== undefined) return [own];
  const inner = entries(root).filter(isFolder).map(asDeck);
  const decks = inner.filter((deck) => deck.deckFile !== undefined || deck.topicFiles.length > 0);
  if (decks.length > 0) return decks;
  return own.topicFiles.length > 0 ? [own] : [];
}

function bytesOf(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    throw new UserError(`Cannot read the deck file ${file} (${codeOf(error) ?? messageOf(error)}). Mend or remove it.`);
  }
}

/** Changes whenever a deck file is added, removed, renamed or edited. */
export function fingerprint(decks: readonly DeckFolder[]): string {
  const hash = createHash("sha256");
  for (const deck of decks) {
    for (const file of [deck.deckFile ?? [], deck.topicFiles].flat()) {
      hash.update(`\0${deck.id}/${basename(file)}\0`).update(bytesOf(file));
    }
  }
  return hash.digest("hex");
}
