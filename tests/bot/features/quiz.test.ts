import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { sm2 } from "../../../src/scheduling/scheduler.js";
import { CARDS, CHOICE_CODE, kindOf, labels, letterOf } from "../../contract/person.js";
import { DAY } from "../harness.js";
import { openTestBot, type TestBot } from "../test-bot.js";

describe("a quiz", () => {
  it("shuffles the options", async () => {
    const ada = await (await openTestBot()).learner("ada");
    const letters = new Set();
    for (let i = 0; i < 8; i++) letters.add(letterOf(await ada.command("/quiz now trial-choice"), "Every one"));
    expect(letters.size).toBeGreaterThan(2);
  });

  it("says why a wrong pick is wrong, with the code in view, and asks the card again at the end", async () => {
    const bot = await openTestBot();
    const ada = await bot.learner("ada");
    const question = await ada.command("/quiz now");
    const result = await ada.press(letterOf(question, "Only *"));
    expect(result.id).toBe(question.id);
    expect(result.code[0].code).toBe(CHOICE_CODE);
    for (const part of [
      "Not quite",
      "A star is not special.",
      "Every one of them.",
      "Code arrives as it was written.",
    ]) {
      expect(result.text).toContain(part);
    }
    expect(result.text).toContain("Back at the end of this session, then tomorrow");
    await ada.press("Next");
    expect(await ada.finishSession()).toEqual(["output", "fill", "recall", "choice"]);
    expect(ada.last.text).toContain("3 of 4 right first time. Next: 4 cards tomorrow.");
    expect(labels(ada.last)).toEqual(["Trial of a choice", "Get a daily quiz"]);
    expect(await bot.reviews()).toBe(5);
    expect((await ada.command("/quiz now")).text).toContain("You are up to date");
  });

  it("grades each way of answering, and each change of grade", async () => {
    const bot = await openTestBot();
    const ada = await bot.learner("ada");
    const gradeOf = async (topic: string, ...steps: string[]) => {
      await ada.command(`/quiz now trial-${topic}`);
      for (const step of steps) await (step === "right" || step === "wrong" ? ada.answer(step) : ada.press(step));
      const cardId = Object.keys(CARDS).indexOf(topic) + 1;
      return (await bot.db.progress.log({ learnerId: 1, cardId })).at(-1)?.grade;
    };
    expect(await gradeOf("choice", "I don't know")).toBe(0);
    expect(await gradeOf("choice", "wrong")).toBe(1);
    expect(labels(ada.last)).not.toContain("I was right");
    expect(await gradeOf("choice", "right", "I guessed")).toBe(2);
    expect(await gradeOf("choice", "Hint", "right")).toBe(3);
    expect(labels(ada.last)).not.toContain("Too easy");
    expect(await gradeOf("choice", "right")).toBe(4);
    expect(await gradeOf("choice", "right", "Too easy")).toBe(5);
    expect(await gradeOf("fill", "wrong", "I was right")).toBe(4);
    expect(await bot.db.progress.get({ learnerId: 1, cardId: 3 })).toMatchObject({ repetitions: 1, lapses: 0 });
    for (const [label, grade] of Object.entries({ Again: 1, Hard: 3, Good: 4, Easy: 5 })) {
      expect(await gradeOf("recall", "Show answer", label)).toBe(grade);
    }
  });

  it("takes a message in the DM as the answer to the open question, and otherwise helps", async () => {
    const bot = await openTestBot();
    const ada = await bot.learner("ada");
    expect((await ada.type("hello")).text).toContain("/quiz daily");
    const question = await ada.command("/quiz now");
    expect((await ada.type("the second one?")).text).toContain("Reply with a letter from A to D");
    expect((await ada.type("x".repeat(1500))).text).toContain("Reply with a letter");
    expect((await ada.type(letterOf(question, "Every one").toLowerCase())).text).toContain("✓ Right");
    expect(labels(await ada.type("thanks"))).toEqual(["Back to the quiz"]);
    await ada.type("next");
    for (const text of ["next", "/quiz stop"]) expect(labels(await ada.type(text))).toEqual(["Back to the quiz"]);
    expect((await ada.type("x".repeat(1500))).text).toContain("over 500 characters");
    expect((await ada.type("AB 1 2")).text).toContain("✓ Right");
    await ada.press("Next");
    expect((await ada.type("`Vector< int >`")).text).toContain("✓ Right");
    await ada.press("Next");
    expect((await ada.type("I forget things")).text).toContain("Because memory fades.");
    await ada.type("Good");
    expect(await bot.reviews()).toBe(4);
  });

  it("stops asking a suspended card until it is restored", async () => {
    const bot = await openTestBot();
    const ada = await bot.learner("ada");
    await ada.answer("wrong", await ada.command("/quiz now"));
    expect((await ada.press("Suspend")).text).toContain("will not be asked again");
    expect(await ada.finishSession([], await ada.press("Next"))).toEqual(["output", "fill", "recall"]);
    await bot.at(DAY);
    expect(await ada.finishSession([], await ada.command("/quiz now"))).not.toContain("choice");
    await ada.command("/quiz settings");
    await ada.press("Restore 1 suspended card");
    expect(kindOf(await ada.command("/quiz now"))).toBe("choice");
  });

  it("passes a report on to the operator", async () => {
    const bot = await openTestBot();
    const ada = await bot.learner("ada");
    await ada.answer("wrong", await ada.command("/quiz now"));
    await ada.open("Report");
    expect(labels(await ada.submit({ note: "Two are right <&>" }))).toContain("Next");
    const report = { card: "trial-choice/marks", note: "Two are right <&>", answer: "Not one." };
    expect(await bot.db.reports.list()).toMatchObject([report]);
  });

  it("leads with the article once a card has lapsed four times", async () => {
    const bot = await openTestBot();
    const ada = await bot.learner("ada");
    for (let day = 0; day < 4; day++) {
      await ada.press("I don't know", await ada.command("/quiz now trial-choice"));
      await bot.at(DAY);
    }
    expect((await ada.command("/quiz now trial-choice")).text).toContain("The article on choosing");
    expect(kindOf(await ada.press("Show the question"))).toBe("choice");
  });

  it("gives a session of the usual size, and no reproach, after a long absence", async () => {
    const bot = await openTestBot();
    await bot.addLargeDeck(300);
    const ada = bot.person("ada");
    await ada.command("/quiz help");
    await bot.services.store.write(async (db) => {
      const { unseen } = await db.cards.candidates(1, { deckIds: null }, { unseen: 300 });
      const entry = { grade: 4, studyDay: 20_822, learnerDay: 20_822, roll: 0 } as const;
      for (const { cardId } of unseen)
        await db.progress.record({ learnerId: 1, cardId }, entry, { at: new Date(bot.now), scheduler: sm2 });
    });
    await bot.at(30 * DAY);
    expect((await ada.command("/quiz now")).text).toMatch(/^Card 1 of 10\b/);
  });

  it("refuses to change a grade once the card has been answered on a later day", async () => {
    const bot = await openTestBot();
    const ada = await bot.learner("ada");
    const old = await ada.answer("right", await ada.command("/quiz now"));
    await bot.at(DAY);
    await ada.answer("right", await ada.command("/quiz now"));
    expect((await ada.press("I guessed", old)).text).toContain("this grade stays");
  });
});

function editChoiceCard(bot: TestBot, from: string, to: string) {
  const file = join(bot.decks, "trial/trial-choice.yaml");
  writeFileSync(file, readFileSync(file, "utf8").replace(from, to));
  return bot.restart();
}

describe("a deck that changes", () => {
  it("keeps progress, and does not grade an old question by a new key", async () => {
    const bot = await openTestBot();
    const ada = await bot.learner("ada");
    await ada.answer("right", await ada.command("/quiz now trial-choice"));
    await bot.at(DAY);
    const question = await ada.command("/quiz now trial-choice");
    await editChoiceCard(bot, "Only `&`.", "Just `&`.");
    expect((await ada.answer("right", question)).text).toContain("edited since it was asked. Nothing was graded.");
    expect((await ada.press("Next")).text).toContain("Just &");
    expect((await ada.answer("right")).text).toContain("Back in 6 days");

    const open = await ada.command("/quiz now trial-choice");
    rmSync(join(bot.decks, "trial/trial-choice.yaml"));
    writeFileSync(join(bot.decks, "trial/deck.yaml"), "title: Trial");
    await bot.restart();
    expect((await ada.answer("right", open)).text).toContain("removed from its deck");
    expect(await bot.reviews()).toBe(2);
  });
});
