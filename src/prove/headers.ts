/** Precompiles only headers that the program includes itself, so that no missing `#include` is hidden. */
import { mkdtemp, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { COMPILE_LIMITS } from "./builds.js";
import type { Compiler } from "./compilers.js";
import { run } from "./process.js";
import { leadingIncludes } from "./sources.js";

/** Most programs have one or both of these, and they take most of the time. */
const COMMON = ["iostream", "memory"];
const LESS_COMMON = ["functional", "string", "algorithm", "vector"];
/** Precompiling costs about as much as this many plain builds, so rare combinations never pay for it. */
const USES_BEFORE_PRECOMPILING = 3;

export function headersToPrecompile(source: string): string[] {
  const included = leadingIncludes(source);
  const common = COMMON.filter((header) => included.includes(header));
  return common.length > 0 ? common : LESS_COMMON.filter((header) => included.includes(header)).slice(0, 1);
}

export class PrecompiledHeaders {
  private readonly uses = new Map<string, number>();
  private readonly ready = new Map<string, string[]>();

  constructor(private readonly scratch: string) {}

  /** Returns the flags that use a precompiled header for `source`, or none until one is ready. */
  async flagsFor(compiler: Compiler, flags: readonly string[], source: string): Promise<string[]> {
    const headers = headersToPrecompile(source);
    if (headers.length === 0) return [];
    const key = JSON.stringify([compiler.path, flags, headers]);
    const uses = (this.uses.get(key) ?? 0) + 1;
    this.uses.set(key, uses);
    if (uses === USES_BEFORE_PRECOMPILING) this.ready.set(key, await this.precompile(compiler, flags, headers));
    return this.ready.get(key) ?? [];
  }

  private async precompile(compiler: Compiler, flags: readonly string[], headers: string[]): Promise<string[]> {
    const cwd = await mkdtemp(join(this.scratch, "header-"));
    const header = join(cwd, "common.h");
    await writeFile(header, headers.map((name) => `#include <${name}>\n`).join(""));
    const clang = compiler.family === "clang";
    const output = `${header}.${clang ? "pch" : "gch"}`;
    const own = clang ? ["-fpch-instantiate-templates"] : [];
    const command = [compiler.path, ...flags, ...own, "-x", "c++-header", header, "-o", output];
    const { code } = await run(command, { cwd, limits: COMPILE_LIMITS });
    if (code !== 0) return [];
    return clang ? ["-include-pch", output] : ["-include", header];
  }
}
