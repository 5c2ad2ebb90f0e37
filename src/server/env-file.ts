import { chmodSync, existsSync, readFileSync, realpathSync, renameSync, statSync, writeFileSync } from "node:fs";
import { parse } from "dotenv";
import { cannot, UserError } from "../common/errors.js";
import { decodeText, type DecodeOptions } from "../common/text-file.js";

export const ENV_FILE = ".env";

export type Env = Record<string, string | undefined>;

function readText(file: string, options?: DecodeOptions): string {
  // Python's virtual environments are often folders of this name.
  if (!existsSync(file) || statSync(file).isDirectory()) return "";
  try {
    return decodeText(readFileSync(file), file, options);
  } catch (error) {
    throw cannot(`read ${file}`, error, "Check its permissions.");
  }
}

/** The process's variables over those of `.env` in the current folder. An empty one counts as unset. */
export function readEnv(file: string = ENV_FILE): Env {
  const text = readText(file, { relevantPart: (it) => JSON.stringify(parse(it)) });
  const entries = [...Object.entries(parse(text)), ...Object.entries(process.env)];
  return Object.fromEntries(entries.flatMap(([name, value]) => (value?.trim() ? [[name, value.trim()]] : [])));
}

/** Sets or, for `undefined`, removes variables, and keeps every other line. Only the owner can read the result. */
export function updateEnvFile(changes: Env, file: string = ENV_FILE): void {
  const nameOn = (line: string): string => /^\s*(?:export\s+)?(\w+)\s*=/.exec(line)?.[1] ?? "";
  const kept = readText(file)
    .split("\n")
    .filter((line) => !Object.hasOwn(changes, nameOn(line)));
  const added = Object.entries(changes).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`));
  // Renaming over a link would leave the file that it points to behind.
  const target = existsSync(file) ? realpathSync(file) : file;
  if (existsSync(target) && statSync(target).isDirectory())
    throw new UserError(`${file} is a folder here. Run setup in another folder.`);
  const draft = `${target}.${process.pid}`;
  try {
    writeFileSync(draft, `${[kept.join("\n").trimEnd(), ...added].join("\n").trimStart()}\n`, { mode: 0o600 });
    chmodSync(draft, 0o600);
    renameSync(draft, target);
  } catch (error) {
    throw cannot(`write ${file}`, error, "Run setup in a folder that you own.");
  }
}
