import { describe, expect, it } from "vitest";
import { STANDARDS } from "../../src/cards/schema.js";
import { MAX_DIAGNOSTICS } from "../../src/compiler/wasm/limits.js";
import { inMain, program } from "./sandbox-support.js";
import { sandbox } from "./shared-sandbox.js";

const firstError = (result) => result.diagnostics?.find(({ severity }) => severity === "error")?.message;

it.each(STANDARDS)("runs a program under %s", async (std) => {
  const year = { "c++98": "1997", "c++03": "1997" }[std] ?? `20${std.slice(3)}`;
  const result = await sandbox.run(inMain("std::vector<int> v(1, __cplusplus / 100); std::cout << v[0];", std));
  expect(result).toMatchObject({ outcome: "ran", stdout: year, exitCode: 0 });
});

it.each([
  ["atomics", "#include <atomic>\nstd::atomic<int> n(1);\nint main() { std::cout << ++n; }", "2"],
  ["a mutex", "#include <mutex>\nstd::mutex m;\nint main() { std::lock_guard<std::mutex> g(m); std::cout << 1; }", "1"],
  ["a regex", '#include <regex>\nint main() { std::cout << std::regex_match("aa", std::regex("a+")); }', "1"],
  [
    "a clock",
    "#include <chrono>\nint main() { std::cout << (std::chrono::system_clock::now().time_since_epoch().count() > 0); }",
    "1",
  ],
  ["long double", 'int main() { std::printf("%.1Lf", 1.5L); }', "1.5"],
  [
    "RTTI",
    "struct A { virtual ~A() {} }; struct B : A {};\nint main() { B b; A* a = &b; std::cout << !!dynamic_cast<B*>(a); }",
    "1",
  ],
  [
    "its own operator new",
    'int n;\nvoid* operator new(std::size_t s) { ++n; return std::malloc(s); }\nint main() { new int; std::printf("%d", n); }',
    "1",
  ],
  ["deep recursion", "int f(int n) { return n ? 1 + f(n - 1) : 0; }\nint main() { std::cout << f(20000); }", "20000"],
  [
    "deep templates",
    "template <int N> struct D { enum { v = D<N - 1>::v + 1 }; };\ntemplate <> struct D<0> { enum { v = 0 }; };\nint main() { std::cout << D<900>::v; }",
    "900",
  ],
  [
    "an empty input and environment",
    'extern "C" char** environ;\nint main() { std::cout << std::getchar() << !*environ; }',
    "-11",
  ],
])("runs a program with %s", async (_, source, stdout) => {
  expect(await sandbox.run(program(source))).toMatchObject({ outcome: "ran", stdout, exitCode: 0 });
});

it.each([
  ["int n = INT_MAX; return n + 1;", /signed integer overflow/],
  ["int n = 0; return 1 / n;", /division by zero/],
  ["int a[2] = {}; int i = 5; return a[i];", /index out of bounds/],
  ["std::vector<int> v; return v[0];", /precondition/],
  ["std::unique_ptr<int> p; return *p;", /null/],
  ["std::vector<int> v; return v.at(0);", /uncaught std::out_of_range/],
  ["std::optional<int> o; return o.value();", /uncaught std::bad_optional_access/],
  ["assert(1 == 2);", /assertion/],
  ["std::abort();", /abort/],
  ["void (*f)() = nullptr; f();", /invalid pointer/],
  ["struct R { static int f(int n) { return f(n + 1) + 1; } }; return R::f(0);", /stack overflow/],
  [
    "struct R { static int f() { volatile char a[9999]; a[0] = 1; return f() + a[0]; } }; return R::f();",
    /stack overflow/,
  ],
])("names the trap in %s", async (body, trap) => {
  const result = await sandbox.run(inMain(body));
  expect(result).toMatchObject({ outcome: "ran", trap: expect.stringMatching(trap) });
  expect(result.exitCode).toBeUndefined();
});

it.each([
  ["an undefined function", "int f();\nint main() { return f(); }", "undefined symbol: f()"],
  ["no main", "int n;", "undefined symbol: main"],
])("reports %s as a link error", async (_, source, message) => {
  expect(await sandbox.run(program(source))).toEqual({ outcome: "link-error", message });
});

it.each([
  ["try", "int main() { try { throw 1; } catch (int) {} }", /exceptions/],
  ["throw in a template", "template <class T> void f() { throw T(); }\nint main() { f<int>(); }", /exceptions/],
  ["std::thread", "#include <thread>\nint main() { std::thread([] {}).join(); }", /threads/],
  [
    "std::async",
    "#include <future>\nint main() { return std::async(std::launch::async, [] { return 0; }).get(); }",
    /threads|exceptions/,
  ],
  ["setjmp", "#include <csetjmp>\nstd::jmp_buf b;\nint main() { if (!setjmp(b)) std::longjmp(b, 1); }", /setjmp/],
  ["signals", "#include <csignal>\nint main() { std::raise(SIGINT); }", /signals/],
  ["a file", 'int main() { return !std::fopen("notes.txt", "w"); }', /files/],
  ["a command", 'int main() { return std::system("true"); }', /POSIX/],
  ["a POSIX header", "#include <sys/wait.h>", /<sys\/wait\.h>/],
  ["a Windows header", "#include <windows.h>", /<windows\.h>/],
  ["8-byte pointers", "static_assert(sizeof(void*) == 8);\nint main() {}", /64-bit/],
  ["a wide long constant", "int main() { long n = 5000000000; return n < 0; }", /64-bit/],
  ["a wide long product", "int main() { long n = 100000; return n * n < 0; }", /64-bit/],
])("does not blame the code for %s", async (_, source, what) => {
  expect(await sandbox.run(program(source))).toEqual({ outcome: "unsupported", what: expect.stringMatching(what) });
});

it.each([
  ["a size that is wrong anywhere", "static_assert(sizeof(int) == 3);", /static assertion/],
  ["an extension", "void f(int n) { int a[n]; }", /variable length/],
  ["endless templates", "template <int N> struct R : R<N + 1> {};\nR<0> r;", /maximum depth/],
  [
    "an endless constant expression",
    "constexpr int f() { for (;;) {} return 0; }\nconstexpr int n = f();",
    /constant expression/,
  ],
  ["a file that includes itself", "#include __FILE__", /nested too deeply/],
  ["an error after a flood of warnings", `void g(int n) { ${"n == 1;".repeat(500)} x; }`, /'x'/],
])("gives the compiler's error for %s", async (_, source, message) => {
  const result = await sandbox.run(program(source));
  expect(firstError(result)).toMatch(message);
  expect(result.diagnostics.length).toBeLessThanOrEqual(MAX_DIAGNOSTICS);
});

describe("the next job runs normally after", () => {
  const doubling = Array.from({ length: 40 }, (_, n) => `#define M${n + 1} M${n} M${n}`).join("\n");
  it.each([
    ["an endless loop", inMain("for (volatile int n = 0; ; n = 0) {}"), /run-time/],
    ["a flood of output", inMain('for (;;) std::puts("more");'), /output/],
    ["endless allocation", inMain("for (;;) new char[1000];"), /run-memory/],
    [
      "a vector that keeps growing",
      inMain("std::vector<std::array<char, 9999>> v; for (;;) v.emplace_back();"),
      /run-memory/,
    ],
    ["a huge global", program("char a[1 << 29];\nint main() { return a[1]; }"), /memory/],
    ["a huge initialised global", program("char a[1 << 29] = {1};\nint main() { return a[1]; }"), /memory/],
    ["a macro that doubles", program(`#define M0 1,\n${doubling}\n#define ID(x) x\nint a[] = {ID(M40)};`), /compile-/],
    ["a macro that only takes time", program(`#define M0\n${doubling}\nM40`), /compile-/],
    [
      "templates that branch",
      program(
        "template <int N, class T> struct B { enum { v = B<N - 1, T*>::v + B<N - 1, T(*)()>::v }; };\ntemplate <class T> struct B<0, T> { enum { v = 0 }; };\nint n = B<40, int>::v;",
      ),
      /compile-/,
    ],
    ["endless nesting", program(`int n = ${"!".repeat(50_000)}1;`), /compile-memory/],
  ])("%s", async (_, job, limit) => {
    expect(await sandbox.run(job)).toEqual({
      outcome: "limit",
      limit: expect.stringMatching(limit),
      message: expect.stringMatching(/\d/),
    });
    expect(await sandbox.run(inMain("return 7;"))).toMatchObject({ outcome: "ran", exitCode: 7 });
  });

  it("a crash of the compiler", async () => {
    expect(await sandbox.run(program("#pragma clang __debug crash"))).toMatchObject({ outcome: "fault" });
    expect(await sandbox.run(inMain("return 7;"))).toMatchObject({ outcome: "ran", exitCode: 7 });
  });
});
