import { describe, expect, it } from "vitest";
import { openQuestion, playRound, reveals, wait } from "../challenge-steps.js";
import { actionOf, kindOf, labels } from "../../contract/person.js";
import { DAY, HOUR, MINUTE } from "../harness.js";
import { openTestBot } from "../test-bot.js";

describe("a challenge", () => {
  it("pages a long reveal for each reader, and asks no two cards of one note", async () => {
    const bot = await openTestBot();
    const lines = Array.from({ length: 60 }, (_, n) => `Step ${n}: ${"word ".repeat(50)}end.`);
    const card = { kind: "recall", note: "one", explanation: lines.join("\n\n") };
    const cards = ["new", "delete"].map((id) => ({ ...card, id, prompt: `Which is ${id.length} long?`, answer: id }));
    bot.writeDeckFile("long/deck.yaml", "title: Long");
    bot.writeDeckFile("long/saga.yaml", JSON.stringify({ title: "Saga", imported: true, cards }));
    await bot.restart();
    const ada = bot.person("ada");
    expect((await ada.command("/challenge start saga 2 questions 30s", "general")).text).toContain("2 questions");
    await wait(bot, 30_000);
    expect(ada.posts.at(-1)?.text).toContain("The challenge is over");
    const pages = reveals(ada);
    while (labels(pages.at(-1)!).includes("Next page")) pages.push({ ...(await ada.press("Next page", pages.at(-1))) });
    expect(pages.flatMap((page) => page.text.match(/Step \d+: [a-z ]+end\./g) ?? [])).toEqual(lines);
    expect(reveals(ada).map((post) => post.text)).toEqual([expect.stringContaining("Page 1 of")]);
  });

  it("is counted in the leaderboard and the report of the period that is asked for", async () => {
    const bot = await openTestBot();
    const [ada, ...others] = ["ada", "bob", "cyd", "dan", "eve"].map((name) => bot.person(name));
    await playRound(bot, ada, [ada], others);
    const shown = async (words: string) => (await ada.command(`/challenge ${words}`, "general")).text;
    expect(await shown("leaderboard lastweek")).toContain("Last week\nNobody has points");
    await bot.at(7 * DAY);
    expect(await shown("leaderboard lastweek")).toMatch(/Last week\n#1 @?ada/);
    expect(await shown("report month")).toMatch(/20% right[^]*Challenges of this month/);
    expect(await shown("report week")).not.toContain("20% right");
  });

  it("takes typed answers in a form, and asks no card twice until the pool is used up", async () => {
    const bot = await openTestBot();
    const [ada, bob, cyd] = ["ada", "bob", "cyd"].map((name) => bot.person(name));
    const asked = [];
    for (let game = 0; game < 2; game++) {
      expect((await ada.command("/challenge start trial 10 questions 30s", "general")).text).toContain(
        "3 questions, Trial, 30 seconds each",
      );
      for (let round = 0; round < 3; round++) {
        const question = openQuestion(bob);
        asked.push(kindOf(question));
        await ada.answer("right", question);
        for (const person of game === 0 ? [bob, cyd] : [bob]) await person.answer("wrong", question);
        await bot.at(30_000);
        await wait(bot, 10_000);
      }
    }
    expect(asked.slice(0, 3).sort()).toEqual(["choice", "fill", "output"]);
    expect(asked.slice(3)).toEqual(asked.slice(0, 3));
    expect(reveals(ada).find((it) => kindOf(it) === "output")?.text).toMatch(/2 × ab 1 2\nAfter a it prints B/);
    expect(
      reveals(ada)
        .slice(3)
        .map((it) => it.text)
        .join(),
    ).not.toContain("ab 1 2");
    // The second game's cards had been scored already.
    expect(ada.posts.filter((post) => /Final scores\n#1 @?ada · 30$/.test(post.text))).toHaveLength(1);
  });

  it("puts a learner's miss in their reviews, offers that to others, and lengthens no interval", async () => {
    const bot = await openTestBot();
    const [ada, bob, cyd] = [await bot.learner("ada"), await bot.learner("bob"), bot.person("cyd")];
    for (const person of [ada, bob]) await person.answer("right", await person.command("/quiz now trial-choice"));
    await bot.at(DAY);
    const reveal = await playRound(bot, ada, [ada], [bob, cyd]);
    const progress = (learnerId: number) => bot.db.progress.get({ learnerId, cardId: 1 });
    expect(await progress(1)).toMatchObject({ intervalDays: 1, repetitions: 1, lapses: 0 });
    expect(await progress(2)).toMatchObject({ intervalDays: 1, repetitions: 0, lapses: 1 });
    expect([await progress(3), await bot.db.learners.count({ enrolled: true })]).toEqual([undefined, 2]);
    expect((await cyd.press("Add my misses to my reviews", reveal)).text).toContain("added 1 card");
    await cyd.press("Add my misses to my reviews", reveal);
    expect([await bot.reviews(), await bot.db.learners.count({ enrolled: true })]).toEqual([4, 3]);

    await cyd.command("/quiz decks");
    const { choices } = (await cyd.open("Choose decks")).fields[0];
    await cyd.submit({ decks: [choices![1].value] });
    await bot.at(DAY);
    expect(kindOf(await cyd.command("/quiz now"))).toBe("choice");
  });

  it("does not let an old miss undo what was learnt since", async () => {
    const bot = await openTestBot();
    const [ada, bob] = [bot.person("ada"), bot.person("bob")];
    const reveal = await playRound(bot, ada, [], [bob]);
    await bot.at(DAY);
    await bob.answer("right", await bob.command("/quiz now trial-choice"));
    await bot.at(DAY);
    await bob.press("Add my misses to my reviews", reveal);
    expect(await bot.reviews()).toBe(1);
  });

  it("lets only the starter or a manager stop, and only a manager schedule", async () => {
    const bot = await openTestBot();
    const [ada, bob, boss, named] = ["ada", "bob", "boss", "named"].map((name) => bot.person(name));
    boss.user.manages = true;
    bot.env = { CPPDRILL_MANAGERS: `1,${named.user.id}` };
    await bot.restart();
    for (const [index, stopper] of [ada, boss, named].entries()) {
      await ada.command("/challenge start", "general");
      expect((await bob.command("/challenge start", "general")).text).toContain("running here already");
      expect((await bob.command("/challenge stop", "general")).text).toContain("Only whoever started");
      await stopper.command("/challenge stop", "general");
      await bot.at(0);
      expect(reveals(ada)).toHaveLength(index + 1);
    }
    expect((await bob.command("/challenge schedule daily 10:00 Berlin", "general")).text).toContain(
      "Only someone who manages",
    );
    const list = await boss.command("/challenge schedule daily 10:00 Berlin", "general");
    const seen = await bob.command("/challenge schedule", "general");
    expect([seen.text.includes("every day at 10:00"), seen.buttons]).toEqual([true, []]);
    expect((await bob.act(() => bob.user.press(seen, actionOf(list, "Remove 1")))).text).toContain(
      "Only someone who manages",
    );
  });

  it("recurs on its days at its local time, once each, until it is removed", async () => {
    const bot = await openTestBot();
    const boss = bot.manager("boss");
    const list = await boss.command(
      "/challenge schedule mon,wed 10:00 Europe/Berlin deck=trial duration=1d",
      "general",
    );
    expect(list.text).toContain(
      "1 question, Trial, 1 day, on Mon, Wed at 10:00, Europe/Berlin time. Next: Mon 4 Jan at 10:00",
    );
    await bot.at("2027-01-04T08:59Z");
    expect(boss.posts).toEqual([]);
    await bot.at(MINUTE);
    await bot.restart();
    await bot.runUntil("2027-01-10T23:00Z", 5 * HOUR);
    expect(reveals(boss)).toHaveLength(2);
    await boss.command("/challenge schedule", "general");
    expect((await boss.press("Remove 1")).text).toContain("Nothing is scheduled");
    await bot.at("2027-01-11T09:00Z");
    expect(() => openQuestion(boss)).toThrow();
  });

  it.each([
    ["start level=4", "The level is 1, 2 or 3"],
    ["start questions=11", "1 to 10 questions"],
    ["start 29s", "from 30s to 1d"],
    ["start trial-recall", "no card there suits a challenge"],
    ["start exercises", "no card there suits a challenge"],
    ["start lasagne", "no topic or deck called lasagne"],
  ])("says what is wrong with `%s`", async (words, complaint) => {
    const ada = (await openTestBot()).person("ada");
    expect((await ada.command(`/challenge ${words}`, "general")).text).toContain(complaint);
    expect(ada.posts).toEqual([]);
  });
});

describe("the scores", () => {
  it("are ranked by period, with ties and the reader's own place, and a person can hide theirs", async () => {
    const bot = await openTestBot();
    const [ada, bob, cyd] = ["ada", "bob", "cyd"].map((name) => bot.person(name));
    await playRound(bot, ada, [ada, bob], [cyd]);
    await bot.at(31 * DAY);
    await playRound(bot, ada, [ada, bob, cyd]);
    expect((await cyd.command("/challenge leaderboard", "general")).text).toContain(
      "You are tied at #1 of 3, with 10 points",
    );
    expect((await cyd.press("All time")).text).toMatch(/#1 @?ada · 20\n#1 @?bob · 20\n#3 @?cyd · 10\n+You are #3 of 3/);
    await bob.command("/challenge leaderboard all", "general");
    expect((await bob.press("Keep me off it")).text).toContain("20 points that only you see");
    expect((await cyd.command("/challenge leaderboard month", "general")).text).not.toContain("bob");
    expect((await playRound(bot, ada, [ada, bob])).text).toMatch(/2 of 2 right: @?ada and 1 more/);
  });

  it("do not rise for someone who starts challenge after challenge", async () => {
    const bot = await openTestBot();
    const [ada, eve, pal] = ["ada", "eve", "pal"].map((name) => bot.person(name));
    await playRound(bot, ada, [ada], [pal]);
    for (const [index, topic] of ["choice", "output", "fill", "choice", "output", "fill"].entries()) {
      await eve.command(`/challenge start trial-${topic}`, "general");
      for (const player of index < 3 ? [eve] : [eve, pal]) await player.answer("right", openQuestion(eve));
      await eve.command("/challenge stop", "general");
      await wait(bot, 0);
    }
    expect((await eve.press("My result", reveals(eve).at(-1))).text).toContain("No points");
    expect((await eve.command("/challenge leaderboard", "general")).text).toMatch(/#1 @?ada · 10\n+You have no points/);
  });

  it("are reported by topic only once five people have answered", async () => {
    const bot = await openTestBot();
    const [ada, ...others] = ["ada", "bob", "cyd", "dee", "eve"].map((name) => bot.person(name));
    await playRound(bot, ada, [ada], others.slice(0, 3));
    await playRound(bot, ada, [ada], others.slice(0, 3));
    expect((await ada.command("/challenge report", "general")).text).toContain("once 5 people");
    await playRound(bot, ada, [ada], others.slice(3));
    expect((await ada.command("/challenge report", "general")).text).toContain(
      "Trial of a choice: 30% right, 5 people",
    );
    expect((await ada.press("Trial of a choice")).text).toContain("The article on choosing");
  });
});
