import { expect, it } from "vitest";
import { createGrader } from "../../src/compiler/claim-grader.js";
import type { Compiler } from "../../src/prove/compilers.js";
import { snippetHash } from "../../src/prove/snippet-hash.js";
import { buffer, edit, scripted } from "../compiler/repair-cards.js";
import { snippets } from "./fixture.js";

const gcc: Compiler = { name: "g++", path: "/bin/g++", family: "gcc", major: 12, version: "12.2.0", identity: "a" };
const grader = createGrader(scripted({ outcome: "busy" }), undefined);
const tools = { description: "gcc 12, valgrind", compilers: [gcc], grader };
const hash = (card: object, other = {}) => snippetHash(snippets([card])[0], { ...tools, ...other });

const error = { expect: "compile-error", code: "int a = nope; // here\nint b;", fix: edit("nope", "1") };
const output = { kind: "output", code: "int main() {}", output: "1" };
const throwing = { expect: "throws", code: "int main() { throw 1; }", exception: "int" };
const files = { expect: "link-error", files: { "a.cpp": "int n;", "b.cpp": "int n; int main() {}" } };
const fill = { kind: "fill", expect: "compiles", code: "____ n;", answers: ["int"], rejects: ["void"] };
const options = (right: string, wrong: string, why?: string) => [
  { code: right, correct: true },
  { code: wrong, why },
];
const choice = { kind: "choice", expect: "compiles", code: "____ n;", options: options("int", "void") };

it.each<[string, object, object]>([
  ["the id", error, { id: "other" }],
  ["the code", error, { code: "int a = nope; // here\nint c;" }],
  ["the marked line", error, { code: "int a = nope;\nint b; // here" }],
  ["the code before", error, { before: "int nope;" }],
  ["the code after", error, { after: "int a;" }],
  ["the standard", error, { std: "c++20" }],
  ["the compilers needed", error, { needs: { gcc: 13 } }],
  ["the expected outcome", error, { expect: "compiles" }],
  ["the fix", error, { fix: edit("nope", "2") }],
  ["the output", output, { output: "2" }],
  ["the exception", throwing, { exception: "long" }],
  ["a file", files, { files: { ...files.files, "a.cpp": "extern int n;" } }],
  ["the order of files", files, { files: Object.fromEntries(Object.entries(files.files).reverse()) }],
  ["an answer", fill, { answers: ["int", "long"] }],
  ["a reject", fill, { rejects: ["long"] }],
  ["who grades a blank", fill, { judged: true }],
  ["which option is right", choice, { options: options("void", "int") }],
  ["a wrong option", choice, { options: options("int", "long") }],
  ["a check", buffer, { checks: buffer.checks.slice(1) }],
  ["an alternative", buffer, { alternatives: [] }],
  ["a mistake", buffer, { mistakes: [edit("delete[]", "delete")] }],
])("changes with %s", (_, card, change) => {
  expect(hash({ ...card, ...change })).not.toBe(hash(card));
});

it("changes with the tools, the flags and what the sandbox is given", () => {
  expect(hash(error, { description: "gcc 12" })).not.toBe(hash(error));
  // GCC 11 gets no -ftrivial-auto-var-init.
  expect(hash(error, { compilers: [{ ...gcc, major: 11 }] })).not.toBe(hash(error));
  expect(hash(buffer, { grader: { ...grader, inputsOf: () => [] } })).not.toBe(hash(buffer));
});

it("stays the same when the prose changes or the card moves", () => {
  const prose = { prompt: "Why?", hint: "Look.", explanation: "So.", level: 3 };
  for (const card of [error, buffer]) expect(hash({ ...card, ...prose })).toBe(hash(card));
  expect(hash({ ...choice, options: options("int", "void", "It has no values.") })).toBe(hash(choice));
  expect(
    snippetHash(
      snippets([
        { ...output, id: "first" },
        { ...error, id: "card-1" },
      ])[1],
      tools,
    ),
  ).toBe(hash(error));
});

it("stays the same after a compiler's patch release", () => {
  const patched = { ...gcc, name: "g++-12", path: "/opt/g++", version: "12.4.0", identity: "b" };
  expect(hash(error, { compilers: [patched] })).toBe(hash(error));
});
