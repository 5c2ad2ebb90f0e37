import { describe, expect, it, vi } from "vitest";
import { DISCORD, openTestServer, SLACK } from "./test-server.js";

describe.each([DISCORD, SLACK])("the statistics on $name", (platform) => {
  it("come with a picture and its description", async () => {
    const ada = (await openTestServer(platform)).person("ada");
    await ada.answer("right", await ada.command("/quiz now"));
    const stats = await ada.command("/quiz stats");
    expect(stats.files[0].bytes.subarray(1, 4).toString()).toBe("PNG");
    expect(stats.files[0].alt).toMatch(/1 answer on 1 day/);
  });
});

it("shows the statistics and settings in Slack's App Home, and stores nothing for a visit", async () => {
  const server = await openTestServer(SLACK);
  const ada = server.fake.user("ada");
  const home = (part: string) => vi.waitUntil(() => ada.home()?.text.includes(part) && ada.home(), { timeout: 10_000 });
  await ada.openHome();
  await home("Welcome to cppdrill");
  expect(await server.rowCounts("Learner")).toEqual([0]);
  const person = await server.learner("ada");
  await person.answer("right", await person.command("/quiz now"));
  await ada.openHome();
  const shown = await home("Streak: 1 day");
  expect(shown.files).toHaveLength(1);
  await person.open("Change settings", shown);
  await ada.submit({ size: "7" });
  expect((await home("up to 7 cards")).text).toContain("Streak: 1 day");
});
