import { describe, expect, it } from "vitest";
import { MINUTE } from "../bot/harness.js";
import { DISCORD, openTestServer, PLATFORMS, SLACK } from "./test-server.js";

describe.each(PLATFORMS)("the daily quiz on $name", (platform) => {
  it("arrives as a DM that can be answered", async () => {
    const server = await openTestServer(platform);
    const ada = server.person("ada");
    await ada.open("Get a daily quiz", await ada.command("/quiz now"));
    expect((await ada.submit({ time: "9am", zone: "Berlin" })).text).toContain("every day at 09:00, Europe/Berlin");
    const dms = await ada.dmsDuring(() => server.at("2027-01-04T08:00Z"));
    expect(dms).toHaveLength(1);
    expect((await ada.answer("right", dms[0])).text).toContain("✓ Right");
  });

  it.each(["rate-limit", "error", "error-after-delivery"] as const)(
    "sends one DM despite the failure %s and a restart",
    async (how) => {
      const server = await openTestServer(platform);
      const ada = server.person("ada");
      await ada.command("/quiz daily 09:00 Europe/Berlin");
      server.fake.failPosts(how, 1);
      const dms = await ada.dmsDuring(async () => {
        await server.at("2027-01-04T08:00Z");
        expect(await server.db.outbox.count({ setAside: false })).toBe(1);
        await server.restart();
        await server.runUntil("2027-01-04T08:10Z", MINUTE);
      });
      expect(dms).toHaveLength(1);
      expect(await server.db.outbox.count({ setAside: false })).toBe(0);
    },
  );
});

describe.each([DISCORD, SLACK])("the time zone on $name", (platform) => {
  it("comes from the profile where there is one, and is otherwise asked for", async () => {
    const server = await openTestServer(platform);
    const reply = await server.person("ada", { zone: "Asia/Tokyo" }).command("/quiz daily 09:00");
    expect(reply.text).toContain(platform === SLACK ? "09:00, Asia/Tokyo time" : "Which time zone are you in?");
  });
});
