import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { pick, playRound } from "../challenge-steps.js";
import { type Person } from "../../contract/person.js";
import { DAY, HOUR } from "../harness.js";
import { openTestBot } from "../test-bot.js";

async function exported(person: Person) {
  await person.command("/quiz export", "general");
  return JSON.parse(
    person.user
      .messages()
      .flatMap((message) => message.files)
      .at(-1)!
      .bytes.toString(),
  );
}

it("exports every table that refers to a learner, and nothing of others or of an open question's key", async () => {
  const bot = await openTestBot();
  const [ada, bob] = [await bot.learner("ada"), bot.person("bob")];
  expect((await bob.command("/quiz export")).text).toBe("Nothing is stored about you.");
  await ada.answer("wrong", await ada.command("/quiz now trial-fill"));
  await playRound(bot, bob, [ada, bob]);
  await bob.command("/challenge start trial-choice", "general");
  await pick(ada, "Every one");
  const data = await exported(ada);
  const model = /model Learner \{[^}]*\}/.exec(readFileSync("prisma/schema.prisma", "utf8"))![0];
  expect(Object.keys(data)).toEqual(expect.arrayContaining([...model.matchAll(/(\w+) +\w+\[\]/g)].map((it) => it[1])));
  expect(data.reviews).toMatchObject([{ card: "trial-fill/type", grade: 1 }]);
  expect(data.answers.map((it: { right?: boolean }) => it.right).sort()).toEqual([true, undefined]);
  expect(JSON.stringify(data)).not.toContain(bob.user.id);
  expect(bob.user.messages().flatMap((message) => message.files)).toEqual([]);
});

it("erases a person after a fresh confirmation, challenge answers included", async () => {
  const bot = await openTestBot();
  const [ada, bob] = [await bot.learner("ada"), bot.person("bob")];
  await ada.command("/quiz daily 09:00 Berlin");
  const old = await ada.answer("right", await ada.command("/quiz now"));
  await playRound(bot, ada, [ada, bob]);
  await ada.command("/quiz forget");
  await ada.press("Keep my data");
  const stale = await ada.command("/quiz forget");
  await bot.at(HOUR);
  expect((await ada.press("Erase everything", stale)).text).toContain("nothing was erased");
  expect(await bot.reviews()).toBe(1);
  await ada.command("/quiz forget");
  expect((await ada.press("Erase everything")).text).toContain("is erased");
  expect((await ada.press("Next", old)).text).toContain("not part of a quiz of yours");
  const dms = ada.dms.length;
  await bot.at(DAY);
  expect(ada.dms).toHaveLength(dms);
  expect(await bot.rowCounts("Learner", "Review", "Progress", "Session", "ChallengeAnswer")).toEqual([1, 0, 0, 0, 1]);
  expect((await bob.command("/challenge leaderboard", "general")).text).toContain("#1 of 1");
});
