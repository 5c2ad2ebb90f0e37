import { expect, it } from "vitest";
import { optionOrder } from "../../src/bot/core/cards.js";
import { markdown } from "../../src/bot/views/markdown.js";
import { choice } from "../../src/bot/views/kinds/choice.js";
import { KINDS } from "../../src/cards/card.js";
import { findDecks } from "../../src/decks/folders.js";
import { loadDecks } from "../../src/decks/load.js";
import { optionsFromText } from "../../src/import/flags.js";
import { firstCards, readingOf } from "../../src/import/preview.js";
import { writeDeckFolder } from "../../src/import/write-folder.js";
import { cardsOf, fromText, quizOf, reasonsOf, scratch, shown } from "./support.js";

const QUIZ = [
  ["Frees?", "new", "✓delete", "auto"],
  ["Deduces?", "new", "delete", "✓auto"],
  ["Allocates?", "✓new", "delete", "auto"],
];
const RIGHT = ["delete", "auto", "new"];
const sheet = (header: string, ...rests: string[]) =>
  [header, ...rests.map((rest, at) => `${QUIZ[at][0]},${rest}`)].join("\n");
const keyed = (header: string, keys: string[], options = "new,delete,auto") =>
  sheet(header, ...keys.map((key) => `${options},${key}`));
const marked = (header: string, mark: (text: string) => string, separator = ",") =>
  sheet(
    header,
    ...QUIZ.map(([, ...options]) => options.map((it) => (it[0] === "✓" ? mark(it.slice(1)) : it)).join(separator)),
  );
const LETTERED = "question,a,b,c,answer";

it.each([
  ["letters", keyed(LETTERED, ["b", "C", "a)"])],
  ["numbers from 1", keyed("Question,Option 1,Option 2,Option 3,Correct", ["2", "3", "1"])],
  ["numbers from 0", keyed("question,answer1,answer2,answer3,correctIndex", ["1E+00", "2.0", "0"])],
  ["texts", keyed("question_text,optionA,optionB,optionC,correct_answer", ["delete", "Auto", "new"])],
  ["names of columns", keyed("question,option1,option2,option3,answer", ["option2", "Option 3", "option1"])],
  ["letters with texts", keyed(LETTERED, ["B) delete", "C. auto", "A"], "A) new,B) delete,C) auto")],
  ["unknown names", keyed("Kysymys,Vaihtoehto 1,Vaihtoehto 2,Vaihtoehto 3,Oikea", ["B", "C", "A"])],
  ["no header, and stars", marked("", (it) => `*${it}`)],
  ["stars", marked("question,a,b,c", (it) => `${it}*`)],
  ["ticks", marked("question,a,b,c", (it) => `✔ ${it}`)],
  ["a word", marked("question,choices", (it) => `${it} (correct)`, "|")],
  ["a mask", keyed(LETTERED, ["010", "001", '"1,0,0"'])],
  ["true/false columns", keyed("question,a,b,c,a_correct,b_correct,c_correct", ["no,yes,no", ",,x", "TRUE,0,0"])],
  ["options in a cell", keyed("question,options,answer", RIGHT, "new; delete; auto")],
  ["lettered options in a cell", keyed("MCQ,choices,correct", ["b", "c", "a"], "a : new | b : delete | c : auto")],
  ["a space before a quoted cell", keyed("question,options,correct_option_ids", ["2", "3", "1"], ' "new|delete|auto"')],
  ["a list in a cell", keyed("question,choices,answer", ["1", "2", "0"], `"['new', ""delete"", 'auto']"`)],
  [
    "a row for each option",
    `question,option,is_correct\n${QUIZ.flatMap(([question, ...options]) =>
      options.map((it, at) => `${at === 2 ? "" : question},${it.replace("✓", "")},${it[0] === "✓"}`),
    ).join("\n")}`,
  ],
])("reads a quiz with %s", async (_, file) => {
  expect(quizOf(await fromText(file))).toEqual(QUIZ);
});

it.each([
  ["question,red,green,blue,answer", ["B", "C"]],
  ["", ["B", "C"]],
  ["", ["delete", "auto"]],
])("tells the options by their cells under the header %j, from %j", async (header, keys) => {
  expect(quizOf(await fromText(keyed(header, keys)))).toEqual(QUIZ.slice(0, 2));
});

it.each([
  'Quiz template,,,,,\n,Fill in,the rows,,,\n,,,,,\n,Mind,the limits,,,\n,Question - max 120 characters,Answer 1 - max 75 characters,Answer 2 - max 75 characters,"Time limit (sec) – 5, 10",Correct answer(s) - choose at least one\n1,Frees?,delete,new,20,1',
  '"Blooket\nImport Template",,,,,\nQuestion #,Question Text,Answer 1,"Answer 2\n(Optional)",Time Limit (sec),"Correct Answer(s)\n(Only include Answer #)"\n1,Frees?,delete,new,20,1',
  "Question Text,Question Type,Option 1,Option 2,Correct Answer,Time in seconds\nFrees?,Multiple Choice,delete,new,1,30",
])("counts from 1 in the template %j", async (file) => {
  expect(quizOf(await fromText(file))).toEqual([["Frees?", "✓delete", "new"]]);
});

it.each([
  ["Question,Correct Answer,Incorrect Answer 1,Incorrect Answer 2\nFrees?,delete,new,auto", ""],
  ['type,question,correct_answer,incorrect_answers\nmultiple,Frees?,delete,"[""new"",""auto""]"', ""],
  ["question,a,b,c\nFrees?,delete,new,auto", "--back a"],
  ["Frees?,delete,new,auto", "--back 2 --options 2-4"],
])("takes the right answer and the wrong ones from %j", async (file, flags) => {
  const [[, ...options]] = quizOf(await fromText(file, optionsFromText(flags)));
  expect(options.sort()).toEqual(["auto", "new", "✓delete"]);
});

it.each([
  [keyed(LETTERED, ["1"]), /:2: .*"new" \(--key from-1\) or "delete" \(--key from-0\).*as a letter/, "--key from-0"],
  [`${LETTERED}\nFrees?,b,delete,c,b`, /--key text.*--key letter/, "--key letter"],
  [keyed("", ["2", "3", "1"]), /column 5 may say.*--options.*a header such as/, "--options 2-4 --back 5"],
  [keyed("question,a,b,c,foo", ["2", "3", "1"]), /nothing says which is right.*--back/, "--back foo"],
  ["Frees?,new,delete,auto", /may list options/, "--options 2-4 --back 3"],
  [keyed("", ["B", "C", "A"], "C++,new,delete,auto"), /column 6 may say/, "--options 3-5 --back 6"],
])("refuses %j until a flag settles it", async (file, cause, flags) => {
  await expect(fromText(file)).rejects.toThrow(cause);
  expect(quizOf(await fromText(file, optionsFromText(flags)))[0]).toContain("✓delete");
});

it("takes a number as an option's text where the other rows show that it is one", async () => {
  expect(quizOf(await fromText(`${LETTERED}\n1+1?,3,1,2,2\n4+4?,8,9,7,8`))[0]).toEqual(["1+1?", "3", "1", "✓2"]);
});

it("skips the rows whose right option is in doubt", async () => {
  const imported = await fromText(`${keyed(LETTERED, ["b", "c", "a"])}\nx?,p,q,,c\ny?,p,q,r,\nz?,p,q, or so,r,c`);
  expect(quizOf(imported)).toEqual(QUIZ);
  expect(reasonsOf(imported).join("\n")).toMatch(/"c", is none of its options\n.*marked as right\n.*has 6 cells/);
  const stars = await fromText(`${marked("question,a,b,c", (it) => `*${it}`)}\nx?,*p,*&q,r`);
  expect(reasonsOf(stars)).toEqual([expect.stringMatching(/may be code/)]);
});

it("keeps a star that is code where a column names the answer", async () => {
  expect(quizOf(await fromText(`${LETTERED}\nAddress?,*p,&p,p,b`))).toEqual([["Address?", "*p", "✓&p", "p"]]);
});

it.each(['"a, c"', "AC", "1;3", "new|auto"])("asks for all of the right options %s", async (key) => {
  expect(quizOf(await fromText(keyed(LETTERED, [key])))).toEqual([
    ["Frees?\n\nA) new\n\nB) delete\n\nC) auto\n\nSeveral are right.", "A) new\n\nC) auto"],
  ]);
});

it("makes a recall card where a choice card cannot hold the options", async () => {
  const rows = ["Six?,p,q,r,s,t,u,f", "Gap?,p,,r,A and C,,,d", "None?,,,,,,,words"];
  const imported = await fromText(["question,a,b,c,d,e,f,answer", ...rows].join("\n"));
  expect(quizOf(imported).map(([, answer]) => answer)).toEqual(["F) u", "D) A and C", "words"]);
});

it("does not offer options beside an answer that may be one of them in other words", async () => {
  const imported = await fromText(keyed(LETTERED, ["It is delete"]));
  expect(quizOf(imported)).toEqual([["Frees?", "It is delete"]]);
  expect(imported.warnings[0]).toMatch(/not among the options/);
});

it.each([
  ["both A and B,", true],
  ["All of the above,", true],
  ["a und b,", true],
  ["以上皆是,", true],
  ["auto,B is wrong.", true],
  ["auto,It is a keyword.", false],
])("keeps the order of the options for %s: %s", async (rest, keeps) => {
  const folder = scratch();
  writeDeckFolder(folder, (await fromText(`question,answer,a,b,c,explanation\nWhich?,c,new,delete,${rest}`)).deck);
  const [card] = loadDecks(findDecks(folder)).decks[0].topics[0].cards;
  let next = 1;
  expect(optionOrder(card, () => (next -= 0.1))).toEqual(keeps ? [0, 1, 2] : [2, 1, 0]);
  const exported = KINDS.choice.exported(card, (text) => (text === "new" ? "z" : "a"));
  expect(exported.options?.startsWith("**A)** new")).toBe(keeps);
});

it("puts all of the above last where the file has no order", async () => {
  const imported = await fromText("question,correct,wrong1,wrong2\nx?,All of the above,p,q\ny?,Both A and B,p,q");
  expect(quizOf(imported).map((card) => card.at(-1))).toEqual(["✓All of the above"]);
  expect(reasonsOf(imported)).toEqual([expect.stringMatching(/names others by letter/)]);
});

it("takes code, hints and explanations, and says which columns it used", async () => {
  const imported = await fromText(
    "question,code,a,feedback a,b,feedback b,answer,explanation,hint,points\nPrints?,f();,x,Not x.,y,Yes.,b,So.,Look.,5",
  );
  expect(cardsOf(imported)).toMatchObject([
    {
      prompt: "Prints?\n\n```cpp\nf();\n```",
      hint: "Look.",
      explanation: "Yes.\n\nSo.",
      options: [{ why: "Not x." }, {}],
    },
  ]);
  expect(firstCards(imported.deck)).toEqual([{ question: "Prints? f();", answer: "y", wrong: ["x"] }]);
  expect(readingOf(imported).join(" ")).toMatch(/options from "a", "b"; answer from "answer".* by its letter/);
  expect(imported.warnings).toEqual([expect.stringMatching(/left out: points/)]);
});

it("shows an option of several lines as a block of code", async () => {
  const [card] = cardsOf(await fromText('question,a,b,answer\nWhich?,"int x; // one\nint y;",none,a'));
  expect(shown(card.options[0].text)).toBe("int x; // one\nint y;");
  expect(choice.question(card, { order: [0, 1] })).toContainEqual(markdown(card.options[0].text)[0]);
});

it("gives a choice card the id that its question has as a recall card", async () => {
  const ids = async (file: string) => cardsOf(await fromText(file)).map(({ id }) => id);
  expect(await ids(keyed(LETTERED, RIGHT))).toEqual(await ids(sheet("question,answer", ...RIGHT)));
});
