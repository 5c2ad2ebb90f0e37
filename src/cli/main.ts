#!/usr/bin/env node
import { CommanderError } from "commander";
import { codeOf, messageOf, UserError } from "../common/errors.js";
import "../storage/sqlite/driver.js";
import "../server/v8-flags.js";
import { readEnv, type Env } from "../server/env-file.js";
import { printJson } from "./output.js";
import { optionWords, run } from "./program.js";

const WRONG_USE = 2;

function knownEnv(): Env {
  try {
    return readEnv();
  } catch {
    // The error that is being reported may come from `.env` itself.
    return process.env;
  }
}

async function describe(error: unknown): Promise<string> {
  const { redact } = await import("../common/log.js");
  const { secretsIn } = await import("../server/config.js");
  const env = knownEnv();
  const detail = env.LOG_LEVEL === "debug" && error instanceof Error ? error.stack : undefined;
  const text =
    error instanceof UserError ? error.message : (detail ?? `${messageOf(error).trim()} (LOG_LEVEL=debug shows where)`);
  return redact(text, secretsIn(env));
}

function fail(exitCode: number, error: string): void {
  if (optionWords(process.argv.slice(2)).includes("--json")) printJson({ error });
  process.exitCode = exitCode;
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error) => {
  process.exit(codeOf(error) === "EPIPE" ? 0 : 1);
});

try {
  await run(process.argv.slice(2));
} catch (error) {
  if (error instanceof CommanderError) {
    if (error.exitCode !== 0) fail(WRONG_USE, error.message.replace(/^error: /, ""));
  } else {
    const text = await describe(error);
    process.stderr.write(`cppdrill: ${text}\n`);
    fail(1, text);
  }
}
