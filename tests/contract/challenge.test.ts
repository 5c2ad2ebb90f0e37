import { describe, expect, it } from "vitest";
import { DAY, DISCORD, HOUR, MINUTE, openTestServer, SLACK } from "./test-server.js";
import { actionOf, kindOf } from "./person.js";
import { openQuestion, pick, playRound, reveals, wait } from "./team.js";

describe.each([DISCORD, SLACK])("a challenge on $name", (platform) => {
  it("keeps answers private until one reveal, through a restart", async () => {
    const world = await openTestServer(platform);
    const [ada, bob, cyd, dee] = ["ada", "bob", "cyd", "dee"].map((name) => world.person(name));
    expect((await ada.command("/challenge start trial-choice", "general")).text).toContain("Started: 1 question");
    const wrong = await pick(bob, "Not one");
    await world.at(200);
    const right = await pick(bob, "Every one");
    expect(right.ephemeral).toBe(true);
    expect(right.text.replace(/: [A-D]/, "")).toBe(wrong.text.replace(/: [A-D]/, ""));
    await world.restart();
    await pick(ada, "Every one");
    await pick(cyd, "Only &");
    await pick(dee, "Only &");
    await wait(world, 0);
    expect(openQuestion(cyd).text).toContain("4 answered");
    expect(JSON.stringify(openQuestion(cyd).raw)).not.toMatch(/ada|bob|not special|as it was written/);

    const question = openQuestion(ada);
    await world.at(5 * MINUTE);
    await world.restart();
    await wait(world, HOUR);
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

  it("takes typed answers in a form, and asks no card twice until the pool is used up", async () => {
    const world = await openTestServer(platform);
    const [ada, bob, cyd] = ["ada", "bob", "cyd"].map((name) => world.person(name));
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
        await world.at(30_000);
        await wait(world, 10_000);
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
    const world = await openTestServer(platform);
    const [ada, bob, cyd] = [await world.learner("ada"), await world.learner("bob"), world.person("cyd")];
    for (const person of [ada, bob]) await person.answer("right", await person.command("/quiz now trial-choice"));
    await world.at(DAY);
    const reveal = await playRound(world, ada, [ada], [bob, cyd]);
    const progress = (learnerId: number) => world.db.progress.get({ learnerId, cardId: 1 });
    expect(await progress(1)).toMatchObject({ intervalDays: 1, repetitions: 1, lapses: 0 });
    expect(await progress(2)).toMatchObject({ intervalDays: 1, repetitions: 0, lapses: 1 });
    expect([await progress(3), await world.db.learners.count({ enrolled: true })]).toEqual([undefined, 2]);
    expect((await cyd.press("Add my misses to my reviews", reveal)).text).toContain("added 1 card");
    await cyd.press("Add my misses to my reviews", reveal);
    expect([await world.reviews(), await world.db.learners.count({ enrolled: true })]).toEqual([4, 3]);

    await cyd.command("/quiz decks");
    const { choices } = (await cyd.open("Choose decks")).fields[0];
    await cyd.submit({ decks: [choices![1].value] });
    await world.at(DAY);
    expect(kindOf(await cyd.command("/quiz now"))).toBe("choice");
  });

  it("does not let an old miss undo what was learnt since", async () => {
    const world = await openTestServer(platform);
    const [ada, bob] = [world.person("ada"), world.person("bob")];
    const reveal = await playRound(world, ada, [], [bob]);
    await world.at(DAY);
    await bob.answer("right", await bob.command("/quiz now trial-choice"));
    await world.at(DAY);
    await bob.press("Add my misses to my reviews", reveal);
    expect(await world.reviews()).toBe(1);
  });

  it("ranks with ties and the asker's place, by period, and lets a person keep off", async () => {
    const world = await openTestServer(platform);
    const [ada, bob, cyd] = ["ada", "bob", "cyd"].map((name) => world.person(name));
    await playRound(world, ada, [ada, bob], [cyd]);
    await world.at(31 * DAY);
    await playRound(world, ada, [ada, bob, cyd]);
    expect((await cyd.command("/challenge leaderboard", "general")).text).toContain(
      "You are tied at #1 of 3, with 10 points",
    );
    expect((await cyd.press("All time")).text).toMatch(/#1 @?ada · 20\n#1 @?bob · 20\n#3 @?cyd · 10\n+You are #3 of 3/);
    await bob.command("/challenge leaderboard all", "general");
    expect((await bob.press("Keep me off it")).text).toContain("20 points that only you see");
    expect((await cyd.command("/challenge leaderboard month", "general")).text).not.toContain("bob");
    expect((await playRound(world, ada, [ada, bob])).text).toMatch(/2 of 2 right: @?ada and 1 more/);
  });

  it("gives someone who starts challenge after challenge no way up", async () => {
    const world = await openTestServer(platform);
    const [ada, eve, pal] = ["ada", "eve", "pal"].map((name) => world.person(name));
    await playRound(world, ada, [ada], [pal]);
    for (const [index, topic] of ["choice", "output", "fill", "choice", "output", "fill"].entries()) {
      await eve.command(`/challenge start trial-${topic}`, "general");
      for (const player of index < 3 ? [eve] : [eve, pal]) await player.answer("right", openQuestion(eve));
      await eve.command("/challenge stop", "general");
      await wait(world, 0);
    }
    expect((await eve.press("My result", reveals(eve).at(-1))).text).toContain("No points");
    expect((await eve.command("/challenge leaderboard", "general")).text).toMatch(/#1 @?ada · 10\n+You have no points/);
  });

  it("reports a topic only once five people have answered", async () => {
    const world = await openTestServer(platform);
    const [ada, ...others] = ["ada", "bob", "cyd", "dee", "eve"].map((name) => world.person(name));
    await playRound(world, ada, [ada], others.slice(0, 3));
    await playRound(world, ada, [ada], others.slice(0, 3));
    expect((await ada.command("/challenge report", "general")).text).toContain("once 5 people");
    await playRound(world, ada, [ada], others.slice(3));
    expect((await ada.command("/challenge report", "general")).text).toContain(
      "Trial of a choice: 30% right, 5 people",
    );
    expect((await ada.press("Trial of a choice")).text).toContain("The article on choosing");
  });

  it("lets only the starter or a manager stop, and only a manager schedule", async () => {
    const world = await openTestServer(platform);
    const [ada, bob, boss, named] = ["ada", "bob", "boss", "named"].map((name) => world.person(name));
    boss.user.manages = true;
    world.env = { CPPDRILL_MANAGERS: `1,${named.user.id}` };
    await world.restart();
    for (const [index, stopper] of [ada, boss, named].entries()) {
      await ada.command("/challenge start", "general");
      expect((await bob.command("/challenge start", "general")).text).toContain("running here already");
      expect((await bob.command("/challenge stop", "general")).text).toContain("Only whoever started");
      await stopper.command("/challenge stop", "general");
      await world.at(0);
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
    const world = await openTestServer(platform);
    const boss = world.person("boss");
    boss.user.manages = true;
    const list = await boss.command(
      "/challenge schedule mon,wed 10:00 Europe/Berlin deck=trial duration=1d",
      "general",
    );
    expect(list.text).toContain(
      "1 question, Trial, 1 day, on Mon, Wed at 10:00, Europe/Berlin time. Next: Mon 4 Jan at 10:00",
    );
    await world.at("2027-01-04T08:59Z");
    expect(boss.posts).toEqual([]);
    await world.at(MINUTE);
    await world.restart();
    await world.runUntil("2027-01-10T23:00Z", 5 * HOUR);
    expect(reveals(boss)).toHaveLength(2);
    await boss.command("/challenge schedule", "general");
    expect((await boss.press("Remove 1")).text).toContain("Nothing is scheduled");
    await world.at("2027-01-11T09:00Z");
    expect(() => openQuestion(boss)).toThrow();
  });

  it("shows nothing of one community in another", async () => {
    const world = await openTestServer(platform);
    const [ada, bob] = [world.person("ada"), world.person("bob")];
    const zed = world.person("zed", { community: "other" });
    zed.user.manages = true;
    await playRound(world, ada, [ada, bob]);
    await ada.command("/challenge start trial-choice", "general");
    const board = await zed.command("/challenge leaderboard all", "general");
    expect(board.text).toContain("Nobody has points yet");
    expect((await zed.command("/challenge stop", "general")).text).toContain("No challenge is running");
    expect((await zed.act(() => zed.user.press(board, actionOf(openQuestion(ada), "A")))).text).toContain(
      "no longer open",
    );
    expect(zed.posts).toEqual([]);
  });

  it("gives the starter a clear word when the channel or the message is out of reach", async () => {
    const world = await openTestServer(platform);
    const [ada, bob] = [world.person("ada"), world.person("bob")];
    world.fake.setChannel("secret", "not-invited");
    expect((await ada.command("/challenge start", "secret")).text).toMatch(/could not start.*(invite|Send Messages)/i);
    expect(ada.dms).toEqual([]);

    await ada.command("/challenge start trial-choice", "general");
    await pick(bob, "Every one");
    world.fake.deleteMessage(openQuestion(ada));
    await wait(world, 5000);
    expect(ada.dms.map((dm) => dm.text)).toEqual([expect.stringMatching(/had to end your challenge.*deleted/)]);
    expect((await bob.command("/challenge leaderboard", "general")).text).toContain("with 10 points");

    await ada.command("/challenge start", "general");
    ada.user.dmsClosed = true;
    world.fake.setChannel("general", "archived");
    await wait(world, 5 * MINUTE);
    expect((await ada.command("/challenge report", "secret")).text).toContain("could not show the answer");
    expect(await world.db.outbox.count({ setAside: false })).toBe(0);
  });

  it.each([
    ["start level=4", "The level is 1, 2 or 3"],
    ["start questions=11", "1 to 10 questions"],
    ["start 29s", "from 30s to 1d"],
    ["start trial-recall", "no card there suits a challenge"],
    ["start workshop", "no card there suits a challenge"],
    ["start lasagne", "no topic or deck called lasagne"],
  ])("says what is wrong with `%s`", async (words, complaint) => {
    const ada = (await openTestServer(platform)).person("ada");
    expect((await ada.command(`/challenge ${words}`, "general")).text).toContain(complaint);
    expect(ada.posts).toEqual([]);
  });
});
