import { describe, expect, it } from "vitest";
import { CHOICE_CODE, kindOf, labels } from "./person.js";
import { openTestServer, PLATFORMS } from "./test-server.js";

describe.each(PLATFORMS)("a quiz on $name", (platform) => {
  it("sends code character for character, and no answer in a payload", async () => {
    const ada = await (await openTestServer(platform)).learner("ada");
    const question = await ada.command("/quiz now");
    expect(question.code).toEqual([{ language: "cpp", code: CHOICE_CODE }]);
    expect(question.pings).toEqual([]);
    expect(JSON.stringify(question.raw)).not.toMatch(/correct|not special|as it was written|Trial of a choice/);
    const slots = question.buttons.slice(0, 4).map((button) => button.action.split("|").at(-1));
    expect(slots).toEqual(["0", "1", "2", "3"]);
    await ada.command("/quiz now trial-fill");
    expect(JSON.stringify([ada.last.raw, (await ada.open("Type answer")).raw])).not.toContain("vector");
  });

  it("repeats the code in the form, and shows where a wrong output differs", async () => {
    const ada = await (await openTestServer(platform)).learner("ada");
    const question = await ada.command("/quiz now trial-output");
    expect((await ada.open("Type answer")).code).toEqual(question.code);
    const result = await ada.submit({ answer: "ab 1 2" });
    expect(result.id).toBe(question.id);
    expect(result.text).toContain("After a it prints B, where your answer has b.");
  });

  it("hides a session that is started in a channel from other people", async () => {
    const server = await openTestServer(platform);
    const [ada, bob] = [await server.learner("ada"), server.person("bob")];
    await ada.command("/quiz now", "general");
    const question = ada.user.messages().find(kindOf)!;
    if (server.fake.name === "discord") expect(question).toMatchObject({ where: "channel", ephemeral: true });
    else
      expect([question.where, ada.last.ephemeral, ada.last.text]).toEqual(["dm", true, expect.stringContaining("DM")]);
    expect(await ada.finishSession([], question)).toHaveLength(4);
    expect(bob.user.messages()).toEqual([]);
  });

  it("takes a press and a typed answer, and shows the result of the press in the question's place", async () => {
    const ada = await (await openTestServer(platform)).learner("ada");
    const question = await ada.command("/quiz now");
    expect(await ada.answer("right")).toMatchObject({
      id: question.id,
      code: question.code,
      text: expect.stringContaining("✓ Right"),
    });
    await ada.command("/quiz now trial-fill");
    expect(labels(await ada.type("/quiz stop"))).toEqual(["Back to the quiz"]);
    expect((await ada.type("`Vector< int >`")).text).toContain("✓ Right");
  });
});
