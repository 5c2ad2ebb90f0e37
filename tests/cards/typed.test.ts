import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cardSchema, isRight } from "../../src/cards/card.js";
import { firstDifference } from "../../src/cards/kinds/output.js";

const card = (fields: object) => cardSchema.parse({ id: "a", prompt: "?", ...fields });
const fill = (answer: string, more = {}) => card({ kind: "fill", code: "____", answers: [answer], ...more });
const output = (output: string, more = {}) => card({ kind: "output", output, ...more });

describe("a fill card", () => {
  it.each([
    ["‘a’", "'a'"],
    ["“hi”", '"hi"'],
    ["—x", "--x"],
    ["Ts…", "Ts..."],
    ["const\u00a0int", "const int"],
    ["Template", "template"],
    ["`template`", "template"],
    ["```cpp\r\nTemplate\r\n```", "template"],
    ["```cpp template```", "template"],
    ["vector< int >", "vector<int>"],
    ["vector&lt;int&gt;", "vector<int>"],
    ["T&amp;&amp;", "T&&"],
    ["A<B<int> >", "A<B<int>>"],
    ["int> >", "int>>"],
    ["A<int>= x", "A<int> = x"],
    ["f（x）；", "f(x)"],
    ["\u200etemp\ufefflate", "template"],
    ["This→", "this->"],
    ["struct Team", "struct Team;"],
    ["typename // dependent", "typename"],
    ["Std::move(x)", "std::move(x)"],
  ])("accepts %j for %j", (typed, answer) => {
    expect(isRight(fill(answer), typed)).toBe(true);
  });
  it.each([
    ["constint", "const int"],
    ["TEMPLATE", "template"],
    ["base", "Base"],
    ["T& &", "T&&"],
    ["- -x", "--x"],
    ["(width > > 1)", "(width >> 1)"],
    ["a > = b", "a >= b"],
    ["1 . 5", "1.5"],
    ['L "x"', 'L"x"'],
    ['"a  b"', '"a b"'],
    ["'A'", "'a'"],
    ["::Node", "::node"],
    ["", ";"],
    ["// template", "template"],
    ["template typename", "template"],
  ])("refuses %j for %j", (typed, answer) => {
    expect(isRight(fill(answer), typed)).toBe(false);
  });
  it("keeps the capital of a name in the code, but not of a word in a comment", () => {
    expect(isRight(fill("node", { code: "Node node; f(____);" }), "Node")).toBe(false);
    expect(isRight(fill("template", { code: "// Template call\nx.____ f<1>();" }), "Template")).toBe(true);
  });
  it("forgives nothing that the card rejects", () => {
    expect(isRight(fill("struct A {};", { rejects: ["struct A {}"] }), "Struct A {}")).toBe(false);
    expect(isRight(fill("true", { rejects: ["True"] }), "True")).toBe(false);
  });
});

describe("an output card", () => {
  it.each([
    ["1 2 3", "1\n2\n3\n"],
    ["Base\nDerived", "base\nderived"],
    ["Base\nDerived", "Base derived"],
    ["`x`", "`x`"],
    ["&lt;", "&lt;"],
    ["a&lt;b", "a<b"],
    ["−1", "-1"],
    ["```c\n```", "c"],
    ["e\u0301", "é"],
  ])("accepts %j for %j", (typed, printed) => {
    expect(isRight(output(printed), typed)).toBe(true);
  });
  it.each([
    ["ab", "aB"],
    ["123", "1 2 3"],
    ["1 A", "1 a"],
    ["1A", "1a"],
    ["a B", "a b"],
    ["2.0", "2"],
    ["a", "A"],
  ])("refuses %j for %j", (typed, printed) => {
    expect(isRight(output(printed), typed)).toBe(false);
  });
  it("reads \\n and \\t as in a string literal, unless the program could print a backslash", () => {
    const right = ["aB\\n1\\n2", "aB\\n1\\n2\\n", '"aB\\n1\\n2\\n"', "`aB\\r\\n1\\t2`", "AB \\n 1\n2"];
    const wrong = ["ab\\n1\\n2", "aB\\n12", "aB\\1\\2", "aB\\\\n1\\n2", '"aB 1 2"'];
    expect([...right, ...wrong].filter((typed) => isRight(output("aB\n1\n2"), typed))).toEqual(right);
    expect(isRight(output("a\nb", { code: 'puts(R"(a)" "\\nb");' }), "a\\nb")).toBe(false);
    expect(["a\\nb", "a\nb"].map((typed) => isRight(output("a\\nb"), typed))).toEqual([true, false]);
    expect(firstDifference(output("a\n1"), "a\\n2")).toEqual({ after: "a ", typed: "2", expected: "1" });
  });
  it("minds the capital where the program can print either", () => {
    const code = `void f(int) { puts("B"); } void f(long) { puts("b"); }`;
    expect(["B", "b"].map((typed) => isRight(output("b", { code }), typed))).toEqual([false, true]);
    expect(isRight(output("base", { code: `struct Base { Base() { puts("base"); } };` }), "Base")).toBe(true);
  });
  it.each([
    ["aB", "ab", { after: "a", typed: "b", expected: "B" }],
    ["aB", "Ab", { after: "a", typed: "b", expected: "B" }],
    ["b", "B", { after: "", typed: "B", expected: "b" }],
    ["a<b", "a&lt;c", { after: "a<", typed: "c", expected: "b" }],
    ["a\nb 1", "A\nB 2", { after: "a b ", typed: "2", expected: "1" }],
    ["12", "1", { after: "1", typed: "", expected: "2" }],
  ])("shows where %j and %j differ", (printed, typed, difference) => {
    expect(firstDifference(output(printed), typed)).toEqual(difference);
  });
});

it("accepts any answer typed exactly, and no answer with a word added", () => {
  const unit = fc.constantFrom("`", "```", '"', "'", "\\", "<", ">", "&lt;", ";", " ", "\n", "A", "a", "1", "—");
  const text = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit })).filter((it) => it.trim() !== "");
  fc.assert(
    fc.property(text, (answer) => {
      for (const asked of [fill(answer), output(answer)]) {
        expect(isRight(asked, answer)).toBe(true);
        expect(isRight(asked, `extra ${answer}`)).toBe(false);
      }
      expect(firstDifference(output(answer), `extra ${answer}`).typed).not.toBe("");
    }),
    { seed: 1, numRuns: 400 },
  );
});
