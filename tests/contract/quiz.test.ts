import { describe, expect, it } from "vitest";
import { DAY, openTestServer, platforms } from "./test-server.js";
import { CARDS, kindOf, labels, letterOf } from "./person.js";

const CODE =
  "#include <vector>\nstd::vector<int*>& __pick__(int** a, int& b); // `tick` &amp; *x* _y_ ~z~ <@1> @everyone";

describe.each(platforms)("a quiz on $name", (platform) => {
  it("welcomes a newcomer once, offers the daily quiz, and asks", async () => {
    const ada = (await openTestServer(platform)).person("ada");
    const first = await ada.command("/quiz now");
    expect(first.text).toContain("Welcome to cppdrill");
    expect(labels(first)).toEqual(["Get a daily quiz", "A", "B", "C", "D", "Hint", "I don't know", "Finish"]);
    await ada.open("Get a daily quiz");
    expect((await ada.submit({ time: "9am", zone: "Berlin" })).text).toContain("every day at 09:00, Europe/Berlin");
    expect((await ada.command("/quiz help")).text).not.toContain("Welcome");
  });

  it("sends code character for character, and no answer in a payload", async () => {
    const ada = await (await openTestServer(platform)).learner("ada");
    const question = await ada.command("/quiz now");
    expect(question.code).toEqual([{ language: "cpp", code: CODE }]);
    expect(question.pings).toEqual([]);
    expect(JSON.stringify(question.raw)).not.toMatch(/correct|not special|as it was written|Trial of a choice/);
    const slots = question.buttons.slice(0, 4).map((button) => button.action.split("|").at(-1));
    expect(slots).toEqual(["0", "1", "2", "3"]);
    await ada.command("/quiz now trial-fill");
    expect(JSON.stringify([ada.last.raw, (await ada.open("Type answer")).raw])).not.toContain("vector");
  });

  it("shuffles the options", async () => {
    const ada = await (await openTestServer(platform)).learner("ada");
    const letters = new Set();
    for (let i = 0; i < 8; i++) letters.add(letterOf(await ada.command("/quiz now trial-choice"), "Every one"));
    expect(letters.size).toBeGreaterThan(2);
  });

  it("says why a wrong pick is wrong, with the code in view, and asks the card again at the end", async () => {
    const world = await openTestServer(platform);
    const ada = await world.learner("ada");
    const question = await ada.command("/quiz now");
    const result = await ada.press(letterOf(question, "Only *"));
    expect(result.id).toBe(question.id);
    expect(result.code[0].code).toBe(CODE);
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
    expect(await world.reviews()).toBe(5);
    expect((await ada.command("/quiz now")).text).toContain("You are up to date");
  });

  it("repeats the code in the form, and shows where a wrong output differs", async () => {
    const ada = await (await openTestServer(platform)).learner("ada");
    const question = await ada.command("/quiz now trial-output");
    expect((await ada.open("Type answer")).code).toEqual(question.code);
    const result = await ada.submit({ answer: "ab 1 2" });
    expect(result.id).toBe(question.id);
    expect(result.text).toContain("After a it prints B, where your answer has b.");
  });

  it("gives each thing that a learner does its grade", async () => {
    const world = await openTestServer(platform);
    const ada = await world.learner("ada");
    const gradeOf = async (topic: string, ...steps: string[]) => {
      await ada.command(`/quiz now trial-${topic}`);
      for (const step of steps) await (step === "right" || step === "wrong" ? ada.answer(step) : ada.press(step));
      const cardId = Object.keys(CARDS).indexOf(topic) + 1;
      return (await world.db.progress.log({ learnerId: 1, cardId })).at(-1)?.grade;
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
    expect(await world.db.progress.get({ learnerId: 1, cardId: 3 })).toMatchObject({ repetitions: 1, lapses: 0 });
    for (const [label, grade] of Object.entries({ Again: 1, Hard: 3, Good: 4, Easy: 5 })) {
      expect(await gradeOf("recall", "Show answer", label)).toBe(grade);
    }
  });

  it("takes a message in the DM as the answer to the open question, and otherwise helps", async () => {
    const world = await openTestServer(platform);
    const ada = await world.learner("ada");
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
    expect(await world.reviews()).toBe(4);
  });

  it("keeps a session asked for in a channel out of others' sight", async () => {
    const world = await openTestServer(platform);
    const [ada, bob] = [await world.learner("ada"), world.person("bob")];
    await ada.command("/quiz now", "general");
    const question = ada.user.messages().find(kindOf)!;
    if (world.fake.name === "discord") expect(question).toMatchObject({ where: "channel", ephemeral: true });
    else
      expect([question.where, ada.last.ephemeral, ada.last.text]).toEqual(["dm", true, expect.stringContaining("DM")]);
    expect(await ada.finishSession([], question)).toHaveLength(4);
    expect(bob.user.messages()).toEqual([]);
  });

  it("stops asking a suspended card until it is restored", async () => {
    const world = await openTestServer(platform);
    const ada = await world.learner("ada");
    await ada.answer("wrong", await ada.command("/quiz now"));
    expect((await ada.press("Suspend")).text).toContain("will not be asked again");
    expect(await ada.finishSession([], await ada.press("Next"))).toEqual(["output", "fill", "recall"]);
    await world.at(DAY);
    expect(await ada.finishSession([], await ada.command("/quiz now"))).not.toContain("choice");
    await ada.command("/quiz settings");
    await ada.press("Restore 1 suspended card");
    expect(kindOf(await ada.command("/quiz now"))).toBe("choice");
  });

  it("passes a report on to the operator", async () => {
    const world = await openTestServer(platform);
    const ada = await world.learner("ada");
    await ada.answer("wrong", await ada.command("/quiz now"));
    await ada.open("Report");
    expect(labels(await ada.submit({ note: "Two are right <&>" }))).toContain("Next");
    const report = { card: "trial-choice/marks", note: "Two are right <&>", answer: "Not one." };
    expect(await world.db.reports.list()).toMatchObject([report]);
  });

  it("leads with the article once a card has lapsed four times", async () => {
    const world = await openTestServer(platform);
    const ada = await world.learner("ada");
    for (let day = 0; day < 4; day++) {
      await ada.press("I don't know", await ada.command("/quiz now trial-choice"));
      await world.at(DAY);
    }
    expect((await ada.command("/quiz now trial-choice")).text).toContain("The article on choosing");
    expect(kindOf(await ada.press("Show the question"))).toBe("choice");
  });

  it("saves the settings that it can read, and names those that it cannot", async () => {
    const ada = await (await openTestServer(platform)).learner("ada");
    await ada.command("/quiz settings");
    await ada.open("Change settings");
    const saved = await ada.submit({ size: "2", time: "25:00", zone: "tokyo", days: ["weekdays"] });
    for (const part of ["could not read the time 25:00", "Asia/Tokyo", "up to 2 cards", "Decks: Trial"]) {
      expect(saved.text).toContain(part);
    }
    await ada.open("Change settings");
    expect((await ada.submit({ time: "7.30" })).text).toContain("on weekdays at 07:30, Asia/Tokyo");
    expect(await ada.finishSession([], await ada.command("/quiz now"))).toHaveLength(2);
  });
});
