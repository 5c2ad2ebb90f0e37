import { expect, it } from "vitest";
import { secretsIn } from "../../src/server/config.js";
import { readPlatformConfigs } from "../../src/server/platform-config.js";

it("counts each listed key as a secret", () => {
  const keys = ["a1".repeat(32), "b2".repeat(32)];
  expect(secretsIn({ CPPDRILL_ENCRYPTION_KEY: keys.join(", ") })).toEqual(keys);
});

it("reads a range of shards, and refuses an impossible one", () => {
  const shards = (DISCORD_SHARDS: string) =>
    readPlatformConfigs({ DISCORD_TOKEN: "a", DISCORD_SHARDS }).discord?.shards;
  expect([shards("0-3/16"), shards("5/6")]).toEqual([
    { ids: [0, 1, 2, 3], count: 16 },
    { ids: [5], count: 6 },
  ]);
  for (const bad of ["3-1/4", "0-4/4", "0/0", "2", "a/b"]) expect(() => shards(bad)).toThrow(/^DISCORD_SHARDS must be/);
});
