import { describe, expect, it, onTestFinished, vi } from "vitest";
import { createLog } from "../../../src/common/log.js";
import { checkSlack } from "../../../src/platforms/slack/doctor.js";
import { createSlack } from "../../../src/platforms/slack/platform.js";
import { deliver, eventCallback } from "../../support/slack/delivery.js";
import { configOf, runScripted, fakeSlackForTest, view } from "../../support/slack/scripted-bot.js";
import { APP } from "../../support/slack/state.js";

async function setUp(mode: "socket" | "http" = "socket", options = {}) {
  const fake = await fakeSlackForTest(mode, { grid: true, ...options });
  onTestFinished(() => expect(fake.violations).toEqual([]));
  const running = await runScripted(fake);
  const { api } = running.platform;
  const ann = fake.user("ann");
  fake.setChannel("general", "open");
  const channel = fake.state.conversation(fake.workspace, "general");
  const address = { realm: "E0001", channelId: channel.id };
  const id = await api.post(address, view("question", "a"), "k");
  return {
    ...running,
    fake,
    ann,
    channel,
    edit: (text) => api.edit(address, id, view(text)),
    manages: (user, realm = "E0001") => api.manages({ platform: "slack", realm, userId: user.id }, channel.id),
  };
}

describe("a Slack channel's message", () => {
  it("is edited in place, and waits for the rate limit without resending", async () => {
    const { fake, ann, edit } = await setUp("socket", { limits: { perMinute: { "chat.update": 2 } } });
    await edit("1 answered");
    await edit("2 answered");
    const error = await edit("3 answered").catch((thrown) => thrown);
    expect(error).toMatchObject({ name: "SendError", failure: "later" });
    expect(error.retryAfterMs).toBeGreaterThan(1000);
    expect([ann.messages(), fake.edits]).toMatchObject([[{ text: "2 answered", buttons: [] }], 2]);
  });

  it("says why it can no longer be edited", async () => {
    const { fake, ann, edit } = await setUp();
    const refusal = (words) => ({ failure: "unreachable", message: expect.stringContaining(words) });
    fake.setChannel("general", "not-invited");
    await expect(edit("x")).rejects.toMatchObject(refusal("/invite @cppdrill"));
    fake.setChannel("general", "archived");
    await expect(edit("x")).rejects.toMatchObject(refusal("archived"));
    fake.setChannel("general", "open");
    fake.deleteMessage(ann.messages()[0]);
    await expect(edit("x")).rejects.toMatchObject(refusal("deleted"));
    expect([ann.messages(), fake.edits]).toEqual([[], 0]);
  });

  it("takes 500 presses with no Web API call", async () => {
    const { fake, ann, answer } = await setUp();
    const [question] = ann.messages();
    const crowd = Array.from({ length: 500 }, (_, at) => fake.user(`player ${at}`));
    fake.state.calls.length = 0;
    await answer("private", view("noted"), async () => {
      for (let at = 0; at < crowd.length; at += 50) {
        await Promise.all(crowd.slice(at, at + 50).map((user) => user.press(question, "a")));
      }
    });
    expect(fake.state.calls).toEqual([]);
    const seen = crowd.map((user) => user.messages().map(({ text, ephemeral }) => [text, ephemeral]));
    expect(seen).toEqual(
      Array(500).fill([
        ["question", false],
        ["noted", true],
      ]),
    );
  }, 60_000);
});

describe("who manages a Slack channel", () => {
  it("is an admin of this organisation or the channel's creator, and nobody in doubt", async () => {
    const { fake, ann, channel, manages } = await setUp();
    const [bob, cy] = [fake.user("bob"), fake.user("cy")];
    ann.manages = true;
    channel.creator = bob.id;
    expect(await Promise.all([ann, bob, cy].map((user) => manages(user)))).toEqual([true, true, false]);
    expect(await manages(ann, "E0OTHER")).toBe(false);
    fake.state.scripted.set("users.info", ["ratelimited"]).set("conversations.info", ["fatal_error"]);
    expect(await manages(ann)).toBe(false);
  });

  it("is only an admin without the channel scopes, which the doctor names but a start does not need", async () => {
    const { fake, ann, channel, manages, platform } = await setUp();
    await platform.stop();
    fake.workspace.scopes = fake.workspace.scopes.filter((scope) => !/^(channels|groups):/.test(scope));
    await runScripted(fake);
    channel.creator = ann.id;
    expect(await manages(ann)).toBe(false);
    ann.manages = true;
    expect(await manages(ann)).toBe(true);
    expect((await checkSlack(configOf(fake))).filter(({ ok }) => !ok)).toMatchObject([
      { text: expect.stringContaining("lacks channels:read, groups:read, so it runs") },
    ]);
  });
});

describe("Slack workspaces", () => {
  it("of one organisation share a realm, and no channel", async () => {
    const { fake, ann, answer, requests } = await setUp();
    const bob = fake.user("bob", { community: "second" });
    await answer("channel", view("here"), () => ann.command("/challenge start", "general"));
    await answer("channel", view("there"), () => bob.command("/challenge start", "general"));
    expect(requests.map(({ person }) => person.realm)).toEqual(["E0001", "E0001"]);
    expect(requests[1].place.communityId).not.toBe(requests[0].place.communityId);
    const texts = [ann, bob].map((user) => user.messages().map(({ text }) => text));
    expect(texts).toEqual([["question", "here"], ["there"]]);
  });

  it.each(["socket", "http"] as const)("are added by a start, and removed by either event over %s", async (mode) => {
    const { fake, noted, platform } = await setUp(mode);
    await fake.setInstalled(false);
    await platform.idle();
    const about = { platform: "slack", communityId: fake.workspace.id };
    expect(noted).toEqual(["added", "removed", "removed"].map((kind) => ({ ...about, kind })));
  });

  it("are removed although the first write fails", async () => {
    const { fake, bot, noted, platform } = await setUp();
    vi.spyOn(bot, "noteCommunity").mockRejectedValueOnce(new Error("disk full"));
    await fake.uninstall(fake.workspace, ["app_uninstalled"]);
    await vi.waitUntil(() => bot.noteCommunity.mock.calls.length > 0);
    await platform.idle();
    expect(noted.map(({ kind }) => kind)).toEqual(["added", "removed"]);
  });

  it("are not served by a start that could not store their return", async () => {
    const { fake, bot, platform } = await setUp();
    await platform.stop();
    const next = createSlack(configOf(fake), createLog("silent", []));
    vi.spyOn(bot, "noteCommunity").mockRejectedValue(new Error("disk full"));
    await expect(next.start(bot)).rejects.toThrow("disk full");
    expect(next.isConnected()).toBe(false);
  });

  it("are not removed by a person's revoked token, or by an event from before a reinstall", async () => {
    const { fake, ann, noted, platform } = await setUp();
    const { state, workspace, delivery } = fake;
    const send = async (event, ageSeconds) => {
      const callback = eventCallback(state, workspace, event);
      callback.payload.event_time -= ageSeconds;
      await deliver(state, delivery, callback, 1);
      await platform.idle();
      return noted.at(-1).kind;
    };
    expect(await send({ type: "tokens_revoked", tokens: { oauth: [ann.id] } }, 0)).toBe("added");
    expect(await send({ type: "tokens_revoked", tokens: { bot: [APP.userId] } }, 300)).toBe("added");
    workspace.installed = false;
    expect(await send({ type: "app_uninstalled" }, 300)).toBe("removed");
  });
});
