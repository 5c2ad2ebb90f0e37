/** Tells failures that come from what the sandbox lacks from errors in the code. */
import type { Diagnostic } from "../sandbox.js";
import { isLibrary } from "./diagnostics.js";

const EXCEPTIONS = "exceptions at run time";
export const THREADS = "threads";
export const WIDE_TYPES = "64-bit pointers or a 64-bit long at run time";
const POSIX = "POSIX and other operating-system calls";

const STANDARD_C =
  /^(assert|complex|ctype|errno|fenv|float|inttypes|iso646|limits|locale|math|setjmp|signal|std(align|arg|atomic|bool|def|int|io|lib)|string|tgmath|time|uchar|wchar|wctype)\.h$/;
const NOT_IN_LIBCXX =
  /^(generator|stacktrace|spanstream|stdfloat|contracts|debugging|hazard_pointer|hive|inplace_vector|linalg|meta|rcu|simd|text_encoding)$/;
const UNKNOWN_NAME = /undeclared identifier|unknown type name|no (member|type|template) named|incomplete type/;

/** Each pattern is matched against the first error's message. */
const UNSUPPORTED_ERRORS: [RegExp, string][] = [
  [/with exceptions disabled/, EXCEPTIONS],
  [/setjmp.*(support|exception)/i, "setjmp and longjmp"],
  [
    /in asm\b|inline (asm|assembly)|invalid instruction|only meant to be used on|'__builtin_(ia32|cpu)_/,
    "one processor's assembly or intrinsics",
  ],
  [
    /not supported (on|for) (this|the current) target|'__declspec' attributes are not enabled/,
    "another platform's extensions",
  ],
  [
    /^static assertion failed.*(size|align)of\((std::|long double|wchar_t).*[=<>] \d/,
    "the sizes of another standard library's types",
  ],
  [
    /named '(generator|stacktrace|move_only_function|start_lifetime_as|i?o?spanstream|b?float\d+_t|const_iterator|basic_const_iterator)' in namespace 'std'|named '(enumerate|stride|chunk|slide|cartesian_product|as_const|adjacent|pairwise|fold_left_first|fold_right|shift_left|shift_right)' in namespace 'std::(ranges|views)|named '(zoned_time|current_zone|locate_zone|utc_clock|parse)' in namespace 'std::chrono'|named '(par|par_unseq|seq|unseq|execution)' in namespace 'std(::execution)?'/,
    "parts of the standard library that its libc++ lacks",
  ],
];

/** What the sandbox lacks, where that explains the first error. */
export function inCompile(source: string, error: Diagnostic): string | undefined {
  const lacking = UNSUPPORTED_ERRORS.find(([pattern]) => pattern.test(error.message));
  if (lacking) return lacking[1];

  const included = [...source.matchAll(/^[ \t]*#[ \t]*include[ \t]*<([^>\n]+)>/gm)].map(([, name = ""]) => name);
  const missing = /^'([^']+)' file not found/.exec(error.message)?.[1];
  if (missing !== undefined) {
    // <vectr> is a typing error, while <windows.h> exists on other systems.
    const exists = NOT_IN_LIBCXX.test(missing) || /^(Q[A-Z]|\w.*[./])/.test(missing);
    return exists && included.includes(missing) ? `the header <${missing}>` : undefined;
  }
  // Some POSIX headers are here, with much of their contents taken out.
  const posix = included.some((name) => name.endsWith(".h") && !STANDARD_C.test(name) && name !== "bits/stdc++.h");
  const absent = UNKNOWN_NAME.test(error.message) && !/namespace 'std|did you mean 'std::/.test(error.message);
  const refused = isLibrary(error) && !error.file.includes("/c++/");
  return posix && (absent || refused) ? POSIX : undefined;
}

/** Whether a `run` job's diagnostic might go away with 64-bit types. */
export function mayNeedWideTypes({ message }: Diagnostic, source: string): boolean {
  if (/^static assertion failed/.test(message))
    return /(size|align)of.*[=<>] \d|\b(long|U?LONG_M..|size_t)\b/.test(message);
  if (/shift count/.test(message)) return /\b(long|size_t|\d+u?l)\b/i.test(source);
  return (
    /narrow|changes value|overflow|outside the range|too large|redefinition|redeclared/.test(message) &&
    /'(unsigned )?long'/.test(message)
  );
}

/** `long` has 32 bits here, so an overflow in such code may be none on its author's machine. */
export function usesLong(source: string): boolean {
  const code = source.replace(/\/\/.*|(?<!\\)"(?:\\.|[^"\\\n])*"|\blong\s+(long|double)\b/g, "");
  return /\b(long|ptrdiff_t|intptr_t|\d+u?l)\b/i.test(code);
}

const MISSING_SYMBOLS: [RegExp, string][] = [
  [/^(__cxa_\w*(exception|throw|catch)|_Unwind_|__gxx_personality)/, EXCEPTIONS],
  [/^(pthread_|thrd_|sem_|__atomic_|std::\w+::(__libcpp_atomic|__cxx_atomic|__atomic))/, THREADS],
  [/^_*(sig)?(set|long)jmp$/, "setjmp and longjmp"],
  [/^(signal|raise|__SIG_\w+)$/, "signals"],
  [/^(tmpfile|tmpnam)$/, "files"],
  [/^(system|fork|exec[lv]p?e?|popen|pipe|dup2?|getpid|m(un)?map|mprotect|socket|dl(open|sym|close))$/, POSIX],
];

export function inLink(errors: string[]): string | undefined {
  const symbols = errors.flatMap((error) => /^undefined symbol: (.*)/.exec(error)?.[1] ?? []);
  return MISSING_SYMBOLS.find(([pattern]) => symbols.some((symbol) => pattern.test(symbol)))?.[1];
}

/** The library has a pthread_create, which always fails. In an object file a name follows its length. */
export function startsThreads(object: Buffer): boolean {
  return object.includes("\x0epthread_create");
}
