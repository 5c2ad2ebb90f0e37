import { describe, expect, it, vi } from "vitest";
import { openQuestion, playRound } from "../bot/challenge-steps.js";
import { labels } from "./person.js";
import { DAY } from "../bot/harness.js";
import { DISCORD, LONE_WORKSPACE, openTestServer, SLACK } from "./test-server.js";

describe.each([DISCORD, SLACK])("an export on $name", (platform) => {
  it("is a file that nobody else in the channel gets", async () => {
    const server = await openTestServer(platform);
    const [ada, bob] = [server.person("ada"), server.person("bob")];
    await bob.command("/quiz help", "general");
    await ada.answer("wrong", await ada.command("/quiz now trial-fill"));
    await ada.command("/quiz export", "general");
    const [file] = ada.user.messages().flatMap((message) => message.files);
    expect(JSON.parse(file.bytes.toString()).reviews).toMatchObject([{ card: "trial-fill/type", grade: 1 }]);
    expect(bob.user.messages().flatMap((message) => message.files)).toEqual([]);
  });
});

describe.each([
  { ...DISCORD, learnersLeft: 2 },
  { ...LONE_WORKSPACE, name: "Slack", learnersLeft: 0 },
])("removing the bot on $name", (platform) => {
  async function removed() {
    const server = await openTestServer(platform);
    const [boss, bob] = [server.manager("boss"), server.person("bob")];
    await playRound(server, boss, [boss, bob]);
    await boss.command("/challenge schedule daily 10:00 Berlin", "general");
    await server.fake.setInstalled(false);
    await vi.waitUntil(async () => (await server.db.schedules.find(1))?.nextAt === null);
    await server.at(29 * DAY);
    return { server, boss };
  }

  it("stops its schedules, and erases its data after 30 days", async () => {
    const { server } = await removed();
    const tables = ["Learner", "Community", "Schedule", "Challenge", "ChallengeAnswer", "Outbox"];
    expect(await server.rowCounts(...tables)).toEqual([2, 1, 1, 1, 2, 0]);
    await server.at(DAY);
    expect(await server.rowCounts(...tables)).toEqual([platform.learnersLeft, 0, 0, 0, 0, 0]);
  });

  it("goes on where it was when the bot is added again in time", async () => {
    const { server, boss } = await removed();
    await server.fake.setInstalled(true);
    await server.restart();
    await server.idle();
    await server.at("2027-02-10T09:00Z");
    expect(labels(openQuestion(boss))).toContain("I don't know");
    expect((await boss.command("/challenge leaderboard all", "general")).text).toContain("with 10 points");
  });
});
