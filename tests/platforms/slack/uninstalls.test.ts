/** Which of Slack's refusals count as an uninstall whose events were missed. */
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { createLog } from "../../../src/common/log.js";
import { encrypt } from "../../../src/platforms/slack/oauth/encryption.js";
import { newRenewal } from "../../../src/platforms/slack/oauth/installs.js";
import { createSlack } from "../../../src/platforms/slack/platform.js";
import { createHost, OAUTH } from "../../support/slack/install-host.js";
import { exchange, OTHER_APP } from "../../support/slack/oauth.js";
import { configOf, fakeSlackForTest, runScripted, view } from "../../support/slack/scripted-bot.js";

async function setUp() {
  const fake = await fakeSlackForTest("socket");
  onTestFinished(() => expect(fake.violations).toEqual([]));
  const stored = createHost();
  const realm = fake.workspace.id;
  let minutes = 0;
  const platformWith = (changes = {}) =>
    createSlack({ ...configOf(fake), ...changes }, createLog("silent", []), {
      ...stored.host,
      clock: () => Date.now() + minutes * 60_000,
    });
  /** Posts from a process that has just started, a minute after the last post, and says whether that worked. */
  function post(changes = {}) {
    minutes++;
    const posting = platformWith(changes).api.post({ realm, channelId: fake.user("ann").id }, view("daily"), "key");
    return posting.then(Boolean, () => false);
  }
  return { ...stored, fake, realm, platformWith, post };
}

describe("an install whose token has expired", () => {
  async function expired() {
    const setup = await setUp();
    const { fake, installs, realm, post } = setup;
    const { state, workspace } = fake;
    state.rotatesTokens = true;
    workspace.refreshToken = "first";
    state.expiredTokens.add(workspace.botToken);
    const install = { isOrgWide: false, teamIds: [realm], installedAtMs: 1000, token: workspace.botToken };
    await installs.add(realm, { ...install, rotation: newRenewal("first", 0) });
    const credentials = { client_id: OAUTH.clientId, client_secret: OAUTH.clientSecret };
    return {
      ...setup,
      install,
      post: (app = {}) => post({ oauth: { ...OAUTH, ...app } }),
      useRefreshToken: () => exchange(state, { ...credentials, grant_type: "refresh_token", refresh_token: "first" }),
      outcome: () => [setup.told[realm], setup.rows.size],
    };
  }

  it.each([
    ["invalid_refresh_token", "token_expired"],
    ["invalid_refresh_token", "invalid_auth"],
    ["invalid_refresh_token", "account_inactive"],
    ["account_inactive", "token_expired"],
    ["token_revoked", "token_expired"],
  ])("is removed when its renewal gets %s, and the token itself %s", async (renewal, token) => {
    const { fake, post, outcome } = await expired();
    fake.state.scripted.set("oauth.v2.access", ["ratelimited", renewal]).set("auth.test", [token]);
    expect([await post(), outcome()]).toEqual([false, ["added", 1]]);
    expect([await post(), outcome()]).toEqual([false, ["removed", 0]]);
  });

  it("is removed after an uninstall although version 1 stored it", async () => {
    const { fake, install, rows, realm, post, outcome } = await expired();
    const rotation = { refreshToken: "first", expiresAtMs: 0, claimedUntilMs: 5000 };
    rows.set(realm, encrypt(OAUTH.keys[0], realm, JSON.stringify([{ ...install, id: "1", rotation }])));
    await fake.uninstall(fake.workspace, []);
    expect([await post(), outcome()]).toEqual([false, ["removed", 0]]);
  });

  it.each([
    ["a wrong secret", { clientSecret: "wrong" }],
    ["an unknown client id", { clientId: "9.9" }],
    ["another app's id and secret", OTHER_APP],
  ])("outlasts %s", async (_, app) => {
    const { post, outcome } = await expired();
    expect([await post(app), await post(app), outcome()]).toEqual([false, false, ["added", 1]]);
    expect(await post()).toBe(true);
  });

  it("outlasts a refusal that Slack cannot be asked about", async () => {
    const { fake, post, outcome } = await expired();
    await fake.uninstall(fake.workspace, []);
    fake.state.scripted.set("auth.test", ["service_unavailable"]);
    expect([await post(), outcome()]).toEqual([false, ["added", 1]]);
    expect([await post(), outcome()]).toEqual([false, ["removed", 0]]);
  });

  it("outlasts a renewal whose answer was lost", async () => {
    const { fake, post, useRefreshToken, outcome } = await expired();
    fake.state.scripted.set("oauth.v2.access", ["internal_error"]);
    await post();
    useRefreshToken();
    expect([await post(), await post(), outcome()]).toEqual([false, false, ["added", 1]]);
  });

  it("outlasts a process that renewed it and could not store that", async () => {
    const { host, post, outcome } = await expired();
    const { swap } = host;
    // The first write is the claim.
    vi.spyOn(host, "swap").mockImplementationOnce(swap).mockRejectedValueOnce(new Error("disk full"));
    expect([await post(), await post(), await post(), outcome()]).toEqual([false, false, false, ["added", 1]]);
  });

  it("outlasts a restore of a backup from before its renewal", async () => {
    const { host, post, useRefreshToken, outcome } = await expired();
    useRefreshToken();
    host.createdAtMs = async () => 2000;
    expect([await post(), outcome()]).toEqual([false, ["added", 1]]);
  });

  it("outlasts a refused refresh token once its access token has worked since", async () => {
    const { fake, post, outcome } = await expired();
    fake.workspace.refreshToken = "spent elsewhere";
    fake.state.expiredTokens.clear();
    await post();
    fake.state.expiredTokens.add(fake.workspace.botToken);
    expect([await post(), outcome()]).toEqual([false, ["added", 1]]);
  });
});

describe("the workspace of SLACK_BOT_TOKEN", () => {
  async function uninstalledWhileStopped() {
    const setup = await setUp();
    const { platform, bot } = await runScripted(setup.fake, {}, setup.host);
    await platform.stop();
    await setup.fake.uninstall(setup.fake.workspace, []);
    return { ...setup, bot };
  }

  it("is removed by the start that Slack refuses", async () => {
    const { platformWith, bot, told, realm } = await uninstalledWhileStopped();
    await expect(platformWith().start(bot)).rejects.toThrow("Slack refused SLACK_BOT_TOKEN (account_inactive)");
    expect(told).toEqual({ [realm]: "removed" });
  });

  it("is removed by a refused call, and not by one that may be the operator's fault", async () => {
    const { fake, post, told, realm } = await uninstalledWhileStopped();
    fake.state.scripted.set("chat.postMessage", ["invalid_auth", "token_revoked"]);
    expect([await post(), await post({ botToken: "xoxb-of-an-earlier-install" }), told]).toEqual([false, false, {}]);
    expect([await post(), told]).toEqual([false, { [realm]: "removed" }]);
  });

  it("stays when the token of a reinstall starts the bot during its removal", async () => {
    const { fake, host, post, told, realm, beforeNextReport } = await uninstalledWhileStopped();
    beforeNextReport(async () => {
      Object.assign(fake.workspace, { installed: true, botToken: "xoxb-new" });
      await runScripted(fake, { botToken: "xoxb-new" }, host);
    });
    expect([await post(), told]).toEqual([false, { [realm]: "added" }]);
  });
});
