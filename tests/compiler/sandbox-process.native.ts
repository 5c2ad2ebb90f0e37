/** The compiler's process as it is shipped: from JavaScript, under Node's permission model. */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { getPriority } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { inMain } from "./sandbox-support.js";

const ROOT = join(import.meta.dirname, "../..");
mkdirSync(join(ROOT, "node_modules/.cache"), { recursive: true });
const folder = mkdtempSync(join(ROOT, "node_modules/.cache/sandbox-"));
const cacheFolder = join(folder, "cache");

beforeAll(() => {
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  const flags = "--ignoreConfig --noCheck --module nodenext --target es2023 --rootDir src".split(" ");
  const files = ["src/compiler/wasm/open.ts", "src/compiler/wasm/child.ts"];
  const tsc = ["node_modules/typescript/lib/tsc.js", ...flags, "--outDir", join(folder, "dist"), ...files];
  execFileSync(process.execPath, tsc, { cwd: ROOT });
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** A bot that prints each job's result, and never closes its sandbox. */
function startBot(jobs, cache = cacheFolder, installed = folder) {
  const script = join(installed, "bot.js");
  writeFileSync(
    script,
    `import { openSandbox } from "${pathToFileURL(join(installed, "dist/compiler/wasm/open.js"))}";
    const sandbox = openSandbox({ cacheFolder: ${JSON.stringify(cache)} });
    for (const job of ${JSON.stringify(jobs)}) console.log(JSON.stringify(await sandbox.run(job)));`,
  );
  return spawn(process.execPath, [script], { env: { DISCORD_TOKEN: "secret" }, stdio: ["ignore", "pipe", "inherit"] });
}

async function resultOf(job, cache?, installed?) {
  return JSON.parse(Buffer.concat(await startBot([job], cache, installed).stdout.toArray()).toString());
}

const bare = (body) => ({ ...inMain(body), bare: true });

it("lets its parent end without closing it", async () => {
  expect(await resultOf(bare("return 7;"))).toMatchObject({ exitCode: 7 });
});

it.each([
  ["node_modules", [""]],
  ["each package", ["@bjorn3/browser_wasi_shim", "@yowasp/clang", "lru-cache", "p-limit"]],
])("starts where %s is a symbolic link", async (_, links) => {
  const installed = mkdtempSync(join(process.env.TEST_SCRATCH!, "linked-"));
  for (const name of ["dist", "package.json"]) cpSync(join(folder, name), join(installed, name), { recursive: true });
  for (const link of links.map((name) => join("node_modules", name))) {
    mkdirSync(dirname(join(installed, link)), { recursive: true });
    symlinkSync(join(ROOT, link), join(installed, link), "junction");
  }
  expect(await resultOf(bare("return 7;"), cacheFolder, installed)).toMatchObject({ exitCode: 7 });
});

it("keeps precompiled headers, and builds them again when they are damaged", async () => {
  const job = inMain("std::cout << 1;", "c++98");
  expect(await resultOf(job)).toMatchObject({ stdout: "1" });
  const [name, ...others] = readdirSync(cacheFolder);
  expect(others).toEqual([]);
  const path = join(cacheFolder, name);
  const { ino } = statSync(path);
  expect(await resultOf(job)).toMatchObject({ stdout: "1" });
  expect(statSync(path).ino).toBe(ino);

  const damaged = readFileSync(path).fill(0, 1_000_000, 1_000_100);
  writeFileSync(path, damaged);
  expect(await resultOf(job)).toMatchObject({ stdout: "1" });
  expect(readFileSync(path).equals(damaged)).toBe(false);
});

it("works where the cache cannot be written", async () => {
  const blocked = join(folder, "package.json", "cache");
  expect(await resultOf(inMain("std::cout << 1;", "c++98"), blocked)).toMatchObject({ stdout: "1" });
});

it.runIf(process.platform === "linux")("has no token, yields to the bot, and dies with it in mid-job", async () => {
  const bot = startBot([bare("return 0;"), bare("for (volatile int n = 0; ; n = 0) {}")]);
  await once(bot.stdout, "data");
  const pid = Number(execFileSync("pgrep", ["-P", String(bot.pid)]));
  const about = (name) => readFileSync(`/proc/${pid}/${name}`, "utf8");
  expect(about("environ")).not.toContain("secret");
  expect(about("cmdline")).toContain("permission");
  expect(about("cmdline").match(/(?<=--allow-fs-read=[^\0]*node_modules\/)(?!\.cache)[^\0]*/g)).toEqual([
    "@bjorn3/browser_wasi_shim/*",
    "lru-cache/*",
    "@yowasp/clang/gen/*",
  ]);
  expect(getPriority(pid)).toBeGreaterThan(0);

  await new Promise((resolve) => setTimeout(resolve, 1500));
  bot.kill("SIGKILL");
  const isRunning = () => {
    try {
      return !/^State:\s+Z/m.test(about("status"));
    } catch {
      return false;
    }
  };
  await vi.waitFor(() => expect(isRunning()).toBe(false), 10_000);
});
