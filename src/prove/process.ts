/** Runs one command: no shell, a clean environment, and limits. This is not a sandbox. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import pTimeout from "p-timeout";
import { z } from "zod";

export interface Limits {
  cpuSeconds: number;
  outputBytes: number;
  /** A limit on address space. It is absent for the sanitizers, which reserve terabytes and keep a limit of their own. */
  memoryBytes?: number;
}

export const processResultSchema = z.object({
  code: z.number().nullable(),
  signal: z.string().nullable(),
  stdout: z.string(),
  stderr: z.string(),
  limit: z.enum(["time", "output"]).optional(),
});
export type ProcessResult = z.infer<typeof processResultSchema>;

interface RunOptions {
  cwd: string;
  limits: Limits;
  env?: Record<string, string>;
}

/** Processor time is the real limit, since a busy machine does not use it up. Wall time ends a program that sleeps. */
const WALL_TIME_FACTOR = 6;
const STACK_BYTES = 8 * 2 ** 20;
const FILE_BYTES = 2 ** 30;

export function pathFolders(): string[] {
  return (process.env.PATH ?? "").split(delimiter).filter((folder) => folder !== "");
}

function isCommand(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

export function findCommand(name: string): string | undefined {
  return (name.includes("/") ? [resolve(name)] : pathFolders().map((folder) => resolve(folder, name))).find(isCommand);
}

const prlimit = findCommand("prlimit");

function limited(command: readonly string[], { cpuSeconds, memoryBytes }: Limits): readonly string[] {
  if (prlimit === undefined) return command;
  const memory = memoryBytes === undefined ? [] : [`--as=${memoryBytes}`];
  const others = [`--cpu=${cpuSeconds}:${cpuSeconds + 1}`, `--stack=${STACK_BYTES}:`, `--fsize=${FILE_BYTES}`];
  return [prlimit, "--core=0", ...others, ...memory, "--", ...command];
}

export async function run(command: readonly string[], { cwd, limits, env }: RunOptions): Promise<ProcessResult> {
  const [file = "", ...args] = limited(command, limits);
  const child = spawn(file, args, {
    cwd,
    env: { PATH: process.env.PATH, LC_ALL: "C", TMPDIR: cwd, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const closed = once(child, "close") as Promise<[number | null, string | null]>;
  let limit: ProcessResult["limit"];
  const kill = (reason: ProcessResult["limit"]): typeof closed => {
    limit ??= reason;
    child.kill("SIGKILL");
    // A grandchild may hold the pipes open.
    child.stdout.destroy();
    child.stderr.destroy();
    return closed;
  };
  let bytes = 0;
  const chunks = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].on("data", (chunk: Buffer) => {
      bytes += chunk.length;
      if (bytes > limits.outputBytes) void kill("output");
      else chunks[stream].push(chunk);
    });
  }
  const milliseconds = limits.cpuSeconds * WALL_TIME_FACTOR * 1000;
  const [code, signal] = await pTimeout(closed, { milliseconds, fallback: () => kill("time") });
  if (signal === "SIGXCPU") limit ??= "time";
  const text = (stream: keyof typeof chunks): string => Buffer.concat(chunks[stream]).toString();
  return { code, signal, stdout: text("stdout"), stderr: text("stderr"), limit };
}
