import { describe, expect, it } from "vitest";
import { DISCORD, openTestServer, SLACK } from "./test-server.js";

describe.each([DISCORD, SLACK])("the settings on $name", (platform) => {
  it("are filled into their form, and read from its text fields and menus", async () => {
    const ada = await (await openTestServer(platform)).learner("ada");
    await ada.open("Change settings", await ada.command("/quiz settings"));
    expect((await ada.submit({ size: "2", zone: "tokyo", days: ["weekdays"] })).text).toContain("up to 2 cards");
    await ada.open("Change settings");
    expect((await ada.submit({ time: "7.30" })).text).toContain("on weekdays at 07:30, Asia/Tokyo");
  });
});
