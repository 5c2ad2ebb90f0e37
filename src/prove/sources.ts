/** A program as the files that a compiler is given. */
import { FAULT_MARK, listings } from "../cards/program.js";
import type { Program } from "../cards/schema.js";

export interface SourceLine {
  file: string;
  line: number;
}

/** The name that diagnostics give to the shown code of a one-file program. */
const SHOWN = "code.cpp";

function withFinalNewline(code: string): string {
  return code.endsWith("\n") ? code : `${code}\n`;
}

/** Each part counts its lines from 1, so a diagnostic's line is that of the code as shown. */
export function sourcesOf(program: Program): Record<string, string> {
  if (program.files !== undefined) {
    return Object.fromEntries(Object.entries(program.files).map(([name, code]) => [name, withFinalNewline(code)]));
  }
  const parts = Object.entries({ "before.cpp": program.before, [SHOWN]: program.code, "after.cpp": program.after });
  const text = parts.map(([name, code]) => (code === undefined ? "" : `#line 1 "${name}"\n${withFinalNewline(code)}`));
  return { "program.cpp": text.join("") };
}

/** The files to compile. Headers are compiled by themselves only where there is nothing else. */
export function unitsOf(sources: Record<string, string>): string[] {
  const units = Object.keys(sources).filter((name) => name.endsWith(".cpp"));
  return units.length > 0 ? units : Object.keys(sources);
}

export function markedLines(program: Program): SourceLine[] {
  return listings(program).flatMap(({ file = SHOWN, code }) =>
    code.split("\n").flatMap((text, index) => (FAULT_MARK.test(text) ? { file, line: index + 1 } : [])),
  );
}

/** The `<headers>` included before anything, such as a macro, that could change their meaning. */
export function leadingIncludes(source: string): string[] {
  const headers: string[] = [];
  for (const line of source.split("\n")) {
    const header = /^\s*#\s*include\s*<(\w+)>\s*(?:\/\/.*)?$/.exec(line)?.[1];
    if (header !== undefined) headers.push(header);
    else if (!/^\s*(?:#line .*|\/\/.*)?$/.test(line)) break;
  }
  return headers;
}

/** Finds output that GCC and Clang agree on only because they share an ABI, so no run can expose it. */
export function abiDependence(program: Program): string | undefined {
  const code = Object.values(sourcesOf(program))
    .join("")
    .replace(/(?<!\\)"(?:\\.|[^"\\\n])*"|\/\/.*/g, "");
  const name = /<<\s*(typeid\s*\([^;]*?\)\s*\.\s*name\s*\(\))/.exec(code);
  const size = /<<\s*((?:sizeof|alignof)\s*\((?!(?:(?:un)?signed )?char\b[^*]*?\))[^();]*\))\s*(?:<<|;)/.exec(code);
  return (name ?? size)?.[1];
}
