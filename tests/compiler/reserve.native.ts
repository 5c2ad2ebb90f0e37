import { WASI } from "@bjorn3/browser_wasi_shim";
import { expect, it, onTestFinished, vi } from "vitest";
import { compileCommand, FILES } from "../../src/compiler/wasm/flags.js";
import { findCompiler } from "../../src/compiler/wasm/header-cache.js";
import { COMPILE_MEGABYTES, MEGABYTE } from "../../src/compiler/wasm/limits.js";
import { loadToolchain } from "../../src/compiler/wasm/toolchain.js";

it("takes the compiler's memory in one step, and needs no more for a header", () => {
  const start = vi.spyOn(WASI.prototype, "start");
  onTestFinished(() => start.mockRestore());
  const tool = loadToolchain(findCompiler().folder);
  const [empty, withHeader] = ["", "#include <string>\nstd::string s;"].map((source) => {
    const outcome = tool(compileCommand({ std: "c++17", mode: "check" }, "none"), { [FILES.source]: source });
    expect(outcome).toMatchObject({ succeeded: true, log: "" });
    return start.mock.lastCall[0].exports.memory.buffer.byteLength / MEGABYTE;
  });
  expect(withHeader).toBe(empty);
  expect(empty).toBeGreaterThan(COMPILE_MEGABYTES - 2);
  expect(empty).toBeLessThanOrEqual(COMPILE_MEGABYTES);
});
