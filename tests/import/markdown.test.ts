import fc from "fast-check";
import { expect, it } from "vitest";
import { topicSchema } from "../../src/decks/schema.js";
import { cardsOf, fromText, pairsOf, quizOf, reasonsOf } from "./support.js";

const fromMarkdown = (text: string, options = {}) => fromText(text, options, "cards.md");

const CARDS = [
  ["What is std::move?", "A cast"],
  ["What is RAII?", "Cleanup bound to a scope"],
];
const each = (card: (question: string, answer: string, number: number) => string, between = "\n\n") =>
  CARDS.map(([question, answer], at) => card(question, answer, at + 1)).join(between);

it.each([
  ["Q: and A:", each((q, a) => `Q: ${q}\nA: ${a}`)],
  ["no empty lines", each((q, a) => `Q: ${q}\nA: ${a}`, "\n")],
  ["both on one line", each((q, a) => `Q: ${q} A: ${a}`, "\n")],
  ["bold labels", each((q, a, n) => `**Q${n}.** ${q}\n\n**Answer**: ${a}`, "\n\n---\n\n")],
  ["labels in a list", each((q, a) => `- **Q: ${q}**  \n  **A:** ${a}`)],
  ["labels as headings", each((q, a, n) => `## Card ${n}\n### Front\n${q}\n### Back\n${a}`)],
  ["only the answer's label", each((q, a, n) => `${n}. ${q}\nAnswer: ${a}`, "\n")],
  ["headings", `# Ours\n\n## Contents\n- a\n\n${each((q, a, n) => `## ${n}. ${q}\n\n${a}`)}`],
  ["no-break spaces", each((q, a) => `##\u00A0${q}\n${a}`)],
  ["front matter", `---\ntitle: Ours\n---\n${each((q, a) => `# ${q}\n${a}`)}`],
  ["a fence around it", `\`\`\`markdown\n${each((q, a) => `Q: ${q}\nA: ${a}`)}\n\`\`\``],
  ["::", `#flashcards\n${each((q, a) => `${q}::${a}\n<!--SR:!2026-01-01,3,250-->`, "\n")}`],
  [":: in a list", each((q, a) => `- Q: ${q} :: ${a}`, "\n")],
  ["?", each((q, a) => `${q}\n?\n${a}`)],
  ["#card", each((q, a) => `- ${q} #card\n  card-repeats:: 1\n  - ${a}`, "\n")],
  ["#flashcard", each((q, a) => `${q} #flashcard\n${a}\n^123`)],
  ["rules between cards", each((q, a) => `${q}\n\n${a}`, "\n\n---\n\n")],
  ["rules between sides", each((q, a) => `${q}\n---\n${a}`)],
  ["rules between both", each((q, a) => `${q}\n\n---\n\n${a}`, "\n\n---\n\n")],
  ["a title above rules", `Ours\n\nFor the team\n\n---\n\n${each((q, a) => `${q}\n\n${a}`, "\n\n---\n\n")}`],
  ["a title that asks", `# What do we know?\n\n${each((q, a) => `${q}\n\n${a}`, "\n\n---\n\n")}`],
  ["an underlined title", `Ours\n---\n\n${each((q, a) => `${q}\n---\n${a}`)}`],
  ["a title of the questions' level", `# Ours\nFor the team\n${each((q, a) => `# ${q}\n${a}`)}`],
  ["headings that only count", each((q, a, n) => `## Card ${n}\n\n${q}\n\n${a}`)],
  ["paragraphs", each((q, a) => `${q}\n${a}`)],
  ["two kinds of rule", each((q, a) => `${q}\n\n%\n\n${a}`, "\n\n---\n\n")],
  ["a table", `| # | Question | Answer |\n|-|:--|--|\n${each((q, a, n) => `| ${n} | ${q} | ${a} |`, "\n")}`],
  ["a table with other names", `Idiom | Gist\n--- | ---\n${each((q, a) => `${q} | ${a}`, "\n")}`],
  ["details", each((q, a) => `<details>\n<summary><b>${q}</b></summary>\n\n${a}\n</details>`)],
  ["details after the question", each((q, a) => `${q}\n<details><summary>Show answer</summary>${a}</details>`)],
  ["callouts", each((q, a) => `> [!question]- ${q}\n> ${a}`)],
  ["bold items", each((q, a, n) => `${n}. **${q}**\n   - ${a}`)],
  ["rows", each((q, a) => `${q} - ${a}`, "\n")],
])("reads Markdown with %s", async (_, file) => {
  const imported = await fromMarkdown(file);
  expect(pairsOf(imported)).toEqual(CARDS);
  expect(imported.deck).toEqual((await fromText(each((q, a) => `${q}\t${a}`, "\n"))).deck);
});

it.each([
  "front: the first element\nback: the last element\nsize: the count",
  "Term: Definition\na: b\nc: d",
  "vector::size\tthe count\nmap::at\tchecked access",
  "vector::size,the count\nmap::at,checked access",
  "# Ours\n## One\na - b\nc - d\ne - f\n## Two\ng - h\ni - j",
  "a - b\nc - d\n---\ne - f\ng - h",
  "Q: a?\tA: b\nQ: c?\tA: d",
  "- {{c1::a}} b\tmore\n- {{c1::c}} d\tless",
  "a - b\nmore\n\nc - d\nmore",
])("reads the rows of %j whatever the file is called", async (file) => {
  const { deck } = await fromText(file);
  for (const name of ["cards.md", "cards.txt"]) expect((await fromText(file, {}, name)).deck).toEqual(deck);
});

it.each([
  "Pairs?\n- [x] new - delete\n- [ ] malloc - delete\n- [ ] new[] - free",
  "Front: RAII\nBack: cleanup\nTags: cpp",
  "a - b\n?\nc - d\ne - f",
])("does not take the lines of the one card %j for rows", async (file) => {
  expect((await fromMarkdown(file)).cards).toBe(1);
});

it.each(["\n\n---\n\n", "\n\n"])("takes a heading over cards parted by %j for a topic", async (between) => {
  const section = each((q, a) => `${q}\n${a}`, between);
  const imported = await fromMarkdown(`# One\n\n${section}\n\n# Two\n\n${section.replaceAll("is", "was")}`);
  expect(pairsOf(imported).slice(0, 2)).toEqual(CARDS);
  expect(imported.deck.topics.map(({ title, cards }) => `${title} ${cards.length}`)).toEqual(["One 2", "Two 2"]);
});

it("reads Q: and A: in a text file as plain text", async () => {
  expect(pairsOf(await fromText("Q: a*b*c, or not?\nA: __FILE__", {}, "cards.txt"))).toEqual([
    ["a*b*c, or not?", "__FILE__"],
  ]);
});

const CODE = "Q: no\n\nA: no\n# define X\n---\n?\na :: b\n- [x] c\n<!-- d -->";
it.each([
  `Q: Why?\nA: \`\`\`cpp\n${CODE}\n\`\`\``,
  `## Why?\n~~~\n${CODE}\n~~~`,
  `Why?\n?\n\`\`\`\n${CODE}\n\`\`\``,
  `- Why? #card\n  \`\`\`\n${CODE.replace(/^/gm, "  ")}\n  \`\`\``,
])("keeps fenced code whole in %j", async (file) => {
  expect(pairsOf(await fromMarkdown(file))).toEqual([["Why?", CODE]]);
});

it("keeps code with the question that asks about it, and the lines of an answer apart", async () => {
  const file = "## What does this print?\n```\nf();\n```\n1\n2<br>vector&lt;<b>int</b>&gt; `&lt;`";
  expect(pairsOf(await fromMarkdown(file))).toEqual([["What does this print?\n\nf();", "1\n2\nvector<int> &lt;"]]);
});

it("never parts a card inside a C++ name", async () => {
  const lines = [
    "std::move :: a cast",
    "`a::b`::c",
    "RAII::uses std::lock_guard",
    "std::swap swaps",
    "vector<T>::size is",
  ];
  const imported = await fromMarkdown([...lines, "std::vector::push_back adds", "x:::y"].join("\n"));
  expect(pairsOf(imported).join("|")).toBe("std::move,a cast|a::b,c|RAII,uses std::lock_guard|x,y|y,x");
  expect(reasonsOf(imported)).toEqual([expect.stringMatching(/may be part of a C\+\+ name/)]);
  expect(imported.warnings.join("\n")).toMatch(/--double-colon scope.\n.*in no card: 2, the first is line 4/);
  expect(pairsOf(await fromMarkdown("# a\nBase::draw is\nvirtual\n# b\nc"))[0][0]).toBe("a");
});

it.each([
  "#### Q1. Frees?\n\n- [ ] new\n- [x] delete\n- [ ] auto",
  "## Frees?\n- [ ] A. new\n- [X] B. delete\n- [ ] C. auto",
  "Frees?\nA. new\nB. delete\nC. auto\nANSWER: B",
  "Q: Frees?\nA: new\nB: delete\nC: auto\nAnswer: delete",
  "1. Frees?\n   - a) new\n   - b) delete ✅\n   - c) auto",
  "**Frees?**\n\nA) new\n**B) delete**\nC) auto",
  "### Frees?\nA) new\nB) delete\nC) auto\n<details><summary>Answer</summary>\n\n**B.** It pairs with new.\n</details>",
  "| Question | A | B | C | Correct |\n|-|-|-|-|-|\n| Frees? | new | delete | auto | B |",
])("makes choice cards of %j", async (card) => {
  const imported = await fromMarkdown(`${card}\n\n${card.replace("Frees", "Releases")}`);
  expect(quizOf(imported)).toEqual(["Frees?", "Releases?"].map((it) => [it, "new", "✓delete", "auto"]));
});

it("takes explanations, hints, clozes and topics", async () => {
  const imported = await fromMarkdown(
    "# All\n## One\nQ: a\nHint: h\nA: b\nExplanation: e\n\nQ: c\nA: d\n## Two\n{{c1::std::move}} is a {{c2::cast}}",
  );
  expect(cardsOf(imported)[0]).toMatchObject({ prompt: "a", answer: "b", hint: "h", explanation: "e" });
  expect(pairsOf(imported).slice(2).join("|")).toBe("[...] is a cast,std::move|std::move is a [...],cast");
  expect(imported.deck.topics.map(({ title }) => title)).toEqual(["One", "Two"]);
});

it.each([
  ["Q: a\nA:\n```\nb\n\nQ: c\nA: d", /cards.md:3: .*never closed/],
  ["<style>\n#card {\n  top: 0;\n}\n</style>\nSome words.", /No cards were found/],
  ["## Valid\n- [x] int a = 0;\n- [ ] int& b = 1;", /No cards were found/],
  ["# Notes\nSome words.", /No cards were found.*"Q:"/],
  ["## Frees?\nA) new\nB) delete\nC) auto", /none is marked as right/],
  ["Q: Frees?\n- [x] new\n- [ ] delete\nAnswer: B", /ticked option is not the one/],
  ["a\n\n---\n\nb\n\n---\n\nc", /odd number of sides/],
  ["Two Sum\n\nFind the pair.\n\n---\nA map", /may part its sides or the cards/],
  ["Q1. a?\nQ2. b?\n\nA1. c\nA2. d", /answers to several questions/],
  ["1. a?\nA) b\nB) c\n\n2. d?\nA) e\nB) f\n\nAnswers: 1-B, 2-A", /answers to several questions/],
  ["## Questions\n1. a?\n2. b?\n## Answers\n1. c\n2. d", /answers to several questions/],
  ["a\n?\nb\nc\n?\nd", /runs into the next card/],
])("refuses %j", async (file, cause) => {
  await expect(fromMarkdown(file)).rejects.toThrow(cause);
});

it("gives a valid deck or a clear refusal for any Markdown", async () => {
  const pieces = ["Q: a", "A: b", "A:", "# c?", "", "?", "---", "```", "- [x] d", "- [ ] e", "- [ ]", "B) f", "A) g"];
  const more = ["h :: i", "j #card", "<details>", "</details>", "|k|l|", "|-|-|", "{{c1::m}}", "Hint:", "<br>"];
  const lines = fc.array(fc.constantFrom(...pieces, ...more), { maxLength: 12, size: "max" });
  const property = fc.asyncProperty(lines, async (parts) => {
    const imported = await fromMarkdown(parts.join("\n")).catch(
      (error) => void expect(error.name, error.stack).toBe("UserError"),
    );
    for (const { id, ...topic } of imported?.deck.topics ?? []) expect(topicSchema.parse(topic), id).toEqual(topic);
  });
  await fc.assert(property, { seed: 7, numRuns: 200 });
});
