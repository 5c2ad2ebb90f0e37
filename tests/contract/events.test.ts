import { describe, expect, it, vi } from "vitest";
import { SQL } from "./databases.js";
import { actionOf, kindOf, labels, letterOf } from "./person.js";
import { DAY } from "../bot/harness.js";
import { openTestServer, PLATFORMS } from "./test-server.js";

describe.each(PLATFORMS)("the bot on $name", (platform) => {
  it("grades a burst of presses, and an event that comes twice, once", async () => {
    const server = await openTestServer(platform);
    const ada = await server.learner("ada");
    const question = await ada.command("/quiz now");
    await Promise.all(["A", "B", "C", "D"].map((label) => ada.user.press(question, actionOf(question, label))));
    await ada.user.resend();
    await server.idle();
    expect(await server.reviews()).toBe(1);

    const result = ada.last;
    await Promise.all([1, 2].map(() => ada.user.press(result, actionOf(result, "Next"))));
    await server.idle();
    expect(ada.last.text).toContain("Card 2 of 4");
  });

  it("does not take a resent message as the answer to the next card", async () => {
    const server = await openTestServer(platform);
    const ada = await server.learner("ada");
    await ada.answer("right", await ada.command("/quiz now"));
    expect(kindOf(await ada.type("next"))).toBe("output");
    await ada.user.resend();
    expect(labels(await ada.command("/quiz now"))).toContain("Type answer");
    expect(await server.reviews()).toBe(1);
  });

  it("goes on after a restart, also from an open form and from last week's message", async () => {
    const server = await openTestServer(platform);
    const ada = await server.learner("ada");
    await ada.command("/quiz now");
    await server.restart();
    await ada.answer("right");
    await ada.press("Next");
    await ada.open("Type answer");
    await server.restart();
    expect((await ada.submit({ answer: "aB 1 2" })).text).toContain("✓ Right");
    const old = await ada.press("Next");
    await server.at(7 * DAY);
    await ada.command("/quiz now");
    expect((await ada.answer("right", old)).text).toContain("✓ Right");
    expect(await server.reviews()).toBe(3);
  });

  it("acknowledges, and opens a form, while the database is locked, and shows the result once it is stored", async () => {
    const server = await openTestServer(platform);
    const ada = await server.learner("ada");
    const typed = await ada.command("/quiz now trial-fill");
    const question = await ada.command("/quiz now trial-choice");
    const other = await server.database.connect();
    await other.run(SQL.lock);
    await ada.user.press(question, actionOf(question, letterOf(question, "Every one")));
    await ada.open("Type answer", typed);
    expect([ada.last.revision, await server.reviews()]).toEqual([question.revision, 0]);
    await other.close();
    await vi.waitUntil(() => ada.last.text.includes("✓ Right"), { timeout: 10_000 });
    expect(await server.reviews()).toBe(1);
  });

  it("takes a NUL and half a surrogate pair in an answer", async () => {
    const ada = await (await openTestServer(platform)).learner("ada");
    await ada.command("/quiz now trial-fill");
    expect((await ada.type("a\0b\ud83d")).text).toContain("Not quite");
    await ada.open("Report");
    expect((await ada.submit({ note: "\0" })).text).toContain("Thank you");
  });
});
