/** Runs a linked program, which gets only an empty input, two outputs and its job's function for reports. */
import { OpenFile, PreopenDirectory, WASI } from "@bjorn3/browser_wasi_shim";
import { REPORT_MODULE, type Job, type Reported, type Result } from "../sandbox.js";
import { sink, ReadOnlyFile } from "./files.js";
import { INITIAL_BYTES } from "./flags.js";
import { MAX_REPORTS, MEGABYTE, OUTPUT_KILOBYTES, overLimit, STACK_MEGABYTES } from "./limits.js";
import { EarlyResult } from "./early-result.js";
import { usesLong, WIDE_TYPES } from "./unsupported.js";

const OVERFLOW = "signed integer overflow";
const SHIFT = "a shift out of range";
const CHECKS = {
  type_mismatch: "use of a null or misaligned pointer",
  add_overflow: OVERFLOW,
  sub_overflow: OVERFLOW,
  mul_overflow: OVERFLOW,
  negate_overflow: OVERFLOW,
  divrem_overflow: "a division by zero, or one that overflows",
  shift_out_of_bounds: SHIFT,
  out_of_bounds: "an array index out of bounds",
  builtin_unreachable: "reaching code marked unreachable",
  missing_return: "reaching the end of a function without returning a value",
  vla_bound_not_positive: "an array length that is not positive",
  float_cast_overflow: "a floating-point value that does not fit its new type",
  load_invalid_value: "an invalid bool or enum value",
  invalid_builtin: "an invalid argument to a builtin",
  nonnull_arg: "a null argument where none is allowed",
  nonnull_return: "a null result where none is allowed",
  pointer_overflow: "pointer arithmetic on null or out of range",
  alignment_assumption: "a wrong assumption about alignment",
};

class FailedCheck extends Error {}

const HANDLERS = Object.fromEntries(
  Object.entries(CHECKS).flatMap(([check, description]) => {
    const fail = (): never => {
      throw new FailedCheck(description);
    };
    return ["", "_abort"].map((suffix) => [`__ubsan_handle_${check}_minimal${suffix}`, fail]);
  }),
);

/** The symbols that the linker leaves for `execute` to supply. */
export const IMPORTS = Object.keys(HANDLERS).join("\n");

const FAILED_NEW = /\babort\b.*\n(.*verbose_abort.*\n)?.*(operator new|bad_alloc)/;
const STACK_OVERFLOW = "stack overflow";
/** A leaf function does not move the stack pointer, so after an overflow the pointer can be just short of the end. */
const STACK_MARGIN = 4096;

function describeTrap(error: Error, stderr: string, stackPointer: number): string {
  if (error instanceof FailedCheck) return `undefined behaviour: ${error.message}`;
  if (error instanceof RangeError) return STACK_OVERFLOW;
  if (error.message.includes("out of bounds")) {
    const full = stackPointer < STACK_MARGIN || stackPointer > STACK_MEGABYTES * MEGABYTE;
    return full ? STACK_OVERFLOW : "undefined behaviour: a memory access out of bounds";
  }
  if (!error.message.includes("unreachable")) return `undefined behaviour: a call through an invalid pointer`;
  // Code with a `try` is never run, so whatever the library throws would have gone uncaught.
  const thrown = /\b(\w+) was thrown in -fno-exceptions mode/.exec(stderr)?.[1];
  if (thrown !== undefined) return `an uncaught std::${thrown}`;
  if (stderr.includes("Assertion failed")) return "a failed assertion";
  if (/\babort\b/.test(error.stack ?? "")) return "a call to abort or std::terminate";
  const inLibrary = /^\s*at .*\bstd::/.test(error.stack?.split("\n")[1] ?? "");
  return inLibrary ? "undefined behaviour: a broken precondition of the standard library" : "a trap instruction";
}

/** The linker lets a program import any function that it declares with `import_name`. */
function missingImport(program: object, imports: Record<string, object>): string | undefined {
  return WebAssembly.Module.imports(program).find(({ module, name }) => !Object.hasOwn(imports[module] ?? {}, name))
    ?.name;
}

export function execute(program: Uint8Array, { source, reportFunction }: Job): Result {
  const endWith = (result: Result) => (): never => {
    throw new EarlyResult(result);
  };
  const stdout = sink(OUTPUT_KILOBYTES * 1024, endWith(overLimit("output")));
  const stderr = sink(OUTPUT_KILOBYTES * 1024, endWith(overLimit("output")));
  const reported: Reported = { calls: [], returned: false };
  const report = (...values: number[]): void => {
    if (reported.calls.push(values) > MAX_REPORTS) throw new EarlyResult(overLimit("output"));
  };
  const printed = (): { stdout: string; stderr: string; reported?: Reported } => ({
    ...(reportFunction !== undefined && { reported }),
    stdout: stdout.bytes().toString(),
    stderr: stderr.bytes().toString(),
  });
  // With no folder at all, fopen would fail inside the program, and that would look like the code's fault.
  const fds = [new OpenFile(new ReadOnlyFile("")), stdout.fd, stderr.fd, new PreopenDirectory("/", new Map())];
  const system = new WASI(["main"], [], fds, { debug: false });
  const calls = { ...system.wasiImport };
  for (const name of Object.keys(calls)) {
    if (name.startsWith("path_")) calls[name] = endWith({ outcome: "unsupported", what: "files" });
    if (name.startsWith("sock_")) calls[name] = endWith({ outcome: "unsupported", what: "the network" });
  }
  const imports = {
    wasi_snapshot_preview1: calls,
    env: HANDLERS,
    [REPORT_MODULE]: reportFunction === undefined ? {} : { [reportFunction]: report },
  };
  const module = new WebAssembly.Module(program);
  const missing = missingImport(module, imports);
  if (missing !== undefined) return { outcome: "link-error", message: `undefined symbol: ${missing}` };
  const instance = new WebAssembly.Instance(module, imports);
  const start = (): void => {
    instance.exports._start();
    reported.returned = true;
  };
  try {
    const exitCode = system.start({ exports: { memory: instance.exports.memory, _start: start } });
    return { outcome: "ran", exitCode, ...printed() };
  } catch (error) {
    if (error instanceof EarlyResult || !(error instanceof Error)) throw error;
    const stack = error.stack ?? "";
    if (/undefined_weak:.*main/.test(stack)) return { outcome: "link-error", message: "undefined symbol: main" };
    const output = printed();
    const grew = instance.exports.memory.buffer.byteLength > INITIAL_BYTES;
    if (grew || FAILED_NEW.test(stack) || output.stderr.includes("bad_alloc was thrown"))
      return overLimit("run-memory");
    if ([OVERFLOW, SHIFT].includes(error.message) && usesLong(source))
      return { outcome: "unsupported", what: WIDE_TYPES };
    const trap = describeTrap(error, output.stderr, instance.exports.__stack_pointer?.value ?? STACK_MARGIN);
    return { outcome: "ran", trap, ...output };
  }
}
