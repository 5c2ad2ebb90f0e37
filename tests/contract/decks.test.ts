import { describe, expect, it } from "vitest";
import { tsv, upload } from "../bot/deck-steps.js";
import { DISCORD, openTestServer, SLACK } from "./test-server.js";

describe.each([DISCORD, SLACK])("a team's own deck on $name", (platform) => {
  it("is uploaded through a form, and found in that community alone", async () => {
    const server = await openTestServer(platform);
    const [boss, eve] = [server.manager("boss"), server.manager("eve", { community: "other" })];
    expect((await upload(boss, tsv(), { name: "Engine" })).text).toContain("Added Engine engine: 4 cards.");
    expect((await boss.command("/explain arena", "general")).text).toContain("Who frees a Packet?");
    expect((await eve.command("/quiz decks", "general")).text).not.toContain("Engine");
  });
});
