/** The ways in which a program is built and run. */
import type { Program } from "../cards/schema.js";
import type { Compiler } from "./compilers.js";
import type { Limits } from "./process.js";

/** `syntax` only compiles and `link` only links; the others are also run. */
export const BUILDS = ["syntax", "link", "checked", "optimised", "valgrind"] as const;
export type Build = (typeof BUILDS)[number];

const MEGABYTE = 2 ** 20;
const RUN_MEGABYTES = 2048;
export const COMPILE_LIMITS: Limits = { cpuSeconds: 60, outputBytes: 8 * MEGABYTE, memoryBytes: 8192 * MEGABYTE };
export const RUN_LIMITS: Partial<Record<Build, Limits>> = {
  checked: { cpuSeconds: 5, outputBytes: MEGABYTE },
  optimised: { cpuSeconds: 5, outputBytes: MEGABYTE, memoryBytes: RUN_MEGABYTES * MEGABYTE },
  valgrind: { cpuSeconds: 30, outputBytes: MEGABYTE, memoryBytes: 2 * RUN_MEGABYTES * MEGABYTE },
};

export const RUN_ENV = {
  ASAN_OPTIONS: [
    "detect_stack_use_after_return=1",
    "check_initialization_order=1",
    `hard_rss_limit_mb=${RUN_MEGABYTES}`,
    `max_allocation_size_mb=${RUN_MEGABYTES}`,
  ].join(":"),
  // Once `main` has returned, a pointer on the stack is stale, and would hide a leak.
  LSAN_OPTIONS: "use_stacks=0:use_registers=0",
};

export const VALGRIND_FLAGS = ["-q", "--vgdb=no", "--leak-check=full", "--show-leak-kinds=definite"];

/** Source lines are not quoted, so that no line of a program can be mistaken for a diagnostic. */
const DIAGNOSTIC_FLAGS = {
  gcc: ["-fmax-errors=1", "-fno-diagnostics-show-caret", "-ftemplate-backtrace-limit=100"],
  clang: ["-ferror-limit=1", "-fno-caret-diagnostics", "-ftemplate-backtrace-limit=100", "-fno-crash-diagnostics"],
};

function standardFlag({ family, major }: Compiler, std: Program["std"]): string {
  return std === "c++23" && family === "clang" && major < 17 ? "-std=c++2b" : `-std=${std}`;
}

/** `checked` and `optimised` differ in every cheap way, which exposes output that depends on the implementation. */
function buildFlags({ family, major }: Compiler, build: Build): string[] {
  const fillsLocals = major >= (family === "gcc" ? 12 : 16);
  const locals = (fill: string): string[] => (fillsLocals ? [`-ftrivial-auto-var-init=${fill}`] : []);
  switch (build) {
    case "syntax":
    case "link":
      return ["-O0"];
    case "valgrind":
      return ["-O0", "-gdwarf-4", "-g1"];
    case "checked":
      return [
        ...["-O0", "-g1", "-fsanitize=address,undefined,vptr,float-cast-overflow", "-fno-sanitize-recover=all"],
        ...["-D_GLIBCXX_DEBUG", "-D_GLIBCXX_ASSERTIONS", "-fsized-deallocation"],
        ...["-fsigned-char", "-fno-elide-constructors", ...locals("pattern")],
      ];
    case "optimised":
      return ["-O2", "-funsigned-char", ...locals("zero")];
  }
}

export function compileFlags(compiler: Compiler, std: Program["std"], build: Build): string[] {
  const common = [standardFlag(compiler, std), "-pedantic-errors", "-pthread", ...DIAGNOSTIC_FLAGS[compiler.family]];
  return [...common, ...buildFlags(compiler, build)];
}
