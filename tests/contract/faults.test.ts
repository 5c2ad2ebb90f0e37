import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { SQL } from "./databases.js";
import { DAY, openTestServer, platforms, type TestServer } from "./test-server.js";
import { actionOf, kindOf, labels, letterOf } from "./person.js";

function editDeck(world: TestServer, from: string, to: string) {
  const file = join(world.decks, "trial/trial-choice.yaml");
  writeFileSync(file, readFileSync(file, "utf8").replace(from, to));
  return world.restart();
}

describe.each(platforms)("faults on $name", (platform) => {
  it("grades a burst of presses, and an event that comes twice, once", async () => {
    const world = await openTestServer(platform);
    const ada = await world.learner("ada");
    const question = await ada.command("/quiz now");
    await Promise.all(["A", "B", "C", "D"].map((label) => ada.user.press(question, actionOf(question, label))));
    await ada.user.resend();
    await world.idle();
    expect(await world.reviews()).toBe(1);

    const result = ada.last;
    await Promise.all([1, 2].map(() => ada.user.press(result, actionOf(result, "Next"))));
    await world.idle();
    expect(ada.last.text).toContain("Card 2 of 4");
  });

  it("does not take a resent message as the answer to the next card", async () => {
    const world = await openTestServer(platform);
    const ada = await world.learner("ada");
    await ada.answer("right", await ada.command("/quiz now"));
    expect(kindOf(await ada.type("next"))).toBe("output");
    await ada.user.resend();
    expect(labels(await ada.command("/quiz now"))).toContain("Type answer");
    expect(await world.reviews()).toBe(1);
  });

  it("changes nothing for someone else's button or a forged one", async () => {
    const world = await openTestServer(platform);
    const [ada, bob, eve] = [await world.learner("ada"), await world.learner("bob"), world.person("eve")];
    const question = await ada.command("/quiz now");
    const real = actionOf(question, "A");
    const own = await bob.command("/quiz help");
    expect((await bob.act(() => bob.user.press(own, real))).text).toContain("not part of a quiz of yours");
    await bob.command("/explain this->template", "general");
    const shared = await bob.press("Share to channel");
    expect((await eve.act(() => eve.user.press(shared, real))).ephemeral).toBe(true);
    const ref = real.split("|").slice(1, 3).join("|");
    for (const forged of [
      `pick|${ref}|9`,
      `rate|${ref}|easy`,
      `regrade|${ref}|easy`,
      `${real}|1`,
      "pick|x|0|0",
      "constructor",
    ]) {
      await ada.act(() => ada.user.press(question, forged));
    }
    expect([await world.reviews(), await world.db.learners.count()]).toEqual([0, 2]);
    expect((await ada.answer("right", question)).text).toContain("✓ Right");
  });

  it("goes on after a restart, also from an open form and from last week's message", async () => {
    const world = await openTestServer(platform);
    const ada = await world.learner("ada");
    await ada.command("/quiz now");
    await world.restart();
    await ada.answer("right");
    await ada.press("Next");
    await ada.open("Type answer");
    await world.restart();
    expect((await ada.submit({ answer: "aB 1 2" })).text).toContain("✓ Right");
    const old = await ada.press("Next");
    await world.at(7 * DAY);
    await ada.command("/quiz now");
    expect((await ada.answer("right", old)).text).toContain("✓ Right");
    expect(await world.reviews()).toBe(3);
  });

  it("keeps a grade that a later day has built on", async () => {
    const world = await openTestServer(platform);
    const ada = await world.learner("ada");
    const old = await ada.answer("right", await ada.command("/quiz now"));
    await world.at(DAY);
    await ada.answer("right", await ada.command("/quiz now"));
    expect((await ada.press("I guessed", old)).text).toContain("this grade stays");
  });

  it("acknowledges, and opens a form, while the database is locked, and shows the result once it is stored", async () => {
    const world = await openTestServer(platform);
    const ada = await world.learner("ada");
    const typed = await ada.command("/quiz now trial-fill");
    const question = await ada.command("/quiz now trial-choice");
    const other = await world.database.connect();
    await other.run(SQL.lock);
    await ada.user.press(question, actionOf(question, letterOf(question, "Every one")));
    await ada.open("Type answer", typed);
    expect([ada.last.revision, await world.reviews()]).toEqual([question.revision, 0]);
    await other.close();
    await vi.waitUntil(() => ada.last.text.includes("✓ Right"), { timeout: 10_000 });
    expect(await world.reviews()).toBe(1);
  });

  it("turns one person's flood away without the database, and says so once", async () => {
    const world = await openTestServer(platform);
    const ada = await world.learner("ada");
    const before = ada.dms.length;
    const other = await world.database.connect();
    await other.run(SQL.lock);
    for (let i = 0; i < 25; i++) await ada.user.type("hello");
    await vi.waitUntil(() => ada.last.text.includes("more at once than I can take"), { timeout: 10_000 });
    await other.close();
    await world.idle();
    expect(ada.dms).toHaveLength(before + 11);
  });

  it("takes a NUL and half a surrogate pair in an answer", async () => {
    const ada = await (await openTestServer(platform)).learner("ada");
    await ada.command("/quiz now trial-fill");
    expect((await ada.type("a\0b\ud83d")).text).toContain("Not quite");
    await ada.open("Report");
    expect((await ada.submit({ note: "\0" })).text).toContain("Thank you");
  });

  it("says that an answer was not saved when the database fails, and gives it back", async () => {
    const world = await openTestServer(platform);
    const ada = await world.learner("ada");
    const question = await ada.command("/quiz now trial-fill");
    const other = await world.database.connect();
    await other.run(SQL.breakProgress);
    expect((await ada.answer("right", question)).text).toMatch(/not saved[^]*vector<int>/);
    expect([await world.reviews(), world.errors.splice(0).length]).toEqual([0, 1]);
    await other.run(SQL.mendProgress);
    await other.close();
    expect((await ada.answer("right", question)).text).toContain("✓ Right");
  });
});

describe.each(platforms.slice(0, 2))("a deck that changes, on $name", (platform) => {
  it("keeps progress, and does not grade an old question by a new key", async () => {
    const world = await openTestServer(platform);
    const ada = await world.learner("ada");
    await ada.answer("right", await ada.command("/quiz now trial-choice"));
    await world.at(DAY);
    const question = await ada.command("/quiz now trial-choice");
    await editDeck(world, "Only `&`.", "Just `&`.");
    expect((await ada.answer("right", question)).text).toContain("edited since it was asked. Nothing was graded.");
    expect((await ada.press("Next")).text).toContain("Just &");
    expect((await ada.answer("right")).text).toContain("Back in 6 days");

    const open = await ada.command("/quiz now trial-choice");
    rmSync(join(world.decks, "trial/trial-choice.yaml"));
    writeFileSync(join(world.decks, "trial/deck.yaml"), "title: Trial");
    await world.restart();
    expect((await ada.answer("right", open)).text).toContain("removed from its deck");
    expect(await world.reviews()).toBe(2);
  });
});
