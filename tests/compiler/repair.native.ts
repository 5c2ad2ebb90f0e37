import { describe, expect, it } from "vitest";
import { fixed } from "../../src/cards/program.js";
import { checkRepair } from "../../src/compiler/repair.js";
import { fixCard } from "./repair-cards.js";
import { sandbox } from "./shared-sandbox.js";

const card = fixCard();
const broken = card.code!;
const right = fixed(card).code!;
const check = (code: string) => checkRepair(sandbox, card, code);
const running = (body: string, above = "") =>
  checkRepair(
    sandbox,
    fixCard({ after: undefined, checks: [{ that: "it runs", code: "run();" }] }),
    `${above}\nvoid run() { ${body} }`,
  );

describe("a correct repair passes", () => {
  it.each([
    ["as the card has it", right],
    [
      "with includes and a using-directive",
      "#include <vector>\nusing namespace std;\nstruct Buffer { vector<int> cells{0, 0}; };",
    ],
    [
      "with debugging output",
      `#include <iostream>\n${right.replace("delete[]", 'std::cout << 1.5; std::cerr << "x" << 2; delete[]')}`,
    ],
    ["with a `main` of its own", `${right}int main(int argc, char**) { Buffer a; }`],
    ["with a macro commented out", `// #define and\n// #define CHECK\n${right}`],
    ["with Windows line ends", `#define SIZE \\\n 2\n${right.replace("[2]", "[SIZE]")}`.replaceAll("\n", "\r\n")],
    ["with macros of its own", `#define a 2\n${right.replace("[2]", "[a]")}`],
  ])("%s", async (_, code) => {
    expect(await check(code)).toEqual({ outcome: "passed" });
  });

  it.each([
    ["a static that holds memory to the end", "static std::vector<int> seen; seen.push_back(1);"],
    [
      "aligned and nothrow allocation",
      "struct alignas(64) A { char c; }; A* a = new (std::nothrow) A[3]; if (std::size_t(a) % 64) std::abort(); delete[] a;",
    ],
    [
      "the library's own allocations",
      "std::ostringstream s; s << 1.5 << std::string(99, 0); auto p = std::make_shared<std::string>(s.str()); *p += *p;",
    ],
    ["more freed than is kept poisoned", "for (int i = 0; i < 2000; ++i) delete[] new char[100000];"],
    ["`malloc` and `free`", "std::free(std::realloc(std::calloc(4, 4), 999));"],
    [
      "what the C library allocated",
      'std::unique_ptr<void, void (*)(void*)> p(std::realloc(strdup("x"), 99), std::free); std::free(nullptr);',
    ],
  ])("with %s", async (_, body) => {
    const includes = ["memory", "sstream", "string", "vector"].map((name) => `#include <${name}>\n`).join("");
    expect(await running(body, includes)).toEqual({ outcome: "passed" });
  });

  it("where the card is about a macro", async () => {
    const macro = fixCard({
      code: "#define TWICE(x) x * 2",
      after: undefined,
      checks: [{ that: "a", code: "CHECK(TWICE(1 + 1) == 4);" }],
    });
    expect(await checkRepair(sandbox, macro, "#define TWICE(x) ((x) * 2)")).toEqual({ outcome: "passed" });
  });
});

describe("a failure is explained", () => {
  it.each([
    [broken, "a copy has the same values", "It frees the same memory twice."],
    [right.replace("delete[] cells;", ""), "it starts at zero", "It leaks memory."],
    [right.replace("= b.cells[1]", "= 0"), "a copy has the same values", "It gives a different result."],
    [right.replace("~", "virtual ~"), "it is no base class", "It does not compile: a static assertion fails."],
    [
      right.replaceAll("cells", "data"),
      "it starts at zero",
      "It does not compile: no member named 'cells' in 'Buffer'.",
    ],
    [`${right}int n = (std::exit(0), 0);`, undefined, "The program ended before the checks had run."],
  ])("%#: $2", async (code, that, how) => {
    expect(await check(code)).toEqual({ outcome: "failed", that, how });
  });

  it.each([
    ["delete new int[2];", /does not match/],
    ["delete[] new int;", /does not match/],
    ["delete static_cast<int*>(std::malloc(4));", /does not match/],
    ["int n; delete &n;", /does not match/],
    ["std::free(new int);", /does not match/],
    ["void* p = std::malloc(4);", /leaks/],
    ["void* p = std::malloc(4); std::free(p); std::free(p);", /twice/],
    ["int* p = new int; { std::unique_ptr<int, void (*)(void*)> q(p, std::free); }", /does not match/],
    ["struct A {}; struct B : A { int n; }; A* a = new B; delete a;", /as a type that it is not/],
    ["int* p = new int[2]; p[2] = 1; delete[] p;", /past the end/],
    ["int* p = new int; delete p; *p = 1;", /memory that it has freed/],
    ["int* p = new int(7); delete p; if (*p != 7) std::exit(0);", /ended before this check/],
    ["int* volatile p = nullptr; *p = 1;", /^It has undefined behaviour: .*null/],
    ["run();", /^It overflows the stack.$/],
    ["std::abort();", /^It ends with a call to abort/],
    ["void missing(); missing();", /does not link.*missing/],
  ])("for %s", async (body, how) => {
    expect(await running(body)).toMatchObject({ outcome: "failed", how: expect.stringMatching(how) });
  });

  it.each([
    ["its own line", right.replace("delete[] cells", "delete[] cell"), /undeclared identifier 'cell'/, 5],
    [
      "the line that led into the library",
      `#include <memory>\n${right}auto p = std::make_unique<Buffer>(1, 2);`,
      /no matching constructor/,
      8,
    ],
    ["a missing semicolon at the end", right.replace(/;\n$/, ""), /expected ';'/, 6],
    ["a brace left open", right.replace(/};\n$/, ""), /'[{}]'/, 1],
  ])("an error is shown at %s", async (_, code, message, line) => {
    expect(await check(code)).toEqual({ outcome: "compile-error", message: expect.stringMatching(message), line });
  });
});
