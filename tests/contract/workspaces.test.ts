import { describe, expect, it, onTestFinished } from "vitest";
import { startServer } from "../../src/server/server.js";
import { createLog } from "../../src/common/log.js";
import { startFakeSlack, type Removal, type FakeSlack } from "../support/slack/fake-slack.js";
import { ON_POSTGRES } from "./databases.js";
import { DAY, openTestServer, type TestServer } from "./test-server.js";
import type { Person } from "./person.js";

type SlackWorld = TestServer<FakeSlack>;

function open(mode: "socket" | "http" = "socket", grid = false) {
  return openTestServer({ start: () => startFakeSlack(mode, { oauth: true, grid }) });
}

async function subscriber(world: SlackWorld, name: string, community?: string) {
  const person = await world.learner(name, { community });
  await person.command("/quiz daily 09:00 Europe/Berlin");
  return person;
}

/** How many DMs each gets at 09:00 on that day of January. */
async function dailies(world: SlackWorld, day: number, ...people: Person[]) {
  const before = people.map(({ dms }) => dms.length);
  await world.at(`2027-01-0${day}T08:00Z`);
  return people.map(({ dms }, index) => dms.length - before[index]);
}

async function isRemoved(world: SlackWorld, externalId: string) {
  return Boolean((await world.db.communities.find({ platform: "slack", externalId }))?.eraseAt);
}

function exchanges({ fake }: SlackWorld) {
  return fake.state.calls.filter((method) => method === "oauth.v2.access").length;
}

describe("many Slack workspaces", () => {
  it.each<["socket" | "http", Removal[]]>([
    ["socket", ["tokens_revoked", "app_uninstalled"]],
    ["http", ["app_uninstalled", "tokens_revoked"]],
  ])("over %s, one's daily DM arrives though the other sent %j", async (mode, events) => {
    const world = await open(mode);
    const { fake } = world;
    const [first, second] = [fake.workspace, fake.addWorkspace("second")];
    for (const each of [first, second]) expect(await fake.install(each)).toMatchObject({ status: 200 });
    const [ada, bob] = [await subscriber(world, "ada"), await subscriber(world, "bob", "second")];
    const sealed = (await world.db.installations.get(first.id))!;
    expect(sealed + Buffer.from(sealed.slice(3), "base64url").toString("latin1")).not.toContain("xoxb-");

    for (const event of events) {
      await fake.uninstall(first, [event]);
      await world.idle();
      expect(await world.db.installations.get(first.id)).toBeUndefined();
      expect([await isRemoved(world, first.id), await isRemoved(world, second.id)]).toEqual([true, false]);
    }
    expect(await dailies(world, 4, ada, bob)).toEqual([0, 1]);

    await fake.install(first);
    await fake.uninstall({ ...first }, events);
    await world.idle();
    expect(await isRemoved(world, first.id), "after the events came again, late").toBe(false);
    expect(await dailies(world, 5, ada)).toEqual([1]);
  });

  it("stores nothing for a browser that did not begin the install", async () => {
    const world = await open();
    expect(await world.fake.install(world.fake.workspace, false)).toMatchObject({
      status: 400,
      text: expect.stringContaining("Start again"),
    });
    expect(exchanges(world)).toBe(0);
  });

  it("takes a dead token for an uninstall whose events it missed", async () => {
    const world = await open();
    const { fake } = world;
    await fake.install(fake.workspace);
    const ada = await subscriber(world, "ada");
    await fake.uninstall(fake.workspace, []);
    expect(await dailies(world, 4, ada)).toEqual([0]);
    expect(await world.db.installations.get(fake.workspace.id)).toBeUndefined();
    expect(await isRemoved(world, fake.workspace.id)).toBe(true);
  });

  it("renews an expired token for a daily DM, and once between two servers", async () => {
    const world = await open();
    const { fake } = world;
    fake.state.rotatesTokens = true;
    await fake.install(fake.workspace);
    const ada = await subscriber(world, "ada");
    await dailies(world, 4);
    expect(exchanges(world)).toBe(1);
    expect(await dailies(world, 5, ada)).toEqual([1]);
    expect(exchanges(world)).toBe(2);

    const spare = await startFakeSlack("http");
    await spare.close();
    const own = { PORT: spare.env.PORT, CPPDRILL_DECKS: world.decks, ...(ON_POSTGRES && { CPPDRILL_ROLE: "worker" }) };
    const env = { ...fake.env, ...world.database.env, ...own };
    const other = await startServer(env, { clock: () => world.now, log: createLog("silent", []) });
    onTestFinished(() => other.stop());
    world.now += DAY;
    const address = { realm: fake.workspace.id, channelId: ada.dms[0].channelId };
    const apis = [world.server, other, world.server, other].map(({ services }) => services.apis.get("slack")!);
    await Promise.all(apis.map((it) => it.findPosted(address, { summary: "", blocks: [] }, "key")));
    expect(exchanges(world)).toBe(3);
  });

  it("opens tokens with an older key while it is listed, and seals them with the new", async () => {
    const world = await open();
    await world.fake.install(world.fake.workspace);
    const ada = await subscriber(world, "ada");
    const address = { realm: world.fake.workspace.id, channelId: ada.dms[0].channelId };
    const callWith = async (keys: string) => {
      world.env = { CPPDRILL_ENCRYPTION_KEY: keys };
      await world.restart();
      return world.server.services.apis.get("slack")!.findPosted(address, { summary: "", blocks: [] }, "key");
    };
    const fresh = "c3".repeat(32);
    await expect(callWith(fresh)).rejects.toMatchObject({
      failure: "later",
      message: expect.stringContaining("list the old one"),
    });
    await callWith(`${fresh}, ${world.fake.env.CPPDRILL_ENCRYPTION_KEY}`);
    await callWith(fresh);
    expect(await dailies(world, 4, ada)).toEqual([1]);
  });

  it("keeps an organisation's learners until the last of its workspaces has uninstalled", async () => {
    const world = await open("socket", true);
    const { fake } = world;
    const [first, second] = [fake.workspace, fake.addWorkspace("second", "E0001")];
    for (const each of [first, second]) await fake.install(each);
    const [ada, bob] = [await subscriber(world, "ada"), await subscriber(world, "bob", "second")];
    await world.restart();
    expect(await dailies(world, 4, ada, bob)).toEqual([1, 1]);
    const removed = async () => (
      await world.idle(),
      Promise.all([first.id, second.id, "E0001"].map((id) => isRemoved(world, id)))
    );
    await fake.uninstall(second);
    expect(await removed()).toEqual([false, true, false]);
    expect(await dailies(world, 5, ada, bob)).toEqual([1, 0]);
    await fake.uninstall(first);
    expect(await removed()).toEqual([true, true, true]);
  });

  it("serves all workspaces from an org-wide install, and removes them with it", async () => {
    const world = await open("http", true);
    const { fake } = world;
    fake.workspace.orgWide = true;
    await fake.install(fake.workspace);
    const [ada, bob] = [await subscriber(world, "ada"), await subscriber(world, "bob", "second")];
    expect(await world.db.installations.get("E0001")).toBeDefined();
    expect(await dailies(world, 4, ada, bob)).toEqual([1, 1]);
    await fake.uninstall(fake.workspace);
    await world.idle();
    expect(await world.db.installations.get("E0001")).toBeUndefined();
    for (const id of ["E0001", ...fake.state.workspaces.map(({ id }) => id)])
      expect(await isRemoved(world, id)).toBe(true);
  });
});
