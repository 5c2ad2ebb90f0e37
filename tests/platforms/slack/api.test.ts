import { describe, expect, it } from "vitest";
import { UserError } from "../../../src/common/errors.js";
import { checkSlack } from "../../../src/platforms/slack/doctor.js";
import { configOf, runScripted, fakeSlackForTest, view } from "../../support/slack/scripted-bot.js";

async function setUp() {
  const fake = await fakeSlackForTest("socket");
  const { api } = (await runScripted(fake)).platform;
  const ann = fake.user("ann", { zone: "Europe/Berlin" });
  const person = { platform: "slack", realm: fake.workspace.id, userId: ann.id } as const;
  const address = { realm: person.realm, channelId: await api.openDm(person) };
  return { fake, api, ann, person, address, post: (key = "k") => api.post(address, view("hi"), key) };
}

describe("the Slack API", () => {
  it("never resends, and finds a post that was delivered before a 500 by its key", async () => {
    const { fake, api, ann, address, post } = await setUp();
    await post("earlier");
    fake.failPosts("error-after-delivery", 1);
    await expect(post("day-1")).rejects.toMatchObject({ name: "SendError", failure: "unknown" });
    expect(ann.messages()).toHaveLength(2);
    expect(await api.findPosted(address, view("hi"), "day-1")).toBe(ann.messages()[1].id);
    expect(await api.findPosted(address, view("hi"), "day-2")).toBeUndefined();
    expect(fake.violations).toEqual([]);
  });

  it.each([
    [
      "unreachable",
      ["channel_not_found", "not_in_channel", "is_archived", "restricted_action", "messages_tab_disabled"],
    ],
    ["later", ["account_inactive", "token_revoked", "invalid_auth", "token_expired", "ratelimited"]],
    ["unknown", ["internal_error", "fatal_error"]],
    ["refused", ["invalid_blocks", "msg_blocks_too_long", "missing_scope"]],
  ])("calls these errors %s: %j", async (failure, codes) => {
    const { fake, post } = await setUp();
    for (const code of codes) {
      fake.state.scripted.set("chat.postMessage", [code]);
      await expect(post()).rejects.toMatchObject({ failure, retryAfterMs: code === "ratelimited" ? 1000 : undefined });
    }
  });

  it("takes a 429 to cover one method, and a post's to cover one channel until a second meets it too", async () => {
    const { fake, api, address, post } = await setUp();
    const other = { ...address, channelId: fake.state.member(fake.workspace, "bob").dm.id };
    const scopeOf = (method, call) => {
      fake.state.scripted.set(method, ["ratelimited"]);
      return call().catch((error) => error.scope);
    };
    const postTo = (to) => scopeOf("chat.postMessage", () => api.post(to, view("hi"), "k"));
    expect(await scopeOf("chat.update", () => api.edit(address, "1.0", view("hi")))).toEqual({ call: "edit" });
    const search = () => api.findPosted(address, view("hi"), "k");
    expect(await scopeOf("conversations.history", search)).toEqual({ call: "findPosted" });
    const own = { call: "post", channelId: address.channelId };
    expect([await postTo(address), await postTo(address), await postTo(other)]).toEqual([own, own, { call: "post" }]);
    await post();
    expect(await postTo(address)).toEqual(own);
  });

  it("calls a refused connection later, since nothing was sent", async () => {
    const { fake, post } = await setUp();
    await fake.close();
    await expect.poll(() => post().catch((error) => error.failure), { timeout: 10_000 }).toBe("later");
  });

  it("reads the profile's zone, and has none for a stranger, whom it cannot reach", async () => {
    const { api, person } = await setUp();
    const stranger = { ...person, userId: "U0GONE" };
    expect(await api.profileZone(person)).toBe("Europe/Berlin");
    expect(await api.profileZone(stranger)).toBeUndefined();
    await expect(api.openDm(stranger)).rejects.toMatchObject({ failure: "unreachable" });
  });
});

describe("Slack's start-up and doctor", () => {
  const socket = (appToken) => ({ transport: { kind: "socket", appToken } });

  it.each([
    ["a bad bot token", "socket", () => ({ botToken: "xoxb-wrong" }), /refused SLACK_BOT_TOKEN \(invalid_auth\): copy/],
    ["a token pasted with an ellipsis", "socket", () => ({ botToken: "xoxb-…" }), /SLACK_BOT_TOKEN .* copy it again/],
    ["a bad app token", "socket", () => socket("xapp-wrong"), /refused SLACK_APP_TOKEN \(invalid_auth\)/],
    [
      "the bot token as app token",
      "socket",
      (fake) => socket(fake.workspace.botToken),
      /SLACK_APP_TOKEN \(not_allowed/,
    ],
    ["a missing scope", "socket", (fake) => void fake.workspace.scopes.splice(2, 1), /lacks im:write: .* reinstall/],
    ["no network", "socket", (fake) => fake.close(), /cannot be reached \(.*ECONNREFUSED.*\): check SLACK_API_URL/],
  ] as const)("both explain %s in one sentence", async (_, mode, misconfigure, sentence) => {
    const fake = await fakeSlackForTest(mode);
    const changes = (await misconfigure(fake)) ?? {};
    const failure = await runScripted(fake, changes).catch((error) => error);
    expect(failure).toBeInstanceOf(UserError);
    expect(failure.message).toMatch(sentence);
    expect(failure.message).not.toMatch(/\n|\. |wrong/);
    const findings = await checkSlack({ ...configOf(fake), ...changes });
    expect(findings.filter(({ ok }) => !ok)).toEqual([{ ok: false, text: failure.message }]);
  });

  it.each(["socket", "http"] as const)("the doctor passes a working %s set-up without connecting", async (mode) => {
    const fake = await fakeSlackForTest(mode);
    expect((await checkSlack(configOf(fake))).map(({ ok }) => ok)).toEqual([true, true, true]);
    expect(fake.delivery.connections()).toBe(0);
  });

  it("passes an install that may not read channels, and says what it is missing", async () => {
    const fake = await fakeSlackForTest("socket");
    fake.workspace.scopes = fake.workspace.scopes.filter((scope) => scope !== "groups:history");
    const findings = await checkSlack(configOf(fake));
    expect(findings.map(({ ok }) => ok)).toEqual([true, true, true]);
    expect(findings[1].text).toContain("With groups:history it could");
  });

  it("starts where the scopes are not listed", async () => {
    const fake = await fakeSlackForTest("socket");
    fake.workspace.listsScopes = false;
    await runScripted(fake);
    expect(fake.delivery.connections()).toBe(1);
  });

  it("takes no request that was signed with another secret", async () => {
    const fake = await fakeSlackForTest("http");
    const { requests } = await runScripted(fake, {
      transport: { ...configOf(fake).transport, signingSecret: "other" },
    });
    await expect(fake.user("ann").command("/quiz")).rejects.toThrow("HTTP 401");
    expect(requests).toEqual([]);
  });
});
