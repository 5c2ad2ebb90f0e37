/** What a person waits for at the command line, once the decks are in the database. */
import { spawnSync } from "node:child_process";
import { createDatabase } from "./support/database.js";
import { ensure, rotated, median, report, scaled } from "./support/figures.js";
import { Child, childOptions, cli, type Bench } from "./support/product.js";

const ROUNDS = 11;
const QUESTION = "why do I need typename before a dependent name";
const MESSAGE = "main.cpp:9:5: error: use of undeclared identifier 'size'";

export async function benchStartup(bench: Bench): Promise<void> {
  const { env } = await createDatabase(bench);

  async function untilExit(...args: string[]): Promise<number> {
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, args, childOptions(bench, env));
    ensure(status === 0, String(stderr));
    return performance.now() - start;
  }

  async function untilQuestion(): Promise<number> {
    const start = performance.now();
    const child = new Child(bench, [cli(bench), "chat"], env);
    await child.line(/Card 1 of/);
    const ms = performance.now() - start;
    await child.stop();
    return ms;
  }

  const sides = Object.entries({
    "node -e 0": () => untilExit("-e", "0"),
    "cppdrill --version": () => untilExit(cli(bench), "--version"),
    "cppdrill explain, a question": () => untilExit(cli(bench), "explain", QUESTION),
    "cppdrill explain, an error message": () => untilExit(cli(bench), "explain", MESSAGE),
    "cppdrill chat, to the first question": untilQuestion,
  }).map(([name, run]) => ({ name, run, samples: [] as number[] }));
  for (const { run } of sides) await run();
  for (let round = 0; round < scaled(ROUNDS, bench.size, 3); round++) {
    for (const { run, samples } of rotated(sides, round)) samples.push(await run());
  }
  const bare = median(sides[0]!.samples);
  for (const { name, samples } of sides)
    report(name, `median ${median(samples).toFixed(0)} ms, ${(median(samples) / bare).toFixed(1)} x`);
}
