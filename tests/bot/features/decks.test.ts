import { describe, expect, it } from "vitest";
import { openQuestion, pick, reveals, wait } from "../challenge-steps.js";
import { UPLOADED_CARDS, choose, tsv, upload, valueOf } from "../deck-steps.js";
import { actionOf, labels } from "../../contract/person.js";
import { MINUTE } from "../harness.js";
import { openTestBot } from "../test-bot.js";

const promptIn = (text: string) => Object.keys(UPLOADED_CARDS).find((prompt) => text.includes(prompt))!;

describe("a team's own deck", () => {
  it("is uploaded, learnt, played, looked up, replaced and removed, and no other team sees it", async () => {
    const bot = await openTestBot();
    const [boss, ada, eve] = [bot.manager("boss"), bot.person("ada"), bot.manager("eve", { community: "other" })];
    const added = await upload(boss, tsv(), { name: "Engine" });
    expect(added.text).toContain("Added Engine engine: 4 cards.");
    expect(added.text).toMatch(/Columns: question from [^]*The first cards:[^]*Who frees a Packet\? → /);

    const found = await ada.command("/explain what does ringbuffer drain return", "general");
    expect(found.text).toMatch(/imported, not proven[^]*A vector<int> of ids, @everyone <!channel>/);
    expect(found.pings).toEqual([]);
    expect((await ada.command("/explain arena", "general")).text).toContain("Who frees a Packet?");
    expect((await ada.command("/explain this->template", "general")).text).toContain("template disambiguator");

    expect((await eve.command("/quiz decks", "general")).text).not.toContain("Engine");
    expect((await eve.command("/explain who frees a packet", "general")).text).not.toContain("arena");
    expect((await eve.command("/challenge start engine", "general")).text).toContain("no topic or deck");
    const drill = actionOf(found, "Quiz me on this");
    for (const forged of [drill, `card|${(await cardIds())[0]}|0`])
      expect((await eve.act(() => eve.user.press(eve.last, forged))).text).toContain("no longer in the decks");

    await ada.command("/challenge start trial-choice", "general");
    await ada.command("/challenge stop", "general");
    await wait(bot, 0);
    await boss.command("/challenge start engine", "general");
    const question = openQuestion(boss);
    expect(labels(question)).toEqual(["A", "B", "C", "D", "I don't know"]);
    const asked = promptIn(question.text);
    await pick(boss, UPLOADED_CARDS[asked]);
    await pick(
      ada,
      Object.values(UPLOADED_CARDS).find((answer) => answer !== UPLOADED_CARDS[asked])!,
    );
    await wait(bot, 5 * MINUTE);
    expect(reveals(boss).at(-1)!.text).toMatch(/That answers another card[^]*1 of 2 right/);
    expect((await ada.press("Add my misses to my reviews", reveals(ada).at(-1))).text).toContain("once you choose");
    await bot.at("2027-01-06T06:00Z");
    expect(promptIn((await ada.command("/quiz now")).text)).toBeUndefined();

    await choose(ada, "Engine");
    expect((await ada.command("/quiz now")).text).toContain(asked);
    await ada.press("Show answer");
    expect(labels(await ada.press("Good"))).not.toContain("Explain more");

    const { [asked]: answer, ...others } = UPLOADED_CARDS;
    const form = await boss.open("Upload a deck", await boss.command("/quiz decks", "general"));
    const replaces = [valueOf(form.fields[1], "Engine")];
    const edited = tsv({ "A new one?": "Indeed it is", ...others, "Reworded?": answer }, "v2.txt");
    expect((await upload(boss, edited, { replaces })).text).toContain("5 cards (1 new, 1 changed, 0 removed)");
    expect((await ada.command("/quiz decks")).text).toContain("on · 1 of 5 seen");

    await boss.open("Remove a deck", await boss.command("/quiz decks", "general"));
    expect((await boss.submit({ deck: replaces })).text).toContain("Removed Engine");
    expect((await ada.command("/quiz now")).text).toContain("no card to ask");
    expect((await ada.command("/explain arena", "general")).text).not.toContain("Packet");
    await upload(boss, edited, { name: "Engine" });
    expect((await ada.command("/quiz decks")).text).toContain("on · 1 of 5 seen");

    async function cardIds() {
      return bot.db.cards.gradable({ deckIds: [(await bot.db.catalog.decks()).length + 1] }, undefined, () => 0);
    }
  });
});
