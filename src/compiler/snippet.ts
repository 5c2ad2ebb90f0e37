/** Checks pasted code, which may lack its includes, its `std::` and its `main`. */
import { MAX_SOURCE_LENGTH, type Diagnostic, type Job, type Result, type Sandbox } from "./sandbox.js";
import { isLibrary, withNotes } from "./wasm/diagnostics.js";
import type { WasmJob } from "./wasm/protocol.js";
import { hasMain, layouts, plainCode, SNIPPET_FILE } from "./wasm/snippet/layout.js";
import { LIBRARY_NAMES, NAMESPACES } from "./wasm/snippet/names.js";

export const SNIPPET_JOB = { std: "c++23", mode: "check" } as const satisfies Pick<Job, "std" | "mode">;

/** One missing name can hide the next, so names are supplied in rounds. */
const MAX_ROUNDS = 4;
const UNDECLARED = /^(?:use of undeclared identifier|no template named|unknown type name) '(\w+)'(?! in )/;
const CLASH =
  /redefinition|redeclar|conflict|ambiguous|differ|cannot be overloaded|must use '\w+' tag|follows non-static/;

interface Snippet {
  plain: string;
  /** The names that the snippet writes with `std::`. */
  qualified: string[];
  /** In a whole program, a missing `std::` is the very error that was asked about. */
  mayLackStd: boolean;
  usesNamespace: boolean;
}

function describe(code: string): Snippet {
  const plain = plainCode(code);
  return {
    plain,
    qualified: [...plain.matchAll(/\bstd :: (\w+)/g)].map(([, name = ""]) => name),
    mayLackStd: !(hasMain(code) && /^[ \t]*#\s*include/m.test(code)),
    usesNamespace: plain.includes("using namespace std ;"),
  };
}

const errorsOf = (result: Result): Diagnostic[] =>
  result.outcome === "compile-error" ? result.diagnostics.filter(({ severity }) => severity === "error") : [];

/** `list<int>` shows that `std::` is missing, and `list + 1` does not. */
function showsMissingStd({ plain }: Snippet, name: string): boolean {
  return LIBRARY_NAMES.get(name)?.distinctive === true && new RegExp(`\\b${name} (::|[<>({&*\\w])`).test(plain);
}

/** The library's names that the errors show to be missing. A lone `size` or `count` is likelier the snippet's own. */
function missingNames(snippet: Snippet, result: Result, supplied: Set<string>): string[] {
  const names = errorsOf(result).flatMap(({ message }) => {
    const name = UNDECLARED.exec(message)?.[1] ?? "";
    const suggested = message.includes(`did you mean 'std::${name}'`);
    return !supplied.has(name) && (suggested || LIBRARY_NAMES.has(name)) ? [name] : [];
  });
  const evident = snippet.mayLackStd && [...supplied, ...names].some((name) => showsMissingStd(snippet, name));
  return names.filter((name) => evident || snippet.usesNamespace || LIBRARY_NAMES.get(name)?.global);
}

/** Each name is declared on its own: `using namespace std` would also bring `count`, `data` and `left` to clash. */
function preamble(snippet: Snippet, supplied: Set<string>): string {
  const headers = new Set([...snippet.qualified, ...supplied].flatMap((name) => LIBRARY_NAMES.get(name)?.header ?? []));
  const declarations = [...supplied]
    .filter((name) => !LIBRARY_NAMES.get(name)?.global && !snippet.usesNamespace)
    .map((name) => (NAMESPACES.has(name) ? `namespace ${name} = std::${name};` : `using std::${name};`));
  if (declarations.length > 0) declarations.push("#include <string_view>", "using namespace std::literals;");
  return [...[...headers].map((header) => `#include <${header}>`), "namespace std {}", ...declarations, ""].join("\n");
}

async function checkLayout(
  sandbox: Sandbox,
  snippet: Snippet,
  layout: string,
  how: Partial<WasmJob> = {},
): Promise<Result> {
  const supplied = new Set<string>();
  for (let round = 1; ; round += 1) {
    const job: WasmJob = { ...SNIPPET_JOB, ...how, source: preamble(snippet, supplied) + layout };
    const result = await sandbox.run(job);
    const missing = missingNames(snippet, result, supplied);
    if (missing.length === 0 || round === MAX_ROUNDS) return result;
    for (const name of missing) supplied.add(name);
  }
}

/** Whether an error may come from a header that the sandbox supplied and the snippet did not include. */
function mayClash(result: Result): boolean {
  if (result.outcome !== "compile-error") return false;
  return withNotes(result.diagnostics).some(([{ severity, message }, ...notes]) => {
    const fromLibrary = notes.filter(isLibrary);
    const macro = fromLibrary.some((note) => note.message.startsWith("expanded from macro"));
    return severity === "error" && (macro || (fromLibrary.length > 0 && CLASH.test(message)));
  });
}

async function checkAvoidingClashes(sandbox: Sandbox, snippet: Snippet, layout: string): Promise<Result> {
  const result = await checkLayout(sandbox, snippet, layout);
  if (!mayClash(result)) return result;
  const bare = await checkLayout(sandbox, snippet, layout, { bare: true });
  if (mayClash(bare)) {
    // Under C++23, libc++'s <iostream> itself brings in `stack` and `queue`.
    const older = await checkLayout(sandbox, snippet, layout, { bare: true, std: "c++20" });
    if (older.outcome !== "compile-error") return older;
  }
  const [first] = errorsOf(bare);
  const lacksHeader =
    first !== undefined &&
    /in namespace 'std'|undeclared|no template named|unknown type|undefined template|incomplete/.test(first.message) &&
    !errorsOf(result).some(({ message }) => message === first.message);
  return lacksHeader ? result : bare;
}

/** An error inside the library moves to the snippet's line that led to it. */
function onSnippetLines(diagnostics: Diagnostic[], code: string): Diagnostic[] {
  const lines = code.trimEnd().split("\n");
  const end = { file: SNIPPET_FILE, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
  const isOwn = ({ file, line }: Diagnostic): boolean => file === SNIPPET_FILE && line <= lines.length;
  return withNotes(diagnostics).flatMap(([head, ...notes]) => {
    const own = [head, ...notes].find(isOwn);
    if (!own && head.severity !== "error") return [];
    const { file, line, column } = head.file === SNIPPET_FILE && !isOwn(head) ? end : (own ?? end);
    return [{ ...head, file, line, column }, ...notes.filter(isOwn)];
  });
}

function present(result: Result, code: string): Result {
  const header = /^'(.+)' file not found$/.exec(errorsOf(result)[0]?.message ?? "")?.[1];
  if (header !== undefined && code.includes(`"${header}"`)) {
    return { outcome: "unsupported", what: `headers of your own, such as "${header}"` };
  }
  return "diagnostics" in result ? { ...result, diagnostics: onSnippetLines(result.diagnostics, code) } : result;
}

export async function checkSnippet(sandbox: Sandbox, pasted: string): Promise<Result> {
  if (pasted.length > MAX_SOURCE_LENGTH) {
    const message = `The code is longer than ${MAX_SOURCE_LENGTH.toLocaleString("en")} characters.`;
    return { outcome: "limit", limit: "source", message };
  }
  const code = pasted.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const snippet = describe(code);
  const [likeliest, ...others] = layouts(code);
  const result = await checkAvoidingClashes(sandbox, snippet, likeliest);
  // Inside a function, the second declaration of a name would shadow the first, and the error would be lost.
  const [first] = errorsOf(result);
  for (const layout of first && !CLASH.test(first.message) ? others : []) {
    const other = await checkAvoidingClashes(sandbox, snippet, layout);
    if (other.outcome !== "compile-error") return present(other, code);
  }
  return present(result, code);
}
