/** Turns the compiler's first error into a verdict that quotes no hidden code. */
import { TRACE_NOTE } from "../prove/diagnostics.js";
import type { RepairTask } from "../cards/kind.js";
import { truncate } from "../common/truncate.js";
import { nesting, tokensOf } from "./harness-tokens.js";
import { checkOfFile, CODE_FILE, END_FILE } from "./harness.js";
import type { Diagnostic, NoVerdict, OverLimit } from "./sandbox.js";
import { withNotes } from "./wasm/diagnostics.js";

export type Verdict =
  | { outcome: "passed" }
  /** `line` counts the learner's lines from 1. */
  | { outcome: "compile-error"; message: string; line?: number }
  /** `that` is the failed check's description, and `how` says in a short sentence how it failed. */
  | { outcome: "failed"; that?: string; how: string }
  | OverLimit
  | NoVerdict;

const MAX_MESSAGE_LENGTH = 300;
const HIDDEN_FILE = /^(?:before|after|harness|end|check-\d+)\.cpp$/;
const ASSERTION = /^static.assert(?:ion)? failed/;
const NOISE: [RegExp, string][] = [
  [/\b__(?:\d|cxx11)::/g, ""],
  [/ \(aka '[^']*'\)/g, ""],
  [/, (?:std::)?(?:allocator|default_delete|char_traits)<(?:[^<>]|<(?:[^<>]|<[^<>]*>)*>)*> ?/g, ""],
  [/\bbasic_string<char>/g, "string"],
  [/\((lambda|unnamed \w+|anonymous \w+) at [^()]*\)/g, "($1)"],
  [/ \[-W[^[\]]*\]$/, ""],
  [/\bcppdrill_main\b/g, "main"],
  [/\bdrill_[0-9a-f]{16}\w*(?:\(\))?(?:::)?/g, ""],
];

export function simplifyMessage(message: string): string {
  const plain = NOISE.reduce((text, [noise, rest]) => text.replace(noise, rest), message.split("\n")[0] ?? "").trim();
  return truncate(plain, MAX_MESSAGE_LENGTH);
}

/** Clang spells out an assertion's condition, which is hidden code in a card and noise in the library. */
function publicMessage({ file, message }: Diagnostic): string {
  if (file === CODE_FILE || !ASSERTION.test(message)) return simplifyMessage(message);
  if (HIDDEN_FILE.test(file)) return "a static assertion fails";
  return simplifyMessage(message.replace(/ due to requirement '.*?'(?=: |$)/, ""));
}

export function compileVerdict(card: RepairTask, code: string, diagnostics: readonly Diagnostic[]): Verdict {
  const [error, ...notes] = withNotes(diagnostics).find(([{ severity }]) => severity === "error") ?? [];
  if (error === undefined) return { outcome: "fault", reason: "The compiler failed and named no error." };
  const trace = [error, ...notes.filter(({ message }) => TRACE_NOTE.test(message))];
  const message = publicMessage(error);
  const lastLine = code.trimEnd().split("\n").length;
  const own = trace.find(({ file }) => file === CODE_FILE);
  if (own) return { outcome: "compile-error", message, line: Math.min(own.line, lastLine) };

  // An unclosed bracket breaks the hidden code that follows, and an error there would only mislead.
  const open = nesting(tokensOf(code)).unmatched.at(-1);
  if (open) return { outcome: "compile-error", message: `this '${open.text}' has no partner`, line: open.line };
  if (error.file === END_FILE) return { outcome: "compile-error", message: "the code ends unfinished", line: lastLine };

  const check = [...trace, ...notes].map(({ file }) => checkOfFile(file)).find((index) => index !== undefined);
  const that = card.checks[check ?? -1]?.that;
  const subject = that === undefined ? "The code that uses it" : "It";
  const stop = /[.?…]$/.test(message) ? "" : ".";
  return { outcome: "failed", that, how: `${subject} does not compile: ${message}${stop}` };
}
