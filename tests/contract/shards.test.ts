import { expect, it } from "vitest";
import { DISCORD, openTestServer } from "./test-server.js";

it.each([
  ["0/2", 1],
  ["1/2", 0],
])("with the shards %s, connects and registers commands %i times", async (DISCORD_SHARDS, times) => {
  const { fake, platforms } = await openTestServer(DISCORD, { env: { DISCORD_SHARDS } });
  expect(platforms.get("discord")!.isConnected()).toBe(true);
  expect(fake.requests.filter(({ method }) => method === "PUT")).toHaveLength(times);
});
