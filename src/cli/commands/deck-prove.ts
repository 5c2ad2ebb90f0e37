import { randomUUID } from "node:crypto";
import { availableParallelism } from "node:os";
import { UserError } from "../../common/errors.js";
import { describeDeckError, type Deck } from "../../decks/model.js";
import { defaultCacheFolder, headerCacheFolder } from "../../prove/cache.js";
import { snippetsOf } from "../../prove/claims.js";
import { findCompilers, type Compiler } from "../../prove/compilers.js";
import { prove, type Failure, type Proof, type ProveOptions } from "../../prove/prove.js";
import { proveChanged, type RecordedProof, type RecordOptions } from "../../prove/prove-changed.js";
import { RECORD_FILE } from "../../prove/record.js";
import { createGrader } from "../../compiler/claim-grader.js";
import { openSandbox } from "../../compiler/wasm/open.js";
import { counted, print } from "../output.js";
import { decksIn, isChosen, withoutImported } from "./deck-common.js";

interface DeckProveOptions {
  json?: boolean;
  only?: string;
  jobs?: number;
  cache: boolean;
  compiler?: string[];
  record?: RecordOptions["mode"];
  sample?: number;
  seed?: string;
}

const PROGRESS_EVERY_MS = 15_000;
const CLEAR_LINE = "\r\x1b[K";
const MAX_QUOTED_LINES = 8;
const MAX_QUOTED_COLUMNS = 400;

function progressReporter(): ProveOptions["onProgress"] {
  let lastLineAt = Date.now();
  return ({ done, total, failures }) => {
    const line = `Proving: ${done} of ${counted(total, "claim")}${failures > 0 ? `, ${failures} false` : ""}`;
    if (process.stderr.isTTY) {
      process.stderr.write(`${CLEAR_LINE}${done < total ? line : ""}`);
    } else if (Date.now() - lastLineAt >= PROGRESS_EVERY_MS) {
      lastLineAt = Date.now();
      process.stderr.write(`${line}\n`);
    }
  };
}

function importedCards(decks: readonly Deck[], only: string | undefined): number {
  const topics = decks.flatMap((deck) => deck.topics).filter((topic) => topic.imported);
  return topics.flatMap((topic) => topic.cards.filter(({ id }) => isChosen(`${topic.id}/${id}`, only))).length;
}

function describeFailure({ where, snippet, message, compiler, words = "" }: Failure): string {
  const quoted = words.split("\n").filter((line) => line.trim() !== "");
  return [
    `${where}: ${snippet}: ${compiler === undefined ? "" : `on ${compiler}, `}${message}`,
    ...quoted.slice(0, MAX_QUOTED_LINES).map((line) => `    ${line.trim().slice(0, MAX_QUOTED_COLUMNS)}`),
  ].join("\n");
}

function totals(proof: Proof, compilers: readonly Compiler[], formatFaults: number): string[] {
  const { proven, failed, unproven, claims, builds } = proof;
  const outcome = [
    `${counted(proven, "snippet")} proven`,
    ...(failed > 0 ? [`${failed} failed`] : []),
    ...(unproven.length > 0 ? [`${unproven.length} not proven`] : []),
    ...(formatFaults > 0 ? [counted(formatFaults, "format fault")] : []),
  ];
  const skips = compilers.flatMap(({ name }) => {
    const count = proof.skipped.filter(({ compiler }) => compiler === name).length;
    return count === 0 ? [] : `${name} is too old for ${counted(count, "snippet")}, and was skipped there.`;
  });
  const used = compilers.map(({ name, version }) => `${name} ${version}`).join(" and ");
  const work = `${counted(claims, "claim")}, ${counted(builds.built, "build")}, ${builds.cached} more from the cache`;
  return [...skips, `${outcome.join(", ")}, on ${used} (${work}).`];
}

function describeRecord({ trusted, faults }: RecordedProof["record"]): string[] {
  const advice = `The record of proofs is out of date. Run \`cppdrill deck prove --record update\`, and commit ${RECORD_FILE}.`;
  const taken = `${counted(trusted, "more snippet")} proven by the record.`;
  return [taken, ...faults.map(describeDeckError), ...(faults.length > 0 ? [advice] : [])];
}

/** Resolves to the exit code. */
export async function deckProve(dir: string | undefined, options: DeckProveOptions): Promise<number> {
  const { only, jobs = availableParallelism(), record: mode, sample = 0, seed = randomUUID() } = options;
  if (!Number.isInteger(jobs) || jobs < 1) throw new UserError("--jobs takes a whole number, 1 or more.");
  const { root, folders, decks, errors: faults } = decksIn(dir);
  const byDeck = withoutImported(decks).map((deck) => ({
    folder: folders.find(({ id }) => id === deck.id)?.path ?? root,
    snippets: snippetsOf([deck]),
  }));
  const snippets = byDeck.flatMap((deck) => deck.snippets).filter(({ name }) => isChosen(name, only));
  const imported = importedCards(decks, only);
  // A topic with a format fault is not loaded, and then the fault is the thing to report.
  if (only !== undefined && snippets.length + imported === 0 && faults.length === 0) {
    throw new UserError(`No code in ${root} goes by "${only}". --only takes a topic's id, or topic/card.`);
  }
  const allImported = imported > 0 && snippets.length === 0;
  const compilers = allImported && mode === undefined ? [] : await findCompilers(options.compiler);
  const cacheFolder = options.cache ? defaultCacheFolder() : undefined;
  const sandbox = openSandbox({ cacheFolder: headerCacheFolder() });
  const grader = createGrader(sandbox, cacheFolder);
  const how = { compilers, grader, jobs, cacheFolder, onProgress: progressReporter() };
  const proving: Promise<Proof & Partial<RecordedProof>> =
    mode === undefined ? prove(snippets, how) : proveChanged(snippets, how, { mode, sample, seed, decks: byDeck });
  const proof = await proving.finally(() => sandbox.close());
  const ok = [...faults, ...proof.failures, ...(proof.record?.faults ?? [])].length === 0;
  const used = compilers.map(({ name, family, version }) => ({ name, family, version }));
  if (options.json) print(JSON.stringify({ ok, compilers: used, faults, imported, ...proof }, null, 2));
  else {
    print(
      ...faults.map(describeDeckError),
      ...proof.unproven.map(({ where, snippet }) => `${where}: ${snippet}: not proven, as it has no \`expect\``),
      ...proof.failures.map(describeFailure),
      ...(imported > 0
        ? [`Not proven: ${counted(imported, "imported card")}. Imported code is never compiled or run here.`]
        : []),
      ...(allImported ? [] : totals(proof, compilers, faults.length)),
      ...(proof.record ? describeRecord(proof.record) : []),
    );
  }
  return ok ? 0 : 1;
}
