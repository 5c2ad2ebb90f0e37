/** A deck's record of proofs: a file with one sorted line for each proven snippet, which holds its name and hash. */
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../common/errors.js";
import type { DeckError } from "../decks/model.js";
import type { Snippet } from "./claims.js";
import { snippetHash, type Tools } from "./snippet-hash.js";

export const RECORD_FILE = "proofs.lock";
const NOTICE = "# Only `cppdrill deck prove --record` writes this file.";
const TOOLS_PREFIX = "# Proven with ";

export class ProofRecord {
  private readonly file: string;
  private readonly storedLines: string[];
  /** The line that each snippet has once it is proven as it stands now. */
  private readonly lines: Map<Snippet, string>;

  constructor(
    deckFolder: string,
    snippets: readonly Snippet[],
    private readonly tools: Tools,
  ) {
    this.file = join(deckFolder, RECORD_FILE);
    this.storedLines = existsSync(this.file) ? readFileSync(this.file, "utf8").trimEnd().split(/\r?\n/) : [];
    const claimed = snippets.filter(({ claims }) => claims.length > 0);
    this.lines = new Map(claimed.map((snippet) => [snippet, `${snippet.name} ${snippetHash(snippet, tools)}`]));
  }

  /** With other tools no hash matches, and an update would replace the whole record by accident. */
  requireSameTools(): void {
    const stored = this.storedLines.find((line) => line.startsWith(TOOLS_PREFIX))?.slice(TOOLS_PREFIX.length);
    if (stored === undefined || stored === this.tools.description || this.lines.size === 0) return;
    throw new UserError(
      `${this.file} was proven with ${stored}, but this run has ${this.tools.description}. Use the same tools, or change to these with --record rebuild.`,
    );
  }

  /** The snippets that the file shows to be proven as they stand now. */
  recorded(): Snippet[] {
    const stored = new Set(this.storedLines);
    return [...this.lines].filter(([, line]) => stored.has(line)).map(([snippet]) => snippet);
  }

  /** Every way in which the file differs from the one that the prover would write for the whole deck. */
  faults(): DeckError[] {
    const expected = this.linesFor(() => true);
    const missing = [...this.lines].filter(([, line]) => !this.storedLines.includes(line)).map(([snippet]) => snippet);
    const faults = missing.map(({ where, name }) => ({ where, message: `${name}: new or changed since its proof` }));
    for (const [index, line] of this.storedLines.entries()) {
      if (expected.includes(line) || missing.some(({ name }) => line.startsWith(`${name} `))) continue;
      faults.push({ where: `${this.file}:${index + 1}`, message: "this line matches no snippet" });
    }
    if (faults.length > 0 || this.storedLines.join("\n") === expected.join("\n")) return faults;
    return [{ where: `${this.file}:1`, message: "the lines are not as the prover writes them" }];
  }

  write(isProven: (snippet: Snippet) => boolean): void {
    const lines = this.linesFor(isProven);
    if (lines.length === 0) rmSync(this.file, { force: true });
    else writeFileSync(this.file, `${lines.join("\n")}\n`);
  }

  private linesFor(isProven: (snippet: Snippet) => boolean): string[] {
    const lines = [...this.lines].filter(([snippet]) => isProven(snippet)).map(([, line]) => line);
    return lines.length === 0 ? [] : [NOTICE, TOOLS_PREFIX + this.tools.description, ...lines.sort()];
  }
}
