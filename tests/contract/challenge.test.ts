import { describe, expect, it } from "vitest";
import { openQuestion, pick, playRound, reveals, wait } from "../bot/challenge-steps.js";
import { actionOf } from "./person.js";
import { HOUR, MINUTE } from "../bot/harness.js";
import { DISCORD, openTestServer, SLACK } from "./test-server.js";

describe.each([DISCORD, SLACK])("a challenge on $name", (platform) => {
  it("keeps answers private until one reveal, through a restart", async () => {
    const server = await openTestServer(platform);
    const [ada, bob, cyd, dee] = ["ada", "bob", "cyd", "dee"].map((name) => server.person(name));
    expect((await ada.command("/challenge start trial-choice", "general")).text).toContain("Started: 1 question");
    const wrong = await pick(bob, "Not one");
    await server.at(200);
    const right = await pick(bob, "Every one");
    expect(right.ephemeral).toBe(true);
    expect(right.text.replace(/: [A-D]/, "")).toBe(wrong.text.replace(/: [A-D]/, ""));
    await server.restart();
    await pick(ada, "Every one");
    await pick(cyd, "Only &");
    await pick(dee, "Only &");
    await wait(server, 0);
    expect(openQuestion(cyd).text).toContain("4 answered");
    expect(JSON.stringify(openQuestion(cyd).raw)).not.toMatch(/ada|bob|not special|as it was written/);

    const question = openQuestion(ada);
    await server.at(5 * MINUTE);
    await server.restart();
    await wait(server, HOUR);
    const [reveal, ...again] = reveals(cyd);
    expect([reveal.id, again, reveal.pings]).toEqual([question.id, [], []]);
    expect(reveal.text).toMatch(/✓ [A-D]\) 2 × Every one of them/);
    expect(reveal.text).toMatch(/Why not [A-D]: An ampersand is not special/);
    expect(reveal.text).toMatch(/2 of 4 right: @?ada, @?bob/);
    expect(reveal.text).toMatch(/#1 @?\w+ · 10\n#1 @?\w+ · 10/);
    expect(cyd.posts.map((post) => post.text).join()).not.toMatch(/cyd|dee/);
    expect((await cyd.press("A", question)).text).toContain("takes no more answers");
    expect((await cyd.press("My result", reveal)).text).toContain("An ampersand is not special");
  });

  it("takes a typed answer privately, and lets a manager but no bystander stop it", async () => {
    const server = await openTestServer(platform);
    const [ada, bob, boss] = [server.person("ada"), server.person("bob"), server.manager("boss")];
    await ada.command("/challenge start trial-fill", "general");
    for (const person of [ada, bob]) expect((await person.answer("right", openQuestion(ada))).ephemeral).toBe(true);
    expect((await bob.command("/challenge stop", "general")).text).toContain("Only whoever started");
    await boss.command("/challenge stop", "general");
    await server.at(0);
    expect(reveals(ada)).toHaveLength(1);
    await bob.command("/challenge leaderboard", "general");
    expect((await bob.press("All time")).text).toMatch(/#1 @?ada · 10\n#1 @?bob · 10/);
  });

  it("shows nothing of one community in another", async () => {
    const server = await openTestServer(platform);
    const [ada, bob] = [server.person("ada"), server.person("bob")];
    const zed = server.manager("zed", { community: "other" });
    await playRound(server, ada, [ada, bob]);
    await ada.command("/challenge start trial-choice", "general");
    const board = await zed.command("/challenge leaderboard all", "general");
    expect(board.text).toContain("Nobody has points yet");
    expect((await zed.command("/challenge stop", "general")).text).toContain("No challenge is running");
    expect((await zed.act(() => zed.user.press(board, actionOf(openQuestion(ada), "A")))).text).toContain(
      "no longer open",
    );
    expect(zed.posts).toEqual([]);
  });

  it("tells the starter when the channel or the message is out of reach", async () => {
    const server = await openTestServer(platform);
    const [ada, bob] = [server.person("ada"), server.person("bob")];
    server.fake.setChannel("secret", "not-invited");
    expect((await ada.command("/challenge start", "secret")).text).toMatch(/could not start.*(invite|Send Messages)/i);
    expect(ada.dms).toEqual([]);

    await ada.command("/challenge start trial-choice", "general");
    await pick(bob, "Every one");
    server.fake.deleteMessage(openQuestion(ada));
    await wait(server, 5000);
    expect(ada.dms.map((dm) => dm.text)).toEqual([expect.stringMatching(/had to end your challenge.*deleted/)]);
    expect((await bob.command("/challenge leaderboard", "general")).text).toContain("with 10 points");

    await ada.command("/challenge start", "general");
    ada.user.dmsClosed = true;
    server.fake.setChannel("general", "archived");
    await wait(server, 5 * MINUTE);
    expect((await ada.command("/challenge report", "secret")).text).toContain("could not show the answer");
    expect(await server.db.outbox.count({ setAside: false })).toBe(0);
  });
});
