import { describe, expect, it } from "vitest";
import { firstError, readFailure } from "../../src/prove/diagnostics.js";
import { readRunOutcome } from "../../src/prove/run-outcome.js";

const places = (...lines: string[]) => firstError(lines.join("\n"))?.places.map(({ file, line }) => `${file}:${line}`);

describe("the first error's trace", () => {
  it("is read from before the error for GCC", () => {
    expect(
      places(
        "code.cpp: In instantiation of 'void call(T) [with T = int]':",
        "code.cpp:2:16:   required from here",
        "code.cpp:1:39: error: request for member 'run' in 't', which is of non-class type 'int'",
        "code.cpp:7:6: note: declared here",
        "code.cpp:9:1: error: expected ';' after struct definition",
      ),
    ).toEqual(["code.cpp:1", "code.cpp:2"]);
  });

  it("is read from Clang's notes, up to the first of another kind", () => {
    expect(
      places(
        "code.cpp:1:38: error: no matching function for call to 'run'",
        "code.cpp:2:12: note: in instantiation of function template specialization 'call<int>' requested here",
        "code.cpp:5:6: note: candidate template ignored: constraints not satisfied [with T = int]",
        "code.cpp:6:1: note: in instantiation of template class 'Box<int>' requested here",
      ),
    ).toEqual(["code.cpp:1", "code.cpp:2"]);
  });

  it("holds the error's own inclusion, not a note's", () => {
    expect(
      places(
        "In file included from ./list.h:1,",
        "                 from ./main.cpp:2:",
        "./node.h:1:8: error: redefinition of 'struct Node'",
        "In file included from ./main.cpp:1:",
        "./node.h:1:8: note: previous definition of 'struct Node'",
      ),
    ).toEqual(["node.h:1", "list.h:1", "main.cpp:2"]);
  });

  it("leaves out a warning's trace, and says how to silence the warning", () => {
    const error = firstError(
      [
        "code.cpp: In instantiation of 'struct Box<int>':",
        "code.cpp:3:10:   required from here",
        "code.cpp:2:45: warning: 'int old(int)' is deprecated [-Wdeprecated-declarations]",
        "code.cpp:4:9: error: 'nope' was not declared in this scope",
      ].join("\n"),
    );
    expect(error).toMatchObject({ places: [{ line: 4 }], silencingFlags: ["-Wno-deprecated-declarations"] });
  });
});

describe("a failed build", () => {
  const linking = (line: string) => `${line}\ncollect2: error: ld returned 1 exit status`;
  it.each([
    [linking("program.cpp:(.text+0x5): undefined reference to `size()'"), "link-error"],
    [linking("code.cpp:2: error: undefined reference to 'size()'"), "link-error"],
    [linking("main.cpp:(.text+0x0): multiple definition of `size()'"), "link-error"],
    [linking("(.text+0x17): undefined reference to `main'"), "no-main"],
    [linking("/usr/bin/ld: cannot find -lasan: No such file or directory"), "broken"],
    ["g++: fatal error: Killed signal terminated program cc1plus", "broken"],
    ["code.cpp:3:1: internal compiler error: Segmentation fault", "broken"],
  ])("%j is %s", (stderr, kind) => {
    expect(readFailure(stderr).kind).toBe(kind);
  });
});

describe("a run", () => {
  it.each([
    ["==7==ERROR: AddressSanitizer: stack-overflow on address 0x7ffe", "undefined"],
    ["code.cpp:4:1: runtime error: signed integer overflow", "undefined"],
    ["Error: attempt to dereference a singular iterator.", "undefined"],
    ["==7== Conditional jump or move depends on uninitialised value(s)", "undefined"],
    ["==7==ERROR: LeakSanitizer: detected memory leaks\nSUMMARY: AddressSanitizer: 4 byte(s) leaked", "leak"],
    ["==7==ERROR: AddressSanitizer: requested allocation size 0x200000000 exceeds maximum", "failed"],
    ["program: code.cpp:2: int main(): Assertion `false' failed.", "failed"],
    ["terminate called after throwing an instance of 'std::bad_weak_ptr'", "exception"],
  ])("that reports %j ends as %s", (stderr, kind) => {
    expect(readRunOutcome({ code: null, signal: "SIGABRT", stdout: "", stderr }).kind).toBe(kind);
  });
});
