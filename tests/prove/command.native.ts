import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { defaultCacheFolder } from "../../src/prove/cache.js";
import { findCompilers } from "../../src/prove/compilers.js";
import { prove } from "../../src/prove/prove.js";
import { grader } from "../compiler/shared-sandbox.js";
import { command, json, sound, unsound, wrappedCompiler } from "./command.js";
import { newFolder, snippets, writeDeck } from "./fixture.js";

const printing = (code: string) => ({ kind: "output", output: "1", code });

beforeEach(() => vi.stubEnv("XDG_CACHE_HOME", newFolder()));
afterEach(() => vi.unstubAllEnvs());

describe("deck prove", () => {
  it("names the file, the line, the card, the compiler and its message", async () => {
    const { code, stdout } = await command(writeDeck([sound], [unsound]));
    expect(code).toBe(1);
    expect(stdout).toMatch(/traps\.yaml:3: traps\/example-1: on g\+\+.*\n +code\.cpp:1:\d+: error: 'nope'/);
    expect(stdout).toContain("1 snippet proven, 1 failed");
  });

  it("reports code with no `expect`, and a compiler that is too old, without failing", async () => {
    const { code, stdout } = await command(writeDeck([{ code: "nope" }, { ...sound, needs: { gcc: 999 } }]));
    expect(code).toBe(0);
    expect(stdout).toMatch(/traps\/card-1: not proven[^]*too old for 1 snippet[^]*1 snippet proven, 1 not proven/);
  });

  it("fails on a format fault", async () => {
    const { ok, faults } = await json(writeDeck([{ ...sound, level: 9 }]));
    expect([ok, faults.length]).toEqual([false, 1]);
  });

  it("proves only the topic or card that is named", async () => {
    const dir = writeDeck([sound, unsound]);
    expect(await json(dir, { only: "traps/card-1" })).toMatchObject({ ok: true, proven: 1 });
    expect(await json(dir, { only: "traps" })).toMatchObject({ ok: false, proven: 1, failed: 1 });
    await expect(command(dir, { only: "trap" })).rejects.toThrow(/No code .* "trap"/);
  });

  it("needs both compilers, unless others are named", async () => {
    const dir = writeDeck([sound]);
    expect((await json(dir, { compiler: ["g++"] })).compilers).toHaveLength(1);
    await expect(command(dir, { compiler: ["nothing++"] })).rejects.toThrow(/no command nothing\+\+/);
    await expect(command(dir, { compiler: ["true"] })).rejects.toThrow(/not a working GCC or Clang/);
    vi.stubEnv("PATH", newFolder());
    await expect(command(dir)).rejects.toThrow(/No g\+\+ is on PATH/);
  });

  it("stops where the sanitizers do not work", async () => {
    const compiler = wrappedCompiler('case "$*" in *-fsanitize*) echo "cannot find libasan" >&2; exit 1;; esac');
    const dir = writeDeck([printing("int main() {}")]);
    await expect(command(dir, { compiler: [compiler] })).rejects.toThrow(/sanitizer libraries.*\ncannot find libasan/);
  });

  it("takes a compiler's crash as no proof, and does not cache it", async () => {
    const compiler = wrappedCompiler('case "$*" in *-fsyntax-only*) echo "out of memory" >&2; exit 1;; esac');
    const fill = { kind: "fill", expect: "compile-error", code: "int n = ____;", answers: ["nope"], rejects: ["1"] };
    expect((await json(writeDeck([fill]), { compiler: [compiler] })).failures).toHaveLength(2);
    expect(existsSync(defaultCacheFolder())).toBe(false);
  });

  it("keeps its own environment from the program", async () => {
    vi.stubEnv("DISCORD_TOKEN", "made-up");
    const code =
      '#include <cstdio>\n#include <cstdlib>\nint main() { std::printf("%d", !std::getenv("DISCORD_TOKEN")); }';
    expect((await json(writeDeck([printing(code)]))).failures).toEqual([]);
  });
});

describe("the cache", () => {
  it("goes by content, and gives the same verdicts", async () => {
    const cold = await json(writeDeck([sound, unsound]));
    const warm = await json(writeDeck([sound, unsound, { ...sound, std: "c++20" }]));
    expect([cold.builds, warm.builds]).toEqual([
      { built: 3, cached: 0 },
      { built: 2, cached: 3 },
    ]);
    expect(warm.failures[0].words).toBe(cold.failures[0].words);
    expect((await json(writeDeck([sound]), { cache: false })).builds).toEqual({ built: 2, cached: 0 });
  });

  it("builds again where an entry is damaged", async () => {
    await json(writeDeck([sound]));
    const entries = readdirSync(defaultCacheFolder(), { recursive: true, encoding: "utf8" });
    for (const entry of entries.filter((name) => name.endsWith(".json"))) {
      writeFileSync(join(defaultCacheFolder(), entry), "{");
    }
    expect(await json(writeDeck([sound]))).toMatchObject({ ok: true, builds: { built: 2, cached: 0 } });
  });

  it("never keeps a time-out", async () => {
    const { failures } = await json(writeDeck([printing("int main() { for (volatile bool on = true; on;) {} }")]));
    expect(failures[0].message).toContain("time limit");
    expect(existsSync(defaultCacheFolder())).toBe(false);
  });
});

describe("precompiled headers", () => {
  it("change no verdict, and hide no missing include", async () => {
    const cards = [1, 2, 3, 4].map((n) => printing(`#include <iostream>\nint main() { std::cout << ${n} / ${n}; }`));
    const bare = printing("int main() { std::cout << 1; }");
    const partial = printing("#include <iostream>\nint main() { std::cout << *std::make_shared<int>(1); }");
    const { failures } = await prove(snippets([...cards, bare, partial]), {
      grader,
      compilers: await findCompilers(),
      jobs: 1,
    });
    expect(failures.map(({ snippet }) => snippet)).toEqual(["traps/card-5", "traps/card-6"]);
  });
});
