/** Resident memory of a connected bot that nobody talks to. */
import { setTimeout as sleep } from "node:timers/promises";
import { createDatabase } from "./support/database.js";
import { report, reportRatio, scaled } from "./support/figures.js";
import { Child, childScript, serve, type Bench } from "./support/product.js";
import { PLATFORMS } from "./support/platforms.js";

/** V8 releases the memory that a start needed only after the process has been idle for a while. */
const IDLE_MS = 45_000;

export async function benchMemory(bench: Bench): Promise<void> {
  const pairs = [];
  for (const { name, open, bare } of PLATFORMS) {
    const database = await createDatabase(bench);
    pairs.push({
      name,
      ours: await serve(bench, { ...(await open(bench)).fake.env, ...database.env }),
      bare: await new Child(bench, [childScript(bare)], (await open(bench)).fake.env).ready(),
    });
  }
  await sleep(scaled(IDLE_MS, bench.size, 1000));
  for (const { name, ours, bare } of pairs) {
    const [oursMb, bareMb] = [ours.residentMb(), bare.residentMb()];
    report(name, `${oursMb.toFixed(0)} MB, and the bare bot ${bareMb.toFixed(0)} MB`);
    reportRatio(`${name}, against the bare bot`, oursMb / bareMb, 1.8);
  }
}
