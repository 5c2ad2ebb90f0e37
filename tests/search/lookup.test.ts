import { describe, expect, it } from "vitest";
import { topicSchema } from "../../src/decks/schema.js";
import { createLookup } from "../../src/search/lookup.js";

const topic = (id, fields) => ({ id, ...topicSchema.parse(fields) });
const lookup = createLookup([
  topic("headers", {
    title: "Templates in headers",
    aliases: ["explicit instantiation", "link error"],
    messages: ["undefined reference to `Stack<int>::push(int)'"],
  }),
  topic("virtuals", {
    title: "Undefined virtual functions",
    aliases: ["link error"],
    messages: ["undefined reference to `vtable for Shape'"],
  }),
  topic("copies", {
    title: "Members that cannot be copied",
    messages: [
      "error: use of deleted function 'Job::Job(const Job&)'",
      "error C2280: 'Job::Job(const Job &)': attempting to reference a deleted function",
    ],
  }),
  topic("defaults", {
    title: "Default construction",
    messages: ["error: use of deleted function 'Job::Job()'"],
  }),
  topic("returns", { title: "Deduced return types", aliases: ["decltype(auto)"] }),
  topic("abstract", {
    title: "Abstract classes",
    messages: ["error: allocating an object of abstract class type 'S'"],
  }),
  topic("twin-a", { title: "One twin", messages: ["error: redefinition of 'Point'"] }),
  topic("twin-b", { title: "Other twin", messages: ["error: redefinition of 'Size'"] }),
]);
const first = (query) => lookup.find(query).topics[0];
const COPY = "error: use of deleted function 'net::Port<int>::Port(const net::Port<int>&)'";
const ABSTRACT = "error: allocating an object of abstract class type 'Codec'";

describe("a pasted message", () => {
  it("is told from one of the same wording by the form of its code", () => {
    expect(first(COPY)).toBe("copies");
    expect(first("error: use of deleted function 'Port::Port()'")).toBe("defaults");
    expect(first("a.cpp:(.text+0x9): undefined reference to `Heap<Job>::pop()'")).toBe("headers");
    expect(first("a.cpp:(.text+0x9): undefined reference to `vtable for Job'")).toBe("virtuals");
  });

  it.each([
    ["a path", `/srv/abstract classes/headers.cpp:3:1: ${COPY}`],
    ["curly quotes", COPY.replace("'", "‘").replace("'", "’")],
    ["colour codes", COPY.replace("error: ", "\u001b[01;31m\u001b[Kerror: \u001b[m\u001b[K")],
    ["colour codes that lost their escape", COPY.replace("error: ", "[01;31m[Kerror: [m[K")],
    ["a code fence", "```text\n" + COPY + "\n```"],
    ["Windows line ends", `In file included from a.cpp:1:\r\n${COPY}\r\n`],
    ["other names", COPY.replaceAll("Port", "AbstractHeaders")],
  ])("is found the same with %s", (_, query) => {
    expect(lookup.find(query)).toEqual(lookup.find(COPY));
  });

  it("is found without its severity, and inside a question", () => {
    expect(first(COPY.replace("error: ", ""))).toBe("copies");
    expect(first(`what does "${COPY}" mean?`)).toBe("copies");
  });

  it("is led by its first error, however many follow", () => {
    expect(first([ABSTRACT, COPY, COPY, COPY].join("\n"))).toBe("abstract");
    expect(first([COPY, ABSTRACT, ABSTRACT, ABSTRACT].join("\n"))).toBe("copies");
  });

  it("is found at the end of a long include chain", () => {
    expect(first("   from include/net/port.h:12,\n".repeat(900) + COPY)).toBe("copies");
  });

  it("is found by its MSVC code in any language", () => {
    expect(first("C:\\src\\a.cpp(7,3): error C2280: 'Port::Port(const Port &)': gelöschte Funktion")).toBe("copies");
  });

  it.each([
    ["ld.lld: error: undefined symbol: Heap<Job>::pop()", "headers"],
    ["ld.lld: error: undefined symbol: vtable for Job", "virtuals"],
    ['Undefined symbols for architecture arm64:\n  "Heap<Job>::pop()", referenced from:', "headers"],
    ['a.obj : error LNK2019: unresolved external symbol "public: void __cdecl Heap<int>::pop(void)"', "headers"],
    ['a.obj : error LNK2001: unresolved external symbol "public: virtual void __cdecl Job::run(void)"', "virtuals"],
  ])("is found in another linker's words: %s", (query, id) => {
    expect(first(query)).toBe(id);
  });

  it("is told from one of the same wording by the source under it", () => {
    const messages = ["error: field has incomplete type 'Part'"];
    const shared = createLookup([
      topic("plain", { title: "Plain", messages }),
      topic("crtp", { title: "CRTP", messages }),
    ]);
    const error = "a.cpp:2:9: error: field has incomplete type 'Gear'";
    expect(shared.find(error).topics[0]).toBe("plain");
    expect(shared.find(`${error}\n    4 | struct Gear : Base<Gear> {};`).topics[0]).toBe("crtp");
  });

  it("finds nothing for an everyday error, unless a deck has it", () => {
    const error = "a.cpp:(.text+0x9): undefined reference to `main'";
    expect(lookup.find(error).topics).toEqual([]);
    const own = createLookup([topic("entry", { title: "Entry", messages: ["undefined reference to `WinMain'"] })]);
    expect(own.find(error).topics).toEqual(["entry"]);
  });

  it("offers every topic that shares it", () => {
    expect(lookup.find("error: redefinition of 'Edge'")).toEqual({ topics: ["twin-a", "twin-b"], sure: false });
  });
});

describe("a term", () => {
  it("is sure when one topic has it as an alias, and not when two do", () => {
    expect(lookup.find("`decltype( auto )`?")).toEqual({ topics: ["returns"], sure: true });
    const shared = lookup.find("Link error");
    expect([shared.topics.toSorted(), shared.sure]).toEqual([["headers", "virtuals"], false]);
  });

  it("may be two words run together", () => {
    expect(first("explicitinstantiation")).toBe("headers");
  });

  it("may be misspelt", () => {
    expect(first("explcit instantaition")).toBe("headers");
  });

  it("is found in a deck of one topic, and not in none", () => {
    expect(createLookup([topic("locks", { title: "Locking a mutex" })]).find("mutex").topics).toEqual(["locks"]);
    expect(createLookup([]).find("mutex")).toEqual({ topics: [], sure: false });
  });
});

describe("autocomplete", () => {
  it("starts with the first 25 topics in teaching order", () => {
    const many = Array.from({ length: 30 }, (_, index) => topic(`t${30 - index}`, { title: `Topic ${index}` }));
    expect(createLookup(many).complete("")).toEqual(many.slice(0, 25).map(({ id }) => id));
    expect(createLookup(many).complete("top")).toHaveLength(25);
  });

  it.each([
    ["abs", "abstract"],
    ["virt fun", "virtuals"],
    ["decltype(", "returns"],
    ["abstarct", "abstract"],
  ])("completes %s to %s", (typed, id) => {
    expect(lookup.complete(typed)[0]).toBe(id);
  });

  it("offers nothing for another subject", () => {
    expect(lookup.complete("pasta")).toEqual([]);
  });
});
