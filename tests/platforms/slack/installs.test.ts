import { describe, expect, it, vi } from "vitest";
import { createLog } from "../../../src/common/log.js";
import { newRenewal } from "../../../src/platforms/slack/oauth/installs.js";
import { Rotation } from "../../../src/platforms/slack/oauth/rotation.js";
import { configOf, fakeSlackForTest, runScripted, view } from "../../support/slack/scripted-bot.js";
import { createHost, OAUTH as oauth } from "../../support/slack/install-host.js";

const installIn = (teamId: string, token: string) => ({ isOrgWide: false, teamIds: [teamId], installedAtMs: 0, token });

describe("a change that the bot cannot store", () => {
  async function setUp() {
    const fake = await fakeSlackForTest("socket", { oauth: true });
    const stored = createHost();
    const running = await runScripted(fake, { oauth }, stored.host);
    await fake.install(fake.workspace);
    return { fake, realm: fake.workspace.id, ...stored, ...running };
  }

  it("is tried again for an uninstall", async () => {
    const { fake, realm, host, rows, told, logged, platform } = await setUp();
    host.noteCommunity.mockRejectedValueOnce(new Error("disk full"));
    await fake.uninstall(fake.workspace, ["app_uninstalled"]);
    await vi.waitUntil(() => logged.join().includes("disk full"), 20_000);
    await platform.idle();
    expect([told[realm], rows.size]).toEqual(["removed", 0]);
  });

  it("keeps an uninstalled token past a stop, until a refusal of that token is stored", async () => {
    const { fake, realm, host, rows, told, logged, platform } = await setUp();
    const post = () => platform.api.post({ realm, channelId: fake.user("ann").id }, view("daily"), "key");
    host.noteCommunity.mockRejectedValue(new Error("disk full"));
    await fake.uninstall(fake.workspace, ["app_uninstalled"]);
    await vi.waitUntil(() => logged.join().includes("disk full"), 20_000);
    await platform.stop();
    await expect(post()).rejects.toMatchObject({ failure: "later" });
    expect([told[realm], rows.size]).toEqual(["added", 1]);
    host.noteCommunity.mockReset();
    await expect(post()).rejects.toMatchObject({ failure: "later" });
    expect([told[realm], rows.size]).toEqual(["removed", 0]);
  });

  it("fails an install, whose page says to start again", async () => {
    const { fake, host } = await setUp();
    host.noteCommunity.mockRejectedValueOnce(new Error("disk full"));
    const text = expect.stringContaining("Start again");
    expect(await fake.install(fake.workspace)).toEqual({ status: 502, text });
  });
});

describe("a change to the installs that meets another", () => {
  it("leaves a workspace installed that came back during its removal", async () => {
    const { installs, told, beforeNextReport } = createHost();
    await installs.add("T1", installIn("T1", "old"));
    beforeNextReport(() => installs.add("T1", installIn("T1", "new")));
    await installs.remove("T1", await installs.of("T1"), "T1");
    expect([told, await installs.of("T1")]).toMatchObject([{ T1: "added" }, [{ token: "new" }]]);
  });

  it("leaves a workspace removed that left during its install", async () => {
    const { installs, told, beforeNextReport } = createHost();
    beforeNextReport(async () => installs.remove("T1", await installs.of("T1")));
    await installs.add("T1", installIn("T1", "token"));
    expect([told, await installs.of("T1")]).toEqual([{ T1: "removed" }, []]);
  });

  it("removes an organisation whose last two workspaces leave together", async () => {
    const { installs, told, beforeNextReport } = createHost();
    for (const teamId of ["T1", "T2"]) await installs.add("E1", installIn(teamId, teamId));
    const [first, second] = await installs.of("E1");
    beforeNextReport(() => installs.remove("E1", [second]));
    await installs.remove("E1", [first]);
    expect(told).toEqual({ E1: "removed", T1: "removed", T2: "removed" });
  });

  it("keeps an install whose token was renewed after the old one was refused", async () => {
    const { installs, told } = createHost();
    await installs.add("T1", installIn("T1", "old"));
    const refused = await installs.of("T1");
    await installs.change("T1", refused[0].id, (install) => ({ ...install, token: "new" }));
    await installs.remove("T1", refused);
    expect([told, await installs.of("T1")]).toMatchObject([{ T1: "added" }, [{ token: "new" }]]);
  });

  it("reports a workspace of an org-wide install again after a failure", async () => {
    const { installs, told, host } = createHost();
    await installs.add("E1", { isOrgWide: true, teamIds: [], installedAtMs: 0, token: "token" });
    host.noteCommunity.mockRejectedValueOnce(new Error("disk full"));
    await expect(installs.noteUse("E1", "T1")).rejects.toThrow("disk full");
    await installs.noteUse("E1", "T1");
    expect([told.T1, await installs.of("E1")]).toMatchObject(["added", [{ teamIds: ["T1"] }]]);
  });

  it("keeps a newer token that was stored while its own renewal was under way", async () => {
    const fake = await fakeSlackForTest("socket", { oauth: true });
    const { installs } = createHost();
    Object.assign(fake.state, { rotatesTokens: true }).workspaces[0].refreshToken = "first";
    const rotation = newRenewal("first", 0);
    await installs.add("T1", { ...installIn("T1", "expired"), rotation });
    const change = installs.change.bind(installs);
    // The first change is the claim, and the second stores what Slack answered.
    vi.spyOn(installs, "change")
      .mockImplementationOnce(change)
      .mockImplementationOnce(async (realm, id, edit) => {
        await change(realm, id, (it) => ({ ...it, token: "newer", rotation: { ...rotation, refreshToken: "third" } }));
        return change(realm, id, edit);
      });
    const renewer = new Rotation({ ...configOf(fake), oauth }, installs, Date.now, createLog("silent", []));
    expect(await renewer.token("T1", (await installs.of("T1"))[0])).toBe(fake.workspace.botToken);
    expect(await installs.of("T1")).toMatchObject([{ token: "newer" }]);
  });
});
