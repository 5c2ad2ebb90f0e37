/** `npm run bench`. docs/performance.md has the figures and the method. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, loadavg, tmpdir, totalmem } from "node:os";
import { join, resolve } from "node:path";
import { Argument, Command, InvalidArgumentError } from "commander";
import "../src/storage/sqlite/driver.js";
import { buildProduct, ROOT, type Bench } from "./support/product.js";

const SERVER = process.env.TEST_DATABASE_URL;
const NO_SERVER = "TEST_DATABASE_URL names no PostgreSQL server";

/** These measure a library function in their own process, and have one size. */
function script(file: string): () => Promise<void> {
  return async () => void execFileSync(process.execPath, ["--import", "tsx", file], { cwd: ROOT, stdio: "inherit" });
}

// The benchmarks are loaded late, since the choice of SQLite's driver must come first.
const BENCHMARKS: Record<string, (bench: Bench) => Promise<void>> = {
  click: async (bench) => (await import("./click.js")).benchClick(bench),
  crowd: async (bench) => (await import("./crowd.js")).benchCrowd(bench),
  stats: async (bench) => (await import("./stats.js")).benchStats(bench),
  tick: async (bench) => (await import("./tick.js")).benchTick(bench),
  burst: async (bench) => (await import("./burst.js")).benchBurst(bench),
  workers: async (bench) => (await import("./burst.js")).benchBurst(bench, 3),
  memory: async (bench) => (await import("./memory.js")).benchMemory(bench),
  startup: async (bench) => (await import("./startup.js")).benchStartup(bench),
  picking: async (bench) => (await import("./picking.js")).benchPicking(bench),
  upload: async (bench) => (await import("./upload.js")).benchUpload(bench),
  recall: async () => (await import("./recall.js")).benchRecall(),
  year: async () => (await import("./year.js")).benchYear(),
  parsing: script("bench/parsing.ts"),
  import: async (bench) => (await import("./import.js")).benchImport(bench),
  explain: script("bench/explain.ts"),
  judge: script("bench/judge.ts"),
};

function parseSize(text: string): number {
  if (!(Number(text) > 0 && Number(text) <= 1)) throw new InvalidArgumentError("Give a share up to 1, such as 0.05.");
  return Number(text);
}

const program = new Command("npm run bench --")
  .addArgument(new Argument("[names...]", "only these").choices(Object.keys(BENCHMARKS)))
  .option("--size <share>", "this share of the learners and the samples", parseSize, 1)
  .option("--postgres", "use scratch databases on TEST_DATABASE_URL's server in place of SQLite")
  .option("--product <folder>", "measure this built checkout, in place of a fresh build")
  .parse();
const options = program.opts<{ size: number; postgres?: boolean; product?: string }>();
if (SERVER === undefined && (options.postgres || program.args.includes("workers"))) program.error(`${NO_SERVER}.`);

const undo: (() => unknown)[] = [];
const folder = mkdtempSync(join(tmpdir(), "cppdrill-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

function fail(error: unknown): void {
  console.error(error);
  process.exitCode = 1;
}

async function cleanUp(): Promise<void> {
  for (let step = undo.pop(); step !== undefined; step = undo.pop()) await Promise.resolve().then(step).catch(fail);
}

for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void cleanUp().then(() => process.exit(1)));
// A press that is under way when a benchmark fails must not end the process before its children.
process.on("unhandledRejection", fail);

let built = options.product && resolve(options.product);
const memoryGb = (totalmem() / 2 ** 30).toFixed(0);
console.log(`${cpus().length} x ${cpus()[0]?.model}, ${memoryGb} GB, Node ${process.version}, size ${options.size}`);
for (const name of program.args.length > 0 ? program.args : Object.keys(BENCHMARKS)) {
  if (name === "workers" && SERVER === undefined) {
    console.log(`\n${name}: not run, since ${NO_SERVER}`);
    continue;
  }
  const postgres = options.postgres || name === "workers" ? SERVER : undefined;
  const product = (built ??= buildProduct(join(folder, "product")));
  const scratch = mkdtempSync(join(folder, `${name}-`));
  undo.push(() => rmSync(scratch, { recursive: true, force: true }));
  const [start, load] = [performance.now(), loadavg()[0]];
  console.log(`\n${name}${postgres === undefined ? "" : ", on PostgreSQL"}`);
  const bench: Bench = { product, scratch, size: options.size, postgres, defer: (step) => void undo.push(step) };
  await BENCHMARKS[name]?.(bench).catch(fail);
  await cleanUp();
  const seconds = ((performance.now() - start) / 1000).toFixed(0);
  console.log(`  took ${seconds} s; load average ${load?.toFixed(1)} before and ${loadavg()[0]?.toFixed(1)} after`);
}
process.exit();
