import { expect, it } from "vitest";
import { importDeck } from "../../../src/import/import.js";
import { labels, type Person } from "../../contract/person.js";
import { DAY, openTestBot } from "../test-bot.js";

const NOTES = `#separator:tab
#notetype column:1
Cloze\t{{c1::new::keyword}} allocates and {{c2::delete}} frees\t
Basic (and reversed card)\tRAII\tcleanup bound to a scope
Basic\tWhat is 2+3?\t5
Basic\tWhat is 3+2?\t5
Basic\tWhat is 3+3?\t6`;
const FIRST = ["[keyword]", "RAII", "2+3", "3+2", "3+3"];
const SECOND = ["[...]", "cleanup"];

/** The cards have no `note`, as the first release imported them. */
async function botWithNotes() {
  const bot = await openTestBot();
  const [topic] = (await importDeck(Buffer.from(NOTES), "notes.txt")).deck.topics;
  const cards = topic.cards.map((card) => ({ ...card, note: undefined }));
  expect(topic.cards.filter((card) => "note" in card)).toHaveLength(4);
  bot.writeDeckFile("notes/deck.yaml", "title: Notes");
  bot.writeDeckFile("notes/terms.yaml", JSON.stringify({ title: "Terms", imported: true, cards }));
  await bot.restart();
  const ada = bot.person("ada");
  const form = await ada.open("Choose decks", await ada.command("/quiz decks"));
  await ada.submit({ decks: [form.fields[0].choices!.find(({ label }) => label === "Notes")!.value] });
  return { bot, ada };
}

async function asked(ada: Person, message = ada.last) {
  const prompts = [];
  while (labels(message).includes("Show answer")) {
    const { text } = message;
    prompts.push([...FIRST, ...SECOND].find((it) => text.includes(it)));
    message = await ada.press("Next", await ada.press("Good", await ada.press("Show answer", message)));
  }
  return prompts;
}

it("asks the cards of one note on different days, also where the import wrote no note", async () => {
  const { bot, ada } = await botWithNotes();
  expect(await asked(ada, await ada.command("/quiz now"))).toEqual(FIRST);
  expect(ada.last.text).toContain("tomorrow");
  expect(labels(ada.last)).not.toContain("More cards");
  expect((await ada.command("/quiz now")).text).toContain("You are up to date");
  expect((await ada.command("/quiz now notes")).text).toContain("Card 1 of 5");
  await bot.at(DAY);
  expect(await asked(ada, await ada.command("/quiz now notes"))).toEqual(FIRST);
  await bot.at(DAY);
  expect(await asked(ada, await ada.command("/quiz now"))).toEqual(SECOND);
});

it("drops a planned card whose sibling was answered meanwhile, and knows siblings by their note alone", async () => {
  const bot = await openTestBot();
  const card = (id: string, note?: string) => ({ id, kind: "recall", prompt: `${id}?`, answer: `${id}!`, note });
  const topics = { one: [card("plain"), card("kanji", "n")], two: [card("meaning", "n")] };
  bot.writeDeckFile("notes/deck.yaml", "title: Notes");
  for (const [title, cards] of Object.entries(topics))
    bot.writeDeckFile(`notes/${title}.yaml`, JSON.stringify({ title, imported: true, cards }));
  await bot.restart();
  const ada = bot.person("ada");
  const first = await ada.command("/quiz now one");
  expect(first.text).toContain("Card 1 of 2");
  await asked(ada, await ada.command("/quiz now two"));
  expect(await asked(ada, first)).toHaveLength(1);
});
