import { expect, it, vi } from "vitest";
import { ON_POSTGRES } from "../contract/databases.js";
import { eitherDatabase } from "./either-database.js";

// On SQLite, one write ends before the next begins.
it.runIf(ON_POSTGRES)("leaves no learner without an account when a first request meets an erasure", async () => {
  const { store, sql } = await eitherDatabase();
  const now = new Date();
  const register = (userId: string) =>
    store.write((db) => db.accounts.create({ platform: "slack", realm: "E1", userId }, now));
  await register("old");
  const { id } = await store.write((db) => db.communities.findOrCreate({ platform: "slack", externalId: "E1" }));
  await store.write((db) => db.communities.scheduleErasure(id, now));

  await sql.run("BEGIN");
  await sql.run(`SELECT 1 FROM "Learner" FOR UPDATE`);
  const erasing = store.write((db) => db.communities.eraseIfDue(id, now));
  const isWaiting = "SELECT bool_or(pg_backend_pid() = ANY(pg_blocking_pids(pid))) FROM pg_locks WHERE NOT granted";
  await vi.waitUntil(() => sql.run(isWaiting), 20_000);
  await register("new");
  await sql.run("COMMIT");
  await erasing;
  const owners = `SELECT json_agg("userId") FROM "Learner" LEFT JOIN "Account" ON "learnerId" = "Learner".id`;
  expect(await sql.run(owners)).toEqual(["new"]);
});
