/** Wraps a learner's code and a card's hidden parts in one program, the same for the sandbox and a native compiler. */
import { createHash } from "node:crypto";
import { leadingIncludes } from "../prove/sources.js";
import type { FillCard, FixCard } from "../decks/schema.js";
import { runtime } from "./harness-runtime.js";
import { macrosOf } from "./harness-tokens.js";

/** The names that diagnostics give to the learner's code, and to the line that follows it. */
export const CODE_FILE = "code.cpp";
export const END_FILE = "end.cpp";
const CHECK_FILE = /^check-(\d+)\.cpp$/;

export interface Report {
  passed: boolean;
  /** The index of the check that failed or was under way. */
  check?: number;
  /** The run time's word for what it caught. */
  caught?: string;
}

export interface Harness {
  source: string;
  read: (stderr: string) => Report;
}

export function checkOfFile(file: string): number | undefined {
  const number = CHECK_FILE.exec(file)?.[1];
  return number === undefined ? undefined : Number(number) - 1;
}

/** The empty line is for a trailing backslash to swallow. */
function part(file: string, text: string | undefined): string {
  return text === undefined ? "" : `#line 1 "${file}"\n${text}\n\n`;
}

/** A learner's macros end with their code, but for those that the card itself is about. */
function fenced(card: FixCard, code: string, space: string): string {
  const kept = [card.code ?? "", ...(card.fix ?? []).map((edit) => edit.with)].flatMap(macrosOf);
  const ended = new Set(["main", ...macrosOf(code).filter((name) => !kept.includes(name))]);
  const end = [...[...ended].map((name) => `#undef ${name}`), `#define ${space}_reached`, 'static_assert(true, "");'];
  return `#define main cppdrill_main\n${part(CODE_FILE, code)}${part(END_FILE, end.join("\n"))}`;
}

function driver(card: FixCard | FillCard, space: string): string {
  const checks = card.checks ?? [];
  if (checks.length === 0) return "";
  const bodies = checks.map(({ code }, at) => part(`check-${at + 1}.cpp`, `void ${space}_${at}() {\n${code}\n}`));
  const calls = checks.map((_, at) => `  ${space}::begin(${at});\n  ${space}_${at}();\n`);
  const main = `int main() {\n${calls.join("")}  ${space}::begin(-1);\n  ${space}::finished = true;\n}`;
  const reached = `#ifndef ${space}_reached\n#error\n#endif`;
  return `${bodies.join("")}${card.kind === "fix" ? part(END_FILE, reached) : ""}${part("harness.cpp", main)}`;
}

function readReport(stderr: string, space: string, seal: string): Report {
  const index = (text: string | undefined): number | undefined => (/^\d+$/.test(text ?? "") ? Number(text) : undefined);
  const failure = new RegExp(`^${space} failed (\\S+) (\\w+)$`, "m").exec(stderr);
  if (failure) return { passed: false, check: index(failure[1]), caught: failure[2] };
  const begun = [...stderr.matchAll(new RegExp(`^${space} begins (\\S+)$`, "gm"))];
  return { passed: stderr.includes(`\n${seal}\n`), check: index(begun.at(-1)?.[1]) };
}

/** A card with no `checks` has its own `main`, which is watched as one check. */
export function harness(card: FixCard | FillCard, code: string): Harness {
  const { before, after, checks = [] } = card;
  // Made from the code, so the code cannot spell them, and the same code makes the same program for the cache.
  const digest = createHash("sha256")
    .update(JSON.stringify([before, code, after, checks]))
    .digest("hex");
  const [space, seal] = [`drill_${digest.slice(0, 16)}`, digest.slice(16, 48)];
  const check = `#undef CHECK\n#define CHECK(...) ((__VA_ARGS__) ? void() : ::${space}::fail("check"))\n`;
  const watchMain = `static const bool ${space}_on = (${space}::begin(0), ${space}::finished = true);\n`;
  const source = [
    // First, where the prover looks for headers to precompile.
    ...leadingIncludes(before ?? card.code ?? "").map((header) => `#include <${header}>\n`),
    part("harness.cpp", runtime(space, seal, Math.max(checks.length, 1))),
    checks.length === 0 ? watchMain : check,
    part("before.cpp", before),
    card.kind === "fix" ? fenced(card, code, space) + check : part(CODE_FILE, code),
    part("after.cpp", after),
    driver(card, space),
  ].join("");
  return { source, read: (stderr) => readReport(stderr, space, seal) };
}
