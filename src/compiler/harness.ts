/** Wraps a learner's code and a card's hidden parts in one program, the same for the sandbox and a native compiler. */
import { createHash } from "node:crypto";
import { leadingIncludes } from "../prove/sources.js";
import type { BlankTask, RepairTask } from "../cards/kind.js";
import { runtime } from "./harness-runtime.js";
import { macrosOf, tokensOf, withUnixLines } from "./harness-tokens.js";
import type { Job } from "./sandbox.js";

/** The names that diagnostics give to the learner's code, and to the line that follows it. */
export const CODE_FILE = "code.cpp";
export const END_FILE = "end.cpp";
const CHECK_FILE = /^check-(\d+)\.cpp$/;

export type Harness = Required<Pick<Job, "source" | "reportFunction">>;
type Task = RepairTask | BlankTask;

export function checkOfFile(file: string): number | undefined {
  const number = CHECK_FILE.exec(file)?.[1];
  return number === undefined ? undefined : Number(number) - 1;
}

/** An empty line follows the text, so that a trailing backslash cannot join the next part. */
function part(file: string, text: string | undefined): string {
  return text === undefined ? "" : `#line 1 "${file}"\n${text}\n\n`;
}

function hiddenWords({ before, after, checks = [] }: Task): Set<string> {
  const tokens = [before, after, ...checks.map(({ code }) => code)].flatMap((text) => tokensOf(text ?? ""));
  return new Set(tokens.filter(({ kind }) => kind === "word").map(({ text }) => text));
}

/**
 * A learner's macros are undefined after their code, except for those that the card itself defines. An earlier macro
 * that the hidden code uses must be left alone, since a function could take the place of one that is gone.
 */
function withMacrosUndone(card: Task, code: string, prefix: string): string {
  const kept = [card.code ?? "", ...(card.fix ?? []).map((edit) => edit.with)].flatMap(macrosOf);
  const changed = [...new Set(macrosOf(code))].filter((name) => !kept.includes(name));
  const hidden = hiddenWords(card);
  const start = changed
    .filter((name) => hidden.has(name) && name !== "CHECK")
    .map((name) => `#ifdef ${name}\n#error a repair cannot change the macro ${name}\n#endif\n`);
  const end = [
    ...["main", ...changed].map((name) => `#undef ${name}`),
    `#define ${prefix}_reached`,
    'static_assert(true, "");',
    // The learner may have included this header with NDEBUG defined.
    ...(hidden.has("assert") ? ["#include <cassert>"] : []),
  ];
  return `${start.join("")}#define main cppdrill_main\n${part(CODE_FILE, code)}${part(END_FILE, end.join("\n"))}`;
}

/** This comes before the learner's code, which therefore can neither change nor hide it. */
function driver(checks: number, prefix: string): string {
  if (checks === 0) return `static const bool ${prefix}_on = (${prefix}::begin(0), ${prefix}::finish(), true);`;
  const indexes = [...Array(checks).keys()];
  return [
    `[[noreturn]] void ${prefix}_fail() { ${prefix}::fail(${prefix}::Event::check); }`,
    ...indexes.map((at) => `void ${prefix}_${at}();`),
    "int main() {",
    ...indexes.map((at) => `  ${prefix}::begin(${at});\n  ${prefix}_${at}();`),
    `  ${prefix}::begin(-1);\n  ${prefix}::finish();\n}`,
  ].join("\n");
}

/** A card with no `checks` has its own `main`, which is tracked as one check. */
export function harness(card: Task, submitted: string, answer: "repair" | "blank"): Harness {
  const { before, after, checks = [] } = card;
  // Clang joins lines at a lone carriage return in ways that the search for macros does not follow.
  const code = withUnixLines(submitted);
  // The names come from a hash of the code, so the code cannot contain them, and equal code gives an equal program.
  const digest = createHash("sha256")
    .update(JSON.stringify([before, code, after, checks]))
    .digest("hex");
  const [prefix, reportFunction] = [`drill_${digest.slice(0, 16)}`, digest.slice(16, 48)];
  // A second copy of this file would bring those names within reach of the learner's macros.
  const once = `#ifdef ${prefix}_once\n#error the program cannot include itself\n#endif\n#define ${prefix}_once\n`;
  const check = `#undef CHECK\n#define CHECK(...) ((__VA_ARGS__) ? void() : ::${prefix}_fail())\n`;
  const reached = `#ifndef ${prefix}_reached\n#error\n#endif`;
  const source = [
    // The includes come first, because the prover precompiles only leading includes.
    ...leadingIncludes(before ?? card.code ?? "").map((header) => `#include <${header}>\n`),
    part(
      "harness.cpp",
      once + runtime(prefix, reportFunction, Math.max(checks.length, 1)) + driver(checks.length, prefix),
    ),
    checks.length === 0 ? "" : check,
    part("before.cpp", before),
    answer === "repair" ? withMacrosUndone(card, code, prefix) + check : part(CODE_FILE, code),
    part("after.cpp", after),
    ...checks.map((each, at) => part(`check-${at + 1}.cpp`, `void ${prefix}_${at}() {\n${each.code}\n}`)),
    answer === "repair" ? part(END_FILE, reached) : "",
  ].join("");
  return { source, reportFunction };
}
