/** How the time to parse grows with the length, for texts that make a careless parser quadratic. */
import { report } from "./support/figures.js";
import { LONGER, MAX_GROWTH, processorMs, textOf } from "./fuzz/timing.js";
import { TARGETS } from "./fuzz/targets.js";

/** Each text is given as the fuzzer prints it. */
const TEXTS: [target: string, name: string, parts: string[]][] = [
  ["markdown", "nested emphasis", ["", "*a ", "x", " a*", ""]],
  ["markdown", "quotes that end at once", ["", "> -\na\n", "", "", ""]],
  ["paging", "list items", ["", "- a\n", "", "", ""]],
  ["code", "spaces", ["a", " ", "", "", "b"]],
  ["code", "unclosed strings", ["", '\\"', "", "", ""]],
  ["code", "unclosed comments", ["", "/* ", "", "", ""]],
  ["code", "a fix of every line", ["", "a\n", "", "", ""]],
  ["query", "braces", ["", "{:", "", "", ""]],
  ["yaml", "aliases", ["a: &a [", "x,", "]\nb: [", "*a,", "]"]],
];

for (const [target, name, parts] of TEXTS) {
  const { length, parse } = TARGETS[target];
  const times = [Infinity, Infinity];
  for (let round = 0; round < 5; round++) {
    for (const [side, size] of [length / LONGER, length].entries())
      times[side] = Math.min(times[side], await processorMs(parse, textOf(parts, size)));
  }
  const growth = times[1] / times[0];
  const figure = `${times[1].toFixed(1)} ms, ${growth.toFixed(1)} x that of an eighth of the length`;
  report(`${target}, ${name}`, figure, { wanted: `at most ${MAX_GROWTH} x`, met: growth <= MAX_GROWTH });
}
