import { expect, it } from "vitest";
import { openTestBot } from "../bot/test-bot.js";
import { eitherDatabase } from "./either-database.js";

it("lets only one of several first installations win, and changes a row only as it was read", async () => {
  const { store } = (await openTestBot()).services;
  const swap = (expected?: string, sealed?: string) =>
    store.write((db) => db.installations.swap("T1", expected, sealed));
  const tokens = ["a", "b", "c", "d", "e"];
  const won = await Promise.all(tokens.map((token) => swap(undefined, token)));
  const stored = await store.read.installations.get("T1");
  expect(tokens.filter((_, index) => won[index])).toEqual([stored]);
  expect([await swap("stale", "x"), await swap("stale"), await swap(stored, "x"), await swap("x")]).toEqual([
    false,
    false,
    true,
    true,
  ]);
  expect(await store.read.installations.get("T1")).toBeUndefined();
});

it("knows when the database was made", async () => {
  const { store } = await eitherDatabase();
  expect(Math.abs(Date.now() - (await store.read.installations.createdAtMs()))).toBeLessThan(10 * 60_000);
});
