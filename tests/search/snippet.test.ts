import { expect, it } from "vitest";
import { BUNDLED_DECKS, findDecks, idOf } from "../../src/decks/folders.js";
import { CONSTRUCTS, topicsUsedBy } from "../../src/search/constructs.js";
import { snippetIn } from "../../src/search/snippet.js";

it.each([
  ["std::vector<std::vector<int>> grid;", "std::vector<std::vector<int>> grid;"],
  ["struct Leaf final : public Node {};", "struct Leaf final : public Node {};"],
  ['puts("error: it is not so"); // this one is wrong', 'puts("error: it is not so"); // this one is wrong'],
  ["Why does this fail?\n```cpp\nint x = “a”;\n```\nThanks", 'int x = "a";'],
  ["why does this fail?\nint x{1.5};", "\nint x{1.5};"],
  ["#include <map> int main() {}", "#include <map>\nint main() {}"],
])("finds the code in %j", (query, code) => {
  expect(snippetIn(query)).toBe(code);
});

it.each([
  "this->template",
  "decltype(auto)",
  "what is the difference between T x; and T x{};",
  "a.cpp:3:5: error: expected ';' before '}' token\n    3 |   int x\n    4 | }",
  "```\nmain.cpp(4): error C2065: 'x': undeclared identifier\n  foo(x);\n```",
])("finds no code in %j", (query) => {
  expect(snippetIn(query)).toBeUndefined();
});

it.each([
  ["struct Dog : Animal<Dog> {};", ["crtp-incomplete-derived"]],
  ["struct Job : std::enable_shared_from_this<Job> {};", ["shared-from-this"]],
  ["template <class T> void f(T&& t) { g(std::forward<T>(t)); }", ["perfect-forwarding"]],
  ["int main() {} // if constexpr", []],
])("names the topics that %j uses", (code, topics) => {
  expect(topicsUsedBy(code)).toEqual(topics);
});

it("knows constructs of bundled topics only", () => {
  expect(findDecks(BUNDLED_DECKS).flatMap((deck) => deck.topicFiles.map(idOf))).toEqual(
    expect.arrayContaining(CONSTRUCTS.map(([topic]) => topic)),
  );
});
