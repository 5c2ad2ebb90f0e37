import { describe, expect, it } from "vitest";
import { MAX_SOURCE_LENGTH } from "../../src/compiler/sandbox.js";
import { checkSnippet } from "../../src/compiler/snippet.js";
import { sandbox } from "./shared-sandbox.js";

describe("a snippet compiles", () => {
  it.each([
    ["as a whole program", '#include <iostream>\nint main() { std::cout << "hi"; }'],
    ["with no main and no includes", "std::vector<int> twice(std::vector<int> v) { return v; }"],
    ["as bare statements", "std::vector<int> v{1};\nfor (int x : v) std::cout << x;\nreturn 0;"],
    ["as statements after declarations", "template <class T> T id(T x) { return x; }\nint n = id(1);\nn += 2;"],
    ["with a function after statements", "int n = 1;\nn++;\nint one() { return 1; }\nn = one();"],
    ["with a static member before statements", "struct S { static int n; };\nint S::n = 0;\nS::n = 2;"],
    ["with member initialisers in braces", "struct P { int a, b; P(); };\nP::P() : a{1}, b{2} {}\nP p;\np.a = 1;"],
    ["with a lambda that captures", "int n = 0;\nauto next = [&] { return ++n; };"],
    ["with if and else", "int n = 0;\nif (n) { n = 1; } else { n = 2; }\ndo { --n; } while (n);"],
    ["with braces in literals and comments", "auto s = R\"(};)\"; // }\nchar c = '{';\nstd::cout << s << c << 1'000;"],
    ["with std:: left out", "vector<string> names;\nsort(names.begin(), names.end());\ncout << names[0] << endl;"],
    [
      "with std:: left out of rarer headers",
      "mutex m;\nlock_guard<mutex> hold(m);\nthis_thread::sleep_for(chrono::seconds(1));",
    ],
    ["with std:: left out of a literal", 'string s = "a"s;\ncout << s;'],
    ["with std:: left out and its own count", "int count = 0;\nvoid f(vector<int> v) { count += v.size(); }"],
    ["with rarer headers left out", 'std::atomic<int> n;\nauto s = std::format("{}", 1);\nstd::thread t;'],
    ["with using namespace and no includes", "using namespace std;\nint main() { bitset<4> b; cout << setw(2) << b; }"],
    ["with names that <cmath> has", "int y1 = 0;\nint index = 1;"],
    ["with a name that is a macro elsewhere", "enum Token { EOF, WORD };"],
    ["with its own list", "#include <cstdio>\nusing namespace std;\nstruct list {};\nint main() { list l; }"],
    [
      "with its own stack and no includes",
      "using namespace std;\nstruct stack {};\nint main() { stack s; cout << 1; }",
    ],
    ["with exceptions", 'try { throw std::runtime_error("x"); } catch (const std::exception&) {}'],
    ["with 64-bit pointers", "static_assert(sizeof(void*) == 8 && sizeof(long) == 8);"],
    ["with deducing this", "struct S { void f(this S&) {} };"],
    ["as a header", "#pragma once\n#ifndef A_H\n#define A_H\nstruct A {};\n#endif"],
    ["with <bits/stdc++.h>", "#include <bits/stdc++.h>\nusing namespace std;\nint main() { bitset<2> b; cout << b; }"],
    ["with Windows line ends and a byte-order mark", "\uFEFFint n = 0;\r\nn++;\r\n"],
    ["with a quoted standard header", '#include "stdio.h"\nputs("a");'],
  ])("%s", async (_, code) => {
    expect(await checkSnippet(sandbox, code)).toMatchObject({ outcome: "compiles" });
  });
});

describe("the first error is shown on the snippet's own line", () => {
  it.each([
    ["in a declaration", "template <class T>\nvoid f() {\n  T::type x;\n}", 3, /typename|expected/],
    ["in statements", "const int n = 1;\nn = 2;", 2, /cannot assign/],
    ["in statements after declarations", "struct A { A() = delete; };\n\nA a;\nreturn;", 3, /deleted/],
    ["with std:: left out", "unique_ptr<int> a;\nauto b = a;\ncout << *b;", 2, /deleted/],
    ["inside the library", "std::vector<std::unique_ptr<int>> a;\n\nauto b = a;", 3, /construct/],
    ["for a dependent base's size", "template <class B> struct D : B {\n  int f() { return size(); }\n};", 2, /'size'/],
    ["for a whole program's missing std::", "#include <iostream>\nint main() {\n  cout << 1;\n}", 3, /'cout'/],
    ["for a clash with what it includes", "#include <cstring>\nint strlen = 0;", 2, /redefinition/],
    ["beside a clash with what it does not", "int y1 = 0;\nint* p = 1.5;", 2, /cannot initialize/],
    ["for an unclosed brace", "for (;;) {\n  int n = 0;", 2, /expected '}'/],
    ["for a missing semicolon", "int n = 0;\nn++", 2, /expected ';'/],
    ["for a misspelt header", "#include <vectr>", 1, /not found/],
    [
      "for an undeclared variable with a library's name",
      "int n = 0;\nn = list + 1;",
      2,
      /undeclared identifier 'list'/,
    ],
    ["for a redefined static member", "struct S { static int n; };\nint S::n = 0;\nint S::n = 1;", 3, /redefinition/],
  ])("%s", async (_, code, line, message) => {
    const result = await checkSnippet(sandbox, code);
    expect(result.outcome).toBe("compile-error");
    const first = result.diagnostics.find(({ severity }) => severity === "error");
    expect(first).toMatchObject({ line, message: expect.stringMatching(message) });
    expect(new Set(result.diagnostics.map(({ file }) => file))).toEqual(new Set(["snippet.cpp"]));
  });
});

it.each([
  ['#include "widget.h"\nWidget w;', /your own.*widget\.h/],
  ["#include <windows.h>", /<windows\.h>/],
  ["#include <boost/any.hpp>", /<boost/],
  ["#include <unistd.h>\nfork();", /POSIX/],
  ["std::move_only_function<void()> f;", /libc\+\+ lacks/],
])("does not blame %j for what the sandbox lacks", async (code, what) => {
  expect(await checkSnippet(sandbox, code)).toEqual({ outcome: "unsupported", what: expect.stringMatching(what) });
});

it("refuses more than a person may send", async () => {
  const code = ";".repeat(MAX_SOURCE_LENGTH + 1);
  expect(await checkSnippet(sandbox, code)).toMatchObject({ outcome: "limit", limit: "source" });
});
