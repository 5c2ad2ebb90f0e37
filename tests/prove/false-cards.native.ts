import { beforeAll, describe, expect, it } from "vitest";
import { edit } from "../compiler/repair-cards.js";
import { grader } from "../compiler/shared-sandbox.js";
import { failuresOf } from "./fixture.js";

const main = (body: string, ...headers: string[]) => ({
  before: ["cstdio", ...headers].map((header) => `#include <${header}>\n`).join(""),
  code: `int main() {\n${body}\n}\n`,
});
const prints = (output: string, body: string, ...headers: string[]) => ({
  kind: "output",
  output,
  ...main(body, ...headers),
});
const error = (code: string, more = {}) => ({ expect: "compile-error", code, ...more });
const fault = (expect: string, body: string, ...headers: string[]) => ({ expect, ...main(body, ...headers) });
const options = (right: string, wrong: string) => [{ code: right, correct: true }, { code: wrong }];

const one = prints("1", 'std::puts("1");');
const constant = error("const int size = 1;\nvoid grow() { size = 2; } // here");
const twice = (a: string, b: string, c: string) =>
  error(`template <class T> void call(T t) { t.run(); }${a}\nvoid f() { call(1); }${b}\nvoid g() { call(2.0); }${c}`);
const missing = { expect: "link-error", code: "int size();\nint main() { return size(); }" };
const shared = (header: string) => ({
  expect: "link-error",
  files: { "size.h": header, "a.cpp": '#include "size.h"', "main.cpp": '#include "size.h"\nint main() {}' },
});
const throwing = { ...fault("throws", "std::vector<int>().at(0);", "vector"), exception: "std::out_of_range" };
const leak = fault("leaks", "int* count = new int(1);\n(void)count;");
const dangling = fault("undefined", 'int* count = new int(1);\ndelete count;\nstd::printf("%d", *count);');
const unset = fault("undefined", 'int count;\nif (count > 3) std::puts("many");');
const fill = { kind: "fill", expect: "compiles", code: "____ int size = 2;\nint cells[size];", answers: ["const"] };
const choice = { ...prints("4", 'std::printf("%d", ____);'), kind: "choice", expect: "prints" };
const elision = (body: string) => ({
  ...prints("0", 'Log log = make();\n(void)log;\nstd::printf("%d", copies);'),
  before: `#include <cstdio>\nint copies;\nstruct Log { Log() {} Log(const Log&) { ++copies; } };\nLog make() { ${body} }`,
});
const order = (call: string) => ({
  ...prints("ab", call),
  before: "#include <cstdio>\nint say(char c) { return std::putchar(c); }\nstruct Pair { Pair(int, int) {} };",
});
const chain = (length: number) => ({
  ...fault(
    "undefined",
    `Node* head = nullptr;\nfor (int i = 0; i < ${length}; ++i) head = new Node{head};\ndelete head;`,
  ),
  before: "struct Node { Node* next; ~Node() { delete next; } };",
});

const warned = (a: string, b: string) =>
  error(
    `[[deprecated]] void old(int);\ntemplate <class T> void call(T t) { old(t); t.run(); }\nvoid f() { call(1); }${a}\nint n;${b}`,
  );
const afterWarning = (a: string, b: string) =>
  error(
    `[[deprecated]] int old(int);\ntemplate <class T> struct Box { decltype(old(T())) n; };\nBox<int> box;${a}\nint n = nope;${b}`,
  );
const endless = (a: string, b: string) =>
  error(`template <int N> struct Count : Count<N + 1> {};\nCount<0> count;${a}\nint n;${b}`);

const instance = {
  kind: "fill",
  expect: "prints",
  output: "7",
  files: {
    "gauge.h": "template <class T> struct Gauge { T read(); };",
    "gauge.cpp": '#include "gauge.h"\ntemplate <class T> T Gauge<T>::read() { return 7; }\n____ Gauge<int>;',
    "main.cpp": '#include <cstdio>\n#include "gauge.h"\nint main() { std::printf("%d", Gauge<int>{}.read()); }',
  },
  answers: ["template struct"],
};

/** Each row has a rule, a true card, a false card that differs little from it, and the false card's failure. */
const PAIRS: [string, object, object, RegExp][] = [
  [
    "code that should compile",
    { expect: "compiles", code: "int size = 1;" },
    { expect: "compiles", before: "int a;\nint b;", code: "\nint size = nope;" },
    /does not compile\ncode\.cpp:2:.*nope/,
  ],
  [
    "an extension",
    { expect: "compiles", code: "void f() { int cells[2]; }" },
    { expect: "compiles", code: "void f(int n) { int cells[n]; }" },
    /variable length/,
  ],
  [
    "the stated standard",
    { expect: "compiles", std: "c++20", code: "consteval int f() { return 1; }" },
    { expect: "compiles", code: "consteval int f() { return 1; }" },
    /does not compile/,
  ],
  ["an error that is none", constant, error("int size = 1; // here"), /should fail to compile, but compiles/],
  [
    "an error on one compiler only",
    constant,
    error("#ifndef __clang__\nint size = nope; // here\n#endif"),
    /clang.*but compiles/,
  ],
  [
    "a mark on a 'declared here' line",
    error("void f() = delete;\nvoid g() { f(); } // @here"),
    error("void f() = delete; // @here\nvoid g() { f(); }"),
    /marked at code\.cpp:1.*elsewhere/,
  ],
  ["a mark in a later error's trace", twice("", " // here", ""), twice("", "", " // here"), /elsewhere/],
  ["a mark on a later error", twice(" // here", "", ""), error("int a = nope;\nint b = nada; // here"), /elsewhere/],
  [
    "a mark outside a library error's trace",
    error("void f(std::list<int> l) {\nstd::sort(l.begin(), l.end()); // here\n}", {
      before: "#include <algorithm>\n#include <list>",
    }),
    error("void f(std::list<int> l) { // here\nstd::sort(l.begin(), l.end());\n}", {
      before: "#include <algorithm>\n#include <list>",
    }),
    /elsewhere/,
  ],
  [
    "a mark on the wrong inclusion",
    {
      expect: "compile-error",
      files: { "a.h": "struct Node {};", "main.cpp": '#include "a.h"\n#include "a.h" // here' },
    },
    {
      expect: "compile-error",
      files: { "a.h": "struct Node {};", "main.cpp": '#include "a.h" // here\n#include "a.h"' },
    },
    /elsewhere/,
  ],
  [
    "an error in hidden code",
    constant,
    error("int size; // here", { before: "int a = nope;" }),
    /elsewhere\nbefore\.cpp:1/,
  ],
  ["a mark outside a trace that a warning printed", warned(" // here", ""), warned("", " // here"), /elsewhere/],
  ["a mark in a warning's trace", afterWarning("", " // here"), afterWarning(" // here", ""), /elsewhere/],
  ["a mark outside a shortened trace", endless(" // here", ""), endless("", " // here"), /elsewhere/],
  ["a blank that nothing fills", constant, error("____ size; // here"), /nothing fills/],
  [
    "a fix that does not compile",
    { ...constant, fix: edit("const ", "") },
    { ...constant, fix: edit("const ", "constexpr ") },
    /fixed code should compile/,
  ],
  [
    "a link error that links",
    shared("int size() { return 1; }"),
    shared("inline int size() { return 1; }"),
    /but links/,
  ],
  [
    "a link error that is a compile error",
    missing,
    { ...missing, code: "int main() { return size(); }" },
    /does not compile/,
  ],
  ["a link error that is a missing main", missing, { ...missing, code: "int size();" }, /no `main`/],
  [
    "a fix that does not link",
    { ...missing, fix: edit("int size();", "int size() { return 0; }") },
    { ...missing, fix: edit("int size();", "extern int size();") },
    /fixed code.*does not link/,
  ],
  ["wrong output", one, { ...one, output: "2" }, /should print "2", but runs clean and prints "1"/],
  ["output that differs at -O2", one, prints("1", '#ifndef __OPTIMIZE__\nstd::puts("1");\n#endif'), /-O2/],
  ["output with a bad exit", one, prints("1", 'std::puts("1");\nreturn 3;'), /status 3/],
  [
    "output with an overflow",
    one,
    prints("1", 'std::puts("1");\nint n = 2147483647;\n++n;'),
    /undefined behaviour\ncode\.cpp:4.*overflow/,
  ],
  ["output with a leak", one, prints("1", 'std::printf("%d", *new int(1));'), /but leaks/],
  [
    "output of an unset local",
    prints("0", 'int n{};\nstd::printf("%d", n);'),
    prints("0", 'int n;\nstd::printf("%d", n);'),
    /should print "0"/,
  ],
  ["output that rests on the sign of char", one, prints("1", 'std::printf("%d", char(-1) < 0);'), /prints "0"/],
  ["output that rests on elision", elision("return Log();"), elision("Log log; return log;"), /prints "1"/],
  [
    "output that rests on evaluation order",
    order("Pair{say('a'), say('b')};"),
    order("Pair(say('a'), say('b'));"),
    /prints "ba"/,
  ],
  ["output of a size", one, prints("8", "std::cout << sizeof(long);", "iostream"), /sizeof\(long\).*implementation/],
  ["endless output", one, prints("1", 'for (;;) std::puts("1");'), /output limit/],
  ["an endless loop", one, prints("1", "for (volatile bool on = true; on;) {}"), /time limit/],
  ["a huge allocation", one, prints("1", 'delete[] new char[1ull << 33];\nstd::puts("1");'), /memory limit/],
  ["the wrong exception", throwing, { ...throwing, exception: "std::length_error" }, /but throws std::out_of_range/],
  ["an abort for an exception", throwing, fault("throws", "std::abort();", "cstdlib"), /SIGABRT/],
  [
    "a fix that still throws",
    { ...throwing, fix: edit("<int>()", "<int>(1)") },
    { ...throwing, fix: edit("at(0)", "at(1)") },
    /fixed code.*throws/,
  ],
  ["a leak that is none", leak, fault("leaks", "delete new int(1);"), /should leak, but runs clean/],
  [
    "a fix that still leaks",
    { ...leak, fix: edit("(void)", "delete ") },
    { ...leak, fix: edit("(void)count", "count = nullptr") },
    /fixed code.*leaks/,
  ],
  ["a bad exit for undefined behaviour", dangling, fault("undefined", "return 1;"), /status 1/],
  [
    "an exception for undefined behaviour",
    fault("undefined", "std::vector<int> v;\nv.reserve(4);\nreturn v[0];", "vector"),
    fault("undefined", "throw 1;"),
    /throws int/,
  ],
  [
    "a failed assert for undefined behaviour",
    fault("undefined", "std::optional<int> none;\nreturn *none;", "optional"),
    fault("undefined", "assert(false);", "cassert"),
    /SIGABRT/,
  ],
  [
    "a leak for undefined behaviour",
    fault("undefined", "auto get = [] { int n = 1; return [&n] { return n; }; }();\nreturn get();"),
    { ...leak, expect: "undefined" },
    /but leaks/,
  ],
  [
    "undefined behaviour that one compiler rejects",
    dangling,
    { ...dangling, after: "#ifdef __clang__\n#error no\n#endif" },
    /clang.*does not compile/,
  ],
  ["a stack that does not overflow", chain(1_000_000), chain(10), /runs clean/],
  [
    "a fix that leaves a read uninitialised",
    { ...unset, fix: edit("int count;", "int count = 0;") },
    { ...unset, fix: edit("int count;", "long count;") },
    /valgrind.*fixed code.*\n.*uninitialised/,
  ],
  [
    "an accepted answer that fails",
    { ...fill, answers: ["const", "constexpr"] },
    { ...fill, answers: ["const", "static"] },
    /answer `static` should compile/,
  ],
  [
    "a rejected answer that works",
    { ...fill, rejects: ["static"] },
    { ...fill, rejects: ["constexpr"] },
    /`constexpr` should not compile, but does/,
  ],
  [
    "a right option that fails",
    { ...choice, options: options("2 + 2", "2 + 3") },
    { ...choice, options: options("2 + 1", "nope") },
    /right option `2 \+ 1`/,
  ],
  [
    "a wrong option that works",
    { ...choice, options: options("2 + 2", "nope") },
    { ...choice, options: options("2 + 2", "2 * 2") },
    /wrong option `2 \* 2` should not print/,
  ],
  [
    "a wrong option that works on one compiler",
    { ...choice, options: options("2 + 2", "nope") },
    { ...choice, options: options("2 + 2", "__clang__ * 4") },
    /clang.*should not print/,
  ],
  [
    "needs that no compiler meets",
    { ...one, needs: { gcc: 999 } },
    { ...one, needs: { gcc: 999, clang: 999 } },
    /needs a newer compiler/,
  ],
  [
    "a rejected answer that links",
    { ...instance, rejects: ["extern template struct"] },
    { ...instance, rejects: ["template class"] },
    /should not print/,
  ],
];

describe("the prover passes the true card and fails", () => {
  let failures: Awaited<ReturnType<typeof failuresOf>>;
  beforeAll(async () => {
    failures = await failuresOf([...new Set(PAIRS.flatMap(([, trueCard, falseCard]) => [trueCard, falseCard]))], {
      grader,
    });
  }, 900_000);

  const report = (card: object) =>
    failures
      .get(card)!
      .map(({ compiler, message, words }) => `${compiler}: ${message}\n${words}`)
      .join("\n");

  it.each(PAIRS)("%s", (_, trueCard, falseCard, failure) => {
    expect(report(trueCard)).toBe("");
    expect(report(falseCard)).toMatch(failure);
  });
});
