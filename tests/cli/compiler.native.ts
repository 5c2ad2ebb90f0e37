import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { CACHE_FOLDER } from "../compiler/sandbox-support.js";
import { TRIAL_DECKS } from "../fixtures/deck-roots.js";
import { expectOneSentence, installation } from "./program.js";

function withHeaders(env: Record<string, string> = {}) {
  const cppdrill = installation(env, { bundledDecks: true });
  for (const folder of [CACHE_FOLDER, join(cppdrill.cwd, "data")]) mkdirSync(folder, { recursive: true });
  symlinkSync(CACHE_FOLDER, join(cppdrill.cwd, "data/compiler"));
  return cppdrill;
}

it("compiles a file however it was saved, and leads to its topic", async () => {
  const cppdrill = withHeaders();
  const explain = async (text: string | Buffer) => {
    cppdrill.write("a.cpp", text);
    return JSON.parse((await cppdrill.run(["explain", "--file", "a.cpp", "--json"])).out);
  };
  const code =
    "// größe\r\ntemplate <class D> struct Base { typename D::size n; };\r\nstruct Box : Base<Box> { using size = int; };";
  const clean = await explain(code);
  expect(clean).toMatchObject({
    outcome: "compile-error",
    diagnostics: expect.arrayContaining([expect.objectContaining({ line: 2 })]),
  });
  expect(clean.matches[0].topic).toMatch(/^crtp-/);
  expect(await explain(Buffer.from(`\uFEFF${code}`, "utf16le"))).toEqual(clean);
  expect(await explain(Buffer.from(code, "latin1"))).toEqual(clean);
  expect(await explain("int x;\n".repeat(100_000))).toMatchObject({ outcome: "limit", limit: "source" });
  expectOneSentence(await cppdrill.run(["explain", "--file", "missing.cpp"]), /Cannot read missing.cpp/);
});

it.each([
  ["$EDITOR", { EDITOR: "sed -i s/n\\;/n+n\\;/", PATH: process.env.PATH! }, ""],
  ["a paste", {}, "int twice(int n) {\n\n  return n + n;\n}\n.\n"],
])("takes a repair in the terminal from %s", async (_, env, typed) => {
  const cppdrill = withHeaders({ ...env, CPPDRILL_DECKS: TRIAL_DECKS });
  expect((await cppdrill.run(["chat"], `/quiz now exercise-fix\n\n${typed}`)).out).toContain("✓ Your repair passes.");
});
