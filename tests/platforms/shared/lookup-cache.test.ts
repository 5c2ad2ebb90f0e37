import { expect, it, vi } from "vitest";
import { lookupCache } from "../../../src/platforms/shared/lookup-cache.js";

it("shares a lookup that is under way, keeps its result and forgets a failure", async () => {
  const cache = lookupCache();
  const lookUp = vi.fn(async () => "found").mockRejectedValueOnce(new Error("offline"));
  const get = () => cache.forceFetch("key", { context: lookUp });
  await expect(get()).rejects.toThrow("offline");
  expect([...(await Promise.all([get(), get()])), await get()]).toEqual(["found", "found", "found"]);
  expect(lookUp).toHaveBeenCalledTimes(2);
});

it("finishes a lookup whose key is set meanwhile, and keeps the value that was set", async () => {
  const cache = lookupCache();
  const found = cache.forceFetch("key", { context: async () => "found" });
  cache.set("key", "set");
  expect([await found, cache.get("key")]).toEqual(["found", "set"]);
});
