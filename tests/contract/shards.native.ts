/** Too slow for `npm test`: Discord lets one shard connect every five seconds. */
import { expect, it, vi } from "vitest";
import { DISCORD, openTestServer } from "./test-server.js";

it("serves a range of shards, minds only their servers, and is connected only while all of them are", async () => {
  const world = await openTestServer(DISCORD);
  const { socket, world: discord } = world.fake;
  const ada = world.person("ada");
  const shards = { first: 0, second: 1, gone: 1, foreign: 2 };
  for (const [index, [name, shard]] of Object.entries(shards).entries()) {
    discord.servers.set(name, String((BigInt(3e11 + shard) << 22n) + BigInt(index)));
    await ada.command("/challenge start trial-choice", `${name}/general`);
  }

  await world.server.stop();
  discord.left.add(discord.server("gone"));
  world.env = { DISCORD_SHARDS: "0-1/3" };
  await world.start();
  const isConnected = () => world.server.platforms.get("discord")!.isConnected();
  expect([socket.connections, isConnected()]).toEqual([2, true]);

  for (const name of ["first", "second"] as const) {
    expect(socket.shardOf(discord.server(name))).toBe(shards[name]);
    expect((await ada.command("/explain crtp", `${name}/general`)).text).toContain("CRTP");
  }
  await world.idle();
  const leaving = (await world.db.communities.all("discord")).filter(({ eraseAt }) => eraseAt !== null);
  expect(leaving.map(({ externalId }) => externalId)).toEqual([discord.server("gone")]);

  socket.blocked = true;
  socket.requireBot(1).terminate();
  await vi.waitUntil(() => !isConnected(), 30_000);
  socket.blocked = false;
  await vi.waitUntil(isConnected, 60_000);
});
