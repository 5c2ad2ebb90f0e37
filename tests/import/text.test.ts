import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, it } from "vitest";
import { optionsFromText } from "../../src/import/flags.js";
import { topicSchema } from "../../src/decks/schema.js";
import { cardsOf, fromText, pairsOf, reasonsOf } from "./support.js";

const ROWS = [
  ["std::move", "a cast, no more"],
  ["int x;", 'déjà "declared"'],
  ["vector<int>", "two\nlines"],
];
const quoted = (cell: string) => `"${cell.replaceAll('"', '""')}"`;
const table = (separator = ",", rows = ROWS) =>
  rows
    .map(
      (row) =>
        `${row.map((cell) => (/["\n]/.test(cell) || cell.includes(separator.trim() || "\t") ? quoted(cell) : cell)).join(separator)}\n`,
    )
    .join("");

it.each([
  ["commas", table()],
  ["semicolons", table(";")],
  ["tabs", table("\t")],
  ["pipes", table("|")],
  ["a space after each comma", table(", ")],
  ["CRLF and a byte-order mark", `\uFEFF${table().replaceAll("\n", "\r\n")}`],
  ["UTF-16", iconv.encode(table("\t"), "utf-16")],
  ["UTF-16 with no mark", iconv.encode(table(), "utf-16le")],
  ["a Windows code page", iconv.encode(table(), "cp1252")],
  ["separate accents", table().normalize("NFD")],
  ["empty rows", `\n${table()}\n,\n   \n`],
  ["a header in capitals", `FRONT ,BACK\n${table()}`],
  ["a title above the header", `Our cards,\n,\nQuestion,Answer\n${table()}`],
  ["a title and no header", `Our cards\n\n${table()}`],
  ["comments", `# Exported: today, at noon\n${table()}`],
  [
    "columns in another order",
    `Notes,Answer,Question\n${table(
      ",",
      ROWS.map(([q, a]) => ["x", a, q]),
    )}`,
  ],
  ["Excel's sep line", `sep=;\n${table(";")}`],
  ["a padded header after a byte-order mark", `\uFEFF#separator:Comma,,\n#html:false,,\n${table()}`],
  ["a fence around it", `\`\`\`csv\n${table()}\`\`\`\n`],
])("reads a file with %s", async (_, file) => {
  const imported = await fromText(file);
  expect(pairsOf(imported)).toEqual(ROWS);
  expect(imported.skipped).toEqual([]);
  expect(imported.deck).toEqual((await fromText(table())).deck);
});

it.each([
  [
    "#define: a macro\n#if: a test",
    [
      ["#define", "a macro"],
      ["#if", "a test"],
    ],
  ],
  ["std::move,cast", [["std::move", "cast"]]],
  ["\uFEFF#separator:Comma,,\na;b,c;d", [["a;b", "c;d"]]],
  ["#html:false\nvector<int>\t&lt;", [["vector<int>", "&lt;"]]],
  ["#html:true\nvector&lt;int&gt;\t<b>b</b>", [["vector<int>", "b"]]],
  ["vector<int>\tvector&lt;int&gt;", [["vector<int>", "vector<int>"]]],
  [
    "#include <map>,a directive\n# operator,quotes",
    [
      ["#include <map>", "a directive"],
      ["# operator", "quotes"],
    ],
  ],
  [
    "a---b, c---d\ne---f, g",
    [
      ["a", "b, c---d"],
      ["e", "f, g"],
    ],
  ],
  [
    "a - b, c\nd - e",
    [
      ["a", "b, c"],
      ["d", "e"],
    ],
  ],
  [
    "a,b;c,d;",
    [
      ["a", "b"],
      ["c", "d"],
    ],
  ],
  [
    "a\tb\nmore\n\nc\td",
    [
      ["a", "b\nmore"],
      ["c", "d"],
    ],
  ],
  [
    '"a" b\tc\n"d\te',
    [
      ['"a" b', "c"],
      ['"d', "e"],
    ],
  ],
  [
    "pair<A,B>,two, in order\na,b",
    [
      ["pair<A,B>", "two, in order"],
      ["a", "b"],
    ],
  ],
  [
    "{{c1::a}}, then {{c2::b}}",
    [
      ["[...], then b", "a"],
      ["a, then [...]", "b"],
    ],
  ],
  ['a\t"if (a) {\n\tb();\n}"', [["a", "if (a) {\n    b();\n}"]]],
  ["Answer,Explanation\na,b", [["a", "b"]]],
  ["Concept,Answer\na,b", [["a", "b"]]],
  ["Idiom,Definition\na,b", [["a", "b"]]],
  ["Term,Description,Example\na,b,c", [["a", "b"]]],
  ["question,solution,answer\na,c,b", [["a", "b"]]],
  ["question,answer,correct\na,b,3", [["a", "b"]]],
  ["front,back,right,wrong\na,b,3,1", [["a", "b"]]],
  ["English,German\na,b", [["a", "b"]]],
  ["Front,Explanation\na,b", [["a", "b"]]],
  ["question_id,question_text,level,correctAnswer\n1,a,easy,b", [["a", "b"]]],
  ["# my notes, chapter 1\na,b\n// more, later", [["a", "b"]]],
  ["a,a cast, no more", [["a", "a cast, no more"]]],
  ["\x1b[1ma\x1b[0m\0,b", [["a", "b"]]],
])("reads %j", async (file, pairs) => {
  expect(pairsOf(await fromText(file))).toEqual(pairs);
});

it("makes as many cards of Anki's notes as Anki does", async () => {
  const imported = await fromText(`#separator:tab\n#notetype column:1\n#deck column:2\n#tags column:6
Basic (optional reversed card)\tC++::A\ta\tb\ty\ttag
Basic (optional reversed card)\tC++::A\tc\td\t\t
Cloze\tC++::B\t{{c1::e}} {{c3::f}}\tmore\t\t
Ours\tC++::B\tg\th\tmore\ttag`);
  expect(pairsOf(imported).map(([, answer]) => answer)).toEqual([..."badefh"]);
  expect(cardsOf(imported).map((it) => it.explanation)).toEqual([
    ...Array(3),
    "**e** f\n\nmore",
    "e **f**\n\nmore",
    "more",
  ]);
  expect(imported.deck).toMatchObject({ title: "C++", topics: [{ title: "A" }, { title: "B" }] });
});

it("lists a row that is no card by its line", async () => {
  const imported = await fromText('a,"b\nc"\nlonely\nd,e\nd,e\nd,f\n');
  expect(imported.cards).toBe(3);
  expect(imported.skipped).toEqual([
    { card: "line 3: lonely", reason: "its back is empty" },
    { card: "line 5: d", reason: "it repeats line 4" },
  ]);
});

it.each([
  ["", "a; b; cpp\n"],
  ["term; answer; tags\n", ""],
  ["", ""],
])("keeps a separator that stands between brackets, in %j %j", async (header, other) => {
  const imported = await fromText(`${header}loop; for (int i = 0; i < n; ++i); cpp\n${other}`, { separator: ";" });
  expect(pairsOf(imported)[0]).toEqual(["loop", "for (int i = 0; i < n; ++i)"]);
});

it("skips a row whose extra cell may belong to any column", async () => {
  const imported = await fromText("a;b;cpp\nswap;t = x; x = y;cpp\nc;d;cpp");
  expect(pairsOf(imported).join(" ")).toBe("a,b c,d");
  expect(reasonsOf(imported)).toEqual([expect.stringMatching(/has 4 cells and the table has 3/)]);
});

it.each(["\t", ",", ";"])("does not join rows between two stray quotes, parted by %j", async (separator) => {
  const rows = [
    ["opens", '" does'],
    ["2+2", "4"],
    ["closes", 'another "'],
    ["3+3", "6"],
  ];
  expect(pairsOf(await fromText(rows.map((row) => row.join(separator)).join("\n")))).toEqual(rows);
});

it.each([
  ['a,"f(x)\nmap<k,v>"\nb,c', /joins several lines/],
  ['prints\t"hi"\nb\tc', /quotes around a cell were taken off/],
  ['a\t"b\nc\td\te\nf"\ng\th', /joins several lines/],
  ["# notes,one\na,b", /remove it if it is a comment: line 1/],
  ["front,first element\nback,last element", /read as a card.*--header/],
  ["Foo,Bar\na?,1\nb?,2\nc?,3", /left out as a header.*--no-header/],
  ["Name,Idiom\na,b", /read as a card.*--header/],
  ["a,see [this](https://example.com)", /--markup markdown/],
  ["#html:false\na,**b**", /--markup markdown/],
])("warns of a doubt about %j", async (file, warning) => {
  expect((await fromText(file)).warnings).toEqual([expect.stringMatching(warning)]);
});

it("formats Markdown's code and bold in a cell, and leaves the stars of C++ alone", async () => {
  const plain = ["int **p = **q", "f(int **p, char** q)", "a*b*c and __FILE__"];
  const imported = await fromText(["`*p` is **not** `**q`", ...plain].map((text, at) => `${at}\t${text}`).join("\n"));
  expect(cardsOf(imported)[0].answer).toBe("`*p` is **not** `**q`");
  expect(pairsOf(imported).map(([, answer]) => answer)).toEqual(["*p is not **q", ...plain]);
  expect(pairsOf(await fromText("a,**b**", { markup: "plain" }))).toEqual([["a", "**b**"]]);
});

it.each(["Since C++@ it is so,https://example.com/a/long/path/to/the/page/of/rule/@", "cpp,2"])(
  "does not take the further columns %j for options",
  async (rest) => {
    const rows = [..."12345"].map((it) => `Why ${it}?,So ${it},${rest.replaceAll("@", it)}`);
    expect(pairsOf(await fromText(rows.join("\n")))[0]).toEqual(["Why 1?", "So 1"]);
  },
);

it("says which columns it leaves out", async () => {
  expect((await fromText("front,back,owner\na,b,c")).warnings).toEqual([expect.stringMatching(/left out: owner/)]);
});

it.each([
  ["cp1250", "Co je ukazatel?", "Proměnná, která drží adresu"],
  ["cp1251", "Что такое указатель?", "Адрес"],
  ["cp1252", "Où est le système ?", "À côté"],
  ["cp1252", "What’s “this”?", "A pointer…"],
  ["cp1253", "δείκτης", "pointer"],
  ["cp932", "ポインタとは", "アドレス表"],
  ["gbk", "什么是指针", "地址"],
  ["utf-16le", "указатель", "адрес объекта"],
])("works out %s", async (encoding, question, answer) => {
  expect(pairsOf(await fromText(iconv.encode(`${question}\t${answer}\n`, encoding)))).toEqual([[question, answer]]);
});

it.each([
  [iconv.encode("čas,time", "cp1250"), /cards.csv:1: .*--encoding/, "--encoding windows-1250", ["čas", "time"]],
  ["a;b,c", /two ways.*--separator semicolon/, "—separator Semicolon", ["a", "b,c"]],
  ["a => b", /--separator/, "--separator “ => ”", ["a", "b"]],
  ['"a,b', /cards.csv:1: .*--no-quotes/, "–No-quotes", ['"a', "b"]],
  ["front,back", /--no-header/, "--no-header", ["front", "back"]],
  ["Idiom,Origin,Definition\na,b,c", /a header or a card.*--header/, "--header", ["a", "c"]],
  ["question,category,foo\na,b,c", /no column is named as the answer/, "--back foo", ["a", "c"]],
  ["sep=,\na?,C++,b\nc?,C++,d\ne?,C++,f", /second column repeats/, "--back 3", ["a?", "b"]],
  ["C++,a,b\nC++,c,d\nC++,e,f", /first column repeats/, "--front 2 --back 3", ["a", "b"]],
  ["n,de,en\n1,a,b\n2,c,d", /--front and --back/, "--front de --back=EN", ["a", "b"]],
])("names the flag that settles %s", async (file, cause, flags, first) => {
  await expect(fromText(file)).rejects.toThrow(cause);
  expect(pairsOf(await fromText(file, optionsFromText(flags)))[0]).toEqual(first);
});

it.each([
  ["", /is empty/],
  ["#separator:tab\n", /no cards/],
  ["front,back\na,\n,b", /No card of cards.csv.*\n.*its back is empty: line 2: a\n.*front is empty/],
  ["#separator:tab\na,b", /--separator/],
  [Buffer.concat([Buffer.from("é,é\né,"), Buffer.from([0xe9])]), /cards.csv:2: this line is not UTF-8/],
  [Buffer.from(Array.from({ length: 99 }, (_, at) => (at % 8) + 1)), /neither text/],
])("refuses %j", async (file, cause) => {
  await expect(fromText(file)).rejects.toThrow(cause);
});

it("reads flags as a phone types them", () => {
  expect(optionsFromText(" ")).toEqual({ quotes: true });
  expect(optionsFromText("—title “Bob’s deck” —separator —- —header")).toMatchObject({
    title: "Bob's deck",
    separator: "---",
    header: true,
  });
  for (const text of ["--seperator tab", "--encoding klingon", "--markup", "semicolon", "--help"])
    expect(() => optionsFromText(text)).toThrow(/^These options cannot be used: .* The flags are --title/);
});

it("cuts a topic at 500 cards, and reports its progress", async () => {
  const steps = [];
  const rows = Array.from({ length: 1001 }, (_, at) => `q${at},a`);
  const imported = await fromText(rows.join("\n"), { onProgress: (...step) => steps.push(step) });
  expect(imported.deck.topics.map(({ cards }) => cards.length)).toEqual([500, 500, 1]);
  expect([steps[0], steps.at(-1)]).toEqual([
    [0, 1001],
    [1001, 1001],
  ]);
  expect(reasonsOf(imported)).toEqual([]);
});

it("gives a valid deck or a clear refusal for any text", async () => {
  const pieces = [
    ...',;\t\n"#a\0 <',
    "{{c1::",
    "}}",
    "::",
    "<b>",
    "</b>",
    "<pre>",
    "<li>",
    "&#1;",
    "front",
    "back",
    "\u00A0",
  ];
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: "max" }),
    async (parts) => {
      const imported = await fromText(parts.join("")).catch(
        (error) => void expect(error.name, error.stack).toBe("UserError"),
      );
      for (const { id, ...topic } of imported?.deck.topics ?? []) {
        expect(topicSchema.parse(topic), id).toEqual(topic);
        expect(JSON.stringify(topic)).not.toContain("\\u00");
      }
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 200 });
});
