/** `npm run fuzz`. Each target runs in a process of its own, under a cap on memory and on the time for one text. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { Argument, Command } from "commander";
import { TARGETS } from "./targets.js";

const HEAP_MEGABYTES = 512;
const MAX_SECONDS_FOR_A_TEXT = 20;

const program = new Command("npm run fuzz --")
  .addArgument(new Argument("[targets...]", "only these").choices(Object.keys(TARGETS)))
  .option("--seconds <count>", "how long to fuzz each target", "10")
  .option("--seed <number>", "repeat an earlier run", String(Date.now() % 1_000_000))
  .parse();
const { seconds, seed } = program.opts<{ seconds: string; seed: string }>();

async function fuzz(name: string): Promise<void> {
  const script = fileURLToPath(new URL("child.ts", import.meta.url));
  const args = [`--max-old-space-size=${HEAP_MEGABYTES}`, "--import=tsx", script, name, seed, seconds];
  const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  const watchdog = setTimeout(() => child.kill("SIGKILL"), 1000 * MAX_SECONDS_FOR_A_TEXT);
  let [tried, parts, slowest] = [0, "", "quick"];
  const found = (what: string): void => {
    console.log(`  FOUND in ${name}: ${parts}: ${what}`);
    process.exitCode = 1;
  };
  createInterface({ input: child.stdout }).on("line", (line) => {
    const text = line.slice(line.indexOf(" ") + 1);
    watchdog.refresh();
    if (line.startsWith("trying")) [tried, parts] = [tried + 1, text];
    else if (line.startsWith("slowest")) slowest = `${text} for ${parts}`;
    else found(text);
  });
  const [code] = await once(child, "close");
  clearTimeout(watchdog);
  if (code !== 0) found("it ran out of time or memory");
  console.log(`${name.padEnd(12)}${tried} texts; the slowest in linear time: ${slowest}`);
}

console.log(`Seed ${seed}. A text is shown as five parts, of which the second and the fourth are repeated.`);
for (const name of program.args.length > 0 ? program.args : Object.keys(TARGETS)) await fuzz(name);
