/**
 * The time of a verdict on each fix card's model repair, against native clang++ building and running the same program.
 * Run it on a quiet machine: npx tsx bench/judge.ts [DECKS]
 */
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BUNDLED_DECKS, findDecks } from "../src/decks/folders.js";
import { loadDecks } from "../src/decks/load.js";
import { fixed } from "../src/cards/program.js";
import { findCompilers } from "../src/prove/compilers.js";
import type { FixCard } from "../src/cards/kinds/fix.js";
import { printedCalls, readReport } from "../src/compiler/harness-report.js";
import { harness } from "../src/compiler/harness.js";
import { checkRepair } from "../src/compiler/repair.js";
import type { Sandbox } from "../src/compiler/sandbox.js";
import { openSandbox } from "../src/compiler/wasm/open.js";

const { decks } = loadDecks(findDecks(process.argv[2] ?? BUNDLED_DECKS));
const cards = decks
  .flatMap((deck) => deck.topics.flatMap((topic) => topic.cards))
  .filter((card): card is typeof card & FixCard => card.kind === "fix" && card.fix !== undefined);
const [first] = cards;
if (first === undefined) throw new Error("These decks have no fix card.");
const clang = (await findCompilers()).find(({ family }) => family === "clang");
if (clang === undefined) throw new Error("No clang++ is on PATH.");
const scratch = mkdtempSync(join(tmpdir(), "cppdrill-bench-"));

async function verdictMs(sandbox: Sandbox, card: FixCard): Promise<number> {
  const start = performance.now();
  const verdict = await checkRepair(sandbox, card, fixed(card).code ?? "");
  if (verdict.outcome !== "passed") throw new Error(`${card.id} did not pass: ${JSON.stringify(verdict)}`);
  return performance.now() - start;
}

/** A plain build, with no sanitizers and no precompiled headers, as a person would make it. */
function nativeMs(compiler: string, card: FixCard): number {
  const { source, reportFunction } = harness(card, fixed(card).code ?? "", "repair");
  writeFileSync(join(scratch, "program.cpp"), source);
  const start = performance.now();
  execFileSync(compiler, [`-std=${card.std}`, "-O0", "-w", "program.cpp", "-o", "program"], { cwd: scratch });
  const { stderr } = spawnSync("./program", { cwd: scratch, encoding: "utf8" });
  if (!readReport(printedCalls(stderr, reportFunction)).passed)
    throw new Error(`${card.id} did not pass natively: ${stderr}`);
  return performance.now() - start;
}

async function inNewSandbox<T>(work: (sandbox: Sandbox) => Promise<T>): Promise<T> {
  const sandbox = openSandbox({ cacheFolder: join(scratch, "headers") });
  return work(sandbox).finally(() => sandbox.close());
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

try {
  const withoutHeaders = await inNewSandbox((sandbox) => verdictMs(sandbox, first));
  const warm: number[] = [];
  const native: number[] = [];
  const withHeaders = await inNewSandbox(async (sandbox) => {
    const cold = await verdictMs(sandbox, first);
    // Each standard has headers of its own to build.
    for (const card of new Map(cards.map((each) => [each.std, each])).values()) {
      await verdictMs(sandbox, card);
      nativeMs(clang.path, card);
    }
    // The two alternate, so that a change in the machine's load affects both.
    for (const card of cards) {
      warm.push(await verdictMs(sandbox, card));
      native.push(nativeMs(clang.path, card));
    }
    return cold;
  });
  const line = (name: string, ms: number): string =>
    `${name.padEnd(28)}${ms.toFixed(0).padStart(6)} ms ${(ms / median(native)).toFixed(2).padStart(7)}`;
  console.log(`${cards.length} fix cards; the last column is the ratio to native ${clang.name} ${clang.version}.`);
  console.log(line("native, median", median(native)));
  console.log(line("warm verdict, median", median(warm)));
  console.log(line("warm verdict, slowest", Math.max(...warm)));
  console.log(line("cold, headers cached", withHeaders));
  console.log(line("cold, no headers cached", withoutHeaders));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
