/** The built product, run as its users run it: in a process of its own. */
import { execFileSync, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const BUILD_INPUTS = ["src", "decks", "prisma", "scripts", "package.json", "tsconfig.json"];
const LINE_TIMEOUT_MS = 120_000;
const STOP_TIMEOUT_MS = 20_000;

export type Env = Record<string, string>;

export interface Bench {
  /** A folder with `dist` and `decks`. */
  product: string;
  /** A folder that is deleted after the benchmark. The child processes run in it, so that they find no `.env`. */
  scratch: string;
  /** The share of the full size, up to 1. */
  size: number;
  /** The server for scratch databases, where the benchmark is to run on PostgreSQL. */
  postgres: string | undefined;
  /** Registers a step that runs however the benchmark ends. The last one registered runs first. */
  defer(undo: () => unknown): void;
}

/** Builds a copy, so that a build or an edit in the checkout cannot change a run under way. */
export function buildProduct(folder: string): string {
  for (const name of BUILD_INPUTS) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  execFileSync(process.execPath, ["scripts/build.js"], { cwd: folder, stdio: "pipe" });
  return folder;
}

export function cli({ product }: Bench): string {
  return join(product, "dist/cli/main.js");
}

export function childScript(name: string): string {
  return join(ROOT, "bench/children", `${name}.js`);
}

/** Nothing else is inherited: a real token or database in the shell must not reach a benchmark. */
export function childOptions(bench: Bench, env: Env): { cwd: string; env: Env } {
  return { cwd: bench.scratch, env: { PATH: process.env.PATH ?? "", ...env } };
}

export class Child {
  /** The warnings and errors that it logged. */
  readonly problems: string[] = [];
  private readonly process: ChildProcess;
  private readonly ended: Promise<unknown>;
  private hear?: (line: string) => void;

  constructor(bench: Bench, args: string[], env: Env) {
    const child = (this.process = spawn(process.execPath, args, childOptions(bench, env)));
    this.ended = once(child, "close");
    for (const input of [child.stdout, child.stderr]) {
      createInterface({ input }).on("line", (line) => {
        if (/"level":(?:[456]0|"(?:warn|error|fatal)")|^cppdrill:|^\w*Error/.test(line)) this.problems.push(line);
        this.hear?.(line);
      });
    }
    bench.defer(() => this.stop());
  }

  /** The next line of its output that matches. */
  line(pattern: RegExp): Promise<string> {
    return new Promise((resolve, reject) => {
      const fail = (): void => reject(new Error([`A child never printed ${pattern}.`, ...this.problems].join("\n")));
      setTimeout(fail, LINE_TIMEOUT_MS).unref();
      void this.ended.then(fail);
      this.hear = (line) => pattern.test(line) && resolve(line);
    });
  }

  async ready(): Promise<this> {
    await this.line(/is ready/);
    return this;
  }

  tell(line: string): void {
    this.process.stdin?.write(`${line}\n`);
  }

  /** Starting `ps` stalls the stand-ins in this process, so Linux's own file is read where there is one. */
  residentMb(): number {
    const status = `/proc/${this.process.pid}/status`;
    const kb = existsSync(status) ? /VmRSS:\s*(\d+)/.exec(readFileSync(status, "utf8"))?.[1] : this.ps("rss");
    return Number(kb) / 1024;
  }

  cpuSeconds(): number {
    return this.ps("time")
      .split(":")
      .reduce((seconds, part) => 60 * seconds + Number(part), 0);
  }

  private ps(column: string): string {
    return execFileSync("ps", ["-o", `${column}=`, "-p", String(this.process.pid)], { encoding: "utf8" });
  }

  async stop(signal: NodeJS.Signals = "SIGTERM"): Promise<void> {
    this.process.kill(signal);
    const timer = setTimeout(() => this.process.kill("SIGKILL"), STOP_TIMEOUT_MS);
    await this.ended;
    clearTimeout(timer);
  }
}

export function serve(bench: Bench, env: Env): Promise<Child> {
  return new Child(bench, [cli(bench), "serve"], env).ready();
}
