import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pLimit from "p-limit";
import type { DeckError } from "../decks/model.js";
import type { AnyClaim, Snippet } from "./claims.js";
import { isNewEnough, type Compiler } from "./compilers.js";
import { checkJudgedClaim, type Checkers, type Grader } from "./check-judged-claim.js";
import { checkClaim } from "./check-claim.js";
import type { Mismatch } from "./mismatches.js";
import { NativeBuilder } from "./native-builder.js";

export interface Failure extends DeckError {
  snippet: string;
  compiler?: string;
  /** What the compiler or the detector printed. */
  words?: string;
}

export interface Proof {
  /** Snippets whose every claim is true. */
  proven: number;
  failed: number;
  claims: number;
  builds: { built: number; cached: number };
  failures: Failure[];
  /** Snippets with no `expect`. */
  unproven: { snippet: string; where: string }[];
  /** Compilers that are too old for a snippet's `needs`. */
  skipped: { snippet: string; compiler: string }[];
}

export interface ProveOptions {
  compilers: readonly Compiler[];
  grader: Grader;
  jobs: number;
  /** Absent for no cache. */
  cacheFolder?: string;
  onProgress?: (progress: { done: number; total: number; failures: number }) => void;
}

const INTERRUPT_SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Precompiled headers are large, so the folder is deleted even when the run is interrupted. */
async function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "cppdrill-prove-"));
  const clear = (): void => {
    for (const signal of INTERRUPT_SIGNALS) process.off(signal, interrupted);
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  };
  const interrupted = (signal: NodeJS.Signals): void => {
    clear();
    process.kill(process.pid, signal);
  };
  for (const signal of INTERRUPT_SIGNALS) process.on(signal, interrupted);
  try {
    return await work(folder);
  } finally {
    clear();
  }
}

/** Patch versions are left out, so that a system update does not void a record of proofs. */
export function describeTools(compilers: readonly Compiler[]): Promise<string> {
  return inScratchFolder(async (scratch) => {
    const builder = new NativeBuilder(scratch, undefined);
    const tools: string[] = [];
    for (const each of compilers)
      tools.push([each.family, each.major, ...(await builder.libraryFlags(each))].join(" "));
    return [...tools, ...(builder.valgrind === undefined ? [] : ["valgrind"])].join(", ");
  });
}

async function findMismatch({ needs }: Snippet, claim: AnyClaim, all: Checkers): Promise<Mismatch | undefined> {
  const compilers = all.compilers.filter((compiler) => isNewEnough(compiler, needs));
  if (compilers.length === 0) {
    const tooOld = all.compilers.map(({ name, version }) => `${name} ${version}`);
    return { message: `needs a newer compiler than ${tooOld.join(" or ")}` };
  }
  if ("attempt" in claim) return checkJudgedClaim(claim, { ...all, compilers });
  return checkClaim(claim, compilers, all.builder);
}

async function check(snippet: Snippet, claim: AnyClaim, checkers: Checkers): Promise<Failure[]> {
  const found = await findMismatch(snippet, claim, checkers);
  if (found === undefined) return [];
  const { message, compiler, details: words } = found;
  return [{ where: claim.where, snippet: snippet.name, message: `${claim.about} ${message}`, compiler, words }];
}

export function prove(snippets: readonly Snippet[], options: ProveOptions): Promise<Proof> {
  const { compilers, grader, jobs, cacheFolder, onProgress } = options;
  const claimed = snippets.filter(({ claims }) => claims.length > 0);
  const tasks = claimed.flatMap((snippet) => snippet.claims.map((claim) => ({ snippet, claim })));
  return inScratchFolder(async (scratch) => {
    const builder = new NativeBuilder(scratch, cacheFolder);
    const progress = { done: 0, total: tasks.length, failures: 0 };
    const errors: unknown[] = [];
    const results = await pLimit(jobs).map(tasks, async ({ snippet, claim }) => {
      if (errors.length > 0) return [];
      // An error is thrown only once the builds under way have ended, since throwing deletes their folder.
      const found = await check(snippet, claim, { compilers, builder, grader }).catch((error: unknown) => {
        errors.push(error);
        return [];
      });
      progress.done += 1;
      progress.failures += found.length;
      onProgress?.(progress);
      return found;
    });
    if (errors.length > 0) throw errors[0];
    const failed = new Set(tasks.filter((_, index) => results[index]?.length).map(({ snippet }) => snippet)).size;
    return {
      proven: claimed.length - failed,
      failed,
      claims: tasks.length,
      builds: {
        built: builder.cache.counts.built + grader.counts.built,
        cached: builder.cache.counts.cached + grader.counts.cached,
      },
      failures: results.flat(),
      unproven: snippets
        .filter(({ claims }) => claims.length === 0)
        .map(({ name, where }) => ({ snippet: name, where })),
      skipped: claimed.flatMap(({ name, needs }) =>
        compilers.filter((each) => !isNewEnough(each, needs)).map((each) => ({ snippet: name, compiler: each.name })),
      ),
    };
  });
}
