import { expect, it, vi } from "vitest";
import { DAY, openTestServer, SLACK } from "../contract/test-server.js";

const SILENT = ["TSILENT1", "TSILENT2", "TSILENT3"];
const WAIT = { timeout: 60_000 };

/** The silent sends hang until the test ends them. With a real time-out, a slow machine could not tell who had waited. */
it("sends one workspace's DMs while another is rate-limited and others do not answer", async () => {
  const server = await openTestServer(SLACK);
  const ada = await server.learner("ada");
  await ada.command("/quiz daily 09:00 UTC");
  const { store, apis } = server.services;
  const queue = (realm: string, count: number) =>
    store.write(async ({ outbox }) => {
      const times = { notBefore: new Date(server.now), expiresAt: new Date(server.now + DAY) };
      const message = { realm, channelId: "D0", view: { summary: "Hello", blocks: [] }, ...times };
      for (let i = 0; i < count; i++) await outbox.add({ purpose: "word", platform: "slack", ...message });
    });

  await server.at("2027-01-04T08:59:59.900Z");
  server.fake.failPosts("rate-limit", 1);
  await queue("TLIMITED", 1);
  await server.at(0);

  const api = apis.get("slack")!;
  const post = api.post.bind(api);
  let answer!: (id: string) => void;
  const silence = new Promise<string>((resolve) => (answer = resolve));
  let hanging = 0;
  api.post = (address, ...rest) => {
    if (!SILENT.includes(address.realm)) return post(address, ...rest);
    hanging++;
    return silence;
  };
  for (const realm of SILENT) await queue(realm, 20);
  const before = ada.dms.length;
  const ticks = [server.at(0)];
  try {
    await vi.waitUntil(() => hanging === 20 * SILENT.length, WAIT);
    ticks.push(server.at(100));
    await vi.waitUntil(() => ada.dms.length > before, WAIT);
    expect(ada.last.text).toContain("Your daily C++ quiz");
    const pauses = await server.db.rateLimits.pauses({ platform: "slack", realm: "TLIMITED" }, new Date(server.now));
    expect(pauses).toHaveLength(1);
  } finally {
    answer("1.0");
    await Promise.all(ticks);
  }
});
