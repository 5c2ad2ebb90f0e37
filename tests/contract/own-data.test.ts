import { readFileSync } from "node:fs";
import { describe, expect, it, vi } from "vitest";
import { DAY, DISCORD, HOUR, LONE_WORKSPACE, openTestServer, SLACK, type TestServer } from "./test-server.js";
import { kindOf, labels, type Person } from "./person.js";
import { openQuestion, pick, playRound } from "./team.js";

async function rowCounts(world: TestServer, ...tables: string[]) {
  const db = await world.database.connect();
  const counts = [];
  for (const table of tables) counts.push(Number(await db.run(`SELECT count(*) FROM "${table}"`)));
  await db.close();
  return counts;
}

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

describe.each([DISCORD, SLACK])("progress and one's own data on $name", (platform) => {
  it("shows the streak, retention, mastery, a picture, and the weakest topic to drill", async () => {
    const world = await openTestServer(platform);
    const ada = await world.learner("ada");
    expect((await ada.command("/quiz stats")).text).toContain("Nothing to show yet");
    await ada.finishSession([], await ada.command("/quiz now"));
    await world.at(DAY);
    await ada.finishSession(["fill"], await ada.command("/quiz now"));
    const stats = await ada.command("/quiz stats");
    for (const part of [
      "Streak: 2 days",
      "75% of 4 reviews",
      "Trial: 0% mastered, 4 of 4 seen",
      "Trial of a blank: 1 of 2 right",
    ]) {
      expect(stats.text).toContain(part);
    }
    expect(stats.files[0].bytes.subarray(1, 4).toString()).toBe("PNG");
    expect(stats.files[0].alt).toMatch(/9 answers on 2 days.*0 today, 1 tomorrow, 4 in all/);
    expect(kindOf(await ada.press("Drill 1"))).toBe("fill");
  });

  it("exports every table that refers to a learner, and nothing of others or of an open question's key", async () => {
    const world = await openTestServer(platform);
    const [ada, bob] = [await world.learner("ada"), world.person("bob")];
    expect((await bob.command("/quiz export")).text).toBe("Nothing is stored about you.");
    await ada.answer("wrong", await ada.command("/quiz now trial-fill"));
    await playRound(world, bob, [ada, bob]);
    await bob.command("/challenge start trial-choice", "general");
    await pick(ada, "Every one");
    const data = await exported(ada);
    const model = /model Learner \{[^}]*\}/.exec(readFileSync("prisma/schema.prisma", "utf8"))![0];
    expect(Object.keys(data)).toEqual(
      expect.arrayContaining([...model.matchAll(/(\w+) +\w+\[\]/g)].map((it) => it[1])),
    );
    expect(data.reviews).toMatchObject([{ card: "trial-fill/type", grade: 1 }]);
    expect(data.answers.map((it: { right?: boolean }) => it.right).sort()).toEqual([true, undefined]);
    expect(JSON.stringify(data)).not.toContain(bob.user.id);
    expect(bob.user.messages().flatMap((message) => message.files)).toEqual([]);
  });

  it("erases a person after a fresh confirmation, challenge answers included", async () => {
    const world = await openTestServer(platform);
    const [ada, bob] = [await world.learner("ada"), world.person("bob")];
    await ada.command("/quiz daily 09:00 Berlin");
    const old = await ada.answer("right", await ada.command("/quiz now"));
    await playRound(world, ada, [ada, bob]);
    await ada.command("/quiz forget");
    await ada.press("Keep my data");
    const stale = await ada.command("/quiz forget");
    await world.at(HOUR);
    expect((await ada.press("Erase everything", stale)).text).toContain("nothing was erased");
    expect(await world.reviews()).toBe(1);
    await ada.command("/quiz forget");
    expect((await ada.press("Erase everything")).text).toContain("is erased");
    expect((await ada.press("Next", old)).text).toContain("not part of a quiz of yours");
    const dms = ada.dms.length;
    await world.at(DAY);
    expect(ada.dms).toHaveLength(dms);
    expect(await rowCounts(world, "Learner", "Review", "Progress", "Session", "ChallengeAnswer")).toEqual([
      1, 0, 0, 0, 1,
    ]);
    expect((await bob.command("/challenge leaderboard", "general")).text).toContain("#1 of 1");
  });
});

describe.each([
  { ...DISCORD, learnersLeft: 2 },
  { ...LONE_WORKSPACE, name: "Slack", learnersLeft: 0 },
])("removing the bot on $name", (platform) => {
  async function removed() {
    const world = await openTestServer(platform);
    const [boss, bob] = [world.person("boss"), world.person("bob")];
    boss.user.manages = true;
    await playRound(world, boss, [boss, bob]);
    await boss.command("/challenge schedule daily 10:00 Berlin", "general");
    await world.fake.setInstalled(false);
    await vi.waitUntil(async () => (await world.db.schedules.find(1))?.nextAt === null);
    await world.at(29 * DAY);
    return { world, boss };
  }

  it("stops its schedules, and erases its data after 30 days", async () => {
    const { world } = await removed();
    const tables = ["Learner", "Community", "Schedule", "Challenge", "ChallengeAnswer", "Outbox"];
    expect(await rowCounts(world, ...tables)).toEqual([2, 1, 1, 1, 2, 0]);
    await world.at(DAY);
    expect(await rowCounts(world, ...tables)).toEqual([platform.learnersLeft, 0, 0, 0, 0, 0]);
  });

  it("goes on where it was when the bot is added again in time", async () => {
    const { world, boss } = await removed();
    await world.fake.setInstalled(true);
    await world.restart();
    await world.idle();
    await world.at("2027-02-10T09:00Z");
    expect(labels(openQuestion(boss))).toContain("I don't know");
    expect((await boss.command("/challenge leaderboard all", "general")).text).toContain("with 10 points");
  });
});

it("shows the statistics and settings in Slack's App Home, and stores nothing for a look", async () => {
  const world = await openTestServer(SLACK);
  const ada = world.fake.user("ada");
  const home = (part: string) => vi.waitUntil(() => ada.home()?.text.includes(part) && ada.home(), { timeout: 10_000 });
  await ada.openHome();
  await home("Welcome to cppdrill");
  expect(await rowCounts(world, "Learner")).toEqual([0]);
  const person = await world.learner("ada");
  await person.answer("right", await person.command("/quiz now"));
  await ada.openHome();
  const shown = await home("Streak: 1 day");
  expect(shown.files).toHaveLength(1);
  await person.open("Change settings", shown);
  await ada.submit({ size: "7" });
  expect((await home("up to 7 cards")).text).toContain("Streak: 1 day");
});
