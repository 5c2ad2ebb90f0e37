/** `deck import` and `deck check` on 5,000 and on 50,000 cards, each in a process of its own. */
import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageOf } from "../src/export/apkg.js";
import { csvOf } from "../src/export/csv.js";
import type { Note } from "../src/export/notes.js";
import { counted, ensure, median, report, reportRatio, scaled } from "./support/figures.js";
import { childOptions, cli, type Bench } from "./support/product.js";

const ROUNDS = 3;
const GROWTH = 10;
const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

interface Cost {
  seconds: number;
  megabytes: number;
}

function notes(count: number): Note[] {
  return Array.from({ length: count }, (_, at) => ({
    id: String(at),
    path: ["Bench", `Part ${at % 5}`],
    question: `What does \`f${at}\` return?\n\n\`\`\`cpp\nint f${at}(std::vector<int>& v) {\n  return v.size() * ${at};\n}\n\`\`\``,
    answer: `The number of elements, times **${at}**, narrowed to an \`int\` without a warning.`,
    explanation: "",
    hint: "",
  }));
}

function measure(bench: Bench, cards: number, ...args: string[]): Cost {
  const start = performance.now();
  const command = ["--import", REPORT_PEAK, cli(bench), "deck", ...args, "--json"];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, childOptions(bench, {}));
  const seconds = (performance.now() - start) / 1000;
  ensure(status === 0 && JSON.parse(String(stdout)).cards === cards, `deck ${args.join(" ")}: ${stdout}${stderr}`);
  return { seconds, megabytes: Number(String(stderr)) / 1024 };
}

export async function benchImport(bench: Bench): Promise<void> {
  const small = scaled(5000, bench.size, 100);
  const sizes = [small, GROWTH * small];
  const path = (cards: number, ending: string): string => join(bench.scratch, `cards-${cards}${ending}`);
  for (const cards of sizes) {
    writeFileSync(path(cards, ".apkg"), await packageOf(notes(cards), Date.now()));
    writeFileSync(path(cards, ".csv"), csvOf(notes(cards)));
  }
  const importing =
    (ending: string) =>
    (cards: number): Cost => {
      rmSync(path(cards, ""), { recursive: true, force: true });
      return measure(bench, cards, "import", path(cards, ending), "--out", path(cards, ""));
    };
  const jobs = {
    "import of .apkg": importing(".apkg"),
    "import of .csv": importing(".csv"),
    check: (cards: number): Cost => measure(bench, cards, "check", path(cards, "")),
  };
  for (const [name, job] of Object.entries(jobs)) {
    const rounds = Array.from({ length: ROUNDS }, () => sizes.map(job));
    const [few, many] = sizes.map((cards, at): Cost => {
      const [seconds, megabytes] = [
        median(rounds.map((it) => it[at]!.seconds)),
        median(rounds.map((it) => it[at]!.megabytes)),
      ];
      report(`${name}, ${counted(cards)} cards`, `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB at the peak`);
      return { seconds, megabytes };
    });
    reportRatio(`${name}, time`, many!.seconds / few!.seconds, GROWTH);
    reportRatio(`${name}, memory`, many!.megabytes / few!.megabytes, GROWTH);
  }
}
