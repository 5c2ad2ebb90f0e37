/** Fuzzes one target with long repetitions of its syntax, which is what makes a parser slow. */
import { writeSync } from "node:fs";
import fc from "fast-check";
import { TARGETS } from "./targets.js";
import { LONGER, MAX_GROWTH, processorMs, textOf } from "./timing.js";

/** Shorter times are mostly noise. */
const MIN_MS = 25;

const [name, seed, seconds] = process.argv.slice(2);
const { length, pieces, parse } = TARGETS[name];
const part = (minLength: number): fc.Arbitrary<string> =>
  fc.array(fc.constantFrom(...pieces), { minLength, maxLength: 4 }).map((some) => some.join(""));

const timeOf = (text: string): Promise<number> => processorMs(parse, text);

async function leastTimeOf(text: string): Promise<number> {
  return Math.min(await timeOf(text), await timeOf(text));
}

const say = (kind: string, text: string): number => writeSync(1, `${kind} ${text}\n`);
const cases = fc.sample(fc.tuple(part(0), part(1), part(0), fc.oneof(fc.constant(""), part(1)), part(0)), {
  seed: Number(seed),
  numRuns: 500 * Number(seconds),
});
await timeOf("warm up");
const deadline = performance.now() + 1000 * Number(seconds);
let slowestMs = 0;
for (const parts of cases) {
  if (performance.now() > deadline) break;
  say("trying", JSON.stringify(parts));
  try {
    // Most texts are dismissed at a fraction of their length, so that many more can be tried.
    const [tiny, short] = [
      await timeOf(textOf(parts, length / LONGER / 4)),
      await timeOf(textOf(parts, length / LONGER)),
    ];
    if (short < 0.3 || (short < 6 * tiny && short < slowestMs / LONGER)) continue;
    const text = textOf(parts, length);
    let long = await timeOf(text);
    if (long < MIN_MS) continue;
    const growthOf = async (): Promise<number> => long / (await leastTimeOf(textOf(parts, length / LONGER)));
    if (long > slowestMs || (await growthOf()) > MAX_GROWTH) long = Math.min(long, await timeOf(text));
    const growth = await growthOf();
    if (growth > MAX_GROWTH) say("found", `${long.toFixed(0)} ms, ${growth.toFixed(0)} times that of an eighth of it`);
    else if (long > slowestMs) say("slowest", `${(slowestMs = long).toFixed(0)} ms`);
  } catch (error) {
    say("found", String(error));
  }
}
