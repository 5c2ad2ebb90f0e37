/** An incompatible Prisma could ignore these uses of its internals without failing any query. */
import { readFileSync } from "node:fs";
import { expect, it, vi } from "vitest";
import type { Db } from "../../src/storage/tables/db.js";
import { eitherDatabase } from "./either-database.js";
import { person } from "./fixture.js";

vi.mock("node:fs", { spy: true });

it("asks for exactly the Prisma that is tested, since an installed package has no lockfile", () => {
  const manifest = (folder: string) => JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const { dependencies, devDependencies } = manifest(".");
  const wanted = { ...dependencies, ...devDependencies };
  for (const name of ["prisma", "@prisma/client", "@prisma/adapter-pg", "@prisma/adapter-better-sqlite3"])
    expect(wanted[name], name).toBe(manifest("node_modules/@prisma/client").version);
});
it("has Prisma take its query compiler from our loader", async () => {
  const { store } = await eitherDatabase();
  expect(await store.read.learners.count()).toBe(0);
  expect(readFileSync).toHaveBeenCalledWith(expect.stringMatching(/query_compiler.*wasm-base64/), "utf8");
});
it.runIf(process.env.TEST_DATABASE_URL)("keeps raw queries prepared on PostgreSQL, and none of Prisma's", async () => {
  const { store } = await eitherDatabase();
  const prepared = await store.write(async (db) => {
    await db.accounts.find(person("a"));
    await db.installations.get("key");
    const client = (db.sync as unknown as { db: Db }).db;
    return JSON.stringify(await client.$queryRaw`SELECT statement FROM pg_prepared_statements`);
  });
  expect(prepared).toContain("Account");
  expect(prepared).not.toContain("Installation");
});
