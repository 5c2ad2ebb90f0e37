/** Proves the snippets that the decks' records lack, and a sample of the rest. */
import type { DeckError } from "../decks/model.js";
import { hashOf } from "./cache.js";
import type { Snippet } from "./claims.js";
import { describeTools, prove, type Proof, type ProveOptions } from "./prove.js";
import { ProofRecord } from "./record.js";

export interface RecordOptions {
  /** `check` writes nothing. `rebuild` proves the recorded snippets too. */
  mode: "check" | "update" | "rebuild";
  sample: number;
  seed: string;
  /** Each deck with all its snippets, chosen or not. */
  decks: readonly { folder: string; snippets: readonly Snippet[] }[];
}

export interface RecordedProof extends Proof {
  /** `trusted` counts the snippets that were not proven again. */
  record: { trusted: number; faults: DeckError[] };
}

/** The same seed picks the same snippets on any machine. */
function sampleOf(snippets: readonly Snippet[], count: number, seed: string): Snippet[] {
  const ranked = snippets.map((snippet) => ({ snippet, rank: hashOf([seed, snippet.name]) }));
  ranked.sort((a, b) => (a.rank < b.rank ? -1 : 1));
  return ranked.slice(0, count).map(({ snippet }) => snippet);
}

export async function proveChanged(
  chosen: readonly Snippet[],
  options: ProveOptions,
  { mode, sample, seed, decks }: RecordOptions,
): Promise<RecordedProof> {
  const tools = { ...options, description: await describeTools(options.compilers) };
  const records = decks.map(({ folder, snippets }) => new ProofRecord(folder, snippets, tools));
  if (mode !== "rebuild") for (const record of records) record.requireSameTools();
  const recorded = new Set(records.flatMap((record) => record.recorded()));
  const unchanged = mode === "rebuild" ? [] : chosen.filter((snippet) => recorded.has(snippet));
  const sampled = sampleOf(unchanged, sample, seed);
  const due = chosen.filter((snippet) => !unchanged.includes(snippet) || sampled.includes(snippet));
  const proof = await prove(due, options);

  const failed = new Set(proof.failures.map(({ snippet }) => snippet));
  const isProven = (snippet: Snippet): boolean =>
    !failed.has(snippet.name) && (recorded.has(snippet) || due.includes(snippet));
  if (mode !== "check") for (const record of records) record.write(isProven);
  const faults = mode === "check" ? records.flatMap((record) => record.faults()) : [];
  return { ...proof, record: { trusted: chosen.length - due.length, faults } };
}
