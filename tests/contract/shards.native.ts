/** Discord lets one shard connect every five seconds, which makes this test too slow for `npm test`. */
import { expect, it, vi } from "vitest";
import { DISCORD, openTestServer } from "./test-server.js";

it("serves a range of shards, notices removals from their servers alone, and is connected only while all of them are", async () => {
  const server = await openTestServer(DISCORD);
  const { socket, state: discord } = server.fake;
  const ada = server.person("ada");
  const shards = { first: 0, second: 1, gone: 1, foreign: 2 };
  for (const [index, [name, shard]] of Object.entries(shards).entries()) {
    discord.servers.set(name, String((BigInt(3e11 + shard) << 22n) + BigInt(index)));
    await ada.command("/challenge start trial-choice", `${name}/general`);
  }

  await server.stop();
  discord.left.add(discord.server("gone"));
  server.env = { DISCORD_SHARDS: "0-1/3" };
  await server.start();
  const isConnected = () => server.platforms.get("discord")!.isConnected();
  expect([socket.connections, isConnected()]).toEqual([2, true]);

  for (const name of ["first", "second"] as const) {
    expect(socket.shardOf(discord.server(name))).toBe(shards[name]);
    expect((await ada.command("/explain crtp", `${name}/general`)).text).toContain("CRTP");
  }
  await server.idle();
  const leaving = (await server.db.communities.all("discord")).filter(({ eraseAt }) => eraseAt !== null);
  expect(leaving.map(({ externalId }) => externalId)).toEqual([discord.server("gone")]);

  socket.blocked = true;
  socket.requireBot(1).terminate();
  await vi.waitUntil(() => !isConnected(), 30_000);
  socket.blocked = false;
  await vi.waitUntil(isConnected, 60_000);
});
