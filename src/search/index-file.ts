import { readdirSync, readFileSync } from "node:fs";
import { keptFile } from "../common/kept-file.js";
import type { Topic } from "../decks/model.js";
import { createLookup, type Lookup } from "./lookup.js";
import { buildIndex, type Index } from "./scoring.js";

/** It can change within a version. */
function codeOfTheIndex(): Buffer[] {
  const folder = new URL(".", import.meta.url);
  return readdirSync(folder)
    .sort()
    .map((name) => readFileSync(new URL(name, folder)));
}

/** A lookup whose index stays in `file` for the next run. */
export function keptLookup(file: string, topics: readonly Topic[]): Lookup {
  const kept = keptFile<Index>(file, [JSON.stringify(topics), ...codeOfTheIndex()]);
  return createLookup(topics, kept.read() ?? kept.write(buildIndex(topics)));
}
