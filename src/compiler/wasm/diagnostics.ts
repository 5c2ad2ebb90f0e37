/** Reads what the compiler and the linker print. */
import { truncate } from "../../common/truncate.js";
import type { Diagnostic } from "../sandbox.js";
import { MAX_DIAGNOSTICS, MAX_MESSAGE_LENGTH } from "./limits.js";

const DIAGNOSTIC = /^(.{0,300}?):(\d+):(\d+): (?:fatal )?(error|warning|note): (.*)$/;

export function isLibrary({ file }: Diagnostic): boolean {
  return file.startsWith("/usr/");
}

export function readDiagnostics(log: string): Diagnostic[] {
  const all = log.split("\n").flatMap((text): Diagnostic[] => {
    const [, file = "", line, column, severity, message] = DIAGNOSTIC.exec(text) ?? [];
    if (message === undefined) return [];
    const place = { file, line: Number(line), column: Number(column) };
    return [{ severity: severity as Diagnostic["severity"], ...place, message: truncate(message, MAX_MESSAGE_LENGTH) }];
  });
  // A flood of warnings must not crowd out the first error.
  const firstError = all.findIndex(({ severity }) => severity === "error");
  return all.slice(firstError > MAX_DIAGNOSTICS / 2 ? firstError : 0).slice(0, MAX_DIAGNOSTICS);
}

/** Each error or warning with the notes that follow it. */
export function withNotes(diagnostics: readonly Diagnostic[]): [Diagnostic, ...Diagnostic[]][] {
  const groups: [Diagnostic, ...Diagnostic[]][] = [];
  for (const diagnostic of diagnostics) {
    if (diagnostic.severity === "note") groups.at(-1)?.push(diagnostic);
    else groups.push([diagnostic]);
  }
  return groups;
}

export function readLinkErrors(log: string): string[] {
  const errors = [...log.matchAll(/^wasm-ld: error: (?:\S+: (?=undefined))?(.*)$/gm)];
  return [...new Set(errors.map(([, message = ""]) => truncate(message, MAX_MESSAGE_LENGTH)))];
}
