/** An incompatible Prisma could ignore these uses of its internals without failing any query. */
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import type { Db } from "../../src/storage/tables/db.js";
import { eitherDatabase } from "./either-database.js";
import { otherProcess, person, scratch } from "./fixture.js";

it("asks for exactly the Prisma that is tested, since an installed package has no lockfile", () => {
  const manifest = (folder: string) => JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const { dependencies, devDependencies } = manifest(".");
  const wanted = { ...dependencies, ...devDependencies };
  for (const name of ["prisma", "@prisma/client", "@prisma/adapter-pg", "@prisma/adapter-better-sqlite3"])
    expect(wanted[name], name).toBe(manifest("node_modules/@prisma/client").version);
});
it("has Prisma take its query compiler from our loader", async () => {
  // Prisma loads its compiler once in a process, so this needs a new one.
  const script = `import { CLIENT_OPTIONS } from "./src/storage/client-options.ts";
    import { openSqlite } from "./src/storage/sqlite/open.ts";
    process.exitCode = 1;
    const { configOverride } = CLIENT_OPTIONS.__internal;
    CLIENT_OPTIONS.__internal.configOverride = (original) => {
      const config = configOverride(original);
      const load = config.compilerWasm.getQueryCompilerWasmModule;
      config.compilerWasm.getQueryCompilerWasmModule = () => load().finally(() => (process.exitCode = 0));
      return config;
    };
    const store = await openSqlite(process.argv[1]);
    await store.read.learners.count();
    await store.close();`;
  const { exit } = await otherProcess("--input-type=module", "-e", script, scratch().home);
  expect(await exit).toBe(0);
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
