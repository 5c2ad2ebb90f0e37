import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { vi } from "vitest";
import { deckProve } from "../../src/cli/commands/deck-prove.js";
import { findCommand } from "../../src/prove/process.js";
import { newFolder } from "./fixture.js";

export const sound = { expect: "compiles", code: "int size = 1;" };
export const unsound = { expect: "compiles", code: "int size = nope;" };

export async function command(dir: string, options = {}) {
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  try {
    const code = await deckProve(dir, { cache: true, ...options });
    return { code, stdout: write.mock.calls.map(([text]) => text).join("") };
  } finally {
    write.mockRestore();
  }
}

export async function json(dir: string, options = {}) {
  return JSON.parse((await command(dir, { ...options, json: true })).stdout);
}

/** Writes a command that runs `script`, and then the real g++. */
export function wrappedCompiler(script: string) {
  const path = join(newFolder(), "wrapped++");
  writeFileSync(path, `#!/bin/sh\n${script}\nexec ${findCommand("g++")} "$@"\n`, { mode: 0o755 });
  return path;
}
