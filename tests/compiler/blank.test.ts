import { describe, expect, it } from "vitest";
import { blankJob, checkBlank } from "../../src/compiler/blank.js";
import { fillCard, NO_VERDICTS, scripted } from "./repair-cards.js";

const lenient = () => scripted({ outcome: "compiles", diagnostics: [] });

describe("an answer in a blank", () => {
  it.each([
    "",
    "const int // the rest",
    "const int /*",
    "const int\n#define size",
    "%:if 0",
    "const int \\",
    'const char* s = R"(',
    "const int (",
    'const char* s = "',
    "const char c = '",
    "} const int",
    "namespace n <% const int",
    "const int size = 2; int other, ",
    "void f() {} const int",
    '_Pragma("once") const int',
  ])("is wrong, whatever the compiler says, where it is %j", async (answer) => {
    expect(await checkBlank(lenient(), fillCard(), answer)).toBe("wrong");
  });

  it("may not join its neighbour to start a comment", async () => {
    expect(await checkBlank(lenient(), fillCard({ code: "int n = 4 /____;" }), "/ 2")).toBe("wrong");
  });

  it("is wrong where it is a reject, however it is spaced", async () => {
    expect(await checkBlank(lenient(), fillCard({ rejects: ["A<B<int>>&"] }), "A< B<int> > &")).toBe("wrong");
  });

  it.each([
    [{}, "decltype([] { return ';'; }())"],
    [{ code: "int n = ____;", answers: ["0"] }, "int{};"],
    [{ answers: ["using T = int; const T"] }, "typedef int T; const T"],
    [{ code: "int n = ____1);", answers: ["int("] }, "long("],
  ])("goes to the compiler in %j as %j", async (card, answer) => {
    expect(await checkBlank(lenient(), fillCard(card), answer)).toBe("right");
  });

  it.each(NO_VERDICTS)("is undecided after $outcome", async (result) => {
    expect(await checkBlank(scripted(result), fillCard(), "const int")).toBe("undecided");
  });

  it("is undecided on a card that is not `judged`", async () => {
    expect(await checkBlank(lenient(), fillCard({ judged: false }), "const int")).toBe("undecided");
  });

  it("is run only where the card prints or has checks", () => {
    const cards = [{}, { expect: "prints" }, { checks: [{ that: "a", code: "b" }] }];
    expect(cards.map((card) => blankJob(fillCard(card)).mode)).toEqual(["check", "run", "run"]);
  });
});
