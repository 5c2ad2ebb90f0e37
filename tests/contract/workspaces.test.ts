import { describe, expect, it, onTestFinished } from "vitest";
import { startServer } from "../../src/server/server.js";
import { findDecks } from "../../src/decks/folders.js";
import { createLog } from "../../src/common/log.js";
import { startFakeSlack, type Removal, type FakeSlack } from "../support/slack/fake-slack.js";
import { ON_POSTGRES } from "./databases.js";
import { DAY, openTestServer, type TestServer } from "./test-server.js";
import type { Person } from "./person.js";

type SlackServer = TestServer<FakeSlack>;

function open(mode: "socket" | "http" = "socket", grid = false) {
  return openTestServer({ start: () => startFakeSlack(mode, { oauth: true, grid }) });
}

async function subscriber(server: SlackServer, name: string, community?: string) {
  const person = await server.learner(name, { community });
  await person.command("/quiz daily 09:00 Europe/Berlin");
  return person;
}

/** Gives how many DMs each person gets at 09:00 on that day of January. */
async function dailyDmCounts(server: SlackServer, day: number, ...people: Person[]) {
  const before = people.map(({ dms }) => dms.length);
  await server.at(`2027-01-0${day}T08:00Z`);
  return people.map(({ dms }, index) => dms.length - before[index]);
}

async function isRemoved(server: SlackServer, externalId: string) {
  return Boolean((await server.db.communities.find({ platform: "slack", externalId }))?.eraseAt);
}

function tokenRequests({ fake }: SlackServer) {
  return fake.state.calls.filter((method) => method === "oauth.v2.access").length;
}

describe("many Slack workspaces", () => {
  it.each<["socket" | "http", Removal[]]>([
    ["socket", ["tokens_revoked", "app_uninstalled"]],
    ["http", ["app_uninstalled", "tokens_revoked"]],
  ])("over %s, one's daily DM arrives though the other sent %j", async (mode, events) => {
    const server = await open(mode);
    const { fake } = server;
    const [first, second] = [fake.workspace, fake.addWorkspace("second")];
    for (const each of [first, second]) expect(await fake.install(each)).toMatchObject({ status: 200 });
    const [ada, bob] = [await subscriber(server, "ada"), await subscriber(server, "bob", "second")];
    const encrypted = (await server.db.installations.get(first.id))!;
    expect(encrypted + Buffer.from(encrypted.slice(3), "base64url").toString("latin1")).not.toContain("xoxb-");

    for (const event of events) {
      await fake.uninstall(first, [event]);
      await server.idle();
      expect(await server.db.installations.get(first.id)).toBeUndefined();
      expect([await isRemoved(server, first.id), await isRemoved(server, second.id)]).toEqual([true, false]);
    }
    expect(await dailyDmCounts(server, 4, ada, bob)).toEqual([0, 1]);

    await fake.install(first);
    await fake.uninstall({ ...first }, events);
    await server.idle();
    expect(await isRemoved(server, first.id), "after the events came again, late").toBe(false);
    expect(await dailyDmCounts(server, 5, ada)).toEqual([1]);
  });

  it("stores nothing for a browser that did not begin the install", async () => {
    const server = await open();
    expect(await server.fake.install(server.fake.workspace, false)).toMatchObject({
      status: 400,
      text: expect.stringContaining("Start again"),
    });
    expect(tokenRequests(server)).toBe(0);
  });

  it("takes a revoked token as a sign of an uninstall whose events it missed", async () => {
    const server = await open();
    const { fake } = server;
    await fake.install(fake.workspace);
    const ada = await subscriber(server, "ada");
    await fake.uninstall(fake.workspace, []);
    expect(await dailyDmCounts(server, 4, ada)).toEqual([0]);
    expect(await server.db.installations.get(fake.workspace.id)).toBeUndefined();
    expect(await isRemoved(server, fake.workspace.id)).toBe(true);
  });

  it("renews an expired token for a daily DM, and once between two servers", async () => {
    const server = await open();
    const { fake } = server;
    fake.state.rotatesTokens = true;
    await fake.install(fake.workspace);
    const ada = await subscriber(server, "ada");
    await dailyDmCounts(server, 4);
    expect(tokenRequests(server)).toBe(1);
    expect(await dailyDmCounts(server, 5, ada)).toEqual([1]);
    expect(tokenRequests(server)).toBe(2);

    const spare = await startFakeSlack("http");
    await spare.close();
    const own = { PORT: spare.env.PORT, ...(ON_POSTGRES && { CPPDRILL_ROLE: "worker" }) };
    const env = { ...fake.env, ...server.database.env, ...own };
    const other = await startServer(env, {
      decks: findDecks(server.decks),
      clock: () => server.now,
      log: createLog("silent", []),
    });
    onTestFinished(() => other.stop());
    server.now += DAY;
    const address = { realm: fake.workspace.id, channelId: ada.dms[0].channelId };
    const apis = [server, other, server, other].map(({ services }) => services.apis.get("slack")!);
    await Promise.all(apis.map((it) => it.findPosted(address, { summary: "", blocks: [] }, "key")));
    expect(tokenRequests(server)).toBe(3);
  });

  it("decrypts tokens with an older key while it is listed, and encrypts them again with the new one", async () => {
    const server = await open();
    await server.fake.install(server.fake.workspace);
    const ada = await subscriber(server, "ada");
    const address = { realm: server.fake.workspace.id, channelId: ada.dms[0].channelId };
    const callWith = async (keys: string) => {
      server.env = { CPPDRILL_ENCRYPTION_KEY: keys };
      await server.restart();
      return server.services.apis.get("slack")!.findPosted(address, { summary: "", blocks: [] }, "key");
    };
    const fresh = "c3".repeat(32);
    await expect(callWith(fresh)).rejects.toMatchObject({
      failure: "later",
      message: expect.stringContaining("list the old one"),
    });
    await callWith(`${fresh}, ${server.fake.env.CPPDRILL_ENCRYPTION_KEY}`);
    await callWith(fresh);
    expect(await dailyDmCounts(server, 4, ada)).toEqual([1]);
  });

  it("keeps an organisation's learners until the last of its workspaces has uninstalled", async () => {
    const server = await open("socket", true);
    const { fake } = server;
    const [first, second] = [fake.workspace, fake.addWorkspace("second", "E0001")];
    for (const each of [first, second]) await fake.install(each);
    const [ada, bob] = [await subscriber(server, "ada"), await subscriber(server, "bob", "second")];
    await server.restart();
    expect(await dailyDmCounts(server, 4, ada, bob)).toEqual([1, 1]);
    const removed = async () => (
      await server.idle(),
      Promise.all([first.id, second.id, "E0001"].map((id) => isRemoved(server, id)))
    );
    await fake.uninstall(second);
    expect(await removed()).toEqual([false, true, false]);
    expect(await dailyDmCounts(server, 5, ada, bob)).toEqual([1, 0]);
    await fake.uninstall(first);
    expect(await removed()).toEqual([true, true, true]);
  });

  it("erases a workspace whose refresh token is refused, unless a command shows that it is still there", async () => {
    const server = await open("socket", true);
    const { fake } = server;
    fake.state.rotatesTokens = true;
    const [first, second] = [fake.workspace, fake.addWorkspace("second", "E0002")];
    for (const each of [first, second]) await fake.install(each);
    const [ada, bob] = [await subscriber(server, "ada"), await subscriber(server, "bob", "second")];
    await fake.uninstall(first, []);
    // A copy of the deployment has used the second workspace's refresh token.
    second.refreshToken = "spent";
    for (const { botToken } of [first, second]) fake.state.expiredTokens.add(botToken);
    await server.at(DAY);
    expect(await dailyDmCounts(server, 6, ada, bob)).toEqual([0, 0]);
    expect([await isRemoved(server, "E0001"), await isRemoved(server, "E0002")]).toEqual([true, true]);
    server.now += 31 * DAY;
    await bob.command("/quiz help", "general");
    await server.at(0);
    const find = (realm: string, { user }: Person) =>
      server.db.accounts.find({ platform: "slack", realm, userId: user.id });
    expect([await find("E0001", ada), await find("E0002", bob)]).toMatchObject([
      undefined,
      { learner: { dailyState: "on" } },
    ]);
  });

  it("serves all workspaces from an org-wide install, and removes them with it", async () => {
    const server = await open("http", true);
    const { fake } = server;
    fake.workspace.orgWide = true;
    await fake.install(fake.workspace);
    const [ada, bob] = [await subscriber(server, "ada"), await subscriber(server, "bob", "second")];
    expect(await server.db.installations.get("E0001")).toBeDefined();
    expect(await dailyDmCounts(server, 4, ada, bob)).toEqual([1, 1]);
    await fake.uninstall(fake.workspace);
    await server.idle();
    expect(await server.db.installations.get("E0001")).toBeUndefined();
    for (const id of ["E0001", ...fake.state.workspaces.map(({ id }) => id)])
      expect(await isRemoved(server, id)).toBe(true);
  });
});
