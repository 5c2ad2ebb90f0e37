import { writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import Database from "better-sqlite3";
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { openSqlite } from "../../src/storage/sqlite/open.js";
import type { Store, Tables } from "../../src/storage/store.js";
import type { Db } from "../../src/storage/tables/db.js";
import { enrol, freshStore, lockHolder, person, scratch } from "./fixture.js";

const clientOf = (tables: Tables) => (tables.sync as unknown as { db: Db }).db;

it("refuses a write through the reader", async () => {
  const { store } = await freshStore();
  await expect(enrol(store.read, "a")).rejects.toThrow(/readonly/);
  expect(await store.read.learners.count()).toBe(0);
});
it("reads past an open transaction, without its rows", async () => {
  const { store } = await freshStore();
  const counts = await store.write(async (db) => {
    await enrol(db, "a");
    return [await db.learners.count(), await store.read.learners.count()];
  });
  expect([...counts, await store.read.learners.count()]).toEqual([1, 0, 1]);
});
it("takes no other write along in a rollback", async () => {
  const { store } = await freshStore();
  let other: Promise<unknown> | undefined;
  const failing = store.write(async (db) => {
    await enrol(db, "undone");
    other = store.write((db) => enrol(db, "kept"));
    await db.learners.count();
    throw new Error("undo");
  });
  await expect(failing).rejects.toThrow("undo");
  await other;
  expect(await store.read.accounts.find(person("undone"))).toBeUndefined();
  expect(await store.read.accounts.find(person("kept"))).toBeDefined();
});
it("refuses a query that comes after the end of its transaction, also during another", async () => {
  const { store } = await freshStore();
  const stale = await store.write(async (db) => db);
  await expect(enrol(stale, "a")).rejects.toThrow(/end of its transaction/);
  await expect(store.write(() => enrol(stale, "a"))).rejects.toThrow(/end of its transaction/);
  expect(await store.read.learners.count()).toBe(0);
});
it.each<[string, (db: Tables) => Promise<unknown>]>([
  ["a raw query", (db) => enrol(db, "a")],
  ["a model", (db) => db.installations.swap("key", undefined, "sealed")],
  ["a model's bulk write", (db) => clientOf(db).installation.createMany({ data: [{ key: "key", sealed: "sealed" }] })],
])("commits nothing of a write that goes on with %s after SQLite has rolled it back", async (_, goOn) => {
  const { store } = await freshStore();
  const writing = store.write(async (db) => {
    await clientOf(db).$executeRaw`INSERT OR ROLLBACK INTO "Meta" VALUES (NULL, NULL)`.catch(() => undefined);
    await goOn(db);
  });
  const failure = await writing.catch((error: unknown) => error);
  expect([await store.read.learners.count(), await store.read.installations.get("key")]).toEqual([0, undefined]);
  expect(String(failure)).toMatch(/end of its transaction/);
});

describe("writes that arrive together", () => {
  const NAMES = ["a", "b", "c"];
  const stored = async ({ read }: Store) =>
    (await Promise.all(NAMES.map((name) => read.accounts.find(person(name))))).map((it) => it !== undefined);

  // With the clock stopped, a slow machine cannot end a shared transaction early.
  beforeEach(() => void vi.useFakeTimers({ toFake: ["performance"] }));
  afterEach(() => void vi.useRealTimers());

  it("share a commit, before which none is answered", async () => {
    const { store } = await freshStore();
    const events: string[] = [];
    const write = async (name: string) => {
      await store.write(async (db) => {
        await enrol(db, name);
        await sleep(5);
        events.push(`${name} ran, ${await store.read.learners.count()} committed`);
      });
      events.push(`answered, ${await store.read.learners.count()} committed`);
    };
    await Promise.all(NAMES.map(write));
    expect(events).toEqual([
      ...NAMES.map((name) => `${name} ran, 0 committed`),
      ...NAMES.map(() => "answered, 3 committed"),
    ]);
  });
  it("commit before a further write once they have taken long", async () => {
    const { store } = await freshStore();
    const slow = store.write((db) => enrol(db, "a").then(() => vi.advanceTimersByTime(1000)));
    expect(await store.write(() => store.read.learners.count())).toBe(1);
    await slow;
  });
  it.each<[string, (db: Tables) => Promise<unknown>]>([
    ["throws", () => Promise.reject(new Error("undo"))],
    ["breaks a constraint", (db) => enrol(db, "b")],
    ["ends the transaction", (db) => clientOf(db).$executeRaw`INSERT OR ROLLBACK INTO "Meta" VALUES (NULL, NULL)`],
    [
      "ends the transaction and ignores the error",
      (db) => clientOf(db).$executeRaw`INSERT OR ROLLBACK INTO "Meta" VALUES (NULL, NULL)`.catch(() => undefined),
    ],
    [
      "fails only at the commit",
      async (db) => {
        await clientOf(db).$executeRaw`PRAGMA defer_foreign_keys = ON`;
        await db.reports.file({ learnerId: 99, cardId: 99 }, { at: new Date(0), note: "", answer: null });
      },
    ],
  ])("are kept when one of them %s", async (_, fail) => {
    const { store } = await freshStore();
    const outcomes = await Promise.allSettled([
      store.write((db) => enrol(db, "a")),
      store.write((db) => enrol(db, "b").then(() => fail(db))),
      store.write((db) => enrol(db, "c")),
    ]);
    expect(outcomes.map(({ status }) => status)).toEqual(["fulfilled", "rejected", "fulfilled"]);
    expect(await stored(store)).toEqual([true, false, true]);
  });
});

it("prepares a statement once, and runs it with new values each time", async () => {
  const { store } = await freshStore();
  for (const key of ["a", "b"]) await store.write((db) => db.installations.swap(key, undefined, key.toUpperCase()));
  const run = vi.spyOn(Object.getPrototypeOf(new Database(":memory:").prepare("SELECT 1")), "all");
  onTestFinished(() => run.mockRestore());
  expect([await store.read.installations.get("a"), await store.read.installations.get("b")]).toEqual(["A", "B"]);
  expect(run.mock.contexts).toHaveLength(2);
  expect(run.mock.contexts[0]).toBe(run.mock.contexts[1]);
});
it.each<[string, (db: Tables) => Promise<unknown>]>([
  ["a raw query", (db) => db.rateLimits.reserve({ platform: "discord", realm: "" }, new Date(0), 1)],
  ["a model", (db) => db.installations.swap("key", undefined, "sealed")],
])("waits for another process's lock in %s too", async (_, write) => {
  const { store, file } = await freshStore();
  const holder = await lockHolder(file);
  const work = vi.fn(write);
  const writing = store.write(work);
  await Promise.race([writing, vi.waitUntil(() => work.mock.calls.length > 2, { timeout: 20_000 })]);
  holder.go();
  expect(Number(await writing)).toBeGreaterThan(0);
});
it.each([false, true])(
  "waits for another process's lock with the event loop free (reading first: %s)",
  async (reads) => {
    const { store, file } = await freshStore();
    const holder = await lockHolder(file);
    let tries = 0;
    const writing = store.write(async (db) => {
      tries++;
      if (reads) await db.learners.count();
      return enrol(db, "a");
    });
    await vi.waitUntil(() => tries > 2, { timeout: 20_000 });
    expect(await store.read.learners.count()).toBe(0);
    holder.go();
    await writing;
    expect(await store.read.learners.count()).toBe(1);
  },
);
it("writes with WAL, full syncs, foreign keys and no blocking wait, also after a close", async () => {
  const { store } = await freshStore();
  const pragmas = async (tables: Tables) => {
    const values = [];
    for (const name of ["journal_mode", "synchronous", "foreign_keys", "busy_timeout"]) {
      const [row] = await clientOf(tables).$queryRawUnsafe<object[]>(`PRAGMA ${name}`);
      values.push(Object.values(row ?? {}).join());
    }
    return values;
  };
  expect(await store.write(pragmas)).toEqual(["wal", "2", "1", "0"]);
  await store.close();
  expect(await store.write(pragmas)).toEqual(["wal", "2", "1", "0"]);
});
it("says what to do about a damaged file or an unusable folder", async () => {
  const { home, file } = scratch();
  writeFileSync(file, "no database ".repeat(100));
  await expect(openSqlite(home)).rejects.toThrow(/Cannot open the database.*is damaged.*cppdrill restore/);
  await expect(openSqlite(file)).rejects.toThrow(/Cannot write to the data folder.*CPPDRILL_HOME/);
});
