/** How often /explain is right, and how long it takes. Run with `npx tsx bench/explain.ts`. */
import { BUNDLED_DECKS, findDecks } from "../src/decks/folders.js";
import { loadDecks } from "../src/decks/load.js";
import type { Topic } from "../src/decks/model.js";
import { createLookup } from "../src/search/lookup.js";
import { quantile } from "./support/figures.js";
import { isRight, measure, MEASURES, readRows } from "../tests/search/rates.js";

const BUILDS = 5;
const PASSES = 5;

function timed<T>(work: () => T): { result: T; ms: number } {
  const start = performance.now();
  const result = work();
  return { result, ms: performance.now() - start };
}

function readTopics(): Topic[] {
  return loadDecks(findDecks(BUNDLED_DECKS)).decks.flatMap((deck) => deck.topics);
}

/** The message index waits for the first query that needs it, so a build includes one. */
function build(topics: readonly Topic[]): ReturnType<typeof createLookup> {
  const lookup = createLookup(topics);
  lookup.find("error: use of undeclared identifier 'size'");
  return lookup;
}

function share(right: number, total: number): string {
  return `${right}/${total} ${((100 * right) / total).toFixed(1)}%`;
}

const { result: topics, ms: firstLoad } = timed(readTopics);
const { result: lookup, ms: firstBuild } = timed(() => build(topics));
const halves = { tuning: readRows("table/tuning.yaml"), "held out": readRows("table/held-out.yaml") };

// Only totals are printed, since a held-out row that has been seen is no longer held out.
for (const [half, rows] of Object.entries(halves)) {
  console.log(half);
  for (const wanted of MEASURES) {
    const { right, total } = measure(lookup, rows, wanted);
    const verdict = right / total >= wanted.target ? "met" : "MISSED";
    console.log(`  ${wanted.name.padEnd(34)}${share(right, total).padStart(15)}  ${wanted.target * 100}% ${verdict}`);
  }
  const sure = rows.filter(({ query }) => lookup.find(query).sure);
  const right = sure.filter((row) => isRight(row, lookup.find(row.query).topics.slice(0, 1)));
  console.log(`  ${"right when sure".padEnd(34)}${share(right.length, sure.length).padStart(15)}`);
}

const queries = Object.values(halves).flatMap((rows) => rows.map(({ query }) => query));
const texts = topics.map((topic) => JSON.stringify(topic).toLowerCase());

function scan(query: string): number[] {
  const words = query.toLowerCase().match(/\w+/g) ?? [];
  return texts.map((text) => words.filter((word) => text.includes(word)).length);
}

function medianMs(times: number, work: () => unknown): number {
  const samples = Array.from({ length: times }, () => timed(work).ms);
  return quantile(samples, 0.5);
}

function report(name: string, ms: number, baseline: number): void {
  console.log(`  ${name.padEnd(18)}${ms.toFixed(2).padStart(9)} ms  ${(ms / baseline).toFixed(2)} x baseline`);
}

const lookups = queries.map((query) => medianMs(PASSES, () => lookup.find(query)));
const scans = queries.map((query) => medianMs(PASSES, () => scan(query)));
console.log("a lookup (baseline: searching each topic's text for each word of the query)");
report("median", quantile(lookups, 0.5), quantile(scans, 0.5));
report("slowest", quantile(lookups, 1), quantile(scans, 1));
console.log("the build (baseline: loading the decks)");
report("first in a process", firstBuild, firstLoad);
report(
  "later",
  medianMs(BUILDS, () => build(topics)),
  medianMs(BUILDS, readTopics),
);
