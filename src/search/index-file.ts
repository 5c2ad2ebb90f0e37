import { readdirSync, readFileSync } from "node:fs";
import { cacheFile } from "../common/cache-file.js";
import type { Topic } from "../decks/model.js";
import { createLookup, type Lookup } from "./lookup.js";
import { buildIndex, type Index } from "./scoring.js";

/** The index depends on this folder's code, which can change without a new version number. */
function sourceFiles(): Buffer[] {
  const folder = new URL(".", import.meta.url);
  const names = readdirSync(folder).sort();
  return names.map((name) => readFileSync(new URL(name, folder)));
}

export function keptLookup(file: string, topics: readonly Topic[]): Lookup {
  const kept = cacheFile<Index>(file, [JSON.stringify(topics), ...sourceFiles()]);
  return createLookup(topics, kept.read() ?? kept.write(buildIndex(topics)));
}
