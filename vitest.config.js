import { defineConfig } from "vitest/config";

/** See that file. Vite resolves the imports of our own code before its hook could, so those need the alias. */
const sqliteDriver = {
  setupFiles: "src/storage/sqlite/driver.ts",
  alias: parseInt(process.versions.node) >= 24 ? [{ find: /^better-sqlite3$/, replacement: "better-sqlite3-13" }] : [],
};

/**
 * Files share their worker's modules, so the SDKs and Prisma load and warm up once. A helper must therefore register no
 * hook when it is imported: that would serve only the first file.
 */
const common = { testTimeout: 60_000, hookTimeout: 60_000, isolate: false, ...sqliteDriver };

export default defineConfig({
  test: {
    // Much of the time goes to waiting on sockets and child processes.
    maxWorkers: 3,
    globalSetup: "tests/scratch.ts",
    // Projects, so that a run waits only for the set-up that its tests need.
    projects: [
      { test: { ...common, name: "source", include: ["tests/**/*.test.ts"], exclude: ["tests/cli/**"] } },
      { test: { ...common, name: "built", include: ["tests/cli/**/*.test.ts"], globalSetup: "tests/cli/build.ts" } },
    ],
  },
});
