import { describe, expect, it } from "vitest";
import { referenceSearchUrl } from "../../src/search/reference-link.js";

const searched = (query) => new URL(referenceSearchUrl(query)).searchParams.get("q");

describe("the reference link", () => {
  it("searches cppreference for the query", () => {
    expect(referenceSearchUrl("std::mutex")).toBe("https://duckduckgo.com/?sites=cppreference.com&q=std%3A%3Amutex");
    expect(searched("operator&& in C++ #2")).toBe("operator&& in C++ #2");
  });

  it.each([
    ["/srv/secret/a.cpp:3:1: error: 'secret' is not a member of 'std::chrono'", "is not member of std::chrono"],
    ["C:\\Top Secret\\a.cpp(3): error C2039: 'secret': is not a member", "c2039 is not member"],
    ["a.cpp:1:9: fatal error: secret/plan.h: No such file", "no such file"],
    ["error: cannot open '/srv/secret/plan'", "cannot open"],
    ["cannot open C:\\My Top Secret\\plan.txt today", "cannot open today"],
    ["cannot open ~/my top secret/plan.txt today", "cannot open today"],
    ["cannot open secret/plan.txt today", "cannot open today"],
    ["In file included from secret.h:3,", "In file included from"],
  ])("carries no path from %s", (query, words) => {
    expect(searched(query)).toBe(words);
  });

  it("stays under 400 characters by dropping whole words", () => {
    expect(referenceSearchUrl("größe ".repeat(500)).length).toBeLessThan(400);
    expect(new Set(searched("größe ".repeat(500)).split(" "))).toEqual(new Set(["größe"]));
  });

  it("holds nothing that ends a Markdown link", () => {
    expect(referenceSearchUrl("f(*p) <a|b>")).not.toMatch(/[()*<>| ]/);
  });
});
