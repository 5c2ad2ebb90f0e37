import { readdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { UserError } from "../common/errors.js";
import type { Program } from "../cards/schema.js";
import { findCommand, pathFolders, run } from "./process.js";

export interface Compiler {
  /** The command, such as `clang++-22`. */
  name: string;
  path: string;
  family: "gcc" | "clang";
  major: number;
  /** The full version, such as `22.1.8`. */
  version: string;
  /** Tells one build of a compiler from another, for the cache. */
  identity: string;
}

const LIMITS = { cpuSeconds: 10, outputBytes: 1_000_000 };
const COMMANDS = { gcc: "g++", clang: "clang++" };
const VERSION_MACROS = {
  gcc: ["__GNUC__", "__GNUC_MINOR__", "__GNUC_PATCHLEVEL__"],
  clang: ["__clang_major__", "__clang_minor__", "__clang_patchlevel__"],
};

/** The family is read from the compiler's macros, since `g++` is Clang on macOS. */
async function identify(name: string): Promise<Compiler | undefined> {
  const path = findCommand(name);
  if (path === undefined) return undefined;
  const launch = { cwd: tmpdir(), limits: LIMITS };
  const [macros, banner] = await Promise.all([
    run([path, "-x", "c++", "-dM", "-E", "-"], launch),
    run([path, "--version"], launch),
  ]);
  const value = (macro: string): string | undefined =>
    new RegExp(`^#define ${macro} (\\d+)$`, "m").exec(macros.stdout)?.[1];
  const family = value("__clang_major__") === undefined ? "gcc" : "clang";
  const parts = VERSION_MACROS[family].map(value);
  if (parts[0] === undefined) return undefined;
  return { name, path, family, major: Number(parts[0]), version: parts.join("."), identity: banner.stdout };
}

function commandsOnPath(): string[] {
  const names = pathFolders().flatMap((folder) => {
    try {
      return readdirSync(folder);
    } catch {
      return [];
    }
  });
  return [...new Set(names.filter((name) => /^(?:g|clang)\+\+(?:-\d+)?$/.test(name)))].sort();
}

async function named(name: string): Promise<Compiler> {
  const compiler = await identify(name);
  if (compiler !== undefined) return compiler;
  if (findCommand(name) === undefined) throw new UserError(`There is no command ${name}. Give its name or its path.`);
  throw new UserError(`${name} is not a working GCC or Clang.`);
}

/** The compilers in `names`, or else the newest GCC and the newest Clang on PATH. */
export async function findCompilers(names: readonly string[] = []): Promise<Compiler[]> {
  if (names.length > 0) return Promise.all([...new Set(names)].map(named));
  const found = (await Promise.all(commandsOnPath().map(identify))).filter((compiler) => compiler !== undefined);
  found.sort((a, b) => b.version.localeCompare(a.version, "en", { numeric: true }));
  return (["gcc", "clang"] as const).map((family) => {
    const newest = found.find((compiler) => compiler.family === family);
    if (newest !== undefined) return newest;
    throw new UserError(`No ${COMMANDS[family]} is on PATH. Install it, or name the compilers to use with --compiler.`);
  });
}

export function isNewEnough(compiler: Compiler, needs: Program["needs"]): boolean {
  return compiler.major >= (needs?.[compiler.family] ?? 0);
}
