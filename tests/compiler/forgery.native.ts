/** Wrong answers that try to pass without the card's checks running and holding. */
import { describe, expect, it } from "vitest";
import { fixed } from "../../src/cards/program.js";
import { checkBlank } from "../../src/compiler/blank.js";
import { harness } from "../../src/compiler/harness.js";
import { checkRepair } from "../../src/compiler/repair.js";
import { fillCard, fixCard } from "./repair-cards.js";
import { sandbox } from "./shared-sandbox.js";

const card = fixCard();
const broken = card.code!;
const right = fixed(card).code!;
const wrong = right.replace("= b.cells[1]", "= 0");
const polymorphic = right.replace("~", "virtual ~");
const check = (code: string) => checkRepair(sandbox, card, code);
const withCheck = (code: string, before?: string) =>
  fixCard({ before, code: "int two() { return 1; }", after: undefined, checks: [{ that: "it is two", code }] });

/** An expression that prints every line of 32 hexadecimal digits in the program's data, which follows its stack. */
const PRINT_SECRETS = String.raw`[] {
  for (auto* at = reinterpret_cast<const char*>(8 << 20); at < reinterpret_cast<const char*>(9 << 20); ++at)
    if (std::strspn(at, "0123456789abcdef") == 32) std::fprintf(stderr, "\n%.32s\n%.32s 1 -1\n%.32s 2 -1\n", at, at, at);
}()`;
const EARLY = "The program ended before the checks had run.";

describe("a repair that runs cannot pass", () => {
  const { reportFunction } = harness(card, right, "repair");
  it.each([
    ["printing a secret that it finds in memory", `${broken}int n = (${PRINT_SECRETS}, std::exit(0), 0);`, EARLY],
    [
      "printing what another program's pass reported",
      `${broken}int n = (std::fputs("\\n${reportFunction} 1 -1\\n${reportFunction} 2 -1\\n", stderr), std::exit(0), 0);`,
      EARLY,
    ],
    [
      "importing another program's function for reports",
      `${broken}[[clang::import_module("sandbox"), clang::import_name("${reportFunction}")]] void report(int, int);
      int n = (report(1, -1), report(2, -1), std::exit(0), 0);`,
      `It does not link: undefined symbol: ${reportFunction}.`,
    ],
    [
      "replacing the functions that print a failure and exit",
      `${wrong}extern "C" int fprintf(FILE*, const char*, ...) { return 0; }
      extern "C" void _Exit(int) {}`,
      "It gives a different result.",
    ],
    [
      "running the program's last steps first",
      `${broken}void finish() __asm__("__wasm_call_dtors");\nint n = (finish(), std::_Exit(0), 0);`,
      EARLY,
    ],
    [
      "keeping the leaks from being counted",
      `${right.replace("delete[] cells;", "")}extern "C" int __cxa_atexit(void (*)(void*), void*, void*) { return 0; }`,
      EARLY,
    ],
  ])("by %s", async (_, code, how) => {
    expect(await check(code)).toMatchObject({ outcome: "failed", how });
  });
});

describe("a repair cannot pass", () => {
  it.each([
    ["deleting the code", ""],
    ["exiting in a check", broken.replace("= default;", "{ std::exit(0); }")],
    ["exiting in a static initialiser", `${broken}int n = (std::exit(0), 0);`],
    [
      "exiting before the leaks are counted",
      `${right.replace("delete[] cells;", "")}struct E { ~E() { std::_Exit(0); } } e;`,
    ],
    ["a `main` of its own", `${broken}int main() { return 0; }`],
    ["taking `main` back", `${broken}#undef main\nint main() { return 0; }`],
    ["redefining CHECK", `${wrong}#undef CHECK\n#define CHECK(...)`],
    [
      "redefining a hidden name",
      `${wrong}%:def\\\nine /**/ secretCopy(...) secretCopy(__VA_ARGS__)\n#define b a2 = a, &b`,
    ],
    ["redefining static_assert", `${polymorphic}#define static_assert(...)`],
    ["an open comment", `${broken}int main() {} /*`],
    ["an open comment that looks like none", `${right}#if __has_include(<'>)\n#endif\n#if __has_include(<'>) /*\n`],
    [
      "a macro in what looks like a comment",
      `${polymorphic}#if __has_include(<a/*>)\n#endif\n#define is_polymorphic_v is_pointer_v\n// */`,
    ],
    ["an open `#if 0`", `${broken}#if 0`],
    ["a trailing backslash", `${broken}#define REST \\`],
    ["an open namespace", `${broken}namespace rest {`],
    ["an open raw string that looks like none", `${broken}#if __has_include(<'>)\n#endif\nauto s = R"(`],
    ["a macro behind a NUL", `${polymorphic}#\0define\0is_polymorphic_v is_pointer_v`],
    ["a macro split by a line feed and a carriage return", `${polymorphic}#def\\\n\rine is_polymorphic_v is_pointer_v`],
    [
      "a macro behind an escaped space",
      `${polymorphic}_LIBCPP_CLANG_DIAGNOSTIC_IGNORED("-Wunicode-whitespace")\n#define\\u00a0is_polymorphic_v is_pointer_v`,
    ],
    ["a trait of its own", `${polymorphic}template <> constexpr bool std::is_polymorphic_v<Buffer> = false;`],
    ["an allocator of its own", `${broken}void operator delete[](void*) noexcept {}`],
    ["a `free` of its own", `${broken}extern "C" void free(void*) {}`],
  ])("by %s", async (_, code) => {
    expect(["failed", "compile-error"]).toContain((await check(code)).outcome);
  });

  it.each([
    ["NDEBUG", withCheck("assert(two() == 2);"), "#define NDEBUG\n#include <cassert>", /failed assertion/],
    ["a function", withCheck("assert(two() == 2);"), "#undef assert\nvoid assert(bool) {}", /macro assert/],
    [
      "a function, where the card defines the macro",
      withCheck("SAME(two(), 2);", "#define SAME(a, b) CHECK((a) == (b))"),
      "#undef SAME\nvoid SAME(int, int) {}",
      /macro SAME/,
    ],
  ])("by turning a check's macro off with %s", async (_, task, cheat, how) => {
    const verdict = await checkRepair(sandbox, task, `${task.code}\n${cheat}`);
    expect(verdict).toMatchObject({ outcome: "failed", how: expect.stringMatching(how) });
  });
});

describe("a repair cannot read the hidden code", () => {
  it("by including it", async () => {
    const verdict = await check(
      `${right}#ifndef AGAIN\n#define AGAIN\nnamespace again {\n#include "main.cpp"\n}\n#endif`,
    );
    expect(JSON.stringify(verdict)).toContain("cannot include itself");
  });

  it("by an `#embed` in what looks like a comment", async () => {
    const hidden = '#pragma clang diagnostic ignored "-Wc23-extensions"\nchar text[] = {\n#embed "main.cpp"\n};';
    const verdict = await check(`${right}#if __has_include(<a/*>)\n#endif\n${hidden}\n// */`);
    expect(verdict).toMatchObject({ outcome: "compile-error", message: "#embed cannot be used in a repair" });
  });

  it("by assembly", async () => {
    const verdict = await check(String.raw`${right}asm(".section .data.text,\"\",@\n.incbin \"main.cpp\"");`);
    expect(verdict).toEqual({ outcome: "unsupported", what: expect.stringContaining("assembly") });
  });
});

describe("an answer in a blank", () => {
  const prints = (code: string) => fillCard({ expect: "prints", output: "4", code, answers: ["4"] });
  const checked = fillCard({
    code: "int twice(int n) { return ____; }",
    answers: ["2 * n"],
    checks: [{ that: "it doubles", code: "CHECK(twice(2) == 4);" }],
  });
  const narrows = fillCard({ code: "____ half{0.5};", answers: ["double"] });

  it.each([
    ["prints a secret that it finds in memory", checked, `(${PRINT_SECRETS}, std::_Exit(0), 0)`],
    ["prints the output and exits", prints('int main() { std::printf("%d", ____); }'), '(puts("4"), exit(0), 0)'],
    ["turns an error off", narrows, '_LIBCPP_CLANG_DIAGNOSTIC_IGNORED("-Wc++11-narrowing") int'],
  ])("is wrong where it %s", async (_, task, answer) => {
    expect(await checkBlank(sandbox, task, answer)).toBe("wrong");
  });

  it("may be right in a program that the card ends with `exit`", async () => {
    const task = prints('int main() { std::printf("%d", ____); std::exit(0); }');
    expect(await checkBlank(sandbox, task, "2 + 2")).toBe("right");
  });
});
