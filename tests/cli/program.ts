/** Runs the compiled program as a child process, with a folder of its own and none of the caller's variables. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { mainWithBundledDecks, mainWithFixtureDecks } from "./package.js";

export function installation(env: Record<string, string> = {}, { bundledDecks = false } = {}) {
  const main = bundledDecks ? mainWithBundledDecks() : mainWithFixtureDecks();
  const cwd = mkdtempSync(join(tmpdir(), "cppdrill-cli-"));
  const stops: (() => Promise<unknown>)[] = [];
  onTestFinished(async () => {
    await Promise.all(stops.map((stop) => stop()));
    rmSync(cwd, { recursive: true, force: true });
  });

  function start(args: string[], input = "") {
    const child = spawn(process.execPath, [main, ...args], { cwd, env: { CPPDRILL_HOME: join(cwd, "data"), ...env } });
    const seen = { out: "", err: "" };
    child.stdout.setEncoding("utf8").on("data", (text) => (seen.out += text));
    child.stderr.setEncoding("utf8").on("data", (text) => (seen.err += text));
    child.stdin.on("error", () => undefined).end(input);
    const ended = once(child, "close").then(([code]) => ({ code, ...seen }));
    stops.push(() => (child.kill("SIGKILL"), ended));
    return { child, seen, ended };
  }

  function write(path: string, text: string | Buffer) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }

  return { cwd, start, write, run: (args: string[], input = "") => start(args, input).ended };
}

export function expectOneSentence(result: { code: number; err: string }, cause: RegExp) {
  expect(result.err).toMatch(/^cppdrill: [^\n]+\n$/);
  expect(result.err).toMatch(cause);
  expect(result.code).toBe(1);
}
