/** The command lines. They call the compiler proper and the linker directly, since the driver would be a third run. */
import type { Job } from "../sandbox.js";
import { MAX_ERRORS, MEGABYTE, RUN_MEGABYTES, STACK_MEGABYTES } from "./limits.js";

export type Dialect = Pick<Job, "std" | "mode">;

export const FILES = {
  source: "main.cpp",
  prelude: "prelude.h",
  headers: "prelude.pch",
  object: "main.o",
  imports: "imports.txt",
};

const splitWords = (text: string): string[] => text.trim().split(/\s+/);

/** libc++ leaves a header empty under a standard that is too old for it. */
const COMMON_HEADERS = splitWords(`
  algorithm any array cassert cctype climits cmath compare concepts cstddef cstdint cstdio cstdlib cstring deque
  exception forward_list functional initializer_list iostream iterator limits list map memory new numeric optional
  queue set span sstream stack stdexcept string string_view tuple type_traits typeinfo unordered_map unordered_set
  utility variant vector`);

export const PRELUDE = COMMON_HEADERS.map((name) => `#include <${name}>\n`).join("");

/** What -fsanitize=undefined means on this target. */
const CHECKS = splitWords(`
  alignment array-bounds bool builtin enum float-cast-overflow integer-divide-by-zero nonnull-attribute null
  pointer-overflow return returns-nonnull-attribute shift-base shift-exponent signed-integer-overflow unreachable
  vla-bound`);

const FRONT_END = splitWords(`
  clang++ -cc1 -O0 -disable-free -fgnuc-version=4.2.1 -fdeprecated-macro -pedantic-errors
  -resource-dir /usr -internal-isystem /usr/include/c++/v1 -internal-isystem /usr/include
  -internal-isystem /usr/include/wasm32-wasip1
  -D_GNU_SOURCE -D_WASI_EMULATED_SIGNAL -D_WASI_EMULATED_PROCESS_CLOCKS -D_WASI_EMULATED_MMAN -D_WASI_EMULATED_GETPID
  -fno-caret-diagnostics -ferror-limit ${MAX_ERRORS}`);

const MODES: Record<Job["mode"], string[]> = {
  // Nothing is linked, so the target can have the 64-bit pointers and `long` that most people's code is written for.
  check: splitWords("-triple wasm64-unknown-wasip1 -fcxx-exceptions -fexceptions"),
  // A failed check calls an imported handler, which ends the program and names the check.
  run: splitWords(`
    -triple wasm32-unknown-wasip1 -target-cpu generic -mrelocation-model static -mconstructor-aliases
    -fvisibility=hidden -disable-llvm-verifier -discard-value-names
    -fsanitize=${CHECKS.join(",")} -fsanitize-minimal-runtime -D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_EXTENSIVE`),
};

function frontEnd({ std, mode }: Dialect): string[] {
  return [...FRONT_END, `-std=${std}`, ...MODES[mode], "-D_LIBCPP_REMOVE_TRANSITIVE_INCLUDES"];
}

export function precompileCommand(dialect: Dialect): string[] {
  const action = splitWords("-emit-pch -fpch-instantiate-templates -fno-pch-timestamp -o - -x c++-header");
  return [...frontEnd(dialect), ...action, FILES.prelude];
}

export function compileCommand(dialect: Dialect, headers: "common" | "none"): string[] {
  // Clang need not validate the headers, since the cache's digest has done so far more cheaply.
  const prelude = headers === "common" ? ["-include-pch", FILES.headers, "-fno-validate-pch"] : [];
  // Assembly could read the source file, or call a function by a name that was computed while compiling.
  const action = dialect.mode === "check" ? ["-fsyntax-only"] : ["-fno-gnu-inline-asm", "-emit-obj", "-o", "-"];
  return [...frontEnd(dialect), ...prelude, ...action, "-x", "c++", FILES.source];
}

/** Untouched memory costs nothing and growing is slow, so a program starts with nearly all of its limit. */
export const INITIAL_BYTES = (RUN_MEGABYTES - 1) * MEGABYTE;

/** The stack comes first in memory, so that an overflow traps below address zero and spares the data. */
export const LINK_COMMAND = splitWords(`
  wasm-ld -m wasm32 --threads=1 -O0 --strip-debug -o - --allow-undefined-file=${FILES.imports}
  --stack-first -z stack-size=${STACK_MEGABYTES * MEGABYTE} --max-memory=${RUN_MEGABYTES * MEGABYTE}
  --initial-memory=${INITIAL_BYTES} --export=__stack_pointer /usr/lib/wasm32-wasip1/crt1-command.o ${FILES.object}
  -L/usr/lib/wasm32-wasip1 -lc++ -lc++abi -lc-printscan-long-double -lwasi-emulated-process-clocks -lc
  /usr/lib/wasm32-unknown-wasip1/libclang_rt.builtins.a`);
