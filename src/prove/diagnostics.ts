/** Reads what GCC, Clang and the linkers print. */
import type { SourceLine } from "./sources.js";

export interface FirstError {
  /** The error's own place, then the places that instantiated, expanded or included it. */
  places: SourceLine[];
  /** The error and the part of its trace that lies in the program, as printed. */
  details: string;
  /** Flags that silence the warnings before it. A trace that a warning has shown is not printed again. */
  silencingFlags: string[];
}

const DIAGNOSTIC = /^(\S.*?):(\d+)(?::\d+)?: (fatal error|error|warning|note): +([^ ].*)?$/;
const INCLUDED = /^(In file included| +) from (.+?):(\d+)(?::\d+)?[,:]$/;
/** GCC puts the context before the error: a heading, then one indented line for each step. */
const GCC_HEADING = /^\S.*?: (?:In |At global scope)/;
const GCC_STEP = /^(\S.*?):(\d+)(?::\d+)?: {3}\S/;
const WARNING_FLAG = /\[-W([\w+#-]+)=?\]$/;
/** Clang puts the trace after the error, in notes. "Declared here" and "candidate" notes are not part of it. */
export const TRACE_NOTE =
  /^(?:in instantiation of|\(skipping \d+ |while (?:substituting|checking|declaring|calculating|rewriting|building)|during template argument deduction|expanded from|in (?:expansion|definition) of macro|when instantiating)|(?:requested|required|needed) here$/;
const LINK_FAILED = /ld returned \d+ exit status|linker command failed/;
const LINK_FAULT = /undefined (?:reference|symbol)|multiple definition|duplicate symbol|", referenced from:/;
const MISSING_MAIN = /undefined (?:reference to [`']main'|symbol: main$)|"_main", referenced from/m;

interface Step extends SourceLine {
  text: string;
}

function step(file: string | undefined, line: string | undefined, text: string): Step {
  return { file: (file ?? "").replace(/^\.\//, ""), line: Number(line), text };
}

function notesOfTrace(lines: readonly string[]): Step[] {
  const steps: Step[] = [];
  for (const text of lines.filter((line) => !INCLUDED.test(line))) {
    const [, file, line, severity, message = ""] = DIAGNOSTIC.exec(text) ?? [];
    if (severity !== "note" || !TRACE_NOTE.test(message)) break;
    steps.push(step(file, line, text));
  }
  return steps;
}

export function firstError(stderr: string): FirstError | undefined {
  const lines = stderr.split("\n");
  // A file's inclusion is not printed again for a second diagnostic in it.
  const inclusions = new Map<string, Step[]>();
  let including: Step[] = [];
  let context: Step[] = [];
  const silencingFlags = new Set<string>();
  for (const [index, text] of lines.entries()) {
    const included = INCLUDED.exec(text);
    const diagnostic = DIAGNOSTIC.exec(text);
    const required = GCC_STEP.exec(text);
    if (included) {
      including.push(step(included[2], included[3], text));
    } else if (required) {
      context.push(step(required[1], required[2], text));
    } else if (diagnostic) {
      const own = step(diagnostic[1], diagnostic[2], text);
      if (including.length > 0) inclusions.set(own.file, including);
      including = [];
      if (diagnostic[3]?.endsWith("error")) {
        const trace = [...context, ...notesOfTrace(lines.slice(index + 1)), ...(inclusions.get(own.file) ?? [])];
        const inProgram = trace.filter(({ file }) => !file.startsWith("/"));
        const shown = [own, ...new Map(inProgram.map((each) => [`${each.file}:${each.line}`, each])).values()];
        return {
          places: [own, ...trace].map(({ file, line }) => ({ file, line })),
          details: shown.map((each) => each.text).join("\n"),
          silencingFlags: [...silencingFlags],
        };
      }
      const warning = WARNING_FLAG.exec(text)?.[1];
      if (warning !== undefined) silencingFlags.add(`-Wno-${warning}`);
      context = [];
    } else if (GCC_HEADING.test(text)) {
      context = [];
    }
  }
  return undefined;
}

export type BuildFailure =
  | { kind: "compile-error"; error: FirstError }
  | { kind: "link-error" | "no-main"; details: string }
  /** The tools failed, which says nothing about the program. */
  | { kind: "broken"; details: string };

export function readFailure(stderr: string): BuildFailure {
  if (LINK_FAILED.test(stderr)) {
    const faults = stderr.split("\n").filter((line) => LINK_FAULT.test(line));
    if (faults.length === 0) return { kind: "broken", details: stderr };
    return { kind: MISSING_MAIN.test(stderr) ? "no-main" : "link-error", details: faults.join("\n") };
  }
  const crashed = /internal compiler error|PLEASE submit a bug report/.test(stderr);
  const error = crashed ? undefined : firstError(stderr);
  return error === undefined ? { kind: "broken", details: stderr } : { kind: "compile-error", error };
}
