import { afterAll, expect, it } from "vitest";
import { MAX_JOB_LENGTH, MAX_QUEUE_LENGTH } from "../../src/compiler/wasm/limits.js";
import { openSandbox } from "../../src/compiler/wasm/open.js";
import { CACHE_FOLDER, program } from "./sandbox-support.js";

const sandbox = openSandbox({ cacheFolder: CACHE_FOLDER });
afterAll(() => sandbox.close());

/** These jobs leave out the common headers, which take too long to precompile for this suite. */
const run = (source) => sandbox.run({ ...program(source), bare: true });

it("runs a program, and keeps its outputs and its exit code apart", async () => {
  const result = await run('#include <stdio.h>\nint main() { puts("out"); fputs("err", stderr); return 3; }');
  expect(result).toEqual({ outcome: "ran", stdout: "out\n", stderr: "err", exitCode: 3 });
});

it("places an error where #line says", async () => {
  const { diagnostics } = await run('#line 7 "yours.cpp"\nint n = m;');
  expect(diagnostics).toMatchObject([{ severity: "error", file: "yours.cpp", line: 7, column: 9 }]);
});

it("stops at undefined behaviour", async () => {
  expect(await run("int main() { int* p = nullptr; return *p; }")).toMatchObject({
    trap: expect.stringMatching(/null/),
  });
});

it("does not blame the code for exceptions", async () => {
  expect(await run("int main() { throw 1; }")).toEqual({ outcome: "unsupported", what: "exceptions at run time" });
});

it("finds no file of the host", async () => {
  const { diagnostics } = await run(`#include "${import.meta.filename}"`);
  expect(diagnostics[0].message).toMatch(/file not found/);
});

it("cuts off a flood of output, and goes on with the next job", async () => {
  const flood = run('#include <stdio.h>\nint main() { for (;;) puts("more"); }');
  const next = run("int main() { return 7; }");
  expect(await flood).toMatchObject({ outcome: "limit", limit: "output" });
  expect(await next).toMatchObject({ outcome: "ran", exitCode: 7 });
});

it("refuses a source that is too long", async () => {
  expect(await run(" ".repeat(MAX_JOB_LENGTH + 1))).toMatchObject({ outcome: "limit", limit: "source" });
});

it("turns away a job that the queue has no room for, and answers the rest on closing", async () => {
  const crowded = openSandbox({ cacheFolder: CACHE_FOLDER });
  const waiting = Array.from({ length: MAX_QUEUE_LENGTH + 1 }, () => crowded.run(program("")));
  expect(await crowded.run(program(""))).toEqual({ outcome: "busy" });
  await crowded.close();
  for (const result of await Promise.all(waiting)) expect(result.outcome).toBe("fault");
});
