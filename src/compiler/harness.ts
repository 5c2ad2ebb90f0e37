/** Wraps a learner's code and a card's hidden parts in one program, the same for the sandbox and a native compiler. */
import { createHash } from "node:crypto";
import { leadingIncludes } from "../prove/sources.js";
import type { BlankTask, RepairTask } from "../cards/kind.js";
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
  /** The kind of failure that the memory tracker or `CHECK` reported, such as `leak`. */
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

/** An empty line follows the text, so that a trailing backslash cannot join the next part. */
function part(file: string, text: string | undefined): string {
  return text === undefined ? "" : `#line 1 "${file}"\n${text}\n\n`;
}

/** A learner's macros are undefined after their code, except for those that the card itself defines. */
function withMacrosUndone(card: RepairTask | BlankTask, code: string, prefix: string): string {
  const kept = [card.code ?? "", ...(card.fix ?? []).map((edit) => edit.with)].flatMap(macrosOf);
  const undone = new Set(["main", ...macrosOf(code).filter((name) => !kept.includes(name))]);
  const end = [...[...undone].map((name) => `#undef ${name}`), `#define ${prefix}_reached`, 'static_assert(true, "");'];
  return `#define main cppdrill_main\n${part(CODE_FILE, code)}${part(END_FILE, end.join("\n"))}`;
}

function driver(card: RepairTask | BlankTask, prefix: string, isRepair: boolean): string {
  const checks = card.checks ?? [];
  if (checks.length === 0) return "";
  const bodies = checks.map(({ code }, at) => part(`check-${at + 1}.cpp`, `void ${prefix}_${at}() {\n${code}\n}`));
  const calls = checks.map((_, at) => `  ${prefix}::begin(${at});\n  ${prefix}_${at}();\n`);
  const main = `int main() {\n${calls.join("")}  ${prefix}::begin(-1);\n  ${prefix}::finished = true;\n}`;
  const reached = `#ifndef ${prefix}_reached\n#error\n#endif`;
  return `${bodies.join("")}${isRepair ? part(END_FILE, reached) : ""}${part("harness.cpp", main)}`;
}

function readReport(stderr: string, prefix: string, passToken: string): Report {
  const index = (text: string | undefined): number | undefined => (/^\d+$/.test(text ?? "") ? Number(text) : undefined);
  const failure = new RegExp(`^${prefix} failed (\\S+) (\\w+)$`, "m").exec(stderr);
  if (failure) return { passed: false, check: index(failure[1]), caught: failure[2] };
  const begun = [...stderr.matchAll(new RegExp(`^${prefix} begins (\\S+)$`, "gm"))];
  return { passed: stderr.includes(`\n${passToken}\n`), check: index(begun.at(-1)?.[1]) };
}

/** A card with no `checks` has its own `main`, which is tracked as one check. */
export function harness(card: RepairTask | BlankTask, code: string, answer: "repair" | "blank"): Harness {
  const { before, after, checks = [] } = card;
  // The names come from a hash of the code, so the code cannot contain them, and equal code gives an equal program.
  const digest = createHash("sha256")
    .update(JSON.stringify([before, code, after, checks]))
    .digest("hex");
  const [prefix, passToken] = [`drill_${digest.slice(0, 16)}`, digest.slice(16, 48)];
  const check = `#undef CHECK\n#define CHECK(...) ((__VA_ARGS__) ? void() : ::${prefix}::fail("check"))\n`;
  const trackMain = `static const bool ${prefix}_on = (${prefix}::begin(0), ${prefix}::finished = true);\n`;
  const source = [
    // The includes come first, because the prover precompiles only leading includes.
    ...leadingIncludes(before ?? card.code ?? "").map((header) => `#include <${header}>\n`),
    part("harness.cpp", runtime(prefix, passToken, Math.max(checks.length, 1))),
    checks.length === 0 ? trackMain : check,
    part("before.cpp", before),
    answer === "repair" ? withMacrosUndone(card, code, prefix) + check : part(CODE_FILE, code),
    part("after.cpp", after),
    driver(card, prefix, answer === "repair"),
  ].join("");
  return { source, read: (stderr) => readReport(stderr, prefix, passToken) };
}
